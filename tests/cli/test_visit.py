import shlex

from support.file_servers import free_port
from support.harness import DEVICE, UNIT, alarm, login, of_kind, request, send
from support.site import HOT, Site, SiteTest

STEPS = ["connect", "point-list", "thresholds", "checks", "walk-test", "report", "hand-back"]


class VisitTest(SiteTest):
    def setUp(self):
        super().setUp()
        self.site = Site()
        self.session = self.folder / "a visit's.fsus"

    def unit(self):
        self.mocked = self.mock(self.site.answers())
        return self.naming(self.mocked)

    def template(self, value):
        return self.saved(f"DeviceID,ID,Threshold\n{DEVICE},{HOT},{value}\n", "the template.csv")

    def check(self, unit, *more):
        return ["check", *unit, "--files", f"sftp://127.0.0.1:{free_port()}", "--session", self.session, *more]

    def steps(self, *more):
        steps = of_kind(self.records("visit", self.session, *more), "visit-step")
        self.assertEqual([step["id"] for step in steps], STEPS)
        return {step["id"]: step["state"] for step in steps}


class Steps(VisitTest):
    def test_each_step_is_done_only_on_its_evidence(self):
        unit = self.unit()
        self.cli("get", "points", *unit, "--session", self.session)
        self.assertEqual(self.steps(), dict.fromkeys(STEPS, "to-do") | {"connect": "done", "hand-back": "not-needed"})

        self.cli(*self.check(unit, "--template", self.template(40), "--report", self.folder / "r.html"), code=1)
        steps = self.steps()
        self.assertEqual([steps[each] for each in ("thresholds", "checks", "report")], ["failed", "failed", "done"])

        self.cli("apply", self.session, *unit, "--session", self.session, "--write")
        steps = self.steps()
        self.assertEqual((steps["thresholds"], steps["report"]), ("done", "to-do"))
        self.assertNotEqual(steps["checks"], "done")
        self.assertEqual(self.steps("--report", self.folder / "r.html")["report"], "done")

        self.cli("walk", *unit, "--session", self.session, "--reading", f"{DEVICE}/017301=99", "--for", 0.1, code=1)
        steps = self.steps()
        self.assertEqual((steps["walk-test"], steps["report"]), ("failed", "to-do"))
        self.assertIn("待办", self.cli("visit", self.session, "--lang", "zh").stdout)

    def test_the_point_list_is_held_against_the_unit(self):
        unit = self.unit()
        rows = f"DeviceID,ID\n{DEVICE},017301\n"
        self.cli(*self.check(unit, "--points", self.saved(rows + f"{DEVICE},017002\n", "design.csv")), code=1)
        self.assertEqual(self.steps()["point-list"], "failed")
        self.cli("check", self.session, "--points", self.saved(rows, "design.csv"), code=1)
        self.assertEqual(self.steps()["point-list"], "done")

    def test_a_unit_that_never_answered_has_no_step_done(self):
        self.cli(*self.check(["--fsu", f"127.0.0.1:{free_port()}", "--id", UNIT]), code=3)
        self.assertNotIn("done", self.steps().values())

    def test_a_capture_leaves_nothing_to_hand_back(self):
        self.cli("decode", self.saved(self.site.capture(), "site.pcap"), "--session", self.session)
        self.assertEqual(self.steps()["hand-back"], "not-needed")

    def test_handing_back_takes_the_engineers_word_and_holds_until_the_unit_calls_again(self):
        def be_its_sc(serial):
            running = self.listen()
            for message in login(), alarm(serial):
                send(running.port, request(message))
            running.wait_for("alarm")
            running.stop()

        be_its_sc(1)
        self.assertEqual(self.steps()["hand-back"], "to-do")
        self.assertEqual(self.steps("--handed-back")["hand-back"], "done")
        be_its_sc(2)
        self.assertEqual(self.steps()["hand-back"], "to-do")

    def test_bad_input_is_named(self):
        self.assertIn("none.fsus", self.cli("visit", self.folder / "none.fsus", "--handed-back", code=2).stderr)
        self.assertFalse((self.folder / "none.fsus").exists())
        unit = self.unit()
        self.cli("get", "points", *unit, "--session", self.session)
        self.assertIn("no threshold template", self.cli("apply", self.session, *unit, code=2).stderr)


class Remedies(VisitTest):
    def remedies(self, command):
        return {each["id"]: each for each in of_kind(self.records(*command, code=1), "remedy")}

    def test_the_printed_command_shows_the_change_and_with_write_mends_the_check(self):
        unit = self.unit()
        printed = self.cli(*self.check(unit, "--template", self.template(40)), code=1).stdout
        (line,) = [each for each in printed.splitlines() if each.startswith("  fsuscope-cli apply")]
        self.cli(*shlex.split(line)[1:])
        self.assertEqual(self.mocked.writes(), [])
        remedy = self.remedies(["check", self.session])["apply-template"]
        self.assertEqual(remedy["checks"], ["thresholds-template"])
        self.cli(*remedy["arguments"], "--write")
        self.assertEqual(self.site.thresholds[HOT], "40")

    def test_a_warning_names_its_point(self):
        records = self.records("apply", self.template(999), *self.unit())
        (change,) = of_kind(records, "change")
        warnings = [each for each in of_kind(records, "finding") if each.get("signal") == HOT]
        self.assertTrue(warnings and all(each["name"].endswith(" · " + change["name"]) for each in warnings), warnings)

    def test_a_full_memory_calls_for_a_restart_and_a_capture_for_no_command(self):
        self.site.load["MEMUsage"] = 95
        remedies = self.remedies(self.check(self.unit()))
        self.assertEqual(remedies["restart"]["checks"], ["memory"])
        self.assertNotIn("apply-template", remedies)
        self.assertEqual(self.remedies(["check", self.saved(self.site.capture(), "site.pcap")]), {})

    def test_the_clock_is_set_by_the_zone_that_it_was_checked_by(self):
        self.env["TZ"] = "Etc/GMT-3"
        unit = [*self.simulate("--clock-offset", 95), "--zone", "UTC+3"]
        self.env["TZ"] = "UTC"
        remedy = self.remedies(self.check(unit))["set-clock"]
        self.cli(*remedy["arguments"], "--write")
        checks = of_kind(self.records(*self.check(unit), code=1), "check")
        self.assertEqual([each["verdict"] for each in checks if each["id"] == "clock-offset"], ["pass"])
