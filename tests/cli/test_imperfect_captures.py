"""What a capture lost, or never held, is not blamed on a unit, and is not passed off as health."""

import socket
from pathlib import Path

from support import frames
from support.fleet import SC, Fleet
from support.frames import DecodeTest
from support.harness import of_kind


def source_of(packet):
    return socket.inet_ntoa(packet[12:16])


def keep_only(fleet, wanted):
    packets = [(at, packet) for at, packet in fleet.packets() if wanted(at, packet)]
    fleet.packets = lambda: packets


class ImperfectCaptures(DecodeTest):
    def found(self, fleet, code=0):
        """The same from the capture and from its session."""
        self.capture = fleet.write(self.folder / "night.pcap")
        records = self.records("analyze", self.capture, code=code)
        Path(self.session).unlink(missing_ok=True)
        self.cli("decode", self.capture, "--session", self.session)
        self.assertEqual(self.records("analyze", self.session, code=code), records)
        self.units = {each["unit"]: each for each in of_kind(records, "unit")}
        self.incidents = of_kind(records, "incident")
        return [(each["unit"], each["kind"], each["side"]) for each in self.incidents]

    def kept_open(self, every, lost=(), unanswered=()):
        """Ten heartbeats on one connection. `lost` has the number and side of each segment that is not captured."""
        fleet = Fleet(units=1)
        unit, numbers, packets = fleet.units[0], [100, 5000], []
        ends = [(SC[0], 30000), (unit.host, unit.port)]
        for n in range(10):
            at = n * every
            wires = [packet[40:] for _, packet in unit.packets(at, *unit.status(at), "ok", False, None)[2:4]]
            for side, wire in enumerate(wires[: 1 if n in unanswered else 2]):
                segment = frames.tcp(ends[side], ends[1 - side], numbers[side], wire, 0x18, numbers[1 - side])
                packets += [] if (n, side) in lost else [(at + side / 10, segment)]
                numbers[side] += len(wire)
        fleet.packets = lambda: packets
        return fleet

    def test_a_missing_reply_does_not_shift_the_others_on_a_kept_connection(self):
        for every, missing in [
            (120, dict(lost=[(0, 1)])),
            (120, dict(unanswered=[3])),
            (120, dict(lost=[(3, 1), (4, 0)])),
            (15, dict(lost=[(3, 1)])),
            (2, dict(lost=[(3, 1)])),
        ]:
            with self.subTest(every=every, **missing):
                self.assertEqual(self.found(self.kept_open(every, **missing)), [])
                self.assertEqual([each["worst_reply_ms"] for each in self.units.values()], [100])

    def test_one_direction_shows_neither_an_outage_nor_health(self):
        fleet = Fleet(hours=0.5, units=2)
        fleet.units[0].fail(600, 1200, "refused")
        keep_only(fleet, lambda at, packet: source_of(packet) == SC[0])
        self.assertEqual(self.found(fleet), [])
        report = self.folder / "report.html"
        said = self.cli("analyze", self.capture, "--report", report).stderr
        for text in said, report.read_text(encoding="utf-8"):
            self.assertIn("one direction only", text)
            self.assertIn("cannot be ruled out", text)
            self.assertNotIn("No incident was found", text)

    def test_a_capture_that_is_cut_short_is_not_called_healthy(self):
        whole = Fleet(hours=0.2, units=2).write(self.folder / "whole.pcap")
        self.assertIn("No incident was found.", self.cli("analyze", whole).stderr)
        self.assertIn("cannot be ruled out", self.cli("analyze", self.saved(whole.read_bytes()[:-7])).stderr)

    def test_an_end_that_the_capture_lost_is_no_stuck_alarm(self):
        for sent, lost in (True, b"AlarmFlag"), (True, b"SEND_ALARM"), (False, b"AlarmFlag"):
            fleet = Fleet(hours=0.5, units=1)
            unit = fleet.units[0]
            unit.alarm(200, 1)
            for serial, flag, at in [(1, "END", 400)] * sent + [(2, "BEGIN", 800), (2, "END", 1000)]:
                unit.alarm(at, serial, flag)
            keep_only(fleet, lambda at, packet: not (400 <= at < 401 and lost in packet))
            self.assertEqual(self.found(fleet, int(not sent)), [] if sent else [(unit.id, "alarm-unpaired", "unit")])

    def test_an_address_that_passes_to_another_unit(self):
        before, after = Fleet(hours=0.25, units=3), Fleet(hours=0.75, units=3)
        first, second, _ = after.units
        first.host, second.host = "10.1.9.9", first.host
        first.login(900)
        second.login(1300)
        second.fail(1300, 2000, "refused")
        second.fail(0, 1300, "unasked")
        before.seconds = 1300
        before.units[0].fail(900, 1300, "unasked")
        before.units[2].fail(900, 1300, "unasked")
        for unit in after.units:
            unit.ports = 1000
        packets = sorted([*before.packets(), *(each for each in after.packets() if each[0] >= 900)])
        after.packets = lambda: packets
        self.assertEqual(self.found(after, 1), [(second.id, "outage", "unit")])
        self.assertEqual(self.units[first.id]["unanswered"], 0)

    def test_calls_that_are_all_refused_are_not_a_hole_in_the_capture(self):
        fleet = Fleet(hours=0.6, units=3)
        for unit in fleet.units:
            unit.fail(600, 1500, "refused")
        self.assertEqual(self.found(fleet, 1), [(None, "outage", "unknown")])
        self.assertIn("turned away, probably", self.incidents[0]["text"])
