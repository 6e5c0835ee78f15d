"""Makes networks, and times flowrel-cli and the baseline programs on them as whole processes."""
import json
import pathlib
import random
import subprocess
import time
from dataclasses import dataclass
from typing import Any

SHARED = pathlib.Path(__file__).resolve().parents[3] / "shared"
States = list[tuple[float, float]]
THREE: States = [(0, 0.05), (1, 0.25), (2, 0.7)]
BINARY: States = [(0, 0.1), (1, 0.9)]
TEN: States = [(capacity, 0.1) for capacity in range(10)]


@dataclass(frozen=True)
class Measured:
    seconds: float
    mebibytes: float
    output: str  # Empty if the program failed.

    @property
    def answer(self) -> dict[str, Any]:
        return json.loads(self.output or '{"kind": "none"}')

    @property
    def is_exact(self) -> bool:
        return self.answer["kind"] == "exact"

    @property
    def points(self) -> list[dict[str, float]]:
        return self.answer.get("curve", [self.answer])


@dataclass(frozen=True)
class Grid:
    """Undirected, from corner to corner."""
    rows: int
    columns: int
    states: States
    shuffle: int = 0  # A seed for the order of the arcs; 0 keeps it row by row.

    def arcs(self) -> list[tuple[int, int]]:
        count = self.rows * self.columns
        arcs = [(a, b) for a in range(count) for b in (a + 1, a + self.columns)
                if b < count and (b == a + self.columns or b % self.columns)]
        if self.shuffle:
            random.Random(self.shuffle).shuffle(arcs)
        return arcs

    def as_flowrel(self) -> str:
        count = self.rows * self.columns
        return json.dumps({
            "format": "flowrel", "version": 1, "nodes": [{"id": str(n)} for n in range(count)],
            "arcs": [{"id": f"{a}-{b}", "from": str(a), "to": str(b), "undirected": True, "states": self.states}
                     for a, b in self.arcs()],
            "sources": [{"node": "0"}], "sinks": [{"node": str(count - 1)}]})

    def as_baseline(self) -> str:
        count = self.rows * self.columns
        states = " ".join(f"{capacity} {probability}" for capacity, probability in self.states)
        return "\n".join([f"{count} {len(self.arcs())} 0 {count - 1}",
                          *(f"{a} {b} 1 {len(self.states)} {states}" for a, b in self.arcs())])


def served(arcs: list[tuple[int, int]], states: States, sources: range, supply: States, sinks: range) -> str:
    """A network of undirected arcs with a demand of 1 at each sink. With no `supply`, sources have no limit."""
    return json.dumps({
        "format": "flowrel", "version": 1, "nodes": [{"id": str(n)} for n in range(max(map(max, arcs)) + 1)],
        "arcs": [{"id": f"{a}-{b}", "from": str(a), "to": str(b), "undirected": True, "states": states}
                 for a, b in arcs],
        "sources": [{"node": str(n)} | ({"states": supply} if supply else {}) for n in sources],
        "sinks": [{"node": str(n), "demand": 1} for n in sinks]})


def report(job: str, target: str, measured: str, is_met: bool) -> None:
    print(f"| {job} | {target} | {measured} | {'met' if is_met else 'MISSED'} |", flush=True)


def skip(job: str) -> None:
    print(f"| {job} | | its files are absent | skipped |", flush=True)


def widest(run: Measured) -> float:
    return max(point.get("unreliabilityHigh", 1) - point.get("unreliabilityLow", 0) for point in run.points)


def reach(run: Measured, key: str) -> float:
    """Half the range, as a share of the figure."""
    answer = run.answer
    return float((answer[key + "High"] - answer[key + "Low"]) / 2 / answer[key])


class Harness:
    def __init__(self, cli: str, scratch: pathlib.Path) -> None:
        self.cli = cli
        self.scratch = scratch
        self.has_baseline = (SHARED / "baseline").is_dir()

    def measure(self, command: list[object], text: str = "") -> Measured:
        """The quickest of up to five runs, as many as fit in two seconds."""
        peak = self.scratch / "peak"
        runs: list[Measured] = []
        while len(runs) < 5 and sum(run.seconds for run in runs) < 2:
            start = time.perf_counter()
            done = subprocess.run(["time", "-qf", "%M", "-o", peak, *map(str, command)], input=text,
                                  capture_output=True, text=True)
            runs.append(Measured(time.perf_counter() - start, int(peak.read_text()) / 1024,
                                 done.stdout if done.returncode == 0 else ""))
        return min(runs, key=lambda run: run.seconds)

    def flowrel(self, command: str, network: Grid | pathlib.Path, *options: object) -> Measured:
        file = network
        if isinstance(network, Grid):
            file = self.scratch / "grid.flowrel"
            file.write_text(network.as_flowrel())
        return self.measure([self.cli, command, file, "--json", *options])

    def plain_rate(self, unit: str, file: pathlib.Path) -> float:
        """The hours or the states a second, with no shortcut."""
        program = pathlib.Path(self.cli).parent.parent / "test-bin/bench_baselines"
        return float(subprocess.run([program, unit, file], check=True, capture_output=True, text=True).stdout)

    def baseline(self, name: str, network: Grid | str, *arguments: float) -> Measured:
        program = self.scratch / name
        if not program.exists():
            subprocess.run(["g++", "-O3", "-march=native", "-std=c++20", "-o", program,
                            SHARED / "baseline" / f"{name}.cpp"], check=True)
        return self.measure([program, *arguments], network if isinstance(network, str) else network.as_baseline())
