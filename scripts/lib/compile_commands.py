"""How the build compiles the project's own files."""

import json
import re
from pathlib import Path
from typing import NamedTuple

GCC_ONLY = r" -Winvalid-pch| -Wno-subobject-linkage| --param=\S+| -include \S+cmake_pch\S+"
FILES = r" -o \S+ -c .+$"


class Group(NamedTuple):
    """Sources that are compiled as one."""

    sources: list[Path]
    command: str  # With no input or output, and without what only GCC takes.


def sources_in(file: Path) -> list[Path]:
    if not file.name.startswith("unity_"):
        return [file]
    return [Path(name) for name in re.findall(r'^#include "(.+)"', file.read_text(encoding="utf-8"), re.MULTILINE)]


def own_groups(build: Path) -> list[Group]:
    groups = []
    for entry in json.loads((build / "compile_commands.json").read_text()):
        command = re.sub(GCC_ONLY + "|" + FILES, "", entry["command"])
        if sources := [each for each in sources_in(Path(entry["file"])) if not each.is_relative_to(build)]:
            groups.append(Group(sources, command))
    return groups
