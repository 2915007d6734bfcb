"""Analyses a capture of many units beside decoding it. The arguments are the numbers of messages and of units."""

import json
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from subprocess import DEVNULL

from support.fleet import Fleet
from support.harness import CLI

HOURS = 6
RUNS = 3


def write_capture(path, units, messages):
    """Two of three polls are heartbeats, and one unit in fifty has an outage. Gives the FSUIDs of those."""
    every = HOURS * 3600 * units * 2 / messages
    fleet = Fleet(HOURS, units, every * 1.5, jitter=0.05)
    for number, unit in enumerate(fleet.units):
        unit.data = every * 3
        for serial in range(3):
            unit.alarm(3000 + 5000 * serial + number % 900, serial + 1)
            unit.alarm(4000 + 5000 * serial + number % 900, serial + 1, "END")
    sick = fleet.units[::50]
    for unit in sick:
        unit.fail(18000, 19800, "refused")
        unit.login(19800)
    fleet.write(path)
    return {unit.id for unit in sick}


def run(command, folder):
    """Seconds and peak MiB. What it prints is left in the file "out"."""
    with open(folder / "out", "wb") as out:
        began = time.perf_counter()
        subprocess.run(["time", "-qf", "%M", "-o", folder / "peak", CLI, *command], stdout=out, stderr=DEVNULL)
        return time.perf_counter() - began, int((folder / "peak").read_text()) / 1024


def main(messages=1_000_000, units=1000):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        capture = folder / "night.pcap"
        sick = write_capture(capture, units, messages)
        jobs = ["decode", capture], ["analyze", capture, "--json"]
        runs = [[run(job, folder) for job in jobs] for _ in range(RUNS)]
        decode, analyze = ([statistics.median(each) for each in zip(*job)] for job in zip(*runs))
        records = [json.loads(line) for line in (folder / "out").read_text().splitlines()]
        rows = [each for each in records if each["record"] == "unit"]
        if len(rows) != units or {each["unit"] for each in records if each.get("kind") == "outage"} != sick:
            raise SystemExit("Units or outages are missing, or there are too many.")
        print(
            f"analyze {units} units and {sum(each['messages'] for each in rows)} messages, "
            f"{capture.stat().st_size / 1e6:.0f} MB: {analyze[0]:.2f} s and {analyze[1]:.0f} MiB, "
            f"decode {decode[0]:.2f} s and {decode[1]:.0f} MiB: {analyze[0] / decode[0]:.2f} times the time"
        )


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
