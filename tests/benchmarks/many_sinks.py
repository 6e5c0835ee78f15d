"""The sections of targets.py on many sinks and shared risks."""
import json
import math
import sys
from typing import Any

from harness import SHARED, Grid, Harness, Measured, report, served, skip, widest

Network = dict[str, Any]


def digits(low: float, high: float) -> float:
    return -math.log10(max(1e-16, 1 - low / high))


def digits_of(run: Measured, key: str = "unreliability") -> float:
    return digits(run.answer[key + "Low"], run.answer[key + "High"])


def for_baseline(town: Network) -> str:
    """With all sources as node 0."""
    sources = {source["node"] for source in town["sources"]}
    others = [node["id"] for node in town["nodes"] if node["id"] not in sources]
    number = dict.fromkeys(sources, 0) | {node: n for n, node in enumerate(others, 1)}
    sinks = [str(number[sink["node"]]) for sink in town["sinks"] if number[sink["node"]]]
    arcs = [f"{number[arc['from']]} {number[arc['to']]} {arc['states'][1][1]}" for arc in town["arcs"]]
    return "\n".join([f"{len(others) + 1} {len(arcs)} {len(sinks)}", *arcs, *sinks])


def chained(town: Network, copies: int) -> Network:
    """Each copy has its own sources, and one more pipe joins it to the next."""
    def copied(key: str, *ids: str) -> list[Network]:
        return [item | {name: f"{copy}/{item[name]}" for name in ids} for copy in range(copies) for item in town[key]]

    first, last = town["arcs"][0], town["arcs"][len(town["arcs"]) // 2]
    links = [first | {"id": f"link{copy}", "from": f"{copy - 1}/{last['to']}", "to": f"{copy}/{first['from']}"}
             for copy in range(1, copies)]
    return town | {"nodes": copied("nodes", "id"), "arcs": copied("arcs", "id", "from", "to") + links,
                   "sources": copied("sources", "node"), "sinks": copied("sinks", "node")}


def towns(harness: Harness) -> None:
    if not harness.has_baseline:
        return skip("towns")
    for name, lead in (("Net6", 3), ("ky4", 1), ("Kdl", 1)):
        file = SHARED / f"cases/towns/{name}.flowrel"
        run = harness.flowrel("solve", file)
        baseline = harness.baseline("connected", for_baseline(json.loads(file.read_text())), 1e-16)
        if not math.isclose(run.answer["reliability"], float(baseline.output.split()[0]), rel_tol=1e-9):
            sys.exit(f"The answers differ: {run.answer['reliability']} and the baseline's {baseline.output}")
        report(f"{name}, all sinks", f"9 digits, {lead}x the baseline, 500 MiB",
               f"{'exact' if run.is_exact else f'{digits_of(run):.1f} digits'} in {run.seconds:.3f} s and "
               f"{run.mebibytes:.0f} MiB; baseline {baseline.seconds:.3f} s: {baseline.seconds / run.seconds:.1f}x",
               digits_of(run) >= 9 and baseline.seconds >= lead * run.seconds and run.mebibytes <= 500)
        for study in ("adequacy", "importance"):
            seconds = harness.flowrel(study, file).seconds
            report(f"{name}, {study}", "5 solves' time", f"{seconds:.3f} s: {seconds / run.seconds:.1f}",
                   seconds <= 5 * run.seconds)
    runs = []
    for copies in (1, 10):
        file = harness.scratch / "chain.flowrel"
        file.write_text(json.dumps(chained(json.loads((SHARED / "cases/towns/ky4.flowrel").read_text()), copies)))
        runs.append(harness.flowrel("solve", file))
    one, ten = runs
    report("ten copies of ky4 in a chain, against one", "12x the time and memory at most",
           f"{ten.seconds:.2f} s: {ten.seconds / one.seconds:.1f}x; {ten.mebibytes:.0f} MiB: "
           f"{ten.mebibytes / one.mebibytes:.1f}x",
           digits_of(ten) >= 9 and ten.seconds <= 12 * one.seconds and ten.mebibytes <= 12 * one.mebibytes)


def grids(harness: Harness) -> None:
    file = harness.scratch / "served.flowrel"
    for side, limit in ((10, 0.1), (12, 1), (14, 30)):
        file.write_text(served(Grid(side, side, []).arcs(), [(0, 0.1), (1000, 0.9)], range(1), [], range(1, side**2)))
        run = harness.flowrel("solve", file)
        report(f"binary, {side}x{side}, all nodes terminals", f"exact in {limit} s",
               f"{run.answer['kind']}, {run.seconds:.3g} s, {run.mebibytes:.0f} MiB",
               run.is_exact and run.seconds <= limit)


def risks(harness: Harness) -> None:
    file = SHARED / "cases/risks/ducts-UK-GR.flowrel"
    if not file.exists():
        return skip("shared ducts")
    run = harness.flowrel("solve", file)
    report("30 shared ducts", "exact in 1 s", f"{run.answer['kind']}, {run.seconds:.3f} s",
           run.is_exact and run.seconds <= 1)


def power(harness: Harness) -> None:
    file = SHARED / "cases/rts24.flowrel"
    if not file.exists():
        return skip("power systems")
    run = harness.flowrel("solve", file, "--method", "bounds", "--time-limit", 2)
    report("rts24, bounds", "9 digits in 2 s", f"{digits_of(run):.1f} digits in {run.seconds:.2f} s",
           digits_of(run) >= 9 and run.seconds <= 2.4)
    run = harness.flowrel("solve", file)
    report("rts24, solve", "exact in 3 s", f"{run.answer['kind']}, {run.seconds:.1f} s, {run.mebibytes:.0f} MiB",
           run.is_exact and run.seconds <= 3)
    run = harness.flowrel("curve", file, "--time-limit", 4.9)
    rough = [point["unreliability"] for point in run.points
             if digits(point["unreliabilityLow"], point["unreliabilityHigh"]) < 6]
    report("rts24, curve", "6 digits in 5 s",
           f"no gap over {widest(run):.1g}; 6 digits of every unreliability above {max(rough, default=0):.1g}; "
           f"{run.seconds:.1f} s", not rough and run.seconds <= 5)
    run = harness.flowrel("adequacy", file, "--time-limit", 4.9)
    least = min(digits_of(run, key) for key in ("unreliability", "expectedFlow", "expectedUnserved", "demandAtTarget"))
    report("rts24, adequacy", "6 digits in 5 s", f"{least:.1f} digits in {run.seconds:.1f} s",
           least >= 6 and run.seconds <= 5)
    for case in ("73_ieee_rts", "118_ieee", "300_ieee"):
        run = harness.flowrel("solve", SHARED / f"data/matpower/pglib_opf_case{case}.m", "--availability", 0.999,
                              "--supply-availability", 0.95, "--time-limit", 4.9)
        error = widest(run) / 2 / run.answer["unreliability"]
        report(f"MATPOWER, {case.split('_')[0]} buses", "±0.3% in 5 s",
               f"{run.answer['kind']}, ±{100 * error:.2g}% in {run.seconds:.1f} s", error <= 0.003 and run.seconds <= 5)
