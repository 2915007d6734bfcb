"""Other people's SFTP and FTP servers on loopback, with throwaway keys and a passwd file of their own."""

import os
import queue
import signal
import socket
import subprocess
import sys
import threading
import time
from pathlib import Path

from support.harness import ROOT

USER = "fsu"
PASSWORD = "p@ss:w/rd 密"
OLD_ONLY = "KexAlgorithms diffie-hellman-group1-sha1\nHostKeyAlgorithms ssh-rsa\nCiphers aes128-cbc\nMACs hmac-sha1\n"

# Not internal-sftp, in which nss_wrapper goes on using descriptors that sshd has closed, and rewinds listings.
SFTP_SERVER = "/usr/lib/openssh/sftp-server"

FTP_SERVER = """
import logging, sys
from pyftpdlib import authorizers, handlers, servers
port, root, user, password, rate, lacks = sys.argv[1:]
logging.basicConfig(level=logging.ERROR)
handler = handlers.FTPHandler
handler.authorizer = authorizers.DummyAuthorizer()
handler.authorizer.add_user(user, password, root, perm="elradfmwMT")
handler.auth_failed_timeout = 0
handler.unicode_errors = "surrogateescape"
handler.proto_cmds = {name: facts for name, facts in handler.proto_cmds.items() if name not in lacks.split()}
if int(rate):
    handler.dtp_handler = handlers.ThrottledDTPHandler
    handler.dtp_handler.read_limit = handler.dtp_handler.write_limit = int(rate)
servers.FTPServer(("127.0.0.1", int(port)), handler).serve_forever()
"""


def until(condition, seconds=30):
    deadline = time.monotonic() + seconds
    while not (outcome := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(condition)
        time.sleep(0.01)
    return outcome


def run(*command):
    return subprocess.run(list(map(str, command)), check=True, capture_output=True, text=True).stdout


def make_key(path, kind="ed25519", passphrase=""):
    run("ssh-keygen", "-q", "-t", kind, "-N", passphrase, "-f", path, *(["-b", 2048] if kind == "rsa" else []))
    return path


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


def family_of(pid):
    try:
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    except OSError:
        children = []
    return [pid] + [each for child in children for each in family_of(int(child))]


class Relay:
    """Passes bytes both ways, each after `delay` seconds, and no faster than `rate` a second."""

    def __init__(self, port, delay=0.0, rate=0):
        self.target, self.delay, self.rate = port, delay, rate
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.port = self.listener.getsockname()[1]
        threading.Thread(target=self.accept, daemon=True).start()

    def accept(self):
        while True:
            try:
                near = self.listener.accept()[0]
            except OSError:
                return
            threading.Thread(target=self.serve, args=(near,), daemon=True).start()

    def serve(self, near):
        with near, socket.socket() as far:
            if far.connect_ex(("127.0.0.1", self.target)):
                return
            threads = []
            for source, sink in (near, far), (far, near):
                sink.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                held = queue.Queue(2 if self.rate else 0)
                threads += [
                    threading.Thread(target=self.take, args=(source, held), daemon=True),
                    threading.Thread(target=self.give, args=(held, sink), daemon=True),
                ]
            for thread in threads:
                thread.start()
            for thread in threads:
                thread.join()

    def take(self, source, held):
        data = True
        while data:
            try:
                data = source.recv(1 << (15 if self.rate else 20))
            except OSError:
                data = b""
            held.put((time.monotonic() + self.delay, data))

    def give(self, held, sink):
        data, broken = True, False
        while data:
            due, data = held.get()
            wait = due - time.monotonic() + (len(data) / self.rate if self.rate else 0)
            if wait > 0 and not broken:
                time.sleep(wait)
            try:
                sink.sendall(data) if data else sink.shutdown(socket.SHUT_RDWR)
            except OSError:
                broken = True

    def close(self):
        self.listener.shutdown(socket.SHUT_RDWR)
        self.listener.close()


class Server:
    """Serves `root`, whose PIC folder is the login folder where the server has such a thing."""

    scheme = "sftp"

    def __init__(self, folder, root):
        self.folder, self.root, self.port = Path(folder), Path(root), free_port()
        self.folder.mkdir()
        self.home = self.root / "PIC"
        self.home.mkdir(parents=True, exist_ok=True)
        self.process = self.relay = None
        self.rate = 0

    def accounts(self):
        hashed = run("openssl", "passwd", "-6", PASSWORD).strip()
        (self.folder / "passwd").write_text(
            f"{USER}:{hashed}:{os.getuid()}:{os.getgid()}::{self.home}:/bin/sh\nsshd:*:65534:65534::/:/bin/false\n"
        )
        (self.folder / "group").write_text(f"{USER}:x:{os.getgid()}:\n")
        return {
            "LD_PRELOAD": "libnss_wrapper.so",
            "NSS_WRAPPER_PASSWD": str(self.folder / "passwd"),
            "NSS_WRAPPER_GROUP": str(self.folder / "group"),
        }

    def start(self, rate=0):
        self.stop()
        self.rate = rate
        with open(self.folder / "log", "ab") as log:
            command, environment = self.command()
            self.process = subprocess.Popen(
                list(map(str, command)), env=environment, stdin=subprocess.DEVNULL, stdout=log, stderr=log
            )
        until(self.answers)
        if rate and self.scheme == "sftp":
            self.relay = Relay(self.port, rate=rate)
        return self

    def answers(self):
        if self.process.poll() is not None:
            raise RuntimeError((self.folder / "log").read_text())
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0

    def stop(self):
        """As a power cut would."""
        for pid in family_of(self.process.pid) if self.process else []:
            try:
                os.kill(pid, signal.SIGKILL)
            except ProcessLookupError:
                pass
        if self.process:
            self.process.wait()
        if self.relay:
            self.relay.close()
        self.process = self.relay = None

    def url(self, path=""):
        top = self.root if self.scheme == "sftp" else ""
        return f"{self.scheme}://{USER}@127.0.0.1:{(self.relay or self).port}{top}/{path}"


class OpenSsh(Server):
    def __init__(self, folder, root, settings="", subsystem=SFTP_SERVER):
        super().__init__(folder, root)
        self.host_key = make_key(self.folder / "host", "rsa" if "ssh-rsa" in settings else "ed25519")
        self.authorized = self.folder / "authorized"
        (self.folder / "config").write_text(
            f"{settings}ListenAddress 127.0.0.1:{self.port}\nHostKey {self.host_key}\nPidFile none\n"
            f"AuthorizedKeysFile {self.authorized}\nStrictModes no\nUsePAM no\nPermitRootLogin yes\n"
            + (f"Subsystem sftp {subsystem}\n" if subsystem else "")
        )

    def command(self):
        if os.getuid() == 0:
            os.makedirs("/run/sshd", exist_ok=True)
        program = next(each for each in (Path("/usr/sbin/sshd"), ROOT / "build/sshd/usr/sbin/sshd") if each.exists())
        return [program, "-D", "-e", "-f", self.folder / "config"], self.accounts()


class Dropbear(Server):
    def command(self):
        key = self.folder / "host"
        if not key.exists():
            run("dropbearkey", "-t", "ed25519", "-f", key)
        options = ["-F", "-E", "-j", "-k", "-r", key, "-P", self.folder / "pid", "-p", f"127.0.0.1:{self.port}"]
        return ["/usr/sbin/dropbear", *options], self.accounts()


class Pyftpdlib(Server):
    scheme = "ftp"

    def __init__(self, folder, root, lacks=""):
        super().__init__(folder, root)
        self.lacks = lacks

    def command(self):
        arguments = [self.port, self.root, USER, PASSWORD, self.rate, self.lacks]
        return [sys.executable, "-c", FTP_SERVER, *arguments], {"LC_ALL": "C.UTF-8"}


class Vsftpd(Server):
    """It runs as whoever starts it, and so lets in only the anonymous user, who sees the real paths."""

    scheme = "ftp"

    def __init__(self, folder, root, settings=""):
        super().__init__(folder, root)
        (self.folder / "config").write_text(
            f"listen=YES\nlisten_address=127.0.0.1\nlisten_port={self.port}\nrun_as_launching_user=YES\n"
            f"ftp_username=nobody\n"
            f"anon_root={self.root}\nseccomp_sandbox=NO\nisolate=NO\nisolate_network=NO\nwrite_enable=YES\n"
            f"anon_upload_enable=YES\nanon_other_write_enable=YES\nanon_umask=022\n{settings}"
        )

    def command(self):
        places = Path("/usr/sbin/vsftpd"), ROOT / "build/vsftpd/usr/sbin/vsftpd"
        return [next(each for each in places if each.exists()), self.folder / "config"], {"TZ": "CST-8"}

    def url(self, path=""):
        return f"ftp://anonymous@127.0.0.1:{self.port}{self.root}/{path}"


def openssh_sftp(port, user, commands, scratch, password=None, key=None):
    """OpenSSH's own client, with none of the user's settings."""
    ask = Path(scratch) / "ask"
    ask.write_text('#!/bin/sh\necho "$SECRET"\n')
    ask.chmod(0o700)
    settings = ["BatchMode=no", "StrictHostKeyChecking=no", "UserKnownHostsFile=/dev/null", "IdentityAgent=none"]
    settings += [f"IdentityFile={key}", "IdentitiesOnly=yes"] if key else ["PubkeyAuthentication=no"]
    return subprocess.run(
        ["sftp", "-q", "-F", "none", *(f"-o{each}" for each in settings), "-b-", f"-P{port}", f"{user}@127.0.0.1"],
        input=commands,
        env={**os.environ, "SSH_ASKPASS": str(ask), "SSH_ASKPASS_REQUIRE": "force", "SECRET": password or ""},
        capture_output=True,
        text=True,
        timeout=600,
    )
