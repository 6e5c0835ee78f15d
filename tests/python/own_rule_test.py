"""A user's function as the rule, against a sum over all states."""
import itertools
import math
import random
import threading
import traceback
import unittest

import flowrel


def system(states):
    return flowrel.Network(components=[{"id": f"c{i}", "states": own} for i, own in enumerate(states)])


def unreliability(states, works):
    return sum(math.prod(chance for _, chance in joint) for joint in itertools.product(*states)
               if not works({f"c{i}": capacity for i, (capacity, _) in enumerate(joint)}))


class Counted:
    def __init__(self, works):
        self.works, self.calls, self.threads = works, 0, set()

    def __call__(self, capacities):
        self.calls += 1
        self.threads.add(threading.current_thread())
        return self.works(capacities)


class OwnRule(unittest.TestCase):
    def test_random_systems_agree_with_a_sum_over_all_states(self):
        for seed in range(30):
            draw = random.Random(seed)
            states = [[(0, 0.1), (draw.choice([0.5, 1]), 0.3), (2.25, 0.6)] if draw.random() < 0.5
                      else [(0, 0.25), (1, 0.75)] for _ in range(draw.randint(1, 7))]
            groups = [draw.sample(range(len(states)), draw.randint(1, len(states))) for _ in range(3)]
            monotone = seed % 2 == 0

            def works(capacities):
                sums = [sum(capacities[f"c{i}"] for i in group) for group in groups]
                return min(sums[:2]) >= 1.5 or (sums[2] >= 3 if monotone else sums[2] == 1)
            with self.subTest(seed):
                result = flowrel.importance(system(states), rule=works, monotone=monotone)
                self.assertEqual(result.kind, "exact")
                wanted = unreliability(states, works)
                self.assertAlmostEqual(flowrel.solve(system(states), rule=works, monotone=monotone).unreliability,
                                       wanted, 13)
                gain = wanted - unreliability([[(states[0][-1][0], 1)], *states[1:]], works)
                self.assertAlmostEqual(result.components.set_index("id").gain_if_best["c0"], gain, 13)

    def test_a_monotone_rule_is_asked_little_and_on_the_callers_thread(self):
        states = [[(0, 0.1), (1, 0.9)]] * 16
        rule = Counted(lambda up: all(any(up[f"c{4 * row + i}"] for i in range(4)) for row in range(2)))
        result = flowrel.solve(system(states), rule=rule, monotone=True, method="enumeration")
        self.assertAlmostEqual(result.reliability, (1 - 0.1 ** 4) ** 2, 13)
        self.assertLess(rule.calls, 2 ** 16 / 100)
        self.assertEqual(rule.threads, {threading.main_thread()})

    def test_many_components_get_bounds_or_an_estimate(self):
        network = system([[(0, 0.002), (1, 0.998)]] * 60)
        wanted = 1 - 0.998 ** 60 - 60 * 0.002 * 0.998 ** 59
        for kind, options in (("bounds", {"monotone": True, "method": "bounds", "precision": 0.01}),
                              ("estimate", {"method": "monte-carlo", "samples": 20_000})):
            result = flowrel.solve(network, rule=lambda up: sum(up.values()) >= 59, **options)
            self.assertEqual(result.kind, kind)
            self.assertTrue(0.5 * wanted < result.unreliability_low <= wanted <= result.unreliability_high < 2 * wanted)

    def test_an_exception_comes_back_whole(self):
        class Diverged(Exception):
            pass
        error = Diverged("no solution")

        def solver(capacities):
            if capacities["c1"] == 0:
                raise error
            return True
        network = system([[(0, 0.1), (1, 0.9)]] * 3)
        for study in (flowrel.solve, flowrel.importance):
            try:
                study(network, rule=solver)
            except Diverged as caught:
                self.assertIs(caught, error)
                self.assertIn("in solver", traceback.format_exc())
            else:
                self.fail("Nothing was raised.")
        self.assertRaisesRegex(TypeError, "True or False", flowrel.solve, network, rule=lambda up: None)
        self.assertRaises(flowrel.Unsupported, flowrel.curve, network, rule=solver)

    def test_a_rule_may_call_flowrel_itself(self):
        network = flowrel.Network()
        for _ in range(2):
            network.add_arc("s", "t", capacity=1, availability=0.9)
        network.add_source("s")
        network.add_sink("t", 1)

        def works(capacities):
            fixed = network.copy()
            for arc in fixed.arcs:
                arc.states = {capacities[arc.id]: 1}
            return flowrel.solve(fixed).reliability == 1
        self.assertAlmostEqual(flowrel.solve(network, rule=works).reliability, 0.99, 15)


if __name__ == "__main__":
    unittest.main()
