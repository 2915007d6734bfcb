"""Packet captures of an SC and its many units, in all four dialects, in which a test plants what went wrong.

    fleet = Fleet(hours=2, units=8)
    sick = fleet.units[3]
    sick.fail(3600, 4800, "refused")
    sick.login(4800)
    fleet.write(path)

Times are seconds from the start of the capture.
"""

import email.utils
import hashlib
import heapq
import random
import struct
import time

from support import frames
from support.harness import message
from support.soap_units import envelope, numbered

START = 1718380800  # 2024-06-15 00:00:00 in UTC+8
SC = ("10.0.0.1", 8081)
DIALECTS = ["cmcc-4.5", "cmcc-4.0", "unicom", "tower"]
SECRET = hashlib.md5(b"fleet").hexdigest().upper()
SYN, RESET, PUSH, ACK, FIN = 0x02, 0x14, 0x18, 0x10, 0x11


def wall(at):
    """As the site's clocks show it."""
    return time.strftime("%Y-%m-%d %H:%M:%S", time.gmtime(START + at + 8 * 3600))


def connection(at, client, server, request, reply, how="ok", delay=0.08):
    """Times and packets. `how` is ok, resent, refused, lost, reset, closed, ignored, or uncaptured for the reply."""
    asked = 100 + len(request)

    def there(after, sequence, flags, data=b"", ack=5000):
        return at + after, frames.tcp(client, server, sequence, data, flags, ack)

    def back(after, sequence, flags, data=b"", ack=asked):
        return at + after, frames.tcp(server, client, sequence, data, flags, ack)

    if how == "lost":
        return [there(after, 99, SYN, ack=0) for after in (0, 1, 3, 7)]
    if how == "refused":
        return [there(0, 99, SYN, ack=0), back(0.01, 0, RESET, ack=100)]
    packets = [there(0, 99, SYN, ack=0), back(0.01, 4999, SYN | ACK, ack=100), there(0.02, 100, PUSH, request)]
    if how == "ignored":
        return packets + [back(0.03, 5000, ACK), there(30, asked, FIN)]
    if how in ("reset", "closed"):
        return packets + [back(0.1, 5000, RESET if how == "reset" else FIN)]
    if how == "resent":
        packets.append(there(0.02 + delay / 2, 100, PUSH, request))
    if how != "uncaptured":
        packets.append(back(0.02 + delay, 5000, PUSH, reply))
    end = 5000 + len(reply)
    return packets + [back(0.021 + delay, end, FIN), there(0.022 + delay, asked, FIN, ack=end + 1)]


class Unit:
    """It logs in, and answers each heartbeat. Set `cpu`, `memory`, `disk`, `delay`, `clock` or `temperature` to a
    function of the time, and `data` to the seconds between reads of its points."""

    def __init__(self, fleet, number, dialect, heartbeat):
        self.fleet, self.dialect, self.heartbeat = fleet, dialect, heartbeat
        self.mobile = dialect.startswith("cmcc")
        self.id = f"0A0B0C{number:06}" if dialect == "unicom" else f"44032026{number:06}"
        self.host = f"10.1.{number // 250}.{number % 250 + 2}"
        self.port = 8080
        self.random = random.Random(f"{fleet.seed} {number}")
        self.cpu, self.memory, self.disk = (lambda at: 12), (lambda at: 40), (lambda at: 30)
        self.delay, self.clock, self.temperature = (lambda at: 0.08), (lambda at: 0), (lambda at: 23.5)
        self.data = None
        self.dated = True  # Its replies have a Date header.
        self.since = self.random.uniform(0, 20)
        self.faults, self.calls, self.ports = [], [], 0
        self.login(self.since)

    def fail(self, start, end, how):
        """The SC's calls end as `how` says for connection(), with an HTTP "error", or are "unasked" and not made."""
        self.faults.append((start, end, how))

    def login(self, at, how="ok", result=1):
        digest = f"<UserName>fitter</UserName><PassWord>{SECRET}</PassWord>"
        if self.mobile:
            algorithm = "<AlgType>0</AlgType>" if self.dialect == "cmcc-4.5" else ""
            info = f"{digest}{algorithm}{self.ids}<FSUIP>{self.host}</FSUIP>"
            info += "<FSUMAC>02:00:00:00:00:09</FSUMAC><FSUVER>9</FSUVER>"
            return self.call(at, "LOGIN", 0, info, self.verdict(result), how, True)
        rights = f"<RightLevel>{2 * result}</RightLevel>"
        if self.dialect == "unicom":
            info = f"{digest}{self.ids}<SUIP>{self.host}</SUIP><DeviceList/><SUVer>9</SUVer>"
            return self.call(at, "LOGIN", 101, info, rights, how, True)
        info = f"{digest.replace('PassWord', 'PaSCword')}{self.ids}<FsuIP>{self.host}</FsuIP><DeviceList/>"
        self.call(at, "LOGIN", 101, info, f"<SCIP>{SC[0]}</SCIP>{rights}", how, True)

    def alarm(self, at, serial, flag="BEGIN", how="ok", result=1, raised=None, text="温度过高告警", level=3, point=1):
        """`raised` is when it happened, for one that is sent late or again."""
        raised = at if raised is None else raised
        fields = f"<SerialNo>{serial:010}</SerialNo><AlarmTime>{wall(raised + self.clock(raised))}</AlarmTime>"
        fields += f"<AlarmDesc>{text}</AlarmDesc><AlarmFlag>{flag}</AlarmFlag>"
        if self.mobile:
            fields += f"<ID>017010</ID><DeviceID>{self.device}</DeviceID><NMAlarmID>x</NMAlarmID><AlarmRemark/>"
            fields += f"<AlarmLevel>{level}</AlarmLevel><EventValue>36</EventValue>"
            fields += f"<SignalNumber>{point:03}</SignalNumber>"
        elif self.dialect == "unicom":
            fields += f"<DeviceId>{self.device}</DeviceId><DeviceRId>r2</DeviceRId><TriggerVal>36</TriggerVal>"
            fields += f"<SignalId>911201000{point:03}</SignalId>"
        else:
            fields += f"<Id>0418004{point:03}</Id>{self.ids}<DeviceId>{self.device}</DeviceId>"
            fields += f"<DeviceCode>{self.device}</DeviceCode><AlarmLevel>{level}</AlarmLevel>"
        info = f"<Values><TAlarmList><TAlarm>{fields}</TAlarm></TAlarmList></Values>"
        if self.dialect == "tower":
            return self.call(at, "SEND_ALARM", 501, info, f"<Result>{result}</Result>", how, True)
        answer = self.verdict(result) if self.mobile else self.ids + self.verdict(result)
        self.call(at, "SEND_ALARM", 603, self.ids + info, answer, how, True)

    def reboot(self, at):
        name, code = ("SET_SUREBOOT", 1001) if self.dialect == "unicom" else ("SET_FSUREBOOT", 1801)
        self.call(at, name, code, self.ids, self.ids + self.verdict(1))

    def call(self, at, name, code, info, answer, how="ok", by_unit=False, delay=None):
        """Any exchange, by the Info of its request and of its reply. `code` is for Unicom and Tower."""
        self.calls.append((at, name, code, info, answer, how, by_unit, delay))

    @property
    def ids(self):
        if self.dialect == "unicom":
            return f"<SUId>{self.id}</SUId><SURId>r1</SURId>"
        return f"<FSUID>{self.id}</FSUID>" if self.mobile else f"<FsuId>{self.id}</FsuId><FsuCode>{self.id}</FsuCode>"

    @property
    def device(self):
        return {"unicom": "91101", "tower": "44030141800002"}.get(self.dialect, "170100000000001")

    def verdict(self, result):
        cause = "NULL" if result else "refused"
        return f"<Result>{result}</Result>" + (f"<FailureCause>{cause}</FailureCause>" if self.mobile else "")

    def status(self, at):
        load = f"<CPUUsage>{self.cpu(at):.1f}</CPUUsage><MEMUsage>{self.memory(at):.1f}</MEMUsage>"
        load += f"<HardDiskUsage>{self.disk(at):.1f}</HardDiskUsage>" if self.mobile else ""
        name, code, group = (
            ("GET_SUINFO", 901, "TSUStatus") if self.dialect == "unicom" else ("GET_FSUINFO", 1701, "TFSUStatus")
        )
        return name, code, self.ids, f"{self.ids}<{group}>{load}</{group}>{self.verdict(1)}"

    def points(self, at):
        value, now = f"{self.temperature(at):.1f}", wall(at + self.clock(at))
        name, code, head = "GET_DATA", 401, self.verdict(1)
        if self.mobile:
            device = f'ID="{self.device}"'
            item = f'<TSemaphore Type="3" ID="017301" SignalNumber="001" MeasuredVal="{value}" SetupVal="NULL"'
            item += f' Status="0" Time="{now}"/>'
        elif self.dialect == "unicom":
            name, code, head = "GET_AIDATA", 201, f"<ReportTime>{now}</ReportTime>"
            device, item = f'Id="{self.device}" RId="r2"', f'<Signal Id="911020100100" Value="{value}"/>'
        else:
            device = f'Id="{self.device}" Code="{self.device}"'
            item = f'<TSemaphore Type="3" Id="0418101001" MeasuredVal="{value}" SetupVal="0" Status="0"/>'
        answer = f"{self.ids}{head}<Values><DeviceList><Device {device}>{item}</Device></DeviceList></Values>"
        return name, code, f"{self.ids}<DeviceList><Device {device}/></DeviceList>", answer

    def polls(self, every, content):
        at = self.since + 1 + self.random.uniform(0, every)
        while at < self.fleet.seconds:
            how = next((how for start, end, how in self.faults if start <= at < end), "ok")
            if how != "unasked":
                yield (at, *content(at), how, False, None)
            at += every * (1 + self.fleet.jitter * self.random.uniform(-1, 1))

    def exchanges(self):
        data = self.polls(self.data, self.points) if self.data else []
        planted = sorted(self.calls, key=lambda call: call[0])
        for call in heapq.merge(planted, self.polls(self.heartbeat, self.status), data, key=lambda call: call[0]):
            yield call[0], self, call

    def packets(self, at, name, code, info, answer, how, by_unit, delay):
        service = "SCService" if by_unit else "SUService" if self.dialect == "unicom" else "FSUService"
        service = "LSCService" if by_unit and self.mobile else service
        bodies = [message(name, info), message(name + "_ACK", answer)]
        if not self.mobile:
            bodies = [numbered(name, code, info), numbered(name + "_ACK", code + 1, answer)]
        if self.dialect != "cmcc-4.5":
            domain = {"unicom": "chinaunicom", "tower": "chinatowercom"}.get(self.dialect, "chinamobile")
            space = f"http://{service}.{domain}.com"
            bodies = [envelope(bodies[0], space), envelope(bodies[1], space, "invokeResponse", "invokeReturn")]
        path = f"/v1/services/new{service}" if self.dialect == "cmcc-4.5" else f"/services/{service}"
        delay = delay or (0.05 if by_unit else self.delay(at))
        heads = [f"POST {path} HTTP/1.1", "HTTP/1.1 200 OK"]
        if how == "error":
            heads[1], bodies[1], how = "HTTP/1.1 503 Service Unavailable", "", "ok"
        if self.dated and not by_unit:
            heads[1] += "\r\nDate: " + email.utils.formatdate(START + at + delay + self.clock(at), usegmt=True)
        wires = [
            f"{head}\r\nContent-Type: text/xml\r\nContent-Length: {len(body.encode())}\r\n\r\n{body}".encode()
            for head, body in zip(heads, bodies)
        ]
        self.ports += 1
        port = 20000 + self.ports % 40000
        ends = ((self.host, port), SC) if by_unit else ((SC[0], port), (self.host, self.port))
        return connection(at, *ends, *wires, how, delay)


class Fleet:
    """The units take the dialects in turn. `jitter` is the part of an interval by which each may vary."""

    def __init__(self, hours=2, units=4, heartbeat=120, dialects=DIALECTS, jitter=0.0, seed=1):
        self.seconds, self.jitter, self.seed = hours * 3600, jitter, seed
        self.units = [Unit(self, n + 1, dialects[n % len(dialects)], heartbeat) for n in range(units)]
        self.holes = []  # The starts and ends of stretches in which nothing is captured.

    def packets(self):
        """With their times, in order."""
        waiting = []
        for at, unit, call in heapq.merge(*(unit.exchanges() for unit in self.units), key=lambda each: each[0]):
            while waiting and waiting[0][0] <= at:
                yield heapq.heappop(waiting)
            for packet in unit.packets(*call):
                heapq.heappush(waiting, packet)
        yield from sorted(waiting)

    def write(self, path):
        with open(path, "wb") as file:
            file.write(frames.pcap([]))
            for at, packet in self.packets():
                if not any(start <= at < end for start, end in self.holes):
                    seconds, micros = divmod(round(at * 1e6), 10**6)
                    file.write(struct.pack("<IIII", START + seconds, micros, len(packet), len(packet)) + packet)
        return path
