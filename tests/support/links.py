"""The other ends of a link: a door controller, a line monitor's socket, and a serial cable made of two terminals."""

import os
import select
import socket
import struct
import subprocess
import threading
import time

from support.frames import DecodeTest, tunnel, ydt


class Cable:
    """socat joins two pseudo-terminals. The product gets one by its name, and the test keeps the other."""

    def __init__(self, folder):
        self.port, self.far = str(folder / "tty"), str(folder / "far")
        self.plug()

    def plug(self):
        self.process = subprocess.Popen(
            ["socat", f"pty,raw,echo=0,link={self.port}", f"pty,raw,echo=0,link={self.far}"]
        )
        while not (os.path.exists(self.port) and os.path.exists(self.far)):
            assert self.process.poll() is None
            time.sleep(0.01)
        self.file = os.open(self.far, os.O_RDWR | os.O_NOCTTY)

    def unplug(self):
        if self.process.poll() is None:
            self.process.terminate()
            self.process.wait()
            os.close(self.file)

    def recv(self, size, wait=10):
        return os.read(self.file, size) if select.select([self.file], [], [], wait)[0] else b""

    def sendall(self, data):
        """A few bytes at a time, as a slow line gives them."""
        for at in range(0, len(data), 5):
            os.write(self.file, data[at : at + 5])
            time.sleep(0.002)


class Controller(threading.Thread):
    """`answers` maps the start of a request's INFO to a reply's, to a return code, or to a function of its text."""

    def __init__(self, connect, answers, order=None, unit=b"44010000000077", before=b""):
        super().__init__(daemon=True)
        self.connect, self.answers, self.order, self.unit, self.before = connect, answers, order, unit, before
        self.wires, self.asked = [], []
        self.start()

    def run(self):
        end, held = b"\xfe" if self.order else b"\r", b""
        try:
            link = self.connect()
            while data := link.recv(4096):
                *frames, held = (held + data).split(end)
                for wire in frames:
                    self.wires.append(wire + end)
                    self.answer(link, wire[wire.find(b"~") :].split(b"\r")[0].decode("latin-1"))
        except OSError:
            pass

    def answer(self, link, text):
        self.asked.append(info := text[13:-4])
        answer = next((each for start, each in self.answers.items() if info.startswith(start)), None)
        reply = (
            answer(text)
            if callable(answer)
            else ydt(answer)
            if isinstance(answer, int)
            else answer is not None and ydt(0, answer)
        )
        if reply:
            link.sendall(self.before + (tunnel(0, reply, self.unit, self.order) if self.order else reply))


class LinkTest(DecodeTest):
    def cable(self):
        cable = Cable(self.folder)
        self.addCleanup(cable.unplug)
        return cable

    def controller(self, answers, **options):
        """Gives it, and the options with which to call it."""
        server = self.enterContext(socket.create_server(("127.0.0.1", 0)))
        controller = Controller(lambda: self.enterContext(server.accept()[0]), answers, **options)
        how = ["--id", controller.unit.decode()] if controller.order else ["--bare"]
        return controller, ["--connect", f"127.0.0.1:{server.getsockname()[1]}", *how]

    def datagrams(self, port=None):
        end = self.enterContext(socket.socket(type=socket.SOCK_DGRAM))
        end.bind(("127.0.0.1", 0))
        end.settimeout(10)
        if port:
            end.connect(("127.0.0.1", port))
        return end

    @staticmethod
    def line_frame_from(link):
        frame = b""
        while len(frame) < 4 or len(frame) < struct.unpack("<H", frame[2:4])[0] + 27:
            part = link.recv(4096)
            assert part, "nothing came"
            frame += part
        return frame
