"""The targets of the Python module and the cluster program."""
import os
import pathlib
import re
import subprocess

from harness import SHARED, THREE, Grid, Harness, report

EXAMPLES = pathlib.Path(__file__).resolve().parents[2] / "resources/examples"
TIMER = """import flowrel, sys, timeit
network = flowrel.read(sys.argv[1])
print(min(timeit.repeat(lambda: getattr(flowrel, sys.argv[2])(network), number=int(sys.argv[3]), repeat=3)))"""


def python(harness: Harness) -> None:
    def seconds_for(command: str, file: pathlib.Path, count: int) -> float:
        folder = str(pathlib.Path(harness.cli).parent.parent / "python")
        return float(subprocess.run(["/usr/bin/python3", "-B", "-c", TIMER, file, command, str(count)], check=True,
                                    capture_output=True, env=os.environ | {"PYTHONPATH": folder}).stdout) / count

    seconds = seconds_for("solve", EXAMPLES / "bridge.flowrel", 500)
    report("Python: a call on the bridge", "1 ms", f"{1000 * seconds:.2f} ms", seconds < 0.001)
    grid = harness.scratch / "seven.flowrel"
    grid.write_text(Grid(7, 7, THREE).as_flowrel())
    for command, file in (("curve", grid), ("adequacy", SHARED / "cases/towns/Net6.flowrel")):
        if file.exists():
            ours, theirs = seconds_for(command, file, 1), harness.flowrel(command, file).seconds
            report(f"Python: {command} of {file.stem}", "as the command line", f"{ours:.2f} s against {theirs:.2f} s",
                   ours < 1.15 * theirs)


def ranks(harness: Harness) -> None:
    grid = harness.scratch / "twenty.flowrel"
    grid.write_text(Grid(20, 20, THREE).as_flowrel())
    sampled = ("--method", "monte-carlo", "--samples")
    for job in (("solve", grid, "--demand", 2, *sampled, 1_000_000),
                ("simulate", EXAMPLES / "island.flowrel", "--years", 50_000),
                ("yearly", EXAMPLES / "island.flowrel", *sampled, 200_000)):
        commands = [["mpirun", "--allow-run-as-root", "-n", count, pathlib.Path(harness.cli).with_name("flowrel-mpi"),
                     *job, "--threads", 1, "--json"] for count in (1, 2)]
        one = min(harness.measure(commands[0]).answer["seconds"] for _ in range(2))
        two = min(harness.measure(commands[1]).answer["seconds"] for _ in range(2))
        note = subprocess.run(list(map(str, commands[1])), check=True, capture_output=True, text=True).stderr
        blocks, size = map(int, re.findall(r"shared (\d+) blocks of (\d+) bytes", note)[0])
        report(f"two ranks, {job[0]}", "1.8× one",
               f"{one:.1f} s to {two:.1f} s: {one / two:.2f}×; a block: {1000 * one / blocks:.2f} ms, {size} bytes",
               one >= 1.8 * two)
