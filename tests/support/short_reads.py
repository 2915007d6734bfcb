"""File servers whose sizes and reads cannot be relied on. Run as a script, it is an SFTP subsystem for sshd.

A file's name says how it behaves: LENGTH-LISTED-STEP, where LISTED may be "none", and STEP is the most that one read
gives. With a STEP of 0, each offset is first answered with no bytes.
"""

import random
import socket
import socketserver
import struct
import sys
import threading

INIT, VERSION, OPEN, CLOSE, READ, OPENDIR, READDIR, REALPATH = 1, 2, 3, 4, 5, 11, 12, 16
STATUS, HANDLE, DATA, NAME, ATTRS = 101, 102, 103, 104, 105
MODIFIED = 1_700_000_000
FOLDER = struct.pack(">II", 4, 0o40755)
NAMES = [
    "300000-300000-1000",
    "300000-70000-4096",
    "2500000-32768-30000",
    "200000-none-8000",
    "32769-0-32767",
    "90000-none-0",
    "0-none-1",
]


def content(name):
    return random.Random(name).randbytes(int(name.split("-")[0]))


def text(value):
    return struct.pack(">I", len(value)) + value


def attributes(name):
    if not name[:1].isdigit():
        return FOLDER
    listed = name.split("-")[1]
    size = struct.pack(">I", 12) if listed == "none" else struct.pack(">IQ", 13, int(listed))
    return size + struct.pack(">III", 0o100644, MODIFIED, MODIFIED)


def listing(names):
    return NAME, struct.pack(">I", len(names)) + b"".join(text(n.encode()) + text(b"") + attributes(n) for n in names)


def serve_sftp(asked, answers):
    end, opened, stalled = (STATUS, struct.pack(">I", 1)), {}, set()
    while head := asked.read(4):
        packet = asked.read(int.from_bytes(head, "big"))
        kind, number, size = packet[0], packet[1:5], int.from_bytes(packet[5:9], "big")
        path, rest = packet[9:][:size], packet[9:][size:]
        name = path.decode().rsplit("/", 1)[-1]
        if kind == INIT:
            reply = VERSION, b""
        elif kind == REALPATH:
            reply = listing(["/"])
        elif kind in (OPEN, OPENDIR):
            opened[path] = content(name) if kind == OPEN else iter([listing(NAMES)])
            reply = HANDLE, text(path)
        elif kind == READDIR:
            reply = next(opened[path], end)
        elif kind == READ:
            offset, length = struct.unpack(">QI", rest)
            step = int(name.split("-")[2]) or (5000 if offset in stalled else 0)
            stalled.add(offset)
            stop = offset + min(length, step)
            reply = (DATA, text(opened[path][offset:stop])) if offset < len(opened[path]) else end
        elif kind == CLOSE:
            reply = STATUS, struct.pack(">I", 0)
        else:
            reply = ATTRS, attributes(name)
        answers.write(text(bytes([reply[0]]) + number + reply[1]))
        answers.flush()


class Ftp(socketserver.ThreadingTCPServer):
    """It lists `listed`, answers SIZE with `size`, begins with `opening`, and sends `data`: at first, `cut` of it."""

    daemon_threads = True

    def __init__(self, data, listed, size, opening="150 Here it comes", cut=None):
        super().__init__(("127.0.0.1", 0), self.Handler)
        self.data, self.listed, self.size, self.opening, self.cut = data, listed, size, opening, cut
        self.port = self.server_address[1]
        self.offsets = []
        threading.Thread(target=self.serve_forever, args=(0.02,), daemon=True).start()

    def handle_error(self, request, client_address):
        pass

    class Handler(socketserver.StreamRequestHandler):
        def say(self, line):
            self.wfile.write(line.encode() + b"\r\n")

        def transfer(self, passive, opening, data, closing="226 Done"):
            self.say(opening)
            with passive.accept()[0] as link:
                link.sendall(data)
            self.say(closing)

        def retrieve(self, passive, offset):
            server = self.server
            cut, server.cut = server.cut, None
            server.offsets.append(offset)
            self.transfer(passive, server.opening, server.data[offset:cut], "451 Failed" if cut else "226 Done")

        def handle(self):
            server, offset = self.server, 0
            self.say("220 Ready")
            with socket.create_server(("127.0.0.1", 0)) as passive:
                for line in self.rfile:
                    verb, _, argument = line.decode().strip().partition(" ")
                    if verb == "MLSD":
                        size = "" if server.listed is None else f"size={server.listed};"
                        self.transfer(passive, "150 List", f"type=file;{size}modify=20240102030405; log\r\n".encode())
                    elif verb == "RETR":
                        self.retrieve(passive, offset)
                    else:
                        offset = int(argument) if verb == "REST" else 0
                        replies = {
                            "USER": "230 In",
                            "PWD": '257 "/"',
                            "EPSV": f"229 (|||{passive.getsockname()[1]}|)",
                            "SIZE": "502 No" if server.size is None else f"213 {server.size}",
                            "REST": "350 Go on",
                        }
                        self.say(replies.get(verb, "200 Yes"))


if __name__ == "__main__":
    serve_sftp(sys.stdin.buffer, sys.stdout.buffer)
