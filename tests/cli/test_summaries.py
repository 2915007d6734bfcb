"""What a message holds in one line, and findings in groups."""

import csv
import shutil

from support.fleet import SECRET, Fleet, wall
from support.harness import ROOT, CliTest, of_kind


class Summaries(CliTest):
    def setUp(self):
        super().setUp()
        del self.env["FSUSCOPE_PASSWORD"]

    def capture(self):
        self.fleet = Fleet(hours=0.1, units=4)
        for unit in self.fleet.units:
            unit.memory, unit.data = (lambda at: 98), 200
            unit.alarm(100, 101)
            unit.alarm(200, 101, "END", result=0)
        return self.fleet.write(self.folder / "night.pcap")

    def holds(self, *arguments, **options):
        return [(each["device"], each["holds"]) for each in of_kind(self.records(*arguments, **options), "message")]

    def test_every_dialect_says_what_its_messages_hold(self):
        said = self.holds("decode", self.capture())
        for unit in self.fleet.units:
            own = [text for device, text in said if device == unit.id]
            level = "" if unit.dialect == "unicom" else " level 3,"
            self.assertIn(f"BEGIN 温度过高告警,{level} no. 101", own)
            self.assertIn(f"END 温度过高告警,{level} no. 101", own)
            self.assertIn("CPU 12 %, memory 98 %" + (", disk 30 %" if unit.mobile else ""), own)
            self.assertIn(f"User fitter, address {unit.host}" + ("" if unit.dialect == "tower" else ", version 9"), own)
            self.assertIn("Refused by the SC, result 0" + (", refused" if unit.mobile else ""), own)
            # The dictionary lacks Unicom's point, so its code stands for it.
            reading = "911020100100 23.5" if unit.dialect == "unicom" else "temperature.* 23.5 (°C|℃)"
            self.assertRegex("\n".join(own), "(?i)" + reading)
        self.assertFalse([text for _, text in said if len(text) < 5 or SECRET in text])

    def test_a_session_gives_the_same_in_the_readers_language(self):
        said = self.holds("decode", self.capture(), "--session", self.session)
        self.assertEqual(self.holds("export", self.session, "messages"), said)
        chinese = [text for _, text in self.holds("export", self.session, "messages", "--lang", "zh")]
        self.assertIn("开始 温度过高告警，3 级，序号 101", chinese)
        self.assertIn("CPU 12 %，内存 98 %", chinese)
        self.assertIn("CPU 12 %, memory 98 %", self.cli("decode", self.folder / "night.pcap").stdout)
        self.cli("export", self.session, "messages", "--out", self.folder / "all.csv")
        with open(self.folder / "all.csv", encoding="utf-8-sig") as table:
            rows = list(csv.DictReader(table))
        self.assertEqual([row["Summary"].rstrip("\t") for row in rows], [text for _, text in said])
        self.assertEqual({row["Result"].strip() for row in rows if row["Message"] == "GET_FSUINFO_ACK"}, {"1"})
        self.assertLess(int(rows[0]["Packet/line"]), int(rows[1]["Packet/line"]))

    def test_an_old_session_has_them_too(self):
        shutil.copy(ROOT / "tests/fixtures/session-1.fsus", self.session)
        said = [text for _, text in self.holds("export", self.session, "messages")]
        self.assertGreater(len(said), 10)
        self.assertFalse([text for text in said if len(text) < 5])
        self.assertTrue([text for text in said if "memory" in text])

    def test_a_group_gives_its_range_and_its_units(self):
        fleet = Fleet(hours=0.1, units=5, dialects=["cmcc-4.5"])
        for unit, seconds in zip(fleet.units[1:], (20, 12, 31, 15)):
            unit.call(100 + seconds, "GET_FSUINFO", 0, *unit.status(0)[2:], delay=seconds)
        path = fleet.write(self.folder / "slow.pcap")
        groups = of_kind(self.records("decode", path, "--show", "findings"), "finding-group")
        (slow,) = [each for each in groups if "to answer" in each["text"]]
        self.assertRegex(slow["text"], r"took 12(\.0)? to 31(\.0)? s")
        self.assertEqual((slow["count"], slow["units"]), (4, [unit.id for unit in fleet.units[1:]]))
        self.assertEqual((slow["start"], slow["end"]), (wall(124), wall(162)))
        self.assertIn(f"4 units: {fleet.units[1].id}", self.cli("decode", path, "--show", "findings").stdout)
