"""Checks a job of many slow units, beside one at a time. The arguments are the numbers of units in each run."""

import json
import os
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from support.harness import CLI, DEVICE
from support.many_units import ENVIRONMENT, Unit, Units

DELAY = 0.2
SENSORS = 93  # With the site's own 7, each unit has 100 measurements.


def slow_unit(number):
    unit = Unit(number, DELAY)
    unit.values |= {(DEVICE, "017301", f"{n:03}"): 24 for n in range(1, SENSORS + 1)}
    unit.configured = list(unit.values)
    return unit


def check(folder, units, *options):
    """A new job of these units. Gives the seconds, the processor's seconds and the peak MiB of `job check`."""
    folder.mkdir()
    environment = {**os.environ, **ENVIRONMENT, "FSUSCOPE_DATA_DIR": str(folder / "data")}
    Units(units).write_list(folder / "sites.csv")
    quiet = {"env": environment, "stdin": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, "stdout": subprocess.PIPE}
    subprocess.run([CLI, "job", "new", folder / "job", "--sites", folder / "sites.csv"], check=True, **quiet)
    began = time.monotonic()
    with subprocess.Popen([CLI, "job", "check", folder / "job", "--json", *options], **quiet) as run:
        sites = [json.loads(line) for line in run.stdout]
        usage = os.wait4(run.pid, 0)[2]
    seconds = time.monotonic() - began
    passed = {site["unit"] for site in sites if (site["state"], site["outcome"]) == ("passed", "checked")}
    assert passed == {unit.unit for unit in units}, f"Only {len(passed)} of {len(units)} sites passed."
    return seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main(count, singly):
    most_files = resource.getrlimit(resource.RLIMIT_NOFILE)[1]
    resource.setrlimit(resource.RLIMIT_NOFILE, (most_files, most_files))
    with tempfile.TemporaryDirectory() as folder, Units(map(slow_unit, range(1, count + 1))) as units:
        seconds, processor, memory = check(Path(folder, "together"), units)
        requests = sum(len(unit.seen) for unit in units)
        sample = check(Path(folder, "singly"), units[:singly], "--parallel", "1")[0]
    whole = sample * count / singly
    print(f"job check, {count} units, {requests} requests of {DELAY * 1000:.0f} ms:", end=" ")
    print(f"{seconds:.1f} s, {processor:.1f} s of processor, {memory:.0f} MiB (target 500)")
    print(f"--parallel 1, {singly} units: {sample:.1f} s, which is {whole:.0f} s for {count}")
    print(f"{whole / seconds:.1f} times as quick (target 20)")
    print(f"{requests * DELAY / seconds:.1f} times as quick as the sum of the units' delays")


if __name__ == "__main__":
    main(int(sys.argv[1]), min(map(int, sys.argv[1:3])))
