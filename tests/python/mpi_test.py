"""flowrel-mpi gives flowrel-cli's answers, on any number of ranks and threads."""
import json
import os
import pathlib
import subprocess
import unittest

BIN = pathlib.Path(os.environ["FLOWREL_BUILD"], "bin")
EXAMPLES = pathlib.Path(__file__).resolve().parents[2] / "resources/examples"
MPIRUN = ["mpirun", "--allow-run-as-root", "--oversubscribe", "--quiet", "--bind-to", "none"]
SAMPLED = "--method monte-carlo --seed 7 --samples"


def run(*command):
    return subprocess.run(command, cwd=EXAMPLES, capture_output=True, text=True, timeout=600)


def on_ranks(*jobs):
    """One rank for each job."""
    return run(*MPIRUN, *[word for job in jobs for word in (":", "-n", "1", BIN / "flowrel-mpi", *job.split())][1:])


def answer_of(done):
    return {key: value for key, value in json.loads(done.stdout).items() if key != "seconds"}


class Ranks(unittest.TestCase):
    def test_the_answer_is_that_of_one_process(self):
        for job in (f"solve bridge.flowrel {SAMPLED} 30001", f"curve telecom.flowrel {SAMPLED} 20000",
                    f"importance power.flowrel {SAMPLED} 20000", f"solve loop.flowrel {SAMPLED} 3000",
                    f"traffic carrier.flowrel {SAMPLED} 1000", f"yearly island.flowrel {SAMPLED} 9000",
                    "simulate island.flowrel --years 37 --seed 7",
                    "solve bridge.flowrel --method monte-carlo --precision 1%"):
            wanted = answer_of(run(BIN / "flowrel-cli", *job.split(), "--json"))
            for ranks, threads in ((2, 2), (3, 1)):
                with self.subTest(job, ranks=ranks):
                    done = on_ranks(*[f"{job} --json --threads {threads}"] * ranks)
                    self.assertEqual(answer_of(done), wanted)
                    self.assertRegex(done.stderr, rf"note: {ranks} ranks shared \d+ blocks of \d+ bytes each.\n")

    def test_the_first_time_limit_ends_all(self):
        job = f"solve bridge.flowrel {SAMPLED} 1e15 --json --time-limit"
        answer = answer_of(on_ranks(f"{job} 1000", f"{job} 0.5"))
        self.assertIn("Sampling stopped after", answer["warnings"][0])
        self.assertAlmostEqual(answer["reliability"], 0.611415, 1)

    def test_ranks_that_prepare_otherwise_are_left_out(self):
        job = f"solve bridge.flowrel --json {SAMPLED}"
        done = on_ranks(f"{job} 9000", f"{job} 5000")
        self.assertEqual(answer_of(done), answer_of(run(BIN / "flowrel-cli", *job.split(), "9000")))
        self.assertIn("ran on one rank", done.stderr)

    def test_a_job_that_cannot_be_spread_says_so(self):
        done = on_ranks(*["solve bridge.flowrel --json"] * 2)
        self.assertAlmostEqual(answer_of(done)["reliability"], 0.611415, 12)
        self.assertEqual(done.stderr.count("cannot be spread, and ran on one rank"), 1)

    def test_an_error_on_any_rank_ends_all_with_one_message(self):
        good, absent = "simulate island.flowrel", "simulate absent.flowrel"
        for jobs, words in (((absent, absent), "error: Cannot read"), ((good, good, absent), "On rank 2: Cannot"),
                            ((good, "simulate loop.flowrel"), "same network"), (("solve", "solve"), "Usage")):
            with self.subTest(jobs):
                done = on_ranks(*jobs)
                self.assertEqual((done.returncode, done.stdout, done.stderr.count("error:")), (2, "", 1))
                self.assertIn(words, done.stderr)


if __name__ == "__main__":
    unittest.main()
