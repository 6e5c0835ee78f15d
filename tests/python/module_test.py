"""The module `flowrel`, against the command line and as a notebook would use it."""
import json
import math
import os
import pathlib
import pickle
import re
import signal
import subprocess
import sys
import tempfile
import threading
import unittest
import warnings
from xml.etree import ElementTree

import networkx
import pandas

import flowrel
from flowrel.commands import COMMANDS
from flowrel.names import snake_case

ROOT = pathlib.Path(__file__).resolve().parents[2]
EXAMPLES = ROOT / "resources/examples"
CLI = pathlib.Path(os.environ["FLOWREL_BUILD"], "bin/flowrel-cli")


def example(name):
    return flowrel.read(EXAMPLES / f"{name}.flowrel")


def endless():
    graph = networkx.convert_node_labels_to_integers(networkx.grid_2d_graph(25, 25))
    network = flowrel.from_networkx(graph, states={0: 0.05, 1: 0.25, 2: 0.7})
    network.add_source(0)
    network.add_sink(624, 2)
    return network


def without_times(value):
    if isinstance(value, dict):
        return {snake_case(key): without_times(one) for key, one in value.items() if key != "seconds"}
    return [without_times(one) for one in value] if isinstance(value, list) else value


def in_new_python(code):
    return subprocess.run([sys.executable, "-B", "-c", code], capture_output=True, text=True, cwd=EXAMPLES, timeout=300)


class Module(unittest.TestCase):
    def setUp(self):
        self.scratch = pathlib.Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.enterContext(warnings.catch_warnings())
        warnings.simplefilter("ignore", flowrel.FlowrelWarning)

    def test_every_command_answers_as_the_command_line_does(self):
        special = {"traffic": ("carrier", {}), "rule-cost": ("loop", {}), "frequency": ("loop", {}),
                   "yearly": ("island", {}), "simulate": ("loop", {"years": 50}), "compare": ("bridge", {}),
                   "credit": ("power", {"of": example("power").sources[0].id}),
                   "advise": ("power", {"duplicate_any": 1, "budget": 1})}
        stubs = (pathlib.Path(flowrel.__file__).parent / "studies.pyi").read_text()
        compile(stubs, "studies.pyi", "exec")
        for name in COMMANDS.keys() - {"read", "convert", "report"}:
            with self.subTest(name):
                stem, options = special.get(name, ("power", {}))
                before, count = ["cuts"] * (name == "list"), 2 if name == "what-if" else 1
                flags = [f"--{key.replace('_', '-')}={value}" for key, value in options.items()]
                files = [EXAMPLES / f"{stem}.flowrel"] * count
                printed = subprocess.check_output([CLI, name, *before, *files, "--json", *flags])
                result = getattr(flowrel, snake_case(name))(*before, *[example(stem)] * count, **options)
                self.assertEqual(without_times(result.to_dict()), without_times(json.loads(printed)))
                ElementTree.fromstring(f"<div>{result._repr_html_()}</div>")
                self.assertIn(f"def {snake_case(name)}(", stubs)

    def test_a_network_is_built_and_edited(self):
        network = flowrel.Network(unit="MW")
        network.add_arc("plant", "town", capacity=math.inf, availability=0.9, id="Infinity")
        second = network.add_arc("plant", "town", states={0: 0.2, 5: 0.8})
        network.add_source("plant")
        network.add_sink("town", 5)
        self.assertAlmostEqual(flowrel.solve(network).unreliability, 0.02, 15)
        second.states[:] = [(0, 0.5), (5, 0.5)]
        changed = pickle.loads(pickle.dumps(network.copy()))
        changed.add("risk_groups", probability=0.5, members=[{"arc": "Infinity"}, {"arc": second.id}])
        self.assertAlmostEqual(flowrel.solve(changed).unreliability, 0.525, 15)
        changed.remove_arc("Infinity")
        self.assertAlmostEqual(flowrel.solve(changed).unreliability, 0.75, 15)
        self.assertAlmostEqual(flowrel.solve(network, sink={"town": 6}).unreliability, 0.1, 15)
        changed.node("town").id = "city"
        changed.add_arc("plant", "city")
        self.assertEqual(len(changed.nodes), 2)
        changed.remove_arc(changed.arcs[-1].id)
        changed.node("city").id = "town"
        changed.remove_node("town")
        self.assertEqual((len(changed.nodes), changed.arcs, changed.sinks), (1, [], []))

    def test_every_example_survives_files_graphs_and_tables(self):
        for path in [*EXAMPLES.glob("*.flowrel"), *(ROOT / "tests/formats/data").glob("*.flowrel")]:
            with self.subTest(path.name):
                network = flowrel.read(path)
                flowrel.write(network, self.scratch / "again.flowrel")
                self.assertEqual(flowrel.read(self.scratch / "again.flowrel"), network)
                self.assertEqual(flowrel.from_pandas(**flowrel.to_pandas(network)), network)
                back = flowrel.from_networkx(flowrel.to_networkx(network))
                back.arcs.sort(key=lambda arc: [one.id for one in network.arcs].index(arc.id))
                self.assertEqual(back, network)
                ElementTree.fromstring(network._repr_svg_())

    def test_an_edges_own_rating_outranks_the_usual_capacity(self):
        graph = networkx.DiGraph([(1, 2, {"rating": 40}), (2, 3, {})])
        network = flowrel.from_networkx(graph, capacity=1, availability=0.5)
        self.assertEqual([arc.states[-1] for arc in network.arcs], [(40, 0.5), (1, 0.5)])

    def test_tables_go_in_and_come_out_as_data_frames(self):
        table = pandas.DataFrame({"From bus": ["s", "s"], "To bus": ["t", "t"], "Rating (MW)": [1, 2]})
        loads = pandas.DataFrame({"node": ["t"], "load": 2})
        network = flowrel.read(table, availability=0.5, source="s", demands=loads)
        result = flowrel.curve(network)
        self.assertEqual(result.curve.set_index("demand").reliability.to_dict(), {1: 0.75, 2: 0.5, 3: 0.25})
        self.assertIn("<polyline", result.picture())
        self.assertEqual(list(flowrel.scaling(network, factors=[0.5, 1]).points.reliability), [0.75, 0.5])

    def test_names_stay_text_in_pictures(self):
        network = example("bridge")
        network.arcs[0].id = network.nodes[0].label = "<script>&"
        for picture in (network._repr_svg_(), flowrel.importance(network).picture()):
            self.assertIn("<script>&", "".join(ElementTree.fromstring(picture).itertext()))

    def test_bad_input_raises_and_doubts_warn(self):
        network = example("bridge")
        self.assertRaisesRegex(flowrel.InputError, "absent.csv", flowrel.read, "absent.csv")
        self.assertRaisesRegex(flowrel.InputError, "time-limit", flowrel.solve, network, time_limit=-1)
        self.assertRaisesRegex(TypeError, "no option 'timelimit'", flowrel.solve, network, timelimit=1)
        self.assertRaisesRegex(AttributeError, "no field 'capacty'", setattr, network.arcs[0], "capacty", 1)
        self.assertRaises(flowrel.Unsupported, flowrel.solve, example("loop"), method="sweep")
        self.assertRaises(flowrel.BudgetExceeded, flowrel.solve, endless(), method="sweep", time_limit=0.05)
        for junk in (None, -1, math.nan, "text", [[]], {"a": 1}, object(), "\ud800", 10 ** 400):
            with self.subTest(junk):
                network.arcs[0].states[0] = (junk, junk)
                self.assertRaises(flowrel.InputError, flowrel.solve, network)
        (self.scratch / "lines.csv").write_text("from,to,capacity,lanes\na,b,1,2\n")
        with self.assertWarnsRegex(flowrel.FlowrelWarning, "lanes") as caught:
            warnings.simplefilter("always")
            flowrel.read(self.scratch / "lines.csv", directed=True)
        self.assertEqual(caught.filename, __file__)

    def test_a_long_call_shows_progress_frees_the_gil_and_stops_at_ctrl_c(self):
        fractions, begun = [], threading.Event()

        def note(fraction):
            fractions.append(fraction)
            begun.set()
        interrupter = threading.Thread(target=lambda: begun.wait(100) and os.kill(os.getpid(), signal.SIGINT))
        interrupter.start()
        with self.assertRaises(KeyboardInterrupt):
            flowrel.solve(endless(), method="monte-carlo", samples=10 ** 12, time_limit=10_000, progress=note)
        interrupter.join()
        self.assertTrue(0 < fractions[0] < 1)
        self.assertAlmostEqual(flowrel.solve(example("bridge")).reliability, 0.611415, 12)

    def test_a_report_is_written(self):
        flowrel.report(example("bridge"), output=self.scratch / "bridge.html", sections=["weakest"])
        self.assertIn("Weak points", (self.scratch / "bridge.html").read_text())
        self.assertRaisesRegex(flowrel.InputError, "must end in", flowrel.report, example("bridge"), output="a.doc")

    def test_it_needs_neither_pandas_nor_networkx_and_ends_under_a_running_call(self):
        done = in_new_python("""
import sys, threading
sys.modules["pandas"] = sys.modules["networkx"] = None
import flowrel
print(flowrel.curve("bridge.flowrel").curve[0]["demand"])
begun = threading.Event()
def work():
    try:
        flowrel.solve("power.flowrel", method="monte-carlo", samples=1e15, progress=lambda _: begun.set())
    except flowrel.Error:
        pass
threading.Thread(target=work, daemon=True).start()
begun.wait()""")
        self.assertEqual((done.returncode, done.stdout, done.stderr), (0, "1\n", ""))

    def test_the_manuals_programs_run(self):
        page = (ROOT / "docs/python.md").read_text()
        done = in_new_python("\n".join(re.findall(r"```python\n(.*?)```", page, re.DOTALL)))
        self.assertEqual(done.stdout, "".join(re.findall(r"```text\n(.*?)```", page, re.DOTALL)), done.stderr)


if __name__ == "__main__":
    unittest.main()
