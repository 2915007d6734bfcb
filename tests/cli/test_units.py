"""A session of many units: each one's own values, alarms and checks, a copy of one alone, and notes."""

import contextlib
import shutil
import sqlite3
import struct
from pathlib import Path

from support import frames
from support.fleet import SECRET, START, Fleet
from support.frames import DecodeTest
from support.harness import ROOT, ack, message, of_kind, point, values


def rows_of(path, sql):
    with contextlib.closing(sqlite3.connect(path)) as database:
        return database.execute(sql).fetchall()


def five_units():
    fleet = Fleet(hours=0.25, units=5)
    for number, unit in enumerate(fleet.units):
        unit.data = 60
        unit.temperature = lambda at, number=number: 20 + number
        unit.alarm(300 + number, 7, text=f"告警{number}号")  # The same serial on the same point.
    fleet.units[4].alarm(500, 7, "END", text="告警4号")
    fleet.units[4].memory = lambda at: 99
    return fleet


class ManyUnits(DecodeTest):
    def setUp(self):
        super().setUp()
        self.fleet = five_units()
        self.ids = [unit.id for unit in self.fleet.units]
        self.capture = self.fleet.write(self.folder / "night.pcap")
        self.decoded = self.records("decode", self.capture, "--session", self.session)
        self.copy = self.folder / "copy.fsus"

    def export(self, what, *arguments, session=None):
        return self.records("export", session or self.session, what, *arguments)

    def checks(self, *arguments):
        run = self.start("check", *arguments)
        run.wait_for("conclusion")
        return {each["id"]: (each["verdict"], each["text"]) for each in of_kind(run.records, "check")}

    def first_message_of(self, unit):
        return next(each["id"] for each in of_kind(self.decoded, "message") if each["fsuid"] == unit)


class Choosing(ManyUnits):
    def test_every_message_says_its_unit_and_none_is_unregistered(self):
        messages = of_kind(self.decoded, "message")
        self.assertEqual({each["fsuid"] for each in messages}, set(self.ids))
        self.assertEqual({each["unregistered"] for each in messages}, {False})
        self.assertEqual(self.export("messages"), messages)
        own = [each for each in messages if each["fsuid"] == self.ids[2]]
        self.assertEqual(self.export("messages", "--id", self.ids[2]), own)

    def test_each_unit_has_its_own_values_and_alarms_in_a_read_only_session(self):
        self.capture.unlink()
        Path(self.session).chmod(0o400)
        before = Path(self.session).read_bytes()
        for number, unit in enumerate(self.ids):
            samples = self.export("samples", "--id", unit)
            self.assertEqual({(each["fsuid"], each["value"]) for each in samples}, {(unit, 20 + number)})
            self.assertGreaterEqual(len(samples), 13)
            alarms = [(each["fsuid"], each["text"], each["flag"]) for each in self.export("alarms", "--id", unit)]
            self.assertEqual(alarms, [(unit, f"告警{number}号", flag) for flag in ("begin", "end")[: 1 + (number == 4)]])
        self.assertEqual(Path(self.session).read_bytes(), before)

    def test_all_units_are_printed_and_exported_when_asked_for(self):
        for what in "samples", "alarms":
            decoded = self.records("decode", self.capture, "--show", what, "--all-units")
            decoded = sorted(of_kind(decoded, what[:-1]), key=lambda each: each["fsuid"])
            self.assertFalse(any([each.pop("confirms", False) for each in decoded]))
            self.assertEqual({each["fsuid"] for each in decoded}, set(self.ids))
            self.assertEqual(sorted(self.export(what, "--all-units"), key=lambda each: each["fsuid"]), decoded)
            self.assertEqual(len({each["fsuid"] for each in self.export(what)}), 1)
            self.assertIn("5 units", self.cli("export", self.session, what).stderr)
            table = self.cli("export", self.session, what, "--all-units").stdout
            self.assertTrue(all(unit in table for unit in self.ids))

    def test_a_unit_is_judged_as_if_the_capture_held_no_other(self):
        fleet = five_units()
        for unit in fleet.units[1:]:
            fleet.units = [unit]
            alone = self.checks(fleet.write(self.folder / "alone.pcap"))
            self.assertEqual(self.checks(self.session, "--id", unit.id), alone)
        self.assertNotEqual(self.checks(self.session, "--id", self.ids[0]), alone)

    def test_remarks_are_one_units_and_the_engineer_is_everyones(self):
        report = self.folder / "r.html"
        self.checks(self.session, "--id", self.ids[1], "--engineer", "王工", "--remarks", "空调待修")
        for unit, has_remarks in (self.ids[1], True), (self.ids[2], False):
            self.start("check", self.session, "--id", unit, "--report", report).wait_for("report")
            text = report.read_text()
            self.assertEqual(("王工" in text, "空调待修" in text, unit in text), (True, has_remarks, True))

    def test_no_unit_that_logs_in_with_md5_passes_for_its_hash(self):
        verdicts = {unit.dialect: self.checks(self.session, "--id", unit.id)["login-hash"] for unit in self.fleet.units}
        self.assertEqual([dialect for dialect, (verdict, _) in verdicts.items() if verdict == "pass"], [])
        self.assertEqual(verdicts["cmcc-4.0"], verdicts["tower"])

    def test_a_unit_that_it_lacks_is_refused_with_those_that_it_has(self):
        for command in ["export", self.session, "alarms"], ["check", self.session], ["replay", self.session]:
            self.assertIn(self.ids[3], self.cli(*command, "--id", "9", code=2).stderr)
        self.cli("copy", self.session, "--id", "9", "--out", self.copy, code=2)
        self.assertFalse(self.copy.exists())

    def test_a_second_reading_goes_on_with_each_units_alarms(self):
        later = Fleet(hours=0.25, units=5)
        later.units[3].alarm(800, 7, "END", text="告警3号")
        self.cli("decode", later.write(self.folder / "later.pcap"), "--session", self.session)
        self.assertEqual([each.get("seconds") for each in self.export("alarms", "--id", self.ids[3])], [None, 497])
        self.assertEqual(len(self.export("alarms", "--id", self.ids[2])), 1)

    def test_replay_plays_one_unit(self):
        played = self.records("replay", self.session, "--id", self.ids[1], "--speed", 10000)
        self.assertEqual({each["value"] for each in of_kind(played, "sample")}, {21})

    def test_values_that_name_no_unit_count_for_none_of_several(self):
        log = "\n".join(ack("GET_DATA", values(point(n)), unit=unit) for n, unit in enumerate(("111", "222", "")))
        records = self.decode(log, "--show", "samples", "--all-units")
        samples = of_kind(records, "sample")
        self.assertEqual([(each["fsuid"], each["value"]) for each in samples], [("111", 0), ("222", 1)])
        self.assertIn("capture.unit-unknown", [each["id"] for each in of_kind(records, "finding")])

    def test_units_beyond_the_limit_are_reported(self):
        log = "\n".join(message("GET_FSUINFO", f"<FSUID>{n}</FSUID>") for n in range(1, 4099))
        beyond = [each for each in of_kind(self.decode(log), "message") if each["unregistered"]]
        self.assertEqual([each["device"] for each in beyond], ["4097", "4098"])
        self.assertIn("capture.too-many-units", frames.ids_of(beyond[0]))


class Copying(ManyUnits):
    def assert_alone(self, unit, others):
        raw = b"".join(bytes.fromhex(each["raw"]) for each in self.export("messages", session=self.copy))
        self.assertIn(unit.encode(), raw)
        for foreign in *others, SECRET:
            self.assertNotIn(foreign.encode(), Path(self.copy).read_bytes() + raw)
        counts = "SELECT (SELECT count(*) FROM messages), count(*) FROM wires"
        self.assertEqual(len(set(*rows_of(self.copy, counts))), 1)
        self.assertEqual(rows_of(self.copy, "PRAGMA freelist_count"), [(0,)])

    def test_the_copy_is_all_of_one_unit_and_nothing_of_the_others(self):
        for number, unit in enumerate(self.ids):
            self.cli("copy", self.session, "--id", unit, "--out", self.copy, "--replace")
            others = [(each.id, each.host + ":", f"告警{n}号") for n, each in enumerate(self.fleet.units) if n != number]
            self.assert_alone(unit, [text for each in others for text in each])
            for what in "messages", "samples", "alarms":
                self.assertEqual(self.export(what, session=self.copy), self.export(what, "--id", unit))
            orphans = "SELECT count(*) FROM blocks WHERE point NOT IN (SELECT id FROM points)"
            self.assertEqual(rows_of(self.copy, orphans), [(0,)])
        self.assertEqual(self.checks(self.copy), self.checks(self.session, "--id", unit))

    def test_a_stretch_keeps_each_units_standing_alarm(self):
        self.cli("copy", self.session, "--from", "2024-06-15 00:10", "--out", self.copy)
        standing = {each["fsuid"] for each in self.export("alarms", "--all-units", session=self.copy)}
        self.assertEqual(standing, set(self.ids[:4]))
        self.cli("copy", self.copy, "--id", self.ids[3], "--out", again := self.folder / "again.fsus")
        self.assertEqual([each["text"] for each in self.export("alarms", session=again)], ["告警3号"])

    def test_frames_go_with_their_own_unit_and_a_wrong_units_reply_with_none(self):
        first, second = self.fleet.units[:2]
        first.call(700, "GET_FSUINFO", 1701, first.ids, second.ids + first.verdict(1))
        self.fleet.write(self.capture)
        with open(self.capture, "ab") as file:
            tunnels = [frames.tunnel(0xED, unit=unit.id.encode()) for unit in (first, second)]
            for payload in *tunnels, frames.temperature(77):
                packet = frames.udp(("10.9.9.9", 2000), ("10.0.0.1", 7788), payload)
                file.write(struct.pack("<IIII", START + 950, 0, len(packet), len(packet)) + packet)
        self.cli("decode", self.capture, "--id", first.id, "--session", mixed := self.folder / "mixed.fsus", code=1)
        self.assertIn(77, [each["value"] for each in self.export("samples", session=mixed)])
        for unit, other in (first, second), (second, first):
            self.cli("copy", mixed, "--id", unit.id, "--out", self.copy, "--replace")
            self.assert_alone(unit.id, [other.id])
            protocols = [each["protocol"] for each in self.export("messages", session=self.copy)]
            self.assertEqual([each for each in protocols if each != "b-interface"], ["passthrough"])
            self.assertNotIn(77, [each["value"] for each in self.export("samples", session=self.copy)])

    def test_notes_follow_only_their_unit(self):
        mine, theirs = self.ids[1:3]
        self.cli("note", self.session, "--message", self.first_message_of(mine), "--text", f"与 {theirs} 同一机房")
        self.cli("note", self.session, "--message", self.first_message_of(theirs), "--text", "别家的事")
        self.cli("copy", self.session, "--id", mine, "--out", self.copy)
        self.assertEqual([each["text"] for each in self.records("note", self.copy)], [f"与 {'*' * len(theirs)} 同一机房"])
        self.assert_alone(mine, [theirs, "别家的事"])


class Notes(ManyUnits):
    def notes(self, *arguments):
        records = self.records("note", self.session, *arguments)
        return [(each["fsuid"], each["text"], each["bookmark"]) for each in records]

    def test_a_note_and_a_bookmark_are_added_changed_and_removed(self):
        unit = self.ids[2]
        on = "--message", self.first_message_of(unit)
        self.assertEqual(self.notes(), [])
        self.assertEqual(self.notes(*on, "--text", "先看这条 ';--"), [(unit, "先看这条 ';--", False)])
        self.assertEqual(self.notes(*on, "--bookmark"), [(unit, "先看这条 ';--", True)])
        self.assertEqual(self.notes(*on, "--text", "later"), [(unit, "later", True)])
        self.assertEqual((len(self.notes("--id", unit)), self.notes("--id", self.ids[1])), (1, []))
        self.assertEqual((self.notes(*on, "--remove"), self.notes()), ([], []))

    def test_an_incident_is_named_by_its_key(self):
        self.cli("note", self.session, "--incident", "nothing", "--bookmark", code=2)
        run = self.start("analyze", self.session, "--id", self.ids[4])
        key = run.wait_for("incident")["key"]
        self.assertEqual(self.notes("--incident", key, "--text", "已报厂家"), [(self.ids[4], "已报厂家", False)])
        for unit, kept in (self.ids[4], [key]), (self.ids[0], []):
            self.cli("copy", self.session, "--id", unit, "--out", self.copy, "--replace")
            self.assertEqual([each["incident"] for each in self.records("note", self.copy)], kept)

    def test_a_note_needs_one_target_that_exists(self):
        self.assertIn("--message", self.cli("note", self.session, "--text", "x", code=2).stderr)
        self.assertIn("99999", self.cli("note", self.session, "--message", 99999, "--bookmark", code=2).stderr)
        self.cli("note", self.session, "--message", 1, "--remove", "--bookmark", code=2)


class Formats(DecodeTest):
    PARTS = "messages", "samples", "alarms", "findings", "changes"

    def contents(self, session):
        self.cli("check", session, "--report", report := self.folder / "r.html", code=1)
        return [self.records("export", session, what) for what in self.PARTS] + [report.read_text()]

    def test_format_1_is_read_as_it_is_and_loses_nothing_when_it_is_upgraded(self):
        old = shutil.copyfile(ROOT / "tests/fixtures/session-1.fsus", self.folder / "old.fsus")
        before = self.contents(old)
        self.assertTrue(all(before))
        self.assertEqual(self.records("note", old), [])
        self.cli("copy", old, "--keep-cards", "--out", copy := self.folder / "copy.fsus")
        self.assertEqual(self.contents(copy), before)
        self.assertEqual(Path(old).read_bytes(), (ROOT / "tests/fixtures/session-1.fsus").read_bytes())

        self.cli("note", old, "--message", 1, "--bookmark")
        self.assertEqual(rows_of(old, "PRAGMA user_version"), [(2,)])
        self.assertEqual(self.contents(old), before)
        self.cli("decode", self.saved(ack("GET_DATA", values(point(1)))), "--session", self.session)
        names = "SELECT t.name, c.name FROM sqlite_master t LEFT JOIN pragma_table_info(t.name) c ORDER BY 1, c.cid"
        self.assertEqual(rows_of(old, names), rows_of(self.session, names))

    def test_format_2_has_its_units_and_notes(self):
        kept = shutil.copyfile(ROOT / "tests/fixtures/session-2.fsus", self.folder / "kept.fsus")
        alarms = self.records("export", kept, "alarms", "--id", "44032026000002")
        self.assertEqual([each["text"] for each in alarms], ["温度过高告警"])
        samples = self.records("export", kept, "samples", "--all-units")
        self.assertEqual({each["fsuid"] for each in samples}, {"44032026000001", "44032026000002"})
        self.assertEqual([each["text"] for each in self.records("note", kept)], ["先看这条"])
