"""File servers whose listings are too long. Run as a script, it is an SFTP subsystem (version 3) for sshd."""

import contextlib
import itertools
import socketserver
import struct
import sys
import threading

INIT, VERSION, CLOSE, OPENDIR, READDIR, REALPATH, STATUS, HANDLE, NAME, ATTRS = 1, 2, 4, 11, 12, 16, 101, 102, 104, 105
FOLDER, FILE = (struct.pack(">II", 4, mode) for mode in (0o40755, 0o100644))


def text(value):
    return struct.pack(">I", len(value)) + value


def names(entries):
    return bytes([NAME]), struct.pack(">I", len(entries)) + b"".join(text(n) + text(b"") + kind for n, kind in entries)


def pages(path):
    """Those of /many, /long and /dots never end. Each folder of /tree is within the limit, and holds the next."""
    top = path.split(b"/")[1]
    if top == b"tree":
        yield names([(b"a", FOLDER)])
        for page in range(60):
            yield names([(b"f%d-%d" % (page, n), FILE) for n in range(10_000)])
    else:
        name, count = {b"many": (b"f", 10_000), b"long": (b"f" * 30_000, 8), b"dots": (b".", 10_000)}[top]
        yield from itertools.repeat(names([(name, FILE)] * count))


def serve_sftp(asked, answers):
    listings = {}
    while head := asked.read(4):
        packet = asked.read(int.from_bytes(head, "big"))
        kind, number, path = packet[0], packet[1:5], packet[9:]
        if kind == INIT:
            reply = bytes([VERSION]), b""
        elif kind == REALPATH:
            reply = names([(b"/", FOLDER)])
        elif kind == OPENDIR:
            listings[path] = pages(path)
            reply = bytes([HANDLE]), text(path)
        elif kind == READDIR:
            reply = next(listings[path], (bytes([STATUS]), struct.pack(">I", 1)))
        elif kind == CLOSE:
            reply = bytes([STATUS]), struct.pack(">I", 0)
        else:
            reply = bytes([ATTRS]), FOLDER
        answers.write(text(reply[0] + number + reply[1]))
        answers.flush()


class Ftp(socketserver.ThreadingTCPServer):
    """Lets anyone in, and answers every listing with `block`, so many times."""

    daemon_threads = True

    def __init__(self, block, times):
        super().__init__(("127.0.0.1", 0), self.Handler)
        self.block, self.times, self.port = block, times, self.server_address[1]
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    class Handler(socketserver.StreamRequestHandler):
        def handle(self):
            with socketserver.TCPServer(("127.0.0.1", 0), None) as data, contextlib.suppress(OSError):
                replies = {b"USER": b"230 in", b"PWD": b'257 "/"', b"EPSV": b"229 (|||%d|)" % data.server_address[1]}
                self.wfile.write(b"220 ready\r\n")
                for line in self.rfile:
                    verb = line.split()[0]
                    if verb == b"MLSD":
                        self.wfile.write(b"150 listing\r\n")
                        with data.socket.accept()[0] as connection:
                            for _ in range(self.server.times):
                                connection.sendall(self.server.block)
                    self.wfile.write(replies.get(verb, b"226 done" if verb == b"MLSD" else b"200 ok") + b"\r\n")


if __name__ == "__main__":
    serve_sftp(sys.stdin.buffer, sys.stdout.buffer)
