"""Caps on a program's memory and processor time. They stop what grows without bound, and measure nothing."""

import os
import resource
from pathlib import Path

# A sanitizer reserves terabytes of addresses, and takes many times as long.
SANITIZED = "FSUSCOPE_SANITIZED" in os.environ


def capped(mebibytes, seconds=30):
    """For subprocess's preexec_fn."""

    def apply():
        if not SANITIZED:
            resource.setrlimit(resource.RLIMIT_DATA, (mebibytes << 20,) * 2)
            resource.setrlimit(resource.RLIMIT_CPU, (seconds,) * 2)

    return apply


def cap_growth(process, mebibytes):
    """From now on, it dies rather than take that much more."""
    held = int(Path(f"/proc/{process.pid}/status").read_text().split("VmData:")[1].split()[0]) << 10
    if not SANITIZED:
        resource.prlimit(process.pid, resource.RLIMIT_DATA, (held + (mebibytes << 20),) * 2)


def open_files(process):
    return len(os.listdir(f"/proc/{process.pid}/fd"))
