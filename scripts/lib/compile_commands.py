"""How the build compiles the project's own files."""

import json
import re
from pathlib import Path


def own_entries(build: Path) -> list[dict[str, str]]:
    """Without GCC's precompiled headers, which no other compiler reads."""
    entries: list[dict[str, str]] = json.loads((build / "compile_commands.json").read_text())
    for entry in entries:
        entry["command"] = re.sub(r" -Winvalid-pch| -include \S+cmake_pch\S+", "", entry["command"])
    return [entry for entry in entries if not Path(entry["file"]).is_relative_to(build)]
