"""A system bus of the test's own, on which logind's Inhibit is played from the D-Bus specification."""

import os
import select
import socket
import struct
import subprocess
import threading

CONFIGURATION = """<busconfig><listen>unix:path={}</listen><policy context="default">
<allow user="*"/><allow own="*"/><allow send_destination="*"/><allow receive_sender="*"/></policy></busconfig>"""
PATH, MEMBER, REPLY_TO, DESTINATION, SIGNATURE, DESCRIPTORS = 1, 3, 5, 6, 8, 9
SENDER = 7


def start_bus(test):
    """Gives its socket."""
    path = test.folder / "bus"
    (test.folder / "bus.conf").write_text(CONFIGURATION.format(path))
    command = ["dbus-daemon", f"--config-file={path}.conf", "--nofork", "--print-address"]
    daemon = test.enterContext(subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL))
    test.addCleanup(daemon.terminate)
    daemon.stdout.readline()
    test.env["DBUS_SYSTEM_BUS_ADDRESS"] = f"unix:path={path}"
    return path


def padded(data, size):
    return data + bytes(-len(data) % size)


def value(kind, content):
    if kind == "u":
        return struct.pack("<I", content)
    return struct.pack("<B" if kind == "g" else "<I", len(content)) + content + b"\0"


def message(kind, serial, fields, body=b""):
    listed = b""
    for code, form, content in fields:
        listed = padded(listed, 8) + bytes([code]) + value("g", form.encode()) + value(form, content)
    return padded(struct.pack("<cBBBIII", b"l", kind, 0, 1, len(body), serial, len(listed)) + listed, 8) + body


class Logind:
    """It grants one lock, as the writing end of a pipe. `asked` is the call's body."""

    def __init__(self, bus):
        self.socket = socket.socket(socket.AF_UNIX)
        self.socket.connect(str(bus))
        self.stream = self.socket.makefile("rb")
        for line in b"\0AUTH EXTERNAL " + str(os.getuid()).encode().hex().encode(), b"NEGOTIATE_UNIX_FD":
            self.socket.sendall(line + b"\r\n")
            self.stream.readline()
        to_bus = [(PATH, "o", b"/org/freedesktop/DBus"), (DESTINATION, "s", b"org.freedesktop.DBus")]
        self.socket.sendall(b"BEGIN\r\n" + message(1, 1, to_bus + [(MEMBER, "s", b"Hello")]))
        name = padded(value("s", b"org.freedesktop.login1"), 4) + value("u", 0)
        self.socket.sendall(message(1, 2, to_bus + [(MEMBER, "s", b"RequestName"), (SIGNATURE, "g", b"su")], name))
        while b"org.freedesktop.login1" not in self.receive()[2]:
            pass
        self.granted = threading.Event()
        threading.Thread(target=self.grant, daemon=True).start()

    def receive(self):
        length, serial, listed = struct.unpack("<4xIII", self.stream.read(16))
        return serial, self.stream.read(listed + -listed % 8), self.stream.read(length)

    def grant(self):
        fields = b""
        while not (b"Inhibit\0" in fields and b"org.freedesktop.login1.Manager\0" in fields):
            serial, fields, self.asked = self.receive()
        caller = fields.split(bytes([SENDER]) + b"\1s\0")[1][4:].split(b"\0")[0]
        self.lock, theirs = os.pipe()
        answer = [(REPLY_TO, "u", serial), (DESTINATION, "s", caller), (SIGNATURE, "g", b"h"), (DESCRIPTORS, "u", 1)]
        socket.send_fds(self.socket, [message(2, 3, answer, value("u", 0))], [theirs])
        os.close(theirs)
        self.granted.set()

    def is_released(self, within):
        return bool(select.select([self.lock], [], [], within)[0])

    def close(self):
        self.stream.close()
        self.socket.close()
