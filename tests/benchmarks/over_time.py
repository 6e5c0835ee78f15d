"""The targets of the studies over time."""
import json
import pathlib
import subprocess

from harness import SHARED, Harness, reach, report, skip

YEARLY = SHARED / "cases/yearly"
GMLC = SHARED / "data/rts-gmlc"


def gmlc(harness: Harness) -> pathlib.Path:
    file = harness.scratch / "gmlc.flowrel"
    subprocess.run([harness.cli, "convert", GMLC / "branch.csv", file, "--nodes", GMLC / "bus.csv", "--supplies",
                    GMLC / "gen.csv", "--profiles", GMLC / "series", "--store", "313_STORAGE_1=150,50,0.85"],
                   check=True, capture_output=True)
    return file


def tenfold(harness: Harness, file: pathlib.Path) -> pathlib.Path:
    """Ten years, none of which repeats another."""
    network = json.loads(file.read_text())
    network["profiles"] = {name: [round(factor * (1 - year / 1000), 8) for year in range(10) for factor in series]
                           for name, series in network["profiles"].items()}
    longer = harness.scratch / "longer.flowrel"
    longer.write_text(json.dumps(network))
    return longer


def years(harness: Harness) -> None:
    if not YEARLY.is_dir():
        return skip("the studies over time")
    run = harness.flowrel("yearly", YEARLY / "rts79-generation.flowrel")
    report("yearly, the generation of 1979", "9.394175 h, exact in 0.3 s",
           f"{run.answer['lossOfLoadHours']:.6f} h in {run.seconds:.3f} s", run.is_exact and run.seconds <= 0.3)
    run = harness.flowrel("yearly", YEARLY / "rts79.flowrel", "--precision", 0.002, "--time-limit", 5)
    report("yearly, with its 38 lines", "±0.1% in 5 s", f"±{reach(run, 'lossOfLoadHours'):.2%} in {run.seconds:.1f} s",
           reach(run, "lossOfLoadHours") <= 0.00101 and run.seconds <= 5)
    file = gmlc(harness)
    run = harness.flowrel("yearly", file, "--precision", 0.039, "--time-limit", 30)
    report("yearly, RTS-GMLC with its network and series", "±2% in 30 s and 1 GiB",
           f"±{reach(run, 'lossOfLoadHours'):.1%} in {run.seconds:.1f} s and {run.mebibytes:.0f} MiB",
           reach(run, "lossOfLoadHours") <= 0.02 and run.seconds <= 30 and run.mebibytes <= 1024)
    run = harness.flowrel("simulate", file, "--years", 1000)
    gain = 1000 * run.answer["hours"] / run.answer["seconds"] / harness.plain_rate("hours", file)
    report("simulate, RTS-GMLC with a store", "1,000 years in 30 s, 100× a fresh flow each hour",
           f"{run.seconds:.1f} s, {gain:.0f}×", run.seconds <= 30 and gain >= 100)
    for study, short, *more in (("yearly", YEARLY / "rts79-generation.flowrel"),
                                ("yearly", YEARLY / "rts79.flowrel", "--samples", 100_000),
                                ("simulate", file, "--years", 300)):
        one, ten = (harness.flowrel(study, each, *more) for each in (short, tenfold(harness, short)))
        report(f"{study}, {short.stem} with ten times the steps", "10× time and memory",
               f"{ten.seconds / one.seconds:.1f}×, {ten.mebibytes / one.mebibytes:.1f}×",
               ten.seconds <= 10 * one.seconds and ten.mebibytes <= 10 * one.mebibytes)


def frequencies(harness: Harness) -> None:
    for file in (SHARED / "cases/towns/ky4.flowrel", SHARED / "cases/towns/Net6.flowrel", YEARLY / "rts79.flowrel"):
        if not file.exists():
            return skip("frequency")
        jobs = (["importance"], ["frequency", "--system-only"], ["frequency"])
        importance, system, whole = (harness.flowrel(job[0], file, "--repair-time", 12, *job[1:]).seconds
                                     for job in jobs)
        report(f"frequency, {file.stem}: the system; with every sink", "1.5× importance",
               f"{system / importance:.2f}×; {whole / importance:.2f}×", whole <= 1.5 * importance)
