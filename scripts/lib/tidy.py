"""Runs clang-tidy on the project's C++ files, skipping those that it has passed unchanged."""

import functools
import hashlib
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from compile_commands import own_entries

ROOT = Path(__file__).resolve().parents[2]
TIDY = "clang-tidy-16"


@functools.cache
def with_includes(path: Path) -> frozenset[Path]:
    """The file and every project header that it reaches."""
    found = {path}
    for name in re.findall(r'^#include "([^"]+)"', path.read_text(encoding="utf-8"), re.MULTILINE):
        if (ROOT / name).exists():
            found |= with_includes(ROOT / name)
    return frozenset(found)


def fingerprint(source: Path, command: str) -> str:
    digest = hashlib.sha256(command.replace(str(ROOT), "").encode())
    for path in [ROOT / ".clang-tidy", *sorted(with_includes(source))]:
        digest.update(path.read_bytes())
    return digest.hexdigest()


def check(entry: dict[str, str], database: Path, passed: Path) -> bool:
    stamp = passed / fingerprint(Path(entry["file"]), entry["command"])
    if stamp.exists():
        return True
    run = subprocess.run([TIDY, "--quiet", "-p", str(database), entry["file"]], capture_output=True, text=True)
    if run.returncode != 0:
        print(run.stdout + run.stderr, flush=True)
        return False
    stamp.touch()
    return True


def main(build: Path) -> int:
    # Without the precompiled headers, a missing #include shows too.
    entries = own_entries(build)
    database = build / "tidy"
    database.mkdir(exist_ok=True)
    (database / "compile_commands.json").write_text(json.dumps(entries))
    passed = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "fsuscope-tidy"
    passed.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda entry: check(entry, database, passed), entries))
    print(f"clang-tidy: {sum(results)} of {len(results)} files are clean")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()))
