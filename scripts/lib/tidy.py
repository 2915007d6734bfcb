"""Runs clang-tidy on the project's C++, a folder at a time, skipping those that it has passed unchanged."""

import functools
import hashlib
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from compile_commands import Group, own_groups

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


def fingerprint(group: Group) -> str:
    digest = hashlib.sha256(group.command.replace(str(ROOT), "").encode())
    for path in [ROOT / ".clang-tidy", *sorted(frozenset().union(*map(with_includes, group.sources)))]:
        digest.update(path.read_bytes())
    return digest.hexdigest()


def join(sources: list[Path], joined: Path) -> list[str]:
    """Writes them into one file, as some checks pass over what is only included. Gives where each line came from."""
    texts = [source.read_text(encoding="utf-8") for source in sources]
    joined.write_text("".join(texts), encoding="utf-8")
    return [f"{source}:{line + 1}" for source, text in zip(sources, texts) for line in range(text.count("\n"))]


def check(group: Group, work: Path, passed: Path) -> bool:
    stamp = passed / fingerprint(group)
    if stamp.exists():
        return True
    joined = work / f"{stamp.name}.cpp"
    origins = join(group.sources, joined)
    flags = shlex.split(group.command)[1:]
    command = [TIDY, "--quiet", f"--config-file={ROOT}/.clang-tidy", str(joined), "--", *flags]
    run = subprocess.run(command, capture_output=True, text=True)
    joined.unlink()
    if run.returncode != 0:
        place = re.compile(re.escape(str(joined)) + r":(\d+)")
        print(place.sub(lambda found: origins[int(found[1]) - 1], run.stdout + run.stderr), flush=True)
        return False
    stamp.touch()
    return True


def main(build: Path) -> int:
    # The largest first, so that no core is left idle at the end.
    groups = sorted(own_groups(build), key=lambda group: -sum(source.stat().st_size for source in group.sources))
    work = build / "tidy"
    work.mkdir(exist_ok=True)
    passed = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "fsuscope-tidy"
    passed.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda group: check(group, work, passed), groups))
    clean = sum(len(group.sources) for group, result in zip(groups, results) if result)
    print(f"clang-tidy: {clean} of {sum(len(group.sources) for group in groups)} files are clean")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve()))
