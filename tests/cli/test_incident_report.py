"""The report of incidents, read back as a person would get it."""

import sqlite3
import subprocess
from contextlib import closing

from support.fleet import SECRET, Fleet
from support.frames import DecodeTest
from support.harness import of_kind


class IncidentReport(DecodeTest):
    def setUp(self):
        super().setUp()
        fleet = Fleet(hours=2, units=4)
        self.well, self.refused, _, self.down = fleet.units
        self.refused.alarm(500, 7, result=0, text="&lt;b&gt;水浸告警")
        self.down.fail(1500, 2700, "refused")
        self.down.login(2700)
        fleet.holes.append((5000, 6200))
        self.capture = fleet.write(self.folder / f"{self.well.id}.pcap")

    def report(self, source, name, *more, code=1):
        path = self.folder / name
        self.assertEqual(self.records("analyze", source, "--report", path, *more, code=code)[-1]["file"], str(path))
        if name.endswith(".html"):
            return path.read_text(encoding="utf-8")
        return subprocess.run(["pdftotext", path, "-"], capture_output=True, encoding="utf-8", check=True).stdout

    def add_notes(self):
        self.cli("decode", self.capture, "--session", self.session, "--show", "alarms")
        with closing(sqlite3.connect(self.session)) as file, file:
            for each in of_kind(self.records("analyze", self.session, code=1), "incident"):
                words = f"on {each['kind']} of {each['unit'] or self.well.id}, password=Tr0ub4dor"
                file.execute("INSERT INTO notes VALUES (0, ?, ?, ?, 0, 1)", (each["unit"] or "", each["key"], words))
            for unit, message in file.execute("SELECT unit, min(id) FROM messages GROUP BY unit").fetchall():
                file.execute("INSERT INTO notes VALUES (?, '', '', ?, 1, 1)", (message, f"login of {unit}"))

    def test_units_come_worst_first_with_evidence_and_advice(self):
        html = self.report(self.capture, "night.html")
        table = html[html.index("worst first") :]  # noqa: E203
        self.assertLess(table.index(self.down.id), table.index(self.refused.id))
        self.assertLess(table.index(self.refused.id), table.index(self.well.id))
        self.assertLess(html.index(f"{self.down.id} · Outage"), html.index(f"{self.refused.id} · Alarm undelivered"))
        for words in ("The unit refused the connection.", "Pass the alarm on by hand.", "&lt;b&gt;水浸告警",
                      "If it has ended, clear it at the SC instead."):
            self.assertIn(words, html)
        self.assertNotIn("<b>", html)
        self.assertNotIn(SECRET, html)

    def test_the_chinese_pdf(self):
        text = self.report(self.capture, "夜间.pdf", "--lang", "zh")
        for words in ("分析报告", "水浸告警", self.down.id, "证据"):
            self.assertIn(words, text)
        self.assertNotIn("The ", text)

    def test_notes_are_in_it_without_their_secrets(self):
        self.add_notes()
        html = self.report(self.session, "night.html")
        for words in (f"on outage of {self.down.id}", f"login of {self.well.id}"):
            self.assertIn(words, html)
        self.assertNotIn("Tr0ub4dor", html)

    def test_one_units_report_has_nothing_of_another(self):
        self.add_notes()
        for source in (self.capture, self.session):
            html = self.report(source, "one.html", "--id", self.refused.id)
            self.assertIn("fell silent together", html)
            for other in (self.well, self.down):
                self.assertNotIn(other.id, html)
                self.assertNotIn(other.host, html)
        self.assertIn(f"login of {self.refused.id}", html)

    def test_another_unit_is_hidden_in_a_note(self):
        self.cli("decode", self.capture, "--session", self.session, "--show", "alarms")
        first = self.records("analyze", self.session, "--id", self.refused.id, code=1)[1]
        self.cli("note", self.session, "--incident", first["key"], "--text", f"Just like {self.down.id}")
        html = self.report(self.session, "one.html", "--id", self.refused.id)
        self.assertIn("Just like " + "*" * len(self.down.id), html)
        self.assertIn("Incidents found: 2.", html)
        self.assertIn(f"Just like {self.down.id}", self.report(self.session, "all.html"))

    def test_a_healthy_capture_and_bad_names(self):
        healthy = Fleet(hours=1).write(self.folder / "well.pcap")
        self.assertIn("No incident was found.", self.report(healthy, "well.html", code=0))
        self.assertIn(".pdf or .html", self.cli("analyze", healthy, "--report", self.folder / "a.xlsx", code=2).stderr)
        self.cli("analyze", healthy, "--report", healthy / "a.html", code=2)
