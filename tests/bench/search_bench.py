"""Searches a session of many units, beside tshark on the capture that it was read from.

python3 -m bench.search_bench [MESSAGES [UNITS]]
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from support.fleet import Fleet
from support.harness import CLI

HEARTBEAT = 120
# Ours, and the same for tshark, which cannot compare an element's text as a number.
FILTERS = {
    "MEMUsage > 90": 'http.file_data matches "MEMUsage(>|&gt;)9[1-9]"',
    "017010": 'http.file_data contains "017010"',
}


def write_capture(path, messages, units):
    """Nothing matches in the first three quarters of it, and then only two units do."""
    fleet = Fleet(hours=messages / units / 2 * HEARTBEAT / 3600, units=units, heartbeat=HEARTBEAT)
    trouble = 0.75 * fleet.seconds
    for unit in [each for each in fleet.units if each.mobile][-2:]:
        unit.memory = lambda at: 98 if at > trouble else 40
        unit.alarm(trouble, 101)
    return fleet.write(path)


def run(*command):
    """Seconds to the first line and to the end, and the number of lines."""
    began = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        times = [time.perf_counter() - began for _ in process.stdout]
    if process.returncode != 0 or not times:
        raise SystemExit(f"It failed or found nothing: {command}")
    return times[0], time.perf_counter() - began, len(times)


def main(messages=1_000_000, units=1000):
    with tempfile.TemporaryDirectory() as name:
        capture, session = write_capture(Path(name, "fleet.pcap"), messages, units), Path(name, "fleet.fsus")
        began = time.perf_counter()
        subprocess.check_output([CLI, "decode", capture, "--show", "findings", "--session", session])
        reading = time.perf_counter() - began
        size = capture.stat().st_size / 1e6
        print(f"search {messages} messages of {units} units, {size:.0f} MB: read into a session in {reading:.1f} s")
        for ours, theirs in FILTERS.items():
            first, last, found = run(CLI, "export", session, "messages", "--json", "--filter", ours)
            _, tshark, expected = run("tshark", "-n", "-r", capture, "-Y", theirs, "-T", "fields", "-e", "frame.number")
            if found != expected:
                raise SystemExit(f"{ours}: we found {found}, and tshark {expected}")
            print(
                f"search {ours}: first of {found} rows in {first:.2f} s, all in {last:.2f} s, tshark {tshark:.1f} s: "
                f"{first / tshark:.3f} and {last / tshark:.3f} of its time"
            )


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
