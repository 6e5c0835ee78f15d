"""Measures the engine against its targets. Usage: targets.py CLI [SECTION...]

A missed target is reported in the table. The exit code is 1 only if an answer differs from the baseline's.
"""
import math
import os
import pathlib
import random
import statistics
import sys
import tempfile

from elsewhere import python, ranks
from harness import BINARY, SHARED, TEN, THREE, Grid, Harness, Measured, report, served, skip, widest
from many_sinks import grids, power, risks, towns
from of_maps import maps
from over_time import frequencies, years
from under_rules import rules

THREE_STATES = ",".join(f"{capacity}:{probability}" for capacity, probability in THREE)
# A name, a grid, and the lowest and highest demand; the whole curve where they differ.
EXACT_ROWS = [("three, 4x4, curve", Grid(4, 4, THREE), 1, 4), ("three, 5x5, curve", Grid(5, 5, THREE), 1, 4),
              ("three, 6x6, curve", Grid(6, 6, THREE), 1, 4), ("three, 7x7, d = 2", Grid(7, 7, THREE), 2, 2),
              ("three, 7x7, curve", Grid(7, 7, THREE), 1, 4), ("three, 8x8, d = 2", Grid(8, 8, THREE), 2, 2),
              ("binary, 10x10, d = 1", Grid(10, 10, BINARY), 1, 1), ("ten, 4x4, curve", Grid(4, 4, TEN), 1, 18)]


def require_agreement(ours: Measured, baseline: Measured) -> None:
    wanted = [float(line.split()[-1]) for line in baseline.output.splitlines()]
    got = [point["unreliability"] for point in ours.points]
    if len(got) != len(wanted) or not all(math.isclose(a, b, rel_tol=1e-10) for a, b in zip(got, wanted)):
        sys.exit(f"The answers differ: {got} and the baseline's {wanted}")


def sweep(harness: Harness) -> None:
    if not harness.has_baseline:
        return skip("the sweep beside the baseline")
    speed_ups, gains, memory = [], [], []
    for name, grid, low, high in EXACT_ROWS:
        job = ("solve", grid, "--demand", low) if low == high else ("curve", grid)
        baseline = harness.baseline("sweep", grid, low, high)
        one, two = (harness.flowrel(*job, "--threads", threads) for threads in (1, 2))
        require_agreement(two, baseline)
        ratio = baseline.seconds / two.seconds
        report(name, "no slower than the baseline",
               f"{two.seconds:.3f} s (engine {two.answer['seconds']:.3f} s) and {two.mebibytes:.0f} MiB; "
               f"1 thread {one.seconds:.3f} s; "
               f"baseline {baseline.seconds:.3f} s and {baseline.mebibytes:.0f} MiB: {ratio:.1f}x", ratio >= 1)
        if baseline.seconds > 1:
            speed_ups.append(ratio)
            gains.append(one.seconds / two.seconds)
            memory.append(two.mebibytes / baseline.mebibytes)
    mean = statistics.geometric_mean(speed_ups)
    report(f"the {len(gains)} rows that take the baseline over 1 s",
           "5x in geometric mean, none under 2x, no more memory",
           f"{mean:.1f}x, least {min(speed_ups):.1f}x, memory at most {max(memory):.2f}x",
           mean >= 5 and min(speed_ups) >= 2 and max(memory) <= 1)
    mean = statistics.geometric_mean(gains)
    report("2 threads against 1, on those rows", "1.6x",
           f"{mean:.2f}x in geometric mean ({', '.join(f'{gain:.2f}' for gain in gains)})", mean >= 1.6)


def small(harness: Harness) -> None:
    job = "three, 4x4, d = 4, engine time"
    if not harness.has_baseline:
        return skip(job)
    grid = Grid(4, 4, THREE)
    baseline = harness.baseline("decompose", grid, 4)
    runs = [harness.flowrel("solve", grid, "--demand", 4) for _ in range(5)]
    require_agreement(runs[0], baseline)
    seconds = statistics.median(run.answer["seconds"] for run in runs)
    report(job, "100x the baseline decomposition",
           f"{1000 * seconds:.2f} ms against {1000 * baseline.seconds:.0f} ms: {baseline.seconds / seconds:.0f}x",
           baseline.seconds >= 100 * seconds)


def large(harness: Harness) -> None:
    for job, grid, demand, limit in (("three, 9x9, d = 2", Grid(9, 9, THREE), 2, 120),
                                     ("binary, 12x12, d = 1", Grid(12, 12, BINARY), 1, 10),
                                     ("binary, 14x14, d = 1", Grid(14, 14, BINARY), 1, 60)):
        run = harness.flowrel("solve", grid, "--demand", demand, "--time-limit", limit, "--memory-limit", 8192)
        report(job, f"exact within {limit} s and 8 GiB",
               f"{run.answer['kind']}, {run.seconds:.2f} s, {run.mebibytes:.0f} MiB",
               run.is_exact and run.seconds <= limit)


def earlier(harness: Harness) -> None:
    if not (cli := os.environ.get("FLOWREL_EARLIER")):
        return print("| beside the first release | | FLOWREL_EARLIER names no flowrel-cli | skipped |")
    for job, arguments in (("three, 7x7, curve", ("curve", Grid(7, 7, THREE))),
                           ("three, 8x8, d = 2", ("solve", Grid(8, 8, THREE), "--demand", 2)),
                           ("three, 9x9, d = 2", ("solve", Grid(9, 9, THREE), "--demand", 2, "--time-limit", 120))):
        before, now = (one.flowrel(*arguments) for one in (Harness(cli, harness.scratch), harness))
        report(job, "2x the first release, in no more memory",
               f"{now.seconds:.2f} s and {now.mebibytes:.0f} MiB; before {before.seconds:.2f} s and "
               f"{before.mebibytes:.0f} MiB: {before.seconds / now.seconds:.2f}x",
               before.seconds >= 2 * now.seconds and now.mebibytes <= before.mebibytes)


def lists(harness: Harness) -> None:
    file = harness.scratch / "grid.flowrel"
    file.write_text(Grid(5, 5, THREE).as_flowrel())
    run = harness.measure([harness.cli, "list", "d-mps", file, "--demand", 2, "--count"])
    report("the d-MPs of three, 5x5, d = 2", "1020708 counted in 1 s", f"{run.output.strip()} in {run.seconds:.2f} s",
           run.output.strip() == "1020708" and run.seconds <= 1)


def shapes(harness: Harness) -> None:
    short, long = (harness.flowrel("curve", Grid(4, length, THREE)) for length in (100, 1000))
    report("three, 4x100 and 4x1000, curve", "time and memory at most 10x",
           f"{short.seconds:.3f} s and {long.seconds:.3f} s: {long.seconds / short.seconds:.1f}x; "
           f"{short.mebibytes:.0f} and {long.mebibytes:.0f} MiB",
           long.is_exact and long.seconds <= 10 * short.seconds and long.mebibytes <= 10 * short.mebibytes)
    times = [harness.flowrel("curve", Grid(6, 8, THREE, shuffle)).seconds for shuffle in range(6)]
    report("three, 6x8, curve, arcs in order and in 5 shuffles", "within 2x of each other",
           f"{min(times):.3f} to {max(times):.3f} s", max(times) <= 2 * min(times))


def importance(harness: Harness) -> None:
    ranked, solved = (harness.flowrel(command, Grid(6, 6, THREE), "--demand", 3) for command in ("importance", "solve"))
    ratio = ranked.answer["seconds"] / solved.answer["seconds"]
    report("importance against solve, three, 6x6, d = 3, engine time", "at most 4x",
           f"{1000 * ranked.answer['seconds']:.0f} ms and {1000 * solved.answer['seconds']:.0f} ms: {ratio:.2f}x",
           ranked.is_exact and ratio <= 4)


def real(harness: Harness) -> None:
    if not (SHARED / "cases/zoo-terminals.tsv").exists():
        return skip("Topology Zoo and SNDlib")
    rows = [line.split("\t") for line in (SHARED / "cases/zoo-terminals.tsv").read_text().splitlines()[1:]]
    zoo = {pathlib.Path(file).stem: (SHARED / file, "--source", source, "--sink", sink, "--states", THREE_STATES)
           for file, source, sink in rows}
    sndlib = {file.stem: (file,) for file in sorted((SHARED / "cases/sndlib").glob("*.flowrel"))}
    jobs = zoo | sndlib
    brief = {name: harness.flowrel("curve", *job, "--time-limit", 5) for name, job in jobs.items()}

    def exact_within(name: str, limit: int) -> bool:
        run = brief[name] if brief[name].is_exact else harness.flowrel("curve", *jobs[name], "--time-limit", limit)
        return run.is_exact and run.seconds <= limit

    quick = sum(brief[name].is_exact and brief[name].seconds <= 0.1 for name in zoo)
    rest = [name for name in zoo if not exact_within(name, 10)]
    report(f"the {len(zoo)} Topology Zoo networks, curve",
           "268 exact within 0.1 s; all but Globalcenter within 10 s",
           f"{quick} within 0.1 s; all but {', '.join(rest) or 'none'} within 10 s",
           quick >= 268 and set(rest) <= {"Globalcenter"})
    rest = [name for name in sndlib if not exact_within(name, 60)]
    report(f"the {len(sndlib)} SNDlib networks, curve", "20 exact within 60 s",
           f"{len(sndlib) - len(rest)}: all but {', '.join(rest) or 'none'}", len(sndlib) - len(rest) >= 20)
    worst = max(brief, key=lambda name: widest(brief[name]))
    slowest = max(run.seconds for run in brief.values())
    report(f"all {len(jobs)} with a limit of 5 s", "no wider than 0.002",
           f"at most {widest(brief[worst]):.4f} ({worst}), in at most {slowest:.2f} s",
           widest(brief[worst]) <= 0.002 and slowest <= 5.7)


def sampling(harness: Harness) -> None:
    rare = [(0, 1e-5), (1, 2e-5), (2, 1 - 3e-5)]
    jobs = (("three, 30x30, d = 2", THREE, 10, 0.01), ("30x30, rare failures, d = 2", rare, 3, 0.1))
    for job, states, limit, wanted in jobs:
        run = harness.flowrel("solve", Grid(30, 30, states), "--demand", 2, "--time-limit", limit)
        error = widest(run) / 2 / run.answer["unreliability"]
        report(job, f"{wanted:.0%} on the unreliability in {limit} s",
               f"{run.answer['unreliability']:.3g} ± {error:.2%} in {run.seconds:.2f} s",
               error <= wanted and run.seconds <= 1.1 * limit + 0.2)


def budgets(harness: Harness) -> None:
    grids = (Grid(8, 8, THREE), Grid(12, 12, THREE), Grid(6, 6, TEN), Grid(60, 60, THREE))
    late = max(harness.flowrel("curve", grid, "--time-limit", limit).seconds - 1.1 * limit
               for grid in grids for limit in (0.2, 2))
    report("--time-limit 0.2 and 2, on four hard grids", "within 10% plus 0.2 s", f"at worst 10% {late:+.2f} s",
           late <= 0.2)
    share = max(harness.flowrel("curve", grid, "--time-limit", 5, "--memory-limit", limit).mebibytes / limit
                for grid in grids for limit in (50, 200))
    report("--memory-limit 50 and 200, on the same", "within 10%", f"at most {share:.0%} of the limit", share <= 1.1)


def limits(harness: Harness) -> None:
    file = harness.scratch / "served.flowrel"
    seconds = []
    for size in (10_000, 100_000):
        choose = random.Random(1).randrange
        tree = [(choose(n), n) for n in range(1, size + 1)]
        file.write_text(served(tree, [(size, 1)], range(1), [], range(1, size + 1)))
        run = harness.flowrel("solve", file)
        seconds.append(run.answer["seconds"])
    report("a tree of 10,000 and of 100,000 sure arcs, all nodes sinks, engine time", "1 s, about linear",
           f"{seconds[0]:.3f} s and {seconds[1]:.2f} s ({run.seconds:.1f} s with reading)", seconds[1] <= 1)

    file.write_text(served([(n, n + 1) for n in range(40_000)], [(0, 1e-6), (1, 1e-6), (2, 1 - 2e-6)], range(1), [],
                           range(40_000, 40_001)))
    peak = harness.flowrel("importance", file, "--memory-limit", 150).mebibytes
    report("importance on a chain of 40,000 arcs, --memory-limit 150", "within 10%", f"{peak:.0f} MiB", peak <= 165)

    file.write_text(served(Grid(45, 45, []).arcs(), [(0, 1e-4), (3, 0.9999)], range(0, 2025, 5), [(0, 0.01), (4, 0.99)],
                           range(1, 2025, 2)))
    reading = harness.flowrel("info", file).seconds
    for study, *more in (["adequacy"], ["priorities"], ["importance"], ["failures"], ["scaling"],
                         ["report", "-o", harness.scratch / "report.pdf"]):
        spent = harness.flowrel(study, file, "--time-limit", 3, *more).seconds - reading
        report(f"{study} on 2,025 buses, --time-limit 3", "3.6 s after reading", f"{spent:.2f} s", spent <= 3.6)


def main() -> None:
    sections = {section.__name__: section
                for section in (sweep, small, large, earlier, shapes, importance, real, towns, grids, risks, power,
                                lists, sampling, budgets, limits, years, frequencies, rules, maps, python, ranks)}
    print("| job | target | measured | |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        for name in sys.argv[2:] or sections:
            sections[name](Harness(sys.argv[1], pathlib.Path(scratch)))


if __name__ == "__main__":
    main()
