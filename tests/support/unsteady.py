"""Devices that keep what is written to them, behind a link that loses, delays, repeats and cuts replies."""

import contextlib
import copy
import logging
import random
import re
import socket
import struct
import threading
import time
from pathlib import Path
from xml.etree import ElementTree

from pyftpdlib.authorizers import DummyAuthorizer
from pyftpdlib.handlers import FTPHandler
from pyftpdlib.ioloop import IOLoop
from pyftpdlib.servers import FTPServer

from support import centres
from support.frames import MONITOR, heartbeat, line, tunnel, ydt
from support.harness import DEVICE, UNIT, ack, point, values
from support.soap_units import envelope, numbered

STRANGER = "44010000000078"
TIMEOUT = 0.3  # What the product is told to wait.


class Fate:
    """Says what befalls each request: as `script` has it by its place from 0, or else as the seed does."""

    KINDS = ("request lost", "reply lost", "late", "repeated", "cut", "swapped")

    def __init__(self, seed=None, rate=0.0, script=None):
        self.random, self.rate, self.script, self.told = random.Random(seed), rate, script or {}, []

    def __call__(self):
        drawn = self.random.choice(self.KINDS) if self.random.random() < self.rate else None
        self.told.append(self.script.get(len(self.told), drawn))
        return self.told[-1]


def later(seconds, send, data):
    def run():
        with contextlib.suppress(OSError):
            send(data)

    timer = threading.Timer(seconds, run)
    timer.daemon = True
    timer.start()


def deliver(fate, send, reply):
    """On a link that stays open."""
    if fate == "late":
        later(1.5 * TIMEOUT, send, reply)
    elif fate == "cut":
        send(reply[: len(reply) // 2])
    elif fate != "reply lost":
        send(reply)
    if fate == "repeated":
        later(0.02, send, reply)


def tag(name, attributes, inside=""):
    return f"<{name} " + " ".join(f'{key}="{value}"' for key, value in attributes.items()) + f">{inside}</{name}>"


class Mobile:
    """China Mobile 4.5. `state` is all that it keeps, and `writes` the names of those that it has carried out."""

    dialect = "cmcc-4.5"

    def __init__(self, unit=UNIT):
        self.id, self.writes, self.nameless = unit, [], lambda name: False
        self.state = {
            ("limit", "017010"): {"Type": "4", "SignalNumber": "000", "Threshold": "35", "AlarmLevel": "3"},
            ("limit", "017013"): {"Type": "4", "SignalNumber": "000", "Threshold": "85", "AlarmLevel": "4"},
            ("rule", "017301"): {"Type": "3", "SignalNumber": "000", "AbsoluteVal": "1", "StorageInterval": "5"},
            ("device",): {"DeviceID": DEVICE, "DeviceName": "Hall", "Model": "A", "Slot": "7"},
            ("signal", "017301"): {"Type": "3", "SignalNumber": "000", "SignalName": "t"},
            ("signal", "017302"): {"Type": "3", "SignalNumber": "000", "SignalName": "h"},
            ("value", "015201"): "26",
        }

    def items(self, kind, name, key="ID"):
        return "".join(tag(name, {key: at[1]} | item) for at, item in self.state.items() if at[0] == kind)

    def keep(self, kind, info, name, key="ID"):
        for element in info.iter(name):
            self.state[kind, element.attrib.pop(key)] = element.attrib

    def device(self):
        count = sum(at[0] == "signal" for at in self.state)
        return tag("Device", self.state["device",], tag("Signals", {"Count": count}, self.items("signal", "Signal")))

    def read(self, name):
        points = point(22) + point(0, "015101", kind=1) + point(self.state["value", "015201"], "015201", kind=2)
        return {
            "GET_DATA": values(points),
            "GET_THRESHOLD": values(self.items("limit", "TThreshold")),
            "GET_STORAGERULE": values(self.items("rule", "TStorageRule")),
            "GET_DEV_CONF": f"<Values>{self.device()}</Values>",
        }.get(name, "")

    def write(self, name, info):
        self.keep("limit", info, "TThreshold")
        self.keep("rule", info, "TStorageRule")
        if name == "SET_DEV_CONF_DATA":
            self.state = {at: item for at, item in self.state.items() if at[0] != "signal"}
            self.state["device",] = info.find("Values/Device").attrib
            self.keep("signal", info, "Signal")
        for control in info.iter("TSemaphore"):
            if control.get("Type") == "2":
                self.state["value", control.get("ID")] = control.get("SetupVal")

    def answer(self, name, body):
        if name.startswith("GET_"):
            reply = ack(name, self.read(name), unit=self.id)
        else:
            self.writes.append(name)
            self.write(name, ElementTree.fromstring(body).find("Info"))
            reply = ack(name, unit=self.id)
        return re.sub("<FSUID>.*?</FSUID>", "", reply) if self.nameless(name) else reply


class Numbered(Mobile):
    """What Unicom and Tower share."""

    def answer(self, name, body):
        text = ElementTree.fromstring(body).findtext(".//xmlData")
        request = ElementTree.fromstring(text.encode())
        if not name.startswith("GET_"):
            self.writes.append(name)
            self.write(name, request.find("Info"))
        info = ("" if self.nameless(name) else self.ids()) + self.read(name) + "<Result>1</Result>"
        reply = numbered(name + "_ACK", int(request.findtext("PK_Type/Code")) + 1, info)
        return envelope(reply, self.namespace, "invokeResponse", "invokeReturn")

    def listed(self, items):
        return f'<Values><DeviceList><Device Id="{self.device_id}">{items}</Device></DeviceList></Values>'


class Unicom(Numbered):
    dialect, namespace, device_id = "unicom", "http://SUService.chinaunicom.com", "60201"

    def __init__(self, unit=UNIT):
        super().__init__(unit)
        self.cuts_set_value, self.sent = False, None
        self.state = {("limit", "602620100001"): {"SetValue": "24.5", "HLimit": "30", "LLimit": "10", "Threshold": "1"}}

    def ids(self):
        return f"<SUId>{self.id}</SUId>"

    def read(self, name):
        points = {
            "GET_AIDATA": '<Signal Id="602143000001" Value="22"/>',
            "GET_AODATA": self.items("limit", "Signal", "Id"),
            "GET_DO": '<Signal Id="602570100001"/>',
        }
        return self.listed(points[name]) if name in points else ""

    def write(self, name, info):
        for element in info.iterfind("DeviceList/Device/Signal"):
            self.sent = dict(element.attrib)
            if self.cuts_set_value and "SetValue" in element.attrib:
                element.set("SetValue", str(int(float(element.get("SetValue")))))
            self.state["limit", element.attrib.pop("Id")].update(element.attrib)


class Tower(Numbered):
    dialect, namespace, device_id = "tower", "http://FSUService.chinatowercom.com", "44010041800001"

    def __init__(self, unit=UNIT):
        super().__init__(unit)
        self.state = {("limit", "0418004001"): {"Type": "2", "Threshold": "35", "AbsoluteVal": "0", "RelativeVal": "0"}}

    def ids(self):
        return f"<FsuId>{self.id}</FsuId><FsuCode>{self.id}</FsuCode>"

    def read(self, name):
        return {
            "GET_LOGININFO": f'<DeviceList><Device Id="{self.device_id}" Code="{self.device_id}"/></DeviceList>',
            "GET_DATA": self.listed('<TSemaphore Type="4" Id="0418201001" MeasuredVal="0" Status="0"/>'),
            "GET_THRESHOLD": self.listed(self.items("limit", "TThreshold", "Id")),
        }.get(name, "")

    def write(self, name, info):
        self.keep("limit", info, "TThreshold", "Id")


class Address(centres.Server):
    """Where a unit answers. Once the fate says so, another does, whose first request is a read."""

    def __init__(self, unit, fate=None):
        self.ours, self.stranger, self.fate = unit, type(unit)(STRANGER), fate or Fate()
        self.unit, self.last, self.names, self.swaps = unit, b"", [], False
        self.before = copy.deepcopy(unit.state)
        super().__init__()
        self.naming = ["--fsu", f"http://127.0.0.1:{self.port}", "--id", UNIT, "--dialect", unit.dialect]

    def serve(self, connection):
        with connection, connection.makefile("rb") as stream, contextlib.suppress(OSError):
            head = b"".join(iter(lambda: stream.readline().strip() + b"\n", b"\n"))
            if length := re.search(rb"Content-Length: (\d+)", head):
                self.take(connection, stream.read(int(length[1])))

    def take(self, connection, body):
        name, fate = re.search(rb"Name(?:>|&gt;)(\w+)", body)[1].decode(), self.fate()
        self.names.append(name)
        self.swaps = self.swaps or fate == "swapped"
        if self.swaps and name.startswith("GET_") and self.unit is self.ours:
            self.unit, self.last = self.stranger, b""
        if fate == "request lost":
            return
        content = self.unit.answer(name, body).encode()
        reply = b"HTTP/1.1 200 OK\r\nContent-Length: %d\r\n\r\n" % len(content) + content
        if fate == "late":
            time.sleep(1.5 * TIMEOUT)
        connection.sendall({"reply lost": b"", "repeated": self.last, "cut": reply[:-40]}.get(fate, reply))
        self.last = reply


class Door(centres.Server):
    """A controller on port 1 of an FSU's tunnel. When it is swapped, another FSU has the connection."""

    def __init__(self, fate=None, users=0, permits=True):
        self.fate, self.users, self.permits = fate or Fate(), users, permits
        self.unit, self.writes, self.clock = UNIT.encode(), [], "2001010101000000"
        super().__init__()
        self.naming = ["--connect", f"127.0.0.1:{self.port}", "--id", UNIT, "--sub-address", 1, "--timeout", TIMEOUT]

    def answer(self, info):
        if info.startswith("F2E6"):
            n = int(info[4:6], 16)
            return ydt(0, f"00000000{n:02}000000{n:02}864220301231C0") if n < self.users else ydt(0xE5)
        if info.startswith("F2"):
            return ydt(0, {"F2E0": self.clock, "F2E5": f"{self.users:02X}00"}[info[:4]])
        if info.startswith("F1") and not self.permits:
            return ydt(7)
        self.writes.append(info[:4])
        self.clock = info[4:] if info.startswith("F1E0") else self.clock
        return ydt(0)

    def serve(self, connection):
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        with connection, contextlib.suppress(OSError):
            while wire := connection.recv(4096):
                fate, text = self.fate(), wire[wire.index(b"~") :].split(b"\r")[0].decode()
                self.unit = STRANGER.encode() if fate == "swapped" else self.unit
                if self.unit != UNIT.encode():
                    connection.sendall(tunnel(0, ydt(0), self.unit, port=1))
                elif fate != "request lost":
                    deliver(fate, connection.sendall, tunnel(0, self.answer(text[13:-4]), self.unit, port=1))


class Monitor(threading.Thread):
    """A line monitor. `number` gives its reply's Frame_No from the request's, and `flag` its Request_Set_Flag."""

    def __init__(self, port, fate=None, number=lambda asked: asked, flag=lambda asked: asked, keeps=True):
        super().__init__(daemon=True)
        self.fate, self.number, self.flag, self.keeps = fate or Fate(), number, flag, keeps
        self.id, self.writes = MONITOR, []
        self.state = {
            0xA3: struct.pack("<BBHB", 3, 6, 10, 5),
            0xA7: b"\2" + struct.pack("<6sBI6sBf", b"count", 0, 4, b"span", 2, 300),
        }
        self.socket = socket.socket(type=socket.SOCK_DGRAM)
        self.socket.connect(("127.0.0.1", port))
        self.socket.send(heartbeat())
        self.start()

    def answer(self, code, content):
        if code == 0xA6:
            self.writes.append(code)
            return b"\xff"
        shown = self.state[code]
        if content[0]:
            self.writes.append(code)
            shown = content[1:] if code == 0xA7 else b"\3" + content[2:]
            self.state[code] = shown if self.keeps else self.state[code]
        return bytes([self.flag(content[0]), 0xFF]) + shown

    def run(self):
        with contextlib.suppress(OSError):
            while frame := self.socket.recv(4096):
                if frame[21] != 3:
                    continue
                fate, code = self.fate(), frame[22]
                self.id = b"31M00000000000043" if fate == "swapped" else self.id
                if self.id != MONITOR:
                    self.socket.send(line(4, code, b"\1\xff" + frame[25:-3], frame[23], self.id))
                elif fate != "request lost":
                    reply = line(4, code, self.answer(code, frame[24:-3]), self.number(frame[23]))
                    deliver(fate, self.socket.send, reply)

    def close(self):
        with contextlib.suppress(OSError):
            self.socket.shutdown(socket.SHUT_RDWR)
        self.socket.close()


class Lower(centres.MockLower):
    """A lower SC that numbers its own replies. A swap is a connection that ends."""

    def __init__(self, fate):
        self.fate, self.value, self.writes = fate, 54.0, []
        super().__init__({code: self.take for code in (401, 505, 1001, 1101, 1301)})

    def answer(self, request):
        if request.code == 401:
            group = struct.unpack_from("<i", request.info, 4)[0]
            return centres.values([centres.value(self.value, "006202")], group=group)
        self.writes.append(request.code)
        if request.code == 1001 and b"006202" in request.info:
            self.value = struct.unpack_from("<f", request.info, 69)[0]
        return (centres.longs(2) + request.info[:69] if request.code == 1001 else b"") + centres.longs(1)

    def take(self, end, request):
        fate = self.fate()
        if fate == "swapped":
            end.close()
        elif fate != "request lost":
            reply = centres.frame(request.code + 1, self.answer(request), 5000 + len(self.got))
            deliver(fate, end.connection.sendall, reply)


class Ftp:
    """pyftpdlib, with `meddle` asked of each command. It gives a fate, "denied", or "corrupted" for what is stored."""

    def __init__(self, root, meddle):
        class Handler(FTPHandler):
            authorizer = DummyAuthorizer()
            fate = None

            def process_command(self, command, *arguments, **options):
                self.fate = meddle(command)
                if self.fate in ("request lost", "swapped"):
                    return self.close()
                if self.fate == "denied":
                    return self.respond("550 Not allowed.")
                self.corrupts = self.fate == "corrupted"
                super().process_command(command, *arguments, **options)

            def respond(self, text, **options):
                if self.fate in ("reply lost", "late", "cut"):
                    self.push(text[:2] if self.fate == "cut" else "")
                    return self.close_when_done()
                super().respond(text, **options)

            def on_file_received(self, file):
                if self.corrupts:
                    Path(file).write_bytes(Path(file).read_bytes().swapcase())

        Handler.authorizer.add_user("files", "word", str(root), perm="elradfmw")
        logging.getLogger("pyftpdlib").addHandler(logging.NullHandler())
        self.server = FTPServer(socket.create_server(("127.0.0.1", 0)), Handler, ioloop=IOLoop())
        self.url, self.running = f"ftp://files@127.0.0.1:{self.server.address[1]}", True
        self.thread = threading.Thread(target=self.run, daemon=True)
        self.thread.start()

    def run(self):
        while self.running:
            self.server.ioloop.loop(0.02, blocking=False)
        self.server.close_all()

    def close(self):
        self.running = False
        self.thread.join()
