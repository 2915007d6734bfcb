"""Which alarms are different, and how each one ended, in every dialect."""

import csv
import struct

from support.frames import STAMP, DecodeTest, exchange
from support.harness import DEVICE, UNIT, ack, login, message, of_kind, request
from support.site import wall
from support.soap_units import envelope, numbered


def http(body, status=200):
    return b"HTTP/1.1 %d X\r\nContent-Length: %d\r\n\r\n" % (status, len(body.encode())) + body.encode()


class Mobile45:
    algorithm = 1

    def call(self, xml):
        return request(xml)

    def reply(self, xml):
        return http(xml)

    def login(self):
        return self.call(login(algorithm=self.algorithm)), self.reply(ack("LOGIN"))

    def fields(self, flag):
        return f"<ID>017020</ID><DeviceID>{DEVICE}</DeviceID><AlarmLevel>2</AlarmLevel><AlarmFlag>{flag}</AlarmFlag>"

    def alarms(self, serial, flag, at):
        return (
            f"<Values><TAlarmList><TAlarm><SerialNo>{serial}</SerialNo>{self.fields(flag)}"
            f"<AlarmTime>{wall(STAMP + at)}</AlarmTime><AlarmDesc>门</AlarmDesc></TAlarm></TAlarmList></Values>"
        )

    def report(self, *event):
        return self.call(message("SEND_ALARM", f"<FSUID>{UNIT}</FSUID>" + self.alarms(*event)))

    def answer(self, result):
        return self.reply(ack("SEND_ALARM", result=result))


class Mobile40(Mobile45):
    space, algorithm = "http://SCService.chinamobile.com", None

    def call(self, xml):
        return request(envelope(xml, self.space), None)

    def reply(self, xml):
        return http(envelope(xml, self.space, "invokeResponse", "invokeReturn"))


class Tower(Mobile40):
    space, ids, code = "http://SCService.chinatowercom.com", f"<FsuId>{UNIT}</FsuId><FsuCode>{UNIT}</FsuCode>", 501

    def asks(self, name, code, info):
        return self.call(numbered(name, code, self.ids + info))

    def says(self, name, code, info):
        return self.reply(numbered(name, code, info))

    def login(self):
        return self.asks("LOGIN", 101, ""), self.says("LOGIN_ACK", 102, "<RightLevel>2</RightLevel>")

    def fields(self, flag):
        return f"<Id>0418001001</Id><DeviceId>44010041800001</DeviceId><AlarmFlag>{flag}</AlarmFlag>"

    def report(self, *event):
        return self.asks("SEND_ALARM", self.code, self.alarms(*event))

    def answer(self, result):
        return self.says("SEND_ALARM_ACK", self.code + 1, f"<Result>{result}</Result>")


class Unicom(Tower):
    space, ids, code = "http://SCService.chinaunicom.com", "<SUId>0A0B0C0D0E0F</SUId>", 603

    def fields(self, flag):
        return f"<DeviceId>60201</DeviceId><SignalId>602432C01001</SignalId><AlarmFlag>{flag}</AlarmFlag>"


DIALECTS = Mobile45(), Mobile40(), Tower(), Unicom()


class Ends(DecodeTest):
    def capture(self, talks):
        """Each talk is a second, a request and its reply."""
        packets = [
            struct.pack("<IIII", STAMP + at, 0, len(packet), len(packet)) + packet
            for port, (at, asked, reply) in enumerate(talks, 41000)
            for packet in exchange(("192.0.2.9", port), ("192.0.2.1", 8080), asked, reply)
        ]
        return self.saved(struct.pack("<IHHIIII", 0xA1B2C3D4, 2, 4, 0, 0, 65535, 101) + b"".join(packets), "a.pcap")

    def decoded(self, unit, *talks, code=0):
        """The alarms as `decode` prints them, and as the session that it saved gives them."""
        self.session = self.folder / f"{len(list(self.folder.iterdir()))}.fsus"
        capture = self.capture([(0, *unit.login()), *talks])
        shown = self.records("decode", capture, "--show", "alarms", "--session", self.session, code=code)
        return of_kind(shown, "alarm"), of_kind(self.records("export", self.session, "alarms"), "alarm")

    def test_an_end_that_the_sc_did_not_take_or_cannot_pair_is_not_clean(self):
        for unit in DIALECTS:
            begin, end = (10, unit.report(3, "BEGIN", 10), unit.answer(1)), unit.report(3, "END", 70)
            for ending, talks in (
                ("clean", [(70, end, unit.answer(1))]),
                ("refused", [(70, end, unit.answer(0))]),
                ("unanswered", [(70, end, b"")]),
                ("unanswered", [(70, end, b""), (500, *unit.login())]),
                ("other-serial", [(70, unit.report(4, "END", 70), unit.answer(1))]),
                ("clean", [(70, end, unit.answer(0)), (80, end, b""), (90, end, unit.answer(1))]),
            ):
                with self.subTest(unit=type(unit).__name__, ending=ending, tries=len(talks)):
                    shown, kept = self.decoded(unit, begin, *talks)
                    self.assertEqual([each["flag"] for each in kept], ["begin", "end"])
                    for alarms in shown, kept:
                        self.assertEqual((alarms[-1]["ending"], alarms[-1]["seconds"]), (ending, 60))

    def test_an_http_error_is_a_refusal_in_the_text_and_the_table(self):
        unit = Mobile45()
        talks = (10, unit.report(3, "BEGIN", 10), unit.answer(1)), (70, unit.report(3, "END", 70), http("down", 503))
        self.decoded(unit, *talks, code=1)
        shown = self.cli("decode", self.folder / "a.pcap", "--show", "alarms", code=1).stdout
        self.assertIn("SC refused the END", shown)
        self.cli("export", self.session, "alarms", "--out", self.folder / "a.csv")
        rows = list(csv.DictReader((self.folder / "a.csv").read_text("utf-8-sig").splitlines()))
        self.assertEqual([row["Not cleanly ended"] for row in rows], ["", "The SC refused the END"])

    def test_a_log_of_one_side_blames_no_sc(self):
        unit = Mobile45()
        log = unit.report(3, "BEGIN", 10) + b"\r\n" + unit.report(3, "END", 70)
        self.assertEqual(of_kind(self.decode(log, "--show", "alarms"), "alarm")[-1]["ending"], "clean")

    def test_an_end_with_its_begins_time_is_timed_by_our_clock(self):
        for unit in DIALECTS:
            talks = [(at, unit.report(3, flag, 10), unit.answer(1)) for at, flag in ((11, "BEGIN"), (58, "END"))]
            for alarms in self.decoded(unit, *talks):
                self.assertEqual((alarms[-1]["ending"], alarms[-1]["seconds"]), ("clean", 47))

    def test_a_bounce_and_a_restart_are_new_alarms_and_a_resend_is_not(self):
        for unit in DIALECTS:
            events = [("BEGIN", 5), ("BEGIN", 5), ("END", 5), ("BEGIN", 5), ("END", 9), ("END", 9), None, ("BEGIN", 5)]
            talks = [(20, unit.report(1, *e), unit.answer(1)) if e else (20, *unit.login()) for e in events]
            for alarms in self.decoded(unit, *talks):
                self.assertEqual([each["flag"] for each in alarms], ["begin", "end", "begin", "end", "begin"])

    def test_a_raised_tower_point_is_in_alarm_whatever_its_status(self):
        points = "".join(
            f'<TSemaphore Type="2" Id="041800{n}001" MeasuredVal="{value}" Status="{status}"/>'
            for n, value, status in ((1, 1, 0), (2, 0, 0), (3, 1, 6))
        )
        listed = f'<Values><DeviceList><Device Id="44010041800001">{points}</Device></DeviceList></Values>'
        reply = Tower().says("GET_DATA_ACK", 402, Tower.ids + "<Result>1</Result>" + listed)
        samples = of_kind(self.decode(reply, "--show", "samples"), "sample")
        self.assertEqual([each["status"] for each in samples], ["alarm", "normal", "invalid"])
