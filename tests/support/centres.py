"""Both ends of the C interface, written from the specification's tables, and a link that splits and drops."""

import collections
import contextlib
import queue
import random
import socket
import struct
import threading
import time

from support.harness import PASSWORD, USER

HEADER = struct.pack("<I", 0x7E7C6B5A)
SITE = "4401000000077"
DEVICE = "060100000000077"

# What the simulated lower SC has.
SIM_SITE = "9900000000001"
SIM_POWER = "060100000000101"
SIM_ROOM = "170100000000101"

Frame = collections.namedtuple("Frame", "code serial info wire")


def crc(data, start):
    for byte in data:
        start ^= byte
        for _ in range(8):
            start = start >> 1 ^ 0xA001 if start & 1 else start >> 1
    return start


CRCS = {"modbus": lambda data: crc(data, 0xFFFF), "arc": lambda data: crc(data, 0), "zero": lambda data: 0}


def frame(code, info=b"", serial=1, variant="modbus"):
    covered = struct.pack("<III", len(info) + 18, serial, code) + info
    return HEADER + covered + struct.pack("<H", CRCS[variant](covered))


def variant_of(wire):
    return next((name for name, of in CRCS.items() if struct.pack("<H", of(wire[4:-2])) == wire[-2:]), None)


def longs(*numbers):
    return struct.pack(f"<{len(numbers)}i", *numbers)


def text(value, size, encoding="gbk", pad=b" "):
    return value.encode(encoding).ljust(size, pad)


def ids(site=SITE, device="", signal="", number="", pad=b" "):
    return b"".join(text(*each, pad=pad) for each in ((site, 20), (device, 26), (signal, 20), (number, 3)))


def tid(kind, *parts):
    return longs(kind) + ids(*parts)


def value(reading, signal="006308", status=0, site=SITE, device=DEVICE, number="000"):
    """A TA for a float, and a TD for an integer."""
    packed = struct.pack("<f" if isinstance(reading, float) else "<i", reading)
    return ids(site, device, signal, number) + packed + longs(status)


def values(items, unknown=(), group=1, terminal=1):
    return longs(terminal, group, bool(items), len(items)) + b"".join(items) + longs(len(unknown)) + b"".join(unknown)


def alarm(serial=17, flag=0, words="交流停电", site=SITE, code=None, encoding="gbk", pad=b" ", level=2):
    return (
        b"4401001%010d" % serial
        + ids(site, DEVICE, "006031", "000", pad)
        + (b"" if code is None else text(code, 20))
        + b"2026-12-24 21:17:%02d" % (20 + flag)
        + struct.pack("<iif", level, flag, 46.5)
        + text(words, 60, encoding, pad)[:60]
    )


def alarms(*items):
    return longs(len(items)) + b"".join(items)


def login(user=USER, password=PASSWORD, encoding="gbk"):
    return text(user, 20, encoding) + text(password, 20, encoding)


def values_in(info):
    """Of a DYN_ACCESS_MODE_ACK: its result, each point's four bytes and status, and the IDs that were not known."""
    result, count = struct.unpack_from("<ii", info, 8)
    items = [struct.unpack_from("<20s26s20s3s4si", info, 16 + 77 * n) for n in range(count)]
    rest = info[16 + 77 * count :]
    assert len(rest) == 4 + 73 * struct.unpack_from("<i", rest)[0]
    points = {tuple(part.decode().strip() for part in item[1:4]): item[4:] for item in items}
    return result, points, [rest[at : at + 73] for at in range(4, len(rest), 73)]


def alarms_in(info, encoding="gbk"):
    count = struct.unpack_from("<i", info)[0]
    assert len(info) == 4 + 177 * count
    names = "sc serial site device signal number time level flag value text".split()
    rows = struct.iter_unpack("<7s10s20s26s20s3s19siif60s", info[4:])
    return [
        {name: each.decode(encoding).strip() if isinstance(each, bytes) else each for name, each in zip(names, row)}
        for row in rows
    ]


class End:
    """One end of a connection."""

    def __init__(self, connection, variant="modbus"):
        self.connection, self.variant, self.serial = connection, variant, 0
        self.file = connection.makefile("rb")
        self.unasked = []

    def read(self):
        """None once it has closed."""
        with contextlib.suppress(ConnectionError):
            if len(head := self.file.read(16)) == 16:
                header, length, serial, code = struct.unpack("<4sIII", head)
                assert header == HEADER and length <= 65536
                wire = head + self.file.read(length - 16)
                return Frame(code, serial, wire[16:-2], wire)

    def send(self, code, info=b"", serial=None):
        self.serial += 1
        self.connection.sendall(frame(code, info, self.serial if serial is None else serial, self.variant))

    def answer(self, request, info=b""):
        self.send(request.code + 1, info, request.serial)

    def until(self, code, serial=None):
        while (got := self.read()).code != code or serial not in (None, got.serial):
            self.unasked.append(got)
        return got

    def ask(self, code, info=b""):
        self.send(code, info)
        return self.until(code + 1, self.serial).info

    def close(self):
        with contextlib.suppress(OSError):
            self.connection.shutdown(socket.SHUT_RDWR)
        self.file.close()
        self.connection.close()


class Server:
    """Calls serve() for each connection, on a thread of its own."""

    def __init__(self):
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.port = self.listener.getsockname()[1]
        self.connections = 0
        threading.Thread(target=self.accept, daemon=True).start()

    def accept(self):
        with contextlib.suppress(OSError):
            while True:
                connection = self.listener.accept()[0]
                self.connections += 1
                threading.Thread(target=self.serve, args=(connection,), daemon=True).start()

    def close(self):
        with contextlib.suppress(OSError):
            self.listener.shutdown(socket.SHUT_RDWR)
        self.listener.close()


class MockLower(Server):
    """`answers` has, by code, a reply's content or a function of the end and the request. It ignores other CRCs."""

    def __init__(self, answers=None, variant="modbus"):
        self.variant, self.got, self.arrivals = variant, [], queue.Queue()
        self.answers = {101: longs(2), 103: b"", 1201: b"", 401: self.give_values, 501: self.take_mode} | (
            answers or {}
        )
        super().__init__()

    def give_values(self, end, request):
        end.answer(request, values([value(53.5)], group=struct.unpack_from("<i", request.info, 4)[0]))

    def take_mode(self, end, request):
        end.answer(request, request.info[:4] + longs(1))

    def serve(self, connection):
        end = End(connection, self.variant)
        with contextlib.closing(end), contextlib.suppress(OSError, ValueError):
            while request := end.read():
                self.got.append(request)
                answer = self.answers.get(request.code) if variant_of(request.wire) == self.variant else None
                if answer is not None:
                    answer(end, request) if callable(answer) else end.answer(request, answer)
                self.arrivals.put(request)

    def of(self, code):
        return [each for each in self.got if each.code == code]

    def wait_for(self, code):
        while (request := self.arrivals.get(timeout=30)).code != code:
            pass
        return request


class BadLink(Server):
    """Passes bytes on in small pieces. `cuts` is asked of each read, and may end the connection part of the way in."""

    def __init__(self, port, cuts=lambda data: None):
        self.far_port, self.cuts = port, cuts
        super().__init__()

    def serve(self, near):
        with near, contextlib.suppress(OSError), socket.create_connection(("127.0.0.1", self.far_port)) as far:
            back = threading.Thread(target=self.pump, args=(far, near), daemon=True)
            back.start()
            self.pump(near, far)
            back.join()

    def pump(self, source, sink):
        sizes = random.Random(self.connections)
        with contextlib.suppress(OSError):
            sink.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            while data := source.recv(1 << 17):
                kept = self.cuts(data)
                data = data[:kept]
                while data:
                    size = sizes.choice((1, 2, 3, 7, 19, 200, 900))
                    sink.sendall(data[:size])
                    data = data[size:]
                    time.sleep(0.001)
                if kept is not None:
                    break
        for each in (source, sink):
            with contextlib.suppress(OSError):
                each.shutdown(socket.SHUT_RDWR)
