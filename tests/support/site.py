"""A small, healthy China Mobile 4.5 site, written from the specification, for faults to be planted in."""

import email.utils
import struct
import time

from support.frames import STAMP, DecodeTest, exchange
from support.harness import DEVICE, PASSWORD, UNIT, USER, ack, login, message, request, token

BATTERY = "070100000000077"
HOT, COLD, DAMP, FLOOD = "017010", "017012", "017013", "017001"
SC, FSU = "192.0.2.1", "192.0.2.9"


def wall(seconds):
    return time.strftime("%Y-%m-%d %H:%M:%S", time.gmtime(seconds + 8 * 3600))  # The zone that DecodeTest sets.


def devices(elements):
    by_device = {}
    for device, element in elements:
        by_device.setdefault(device, []).append(element)
    listed = "".join(f'<Device ID="{device}">{"".join(own)}</Device>' for device, own in by_device.items())
    return f"<Values><DeviceList>{listed}</DeviceList></Values>"


class Site:
    def __init__(self):
        self.unit, self.password, self.algorithm = UNIT, PASSWORD, 1
        self.values = {(DEVICE, "017301", "000"): 24, (DEVICE, "017302", "000"): 50, (BATTERY, "007302", "000"): 54}
        self.values |= {(BATTERY, "007303", f"00{n}"): 13.5 for n in range(1, 5)}
        self.thresholds = {HOT: 35, COLD: 5, DAMP: 80}
        self.configured = list(self.values)
        self.load = {"CPUUsage": 20, "MEMUsage": 30, "HardDiskUsage": 40}
        self.version = "9"
        self.status, self.stale, self.stuck, self.twice = {}, set(), set(), []
        self.clock = self.zone = self.late = 0
        self.refused, self.extra, self.slow, self.lost = set(), {}, set(), set()
        self.encoding = "utf-8"
        self.reply_key = PASSWORD
        self.keep_alive = True
        self.flood = [(100, 130)]
        self.unreported = set()
        self.queued = 0  # How long each report waits in the unit.
        self.levels = {}  # Of the alarms that are not at level 2.
        self.flood_level = 1
        self.texts = {}  # What points give in place of a number.
        self.age = 0
        self.dated = True
        self.logins = [0]
        self.unsent, self.replies = set(), {}

    def flooded(self, now):
        return any(begin <= now - STAMP < end for begin, end in self.flood)

    def points(self, now):
        for key, value in [*self.values.items(), *self.twice]:
            drift = 0 if key in self.stuck else now % 7 / 1000
            at = wall(now + self.clock + self.zone - (3000 if key in self.stale else self.age))
            text = self.texts.get(key[1], f"{value + drift:.3f}")
            yield key[0], self.semaphore(3, key[1], key[2], text, self.status.get(key, 0), at)
        damp = self.values.get((DEVICE, "017302", "000"), 0) >= float(self.thresholds.get(DAMP) or 100)
        for signal, stands in (FLOOD, self.flooded(now)), (DAMP, damp and "GET_DATA" not in self.unreported):
            at = wall(now + self.clock + self.zone - self.age)
            yield DEVICE, self.semaphore(0, signal, "000", self.texts.get(signal, int(stands)), 0, at)

    @staticmethod
    def semaphore(kind, signal, number, value, status, at):
        return (
            f'<TSemaphore Type="{kind}" ID="{signal}" SignalNumber="{number}" MeasuredVal="{value}" SetupVal="NULL" '
            f'Status="{status}" Time="{at}"/>'
        )

    def configuration(self):
        alarms = [(DEVICE, signal, "000") for signal in (FLOOD, HOT, COLD, DAMP)]
        text = ""
        for device in dict.fromkeys(key[0] for key in self.configured):
            own = [key for key in self.configured + alarms if key[0] == device]
            signals = "".join(
                f'<Signal Type="{0 if key in alarms else 3}" ID="{key[1]}" SignalName="" SignalNumber="{key[2]}"'
                f' AlarmLevel="{self.levels.get(key[1], 2) if key in alarms else 0}"'
                f' Threshold="{self.thresholds.get(key[1]) or "NULL"}" NMAlarmID=""/>'
                for key in own
            )
            text += (
                f'<Device DeviceID="{device}" DeviceName="设备{device[:2]}" SiteID="1" RoomID="1" '
                'SiteName="&lt;b&gt;山顶站"'
                f' RoomName="机房" DeviceType="{int(device[:2])}" DeviceSubType="1" Model="=1+1" Brand="B"'
                ' RatedCapacity="1" Version="1" BeginRunTime="2020-01-01 00:00:00" DevDescribe=""'
                f' ConfRemark=""><Signals Count="{len(own)}">{signals}</Signals></Device>'
            )
        return text

    def info(self, name, now):
        if name == "GET_DATA":
            return devices(self.points(now))
        if name == "GET_THRESHOLD":
            return devices(
                (
                    DEVICE,
                    (
                        f'<TThreshold Type="0" ID="{signal}" SignalNumber="000" Threshold="{value or "NULL"}"'
                        f' AlarmLevel="{self.levels.get(signal, 2)}" NMAlarmID="x"/>'
                    ),
                )
                for signal, value in self.thresholds.items()
            )
        if name == "GET_STORAGERULE":
            rule = 'AbsoluteVal="1" RelativeVal="NULL" StorageInterval="30" StorageRefTime="2020-01-01 00:00:00"'
            return devices([(DEVICE, f'<TStorageRule Type="3" ID="017301" SignalNumber="000" {rule}/>')])
        if name == "GET_DEV_CONF":
            return f"<Values>{self.configuration()}</Values>"
        if name == "GET_FSUINFO":
            load = {k: v(now - STAMP) if callable(v) else v for k, v in self.load.items()}
            return "<TFSUStatus>" + "".join(f"<{k}>{v}</{k}>" for k, v in load.items()) + "</TFSUStatus>"
        if name == "GET_FTP":
            return "<UserName>files</UserName><PassWord>files</PassWord>"
        return (
            f"<UserName>{USER}</UserName><PassWord>x</PassWord><FSUIP>{FSU}</FSUIP><FSUMAC>02:00:00:00:00:09</FSUMAC>"
            f"<FSUVER>{self.version}</FSUVER><SiteID>1</SiteID><RoomID>1</RoomID>"
            "<SiteName>&lt;b&gt;山顶站</SiteName><RoomName>机房</RoomName>"
        )

    def answer(self, name, now):
        if name in self.replies:
            return self.replies[name]
        if name in self.refused:
            return ack(name, "<FailureCause>busy</FailureCause>", 0, self.unit)
        return ack(
            name, self.info(name, now) + self.extra.get(name, "") + "<FailureCause>NULL</FailureCause>", 1, self.unit
        )

    READS = "GET_FSUINFO GET_LOGININFO GET_DEV_CONF GET_DATA GET_THRESHOLD GET_STORAGERULE GET_FTP".split()

    def answers(self):
        """For a MockUnit."""
        return {name: lambda _, name=name: self.answer(name, int(time.time())) for name in self.READS} | {
            "SET_THRESHOLD": self.set_threshold
        }

    def set_threshold(self, info):
        done = ""
        for item in info.iter("TThreshold"):
            if "SET_THRESHOLD" not in self.lost:
                self.thresholds[item.get("ID")] = item.get("Threshold")
            done += f'<TSignalMeasurementId ID="{item.get("ID")}" SignalNumber="000"/>'
        return ack(
            "SET_THRESHOLD",
            f'<DeviceList><Device ID="{DEVICE}"><SuccessList>{done}</SuccessList><FailList/></Device></DeviceList>',
        )

    def alarm(self, serial, flag, at):
        return message(
            "SEND_ALARM",
            (
                f"<FSUID>{self.unit}</FSUID><Values><TAlarmList><TAlarm><SerialNo>{serial:010}</SerialNo>"
                f"<ID>{FLOOD}</ID>"
                f"<DeviceID>{DEVICE}</DeviceID><NMAlarmID>x</NMAlarmID>"
                f"<AlarmTime>{wall(at + self.clock + self.zone - self.late)}</AlarmTime>"
                f"<AlarmLevel>{self.flood_level}</AlarmLevel><AlarmFlag>{flag}</AlarmFlag>"
                "<AlarmDesc>water</AlarmDesc><EventValue>1</EventValue>"
                "<SignalNumber>000</SignalNumber><AlarmRemark/></TAlarm></TAlarmList></Values>"
            ),
        )

    def capture(self, address=FSU):
        """Seven minutes between the site and its SC, as a pcap."""
        greeting = login(self.unit, password=self.password, algorithm=self.algorithm)
        talks = [(at, greeting, "LOGIN") for at in self.logins]
        talks += [(n + 1, None, name) for n, name in enumerate(self.READS)]
        talks += [(at, None, "GET_DATA") for at in range(25, 420, 20)]
        talks += [(at, None, "GET_FSUINFO") for at in (121, 241, 361)]
        talks = [talk for talk in talks if talk[2] not in self.unsent]
        report = message("SEND_DATA", f"<FSUID>{self.unit}</FSUID><Values><DeviceList/></Values>")
        talks += [(290, report, "SEND_DATA")] * self.keep_alive
        for serial, span in enumerate(self.flood, 1):
            events = [
                (at, flag) for at, flag in zip(span, ("BEGIN", "END")) if flag not in self.unreported and at < 420
            ]
            talks += [(at + self.queued, self.alarm(serial, flag, STAMP + at), "SEND_ALARM") for at, flag in events]
        packets = []
        for port, (at, sent, name) in enumerate(sorted(talks, key=lambda talk: talk[0]), 40000):
            now = STAMP + at
            taken = ack(name, "", int(name not in self.refused), self.unit)
            body = (taken if sent else self.answer(name, now)).encode(self.encoding)
            date = f"Date: {email.utils.formatdate(now + (0 if sent else self.clock), usegmt=True)}\r\n"
            reply = (
                f"HTTP/1.1 200 OK\r\n{date * self.dated}Authorization:"
                f' appid="{USER}",token="{token(body, self.reply_key)}",v="4.5.0"\r\nContent-Length:'
                f" {len(body)}\r\n\r\n"
            ).encode() + body
            asked = request(sent or message(name, f"<FSUID>{self.unit}</FSUID>"))
            client, server = (address, SC) if sent else (SC, address)
            wire = exchange((client, port), (server, 8080), asked, b"" if name in self.lost else reply)
            packets += [(now + (11 if name in self.slow and n > 2 else 0), packet) for n, packet in enumerate(wire)]
        return struct.pack("<IHHIIII", 0xA1B2C3D4, 2, 4, 0, 0, 65535, 101) + b"".join(
            struct.pack("<IIII", at, 0, len(packet), len(packet)) + packet
            for at, packet in sorted(packets, key=lambda each: each[0])
        )


class SiteTest(DecodeTest):
    def setUp(self):
        super().setUp()
        self.env["FSUSCOPE_PASSWORD"] = PASSWORD
