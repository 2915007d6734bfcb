"""A line monitor of the 2010 edition and one of 2015. Each answers by its edition's tables, laid out with struct."""

import queue
import struct
import threading
import time

from support.frames import MONITOR, STAMP, TOWER, crc16, line

WEATHER = (3.5, 120, 5.5, 7.25, 3.0, 21.5, 65, 1002.5, 0.5, 0.25, 350)


def old(frame_type, code, content, device=MONITOR):
    """The frame of 2010: no Frame_No, no tail, and a CRC that covers the sync."""
    body = b"\xa5\x5a" + struct.pack("<H17sBB", len(content), device, frame_type, code) + content
    return body + struct.pack(">H", crc16(body))


def old_data(code, form, *values, alarms=0):
    return old(1, code, struct.pack(f"<17sIH{form}8x", TOWER, STAMP, alarms, *values))


class Monitor(threading.Thread):
    """It obeys commands in its thread, and puts the master's other frames in `answers`.

    `deaf` says yes to settings and keeps none, and `copies` sends its reply to a setting again before the next reply.
    """

    def __init__(self, link, deaf=False, copies=False):
        super().__init__(daemon=True)
        self.link, self.deaf, self.copies = link, deaf, copies
        self.answers, self.commands, self.ahead, self.copy = queue.Queue(), [], -4000, None
        self.start()

    def run(self):
        held = b""
        try:
            while data := self.link.recv(4096):
                held += data
                while len(held) > 4:
                    size = struct.unpack("<H", held[2:4])[0] + 25
                    size += 0 if held[:size] == old(*held[21:23], held[23 : size - 2]) else 2
                    if len(held) < size:
                        break
                    self.take(held[:size])
                    held = held[size:]
        except OSError:
            pass

    def take(self, wire):
        kind, code, number = wire[21:24]
        content = wire[self.head : -2 if self.head == 23 else -3]
        if wire != self.frame(kind, code, content, number):
            return  # Of another edition.
        if kind not in (3, self.image_control) or code in (0xCC, 0xCF):
            return self.answers.put((kind, code, content))
        self.commands.append((kind, code, content))
        if (reply := self.obey(code, content)) is not None:
            if self.copy:
                self.link.send(self.copy)
            self.link.send(frame := self.frame(kind + 1, code, reply, number))
            self.copy = frame if self.copies and content[0] == 1 else None

    def tell(self, kind, code, content):
        self.link.send(self.frame(kind, code, content, 0x81))

    def report(self, kind, code, content):
        self.tell(kind, code, content)
        return self.answers.get(timeout=10)

    def beat(self):
        self.tell(self.status, 0xE6, struct.pack("<I", int(time.time()) + self.ahead))

    def clock(self, content):
        if content[0] == 1 and not self.deaf:
            self.ahead = struct.unpack("<I", content[1:])[0] - int(time.time())
        return struct.pack("<BI", 0xFF, int(time.time()) + self.ahead)

    def send_photo(self, photo, lost):
        """Gives the lists of pieces that the master asked for. Each of `lost` is lost as often as it is listed."""
        pieces = {n + 1: photo[at : at + 512] for n, at in enumerate(range(0, len(photo), 512))}
        offer = struct.pack(">BBH", 1, 255, len(pieces)) + self.spare
        assert self.report(5, 0xCC, offer) == (5, 0xCC, offer)
        wanted, rounds, lost = list(pieces), [], list(lost)
        while wanted:
            for number in wanted:
                if number in lost:
                    lost.remove(number)
                else:
                    self.tell(5, 0xCD, struct.pack("<BBHH", 1, 255, len(pieces), number) + pieces[number])
            kind, code, again = self.report(5, 0xCE, struct.pack("<BBI", 1, 255, STAMP) + self.spare)
            assert (kind, code, again[:2]) == (self.image_control, 0xCF, b"\1\xff")
            count = struct.unpack("<H", again[2:4])[0]
            rounds.append(wanted := list(struct.unpack(f"<{count}H{len(self.spare)}x", again[4:])))
        return rounds


class Monitor2010(Monitor):
    year, head, status, image_control, spare = "2010", 23, 7, 6, bytes(8)
    weather = struct.pack("<17sIHfHffffHfffH8x", TOWER, STAMP, 0, *WEATHER)
    state = struct.pack("<IfffBIIB30x", STAMP, 12.5, 20, 30, 0, 900, 48, 0)
    information = struct.pack("<50s10s4s50sI20s30x", "微气象".encode("gbk"), b"W1", b"\1\2\0\0", b"Maker", STAMP, b"7")
    minutes, limits = 10, b"\1windup\0\0\xa0\x41"

    @staticmethod
    def frame(kind, code, content, _):
        return old(kind, code, content)

    def obey(self, code, content):
        keeps = content[0] == 1 and not self.deaf
        if code == 0xA1:
            return self.clock(content)
        if code == 0xA4:
            _, kind, minutes, count, rate = struct.unpack("<BBHHH4x", content)
            self.minutes = minutes if keeps else self.minutes
            return b"\xff" + content[1:] if content[0] else struct.pack("<BBHHH4x", 0xFF, kind, self.minutes, 60, 2)
        if code == 0xA6:
            self.limits = content[2:] if keeps else self.limits
            return b"\xff" + content[1:2] + self.limits
        if code == 0xA7:
            return struct.pack("<B4BH64s12x", 0xFF, 192, 0, 2, 1, 9600, b"cma.example")
        return {0xA3: b"\xff" + content[:1], 0xA8: b"\xff" + content[1:], 0xAD: b"\xff", 0xAE: b"\xff"}.get(code)


class Monitor2015(Monitor):
    year, head, status, image_control, spare = "2015", 24, 9, 7, b""
    weather = struct.pack("<17sIfHffffHfffH", TOWER, STAMP, *WEATHER)
    state = struct.pack("<IfffBIIB", STAMP, 12.5, 20, 30, 0, 900, 48, 0)
    information = struct.pack("<50s10s4x4s50sI20s", "微气象".encode(), b"W1", b"\1\2\0\0", b"Maker", STAMP, b"7")
    minutes, limits = 10, b"\1windup\0\0\xa0\x41"
    frame = staticmethod(line)

    def obey(self, code, content):
        keeps = content[0] == 1 and not self.deaf
        if code == 0xA1:
            return self.clock(content[:5])
        if code == 0xA4:
            _, kind, flags, minutes, *_ = struct.unpack("<BBBHHHB", content)
            self.minutes = minutes if keeps and flags & 1 else self.minutes
            return struct.pack("<BBBHHHB", 0xFF, kind, flags, minutes if content[0] else self.minutes, 60, 2, 5)
        if code == 0xA6:
            self.limits = content[2:] if keeps else self.limits
            return b"\xff" + content[1:2] + self.limits
        if code == 0xA7:
            return struct.pack("<BB4BH64s", 0xFF, content[1], 192, 0, 2, 1, 9600, b"cma.example")
        return {0xA3: b"\xff" + content[:1], 0xA8: b"\xff" + content[1:]}.get(code, b"\xff")
