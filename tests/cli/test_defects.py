"""What is left to put right at a site, from one visit to the next."""

import shutil

from support import file_servers
from support.harness import DEVICE, ROOT, UNIT, USER, of_kind
from support.site import HOT, Site, SiteTest

LOAD, TEMPLATE, METER = "check:cpu", "check:thresholds-template", f"{DEVICE}/017301"
PHOTO = ROOT / "resources/demo/door.jpg"


class Defects(SiteTest):
    def setUp(self):
        super().setUp()
        self.site = Site()
        self.unit = self.mock(self.site.answers())
        self.no_files = ["--files", f"sftp://nobody@127.0.0.1:{file_servers.free_port()}"]

    def visit(self, name, *arguments, code=0):
        session = self.folder / f"{name}.fsus"
        named = self.naming(self.unit)
        self.printed = self.records("check", *named, *self.no_files, "--session", session, *arguments, code=code)
        return session

    def defects(self, session, *arguments):
        return {each["id"]: each for each in self.records("defects", session, *arguments)}

    def states(self, session, *arguments):
        return {name: each["state"] for name, each in self.defects(session, "--all", *arguments).items()}

    def test_a_failure_is_carried_with_its_owner_until_its_check_passes(self):
        self.site.load["CPUUsage"] = 95
        first = self.visit("first", code=1)
        self.assertEqual(self.states(first), {LOAD: "open"})
        self.defects(first, "--defect", LOAD, "--owner", "王工", "--due", "2027/2/1", "--note", "换主板", "--photo", PHOTO)
        first.unlink()

        second = self.visit("second", code=1)
        (carried,) = of_kind(self.printed, "defect")
        self.assertEqual(
            [carried[key] for key in ("unit", "owner", "due", "note", "photos")], [UNIT, "王工", "2027-02-01", "换主板", 1]
        )
        self.site.load["CPUUsage"] = 20
        third = self.visit("third")
        self.assertEqual((self.defects(third), self.states(third)), ({}, {LOAD: "fixed"}))
        self.assertEqual(self.defects(second), {LOAD: carried})

    def test_a_skipped_check_and_an_unreachable_unit_neither_close_nor_add_one(self):
        table = self.saved(f"DeviceID,ID,Threshold\n{DEVICE},{HOT},41\n".encode(), "template.csv")
        first = self.visit("first", "--template", table, code=1)
        self.assertEqual(self.states(self.visit("first", "--no-template")), {TEMPLATE: "open"})
        second = self.visit("second")
        self.assertEqual(self.defects(second), self.defects(first))
        self.assertIn("模板", self.defects(second, "--lang", "zh")[TEMPLATE]["title"])

        dead = self.folder / "dead.fsus"
        nowhere = ["--fsu", f"127.0.0.1:{file_servers.free_port()}", "--id", UNIT, "--user", USER]
        self.cli("check", *nowhere, *self.no_files, "--session", dead, code=3)
        self.assertEqual(self.states(dead), {TEMPLATE: "open"})

    def test_a_mark_holds_until_the_check_fails_again(self):
        self.site.load["CPUUsage"] = 95
        first = self.visit("first", code=1)
        self.defects(first, "--defect", LOAD, "--close")
        self.assertEqual(self.states(first), {LOAD: "closed"})
        self.assertEqual(self.states(self.visit("second", code=1)), {LOAD: "open"})
        self.assertEqual(self.defects(first, "--defect", LOAD, "--reopen")[LOAD]["state"], "open")

    def test_a_failed_reading_stays_open_through_a_fresh_walk_test(self):
        def walk(name, *arguments, code=0):
            session = self.folder / f"{name}.fsus"
            self.cli("walk", *self.naming(self.unit), "--for", 0.1, "--session", session, *arguments, code=code)
            return list(self.states(session).values())

        self.assertEqual(walk("first", "--reading", f"{METER}=30", code=1), ["open"])
        self.assertEqual(walk("second", "--afresh"), ["open"])
        self.assertEqual(walk("third", "--reading", f"{METER}=24"), ["fixed"])

    def test_a_copy_takes_them_to_a_colleague_who_has_a_session_already(self):
        ours = self.visit("ours")
        (added,) = self.defects(ours, "--add", "=机柜未接地 <b>", "--owner", "Li", "--photo", PHOTO).values()
        copy = self.folder / "copy.fsus"
        self.cli("copy", ours, "--id", UNIT, "--out", copy)
        shutil.rmtree(self.folder / "data/defects")
        theirs = self.visit("theirs")
        self.assertEqual(self.defects(theirs), {})
        self.assertEqual(self.defects(theirs, "--from", copy), {added["id"]: added})
        changed = self.defects(theirs, "--defect", added["id"], "--owner", "", "--remove-photo", 1)[added["id"]]
        self.assertEqual((changed["title"], changed["owner"], changed["photos"]), ("=机柜未接地 <b>", "", 0))
        self.assertEqual(self.defects(theirs, "--from", copy), {added["id"]: changed})

    def test_wrong_input_is_named_and_changes_nothing(self):
        session = self.visit("first")
        before = session.read_bytes()
        for cause, *arguments in [
            ("--add or --defect", "--owner", "Li"),
            ("what is wrong", "--add", " "),
            ("no defect", "--defect", LOAD, "--close"),
            ("not a date", "--add", "x", "--due", "2027-02-30"),
            ("not a picture", "--add", "x", "--photo", session),
            ("no photo 1", "--add", "x", "--remove-photo", 1),
        ]:
            self.assertIn(cause, self.cli("defects", session, *arguments, code=2).stderr)
        self.assertEqual(self.defects(session), {})
        self.assertEqual(session.read_bytes(), before)

    def test_a_damaged_memory_is_named_and_left_and_the_visit_goes_on(self):
        self.site.load["CPUUsage"] = 95
        self.visit("first", code=1)
        (memory,) = (self.folder / "data/defects").iterdir()
        memory.write_text("{")
        run = self.cli("check", *self.naming(self.unit), *self.no_files, code=1)
        self.assertIn(memory.name, run.stderr)
        self.assertEqual(memory.read_text(), "{")
