"""Times `files get` beside OpenSSH's sftp, against the same sshd. Each time includes the login."""

import filecmp
import os
import shutil
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from support.file_servers import USER, OpenSsh, Relay, make_key, openssh_sftp
from support.harness import CLI

ROUNDS = 3


def timed(fetch, source, target):
    shutil.rmtree(target, ignore_errors=True)
    target.mkdir()
    began = time.monotonic()
    fetch().check_returncode()
    seconds = time.monotonic() - began
    for file in [source] if source.is_file() else source.iterdir():
        assert filecmp.cmp(file, target / file.relative_to(source.parent), shallow=False), file
    return seconds


def compare(scratch, port, key, source):
    target = scratch / "out"
    environment = {**os.environ, "FSUSCOPE_DATA_DIR": str(scratch / "data")}
    ours = [CLI, "files", "get", f"sftp://{USER}@127.0.0.1:{port}{source}", target, "--key", key, "--accept-host-key"]
    fetches = [
        lambda: subprocess.run(ours, env=environment, capture_output=True),
        lambda: openssh_sftp(port, USER, f"get -r {source} {target}\n", scratch, key=key),
    ]
    timed(fetches[0], source, target)  # Pins the host key.
    rounds = [[timed(fetch, source, target) for fetch in fetches] for _ in range(ROUNDS)]
    return [statistics.median(times) for times in zip(*rounds)]


def main(scratch):
    root = scratch / "unit"
    server = OpenSsh(scratch / "server", root)
    key = make_key(scratch / "key")
    shutil.copy(key.with_suffix(".pub"), server.authorized)
    (root / "large").write_bytes(os.urandom(100_000_000))
    (root / "small").mkdir()
    for number in range(500):
        (root / f"small/{number}.csv").write_bytes(os.urandom(4000))
    server.start()
    missed = False
    try:
        for delay, port in (0, server.port), (50, Relay(server.port, delay=0.025).port):
            for label, name, wanted in ("100 MB file", "large", 0.8), ("500 files of 4 kB", "small", 1):
                ours, theirs = compare(scratch, port, key, root / name)
                missed |= theirs / ours < wanted
                print(
                    f"{label}, {delay} ms added: {ours:.2f} s, sftp {theirs:.2f} s, "
                    f"speed ratio {theirs / ours:.2f} (target {wanted})",
                    flush=True,
                )
    finally:
        server.stop()
    return int(missed)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        raise SystemExit(main(Path(folder)))
