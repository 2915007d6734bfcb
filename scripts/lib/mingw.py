"""Has MinGW's compiler read each source file as it would for Windows, with warnings as errors."""

import os
import shlex
import subprocess
import sys
import sysconfig
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from compile_commands import own_groups

# Debian's headers come after MinGW's own, so that the C library is that of Windows.
COMPILER = [
    "x86_64-w64-mingw32-g++-posix",
    "-std=c++20",
    "-Wall",
    "-Wextra",
    "-Werror",
    "-Winvalid-pch",
    "-DUNICODE",
    "-D_UNICODE",
]
LIBRARIES = ["-idirafter", "/usr/include", "-idirafter", f"/usr/include/{sysconfig.get_config_var('MULTIARCH')}"]
# The benchmarks read /proc, and are not built there.
LEFT_OUT = "/tests/bench/"


def search_flags(command: str) -> list[str]:
    words = shlex.split(command)
    flags = [word for word in words if word.startswith(("-I", "-D")) and not word.endswith("_LIB")]
    for flag, folder in zip(words, words[1:]):
        if flag == "-isystem":
            flags += ["-idirafter", folder.replace("linux-g++", "win32-g++")]
    return flags


def precompile(flags: list[str], headers: list[str], file: Path) -> Path:
    file.write_text("".join(f"#include <{header}>\n" for header in headers))
    subprocess.run([*COMPILER, *flags, *LIBRARIES, "-x", "c++-header", file], check=True)
    return file


def main(build: Path, work: Path, parts: list[str]) -> int:
    # One by one, so that a file that leans on its neighbour's includes shows too.
    entries = [
        {"file": str(source), "command": group.command}
        for group in own_groups(build)
        for source in group.sources
        if LEFT_OUT not in str(source)
    ]
    window = next(search_flags(entry["command"]) for entry in entries if entry["file"].endswith("/main_window.cpp"))
    # libstdc++ would find glibc's, after which Boost takes Windows for Linux.
    (work / "sys").mkdir()
    (work / "sys/single_threaded.h").write_text("extern char __libc_single_threaded;\n")
    folders = [f"-I{work}", "-DNDEBUG", "-DQT_NO_DEBUG", *(flag for flag in window if not flag.startswith("-D"))]
    common = [
        "QCoreApplication",
        "QDateTime",
        "QDir",
        "QJsonObject",
        "QThread",
        "QTimer",
        "deque",
        "functional",
        "span",
    ]
    core = precompile(folders, common, work / "core.h")
    widgets = precompile(folders, [*common, "QApplication", "QDialog", "QTableView", "QTcpServer"], work / "ui.h")
    # QTest has a mouse and keys only with these. As flags, they would not match the precompiled header.
    modules = work / "modules.h"
    modules.write_text("#define QT_GUI_LIB\n#define QT_WIDGETS_LIB\n")

    def check(entry: dict[str, str]) -> bool:
        headers = [widgets, modules] if "-DQT_WIDGETS_LIB" in entry["command"] else [core]
        flags = [f"-I{work}", *search_flags(entry["command"]), *LIBRARIES, *(f"-include{each}" for each in headers)]
        run = subprocess.run([*COMPILER, *flags, "-fsyntax-only", entry["file"]], capture_output=True, text=True)
        print(run.stderr, end="", flush=True)
        return run.returncode == 0

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(
            pool.map(check, [each for each in entries if any(part in each["file"] for part in parts or [""])])
        )
    print(f"MinGW: {sum(results)} of {len(results)} files are clean")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]), sys.argv[3:]))
