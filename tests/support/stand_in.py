"""Builds stand_in.c, for LD_PRELOAD."""

import subprocess
from pathlib import Path


def stand_in(folder):
    library = str(folder / "stand_in.so")
    subprocess.run(["gcc", "-shared", "-fPIC", "-o", library, Path(__file__).with_suffix(".c")], check=True)
    return library
