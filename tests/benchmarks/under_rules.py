"""The targets of the rules that are no maximum flow."""
import subprocess

from harness import SHARED, Harness, reach, report, skip

TRAFFIC = SHARED / "cases/traffic"
DC = ("--routing", "dc", "--availability", "0.999", "--supply-availability", "0.95")


def rules(harness: Harness) -> None:
    if not TRAFFIC.is_dir():
        return skip("the rules of flow")
    for name in ("b4", "b4-shortest"):
        run = harness.flowrel("solve", TRAFFIC / f"{name}.flowrel", "--precision", 1e-6, "--time-limit", 2)
        report(name, "6 certified digits in 2 s", f"±{reach(run, 'unreliability'):.1e} in {run.seconds:.2f} s",
               run.answer["kind"] != "estimate" and reach(run, "unreliability") <= 5.1e-7 and run.seconds <= 2)
    run = harness.flowrel("solve", TRAFFIC / "tinet.flowrel", "--precision", 0.048, "--time-limit", 20)
    report("tinet, all pairs", "±2.5% in 20 s and 1 GiB",
           f"±{reach(run, 'unreliability'):.1%} in {run.seconds:.1f} s and {run.mebibytes:.0f} MiB",
           reach(run, "unreliability") <= 0.025 and run.seconds <= 20 and run.mebibytes <= 1024)
    files = {}
    for buses in (118, 300):
        files[buses] = harness.scratch / f"dc{buses}.flowrel"
        case = SHARED / f"data/matpower/pglib_opf_case{buses}_ieee.m"
        subprocess.run([harness.cli, "convert", case, files[buses], *DC], check=True, capture_output=True)
    run = harness.flowrel("solve", files[118], "--precision", 0.0198, "--time-limit", 10)
    report("118 buses under dc", "±1% in 10 s", f"±{reach(run, 'unreliability'):.2%} in {run.seconds:.1f} s",
           reach(run, "unreliability") <= 0.01 and run.seconds <= 10)
    run = harness.flowrel("solve", files[118], "--method", "monte-carlo", "--samples", 500_000)
    rate, plain = 500_000 / run.answer["seconds"], harness.plain_rate("states", files[118])
    report("118 buses under dc, sampled states a second", "100× a fresh programme for each",
           f"{rate:,.0f} against {plain:,.0f}: {rate / plain:.0f}×", rate >= 100 * plain)
    for job, seconds, *more in (("N-1", 1, "--singles"), ("N-2", 60)):
        run = harness.flowrel("outages", files[300], "--time-limit", 300, *more)
        report(f"300 buses under dc, all {job}", f"{seconds} s", f"{run.seconds:.1f} s",
               run.is_exact and run.seconds <= seconds)
