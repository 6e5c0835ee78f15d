"""Holds every command's whole output, and every report's text, on the examples to what is recorded in outputs/.

Usage: recorded_test.py FLOWREL_CLI [--record] [NAME...]. Record anew only for a change that is meant, and read
the difference: commands, flags, JSON keys and exit codes are released.
"""
import concurrent.futures
import difflib
import html
import json
import math
import pathlib
import re
import subprocess
import sys
import tempfile
import zipfile

HERE = pathlib.Path(__file__).resolve().parent
EXAMPLES = HERE.parent.parent / "resources/examples"
NUMBER = r"\d+(?:\.\d+)?(?:e[-+]?\d+)?"
EXACT_METHODS = ("sweep,enumeration,decomposition,aven-paths,aven-cuts,rsdp-paths,rsdp-cuts,inclusion-exclusion,"
                 "disjoint-subsets,provan-ball,obdd,mdd")
# The published methods and the lists would take minutes on these.
LARGE = {"power", "telecom", "water", "island", "carrier", "freight", "loop"}
# Their reports hold estimates, whose samples depend on the time at hand.
SAMPLED = {"island", "carrier", "freight", "loop"}
COMMANDS = ("solve curve list compare importance failures outages adequacy advise what-if demand-map scaling "
            "priorities recommend flows frequency yearly credit simulate traffic rule-cost info convert report").split()


def commands_on(example):
    file = f"{example}.flowrel"
    yield from (f"{command} {file}" for command in
                ("solve curve importance failures outages adequacy advise demand-map scaling priorities recommend "
                 "flows info").split())
    yield f"what-if {file} {file}"
    yield f"list cuts {file} --count"
    if example not in LARGE:
        yield from (f"list {kind} {file}" for kind in ("cuts", "paths", "d-mcs", "d-mps"))
        yield f"compare {file} --methods {EXACT_METHODS} --time-limit 100"


WITH_FLAGS = [
    "solve bridge.flowrel --demand 2 --method rsdp-paths",
    "solve bridge.flowrel --demand 2.5 --step 1",
    "solve bridge.flowrel --sink t=1 --all-sinks 1",
    "curve bridge.flowrel --states 0:1",
    "importance bridge.flowrel --top 2 --method mdd",
    "failures power.flowrel --top 3",
    "outages bridge.flowrel --demand 9",
    "adequacy power.flowrel --target 99.9%",
    "advise bridge.flowrel --duplicate-any 1 --budget 2",
    "advise bridge.flowrel --duplicate a1=3 --duplicate a5=1 --target 0.999",
    "advise telecom.flowrel --target 99.9% --apply OUT.flowrel",
    "what-if bridge.flowrel zuo-bridge.flowrel",
    "what-if bridge.flowrel yeh-1.flowrel",
    "demand-map water.flowrel --steps 3",
    "scaling power.flowrel --factors 0.9,1,1.1",
    "list d-mps bridge.flowrel --demand 2",
    "convert bridge.flowrel OUT.csv",
    "solve missing.flowrel",
    "solve bridge.flowrel --method none",
    "solve bridge.flowrel --time-limit soon",
    "scaling bridge.flowrel --factors 1,x",
    "adequacy bridge.flowrel --target 2",
    "frequency island.flowrel",
    "frequency bridge.flowrel",
    "frequency bridge.flowrel --repair-time 8",
    "yearly island.flowrel --top 3",
    "credit power.flowrel",
    "traffic carrier.flowrel",
    "traffic freight.flowrel",
    "rule-cost carrier.flowrel",
    "flows loop.flowrel --out L2",
    "solve loop.flowrel --routing optimal",
    "simulate island.flowrel --years 20",
]


def run(cli, command, scratch):
    words = [word.replace("OUT", f"{scratch}/out") for word in command.split()]
    done = subprocess.run([cli, *words], cwd=EXAMPLES, capture_output=True, text=True, timeout=600)
    output = done.stdout
    if "--json" in words and output:
        output = json.dumps(json.loads(output), ensure_ascii=False) + "\n"
    if words[0] == "compare" and "--help" not in words:
        output = re.sub(" +", " ", re.sub(rf"(?m)^(\S+) +{NUMBER}", r"\1 TIME", output))
    output = re.sub(rf'(?<="seconds": ){NUMBER}|(?<=, ){NUMBER}(?= s\b)', "TIME", output)
    errors = "".join(f"! {line}\n" for line in done.stderr.splitlines())
    return f"$ {command}\n{errors}{output}exit {done.returncode}\n\n".replace(f"{scratch}/out", "OUT")


def text_of(report):
    if report.suffix == ".pdf":
        pages = subprocess.run(["pdftotext", "-raw", report, "-"], capture_output=True, text=True, check=True).stdout
        # Where lines and pages break depends on the fonts at hand, so only the vocabulary is held.
        return " ".join(sorted(set(re.findall(r"[^\W\d]{4,}", pages)))) + "\n"
    if report.suffix == ".xlsx":
        with zipfile.ZipFile(report) as book:
            names = re.findall(r'<sheet name="(.*?)"', book.read("xl/workbook.xml").decode())
            parts = sorted(part for part in book.namelist() if re.match("xl/(shared|worksheets/s)", part))
            texts = re.findall(r"<t[ >][^<]*", "".join(book.read(part).decode() for part in parts))
        return "|".join(names + [text.partition(">")[2] for text in texts]) + "\n"
    text = report.read_text(encoding="utf-8-sig")
    if report.suffix == ".html":
        text = re.sub(r"</t[dh]>|</caption>", "|", text.partition("<body>")[2])
        text = html.unescape(re.sub(r"<[^>]*>", "", text))
    return text


def report(cli, example, suffix, scratch):
    head = run(cli, f"report {example}.flowrel -o OUT.{suffix}", scratch)
    text = re.sub(r"\d{4}-\d\d-\d\d", "DATE", text_of(pathlib.Path(scratch, f"out.{suffix}")))
    return head + re.sub(rf"(?m)(?<=[,|]exact[,|]){NUMBER}(?=\|?$)", "TIME", text) + "\n"


def transcript(cli, name):
    with tempfile.TemporaryDirectory() as scratch:
        if name == "help":
            return "".join(run(cli, f"{command} --help", scratch) for command in ["", *COMMANDS])
        if name.endswith("-report"):
            return "".join(report(cli, name[:-7], suffix, scratch) for suffix in ("html", "csv", "xlsx", "pdf"))
        commands = WITH_FLAGS if name == "flags" else commands_on(name)
        return "".join(run(cli, command + more, scratch) for command in commands for more in ("", " --json"))


def alike(recorded, got):
    """The same line, but for the last digits of a sum, which depend on the order of its terms."""
    first, second = re.split(f"({NUMBER})", recorded), re.split(f"({NUMBER})", got)
    return first[::2] == second[::2] and all(
        math.isclose(float(a), float(b), rel_tol=1e-12) for a, b in zip(first[1::2], second[1::2]))


def differences(name, got):
    recorded, lines = (HERE / f"outputs/{name}.txt").read_text().splitlines(), got.splitlines()
    if len(recorded) == len(lines):
        lines = [old if alike(old, new) else new for old, new in zip(recorded, lines)]
    return list(difflib.unified_diff(recorded, lines, f"{name}, recorded", f"{name}, now", n=1, lineterm=""))


def main():
    cli, *words = sys.argv[1:]
    examples = sorted(path.stem for path in EXAMPLES.glob("*.flowrel"))
    names = [word for word in words if word != "--record"] or [
        "help", "flags", *examples, *(f"{example}-report" for example in examples if example not in SAMPLED)]
    with concurrent.futures.ThreadPoolExecutor(2) as pool:
        transcripts = dict(zip(names, pool.map(lambda name: transcript(pathlib.Path(cli).resolve(), name), names)))
    if "--record" in words:
        for name, text in transcripts.items():
            if not (HERE / f"outputs/{name}.txt").exists() or differences(name, text):
                (HERE / f"outputs/{name}.txt").write_text(text)
    found = [line for name, text in transcripts.items() for line in differences(name, text)]
    print(*found, f"{len(names)} recordings, {'some differ' if found else 'all hold'}", sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
