"""The whole job against a Unicom V3.0 unit, as its SC and while only watching."""

import time
from datetime import timedelta
from xml.etree.ElementTree import Element

from support import file_servers
from support.harness import USER, CliTest, of_kind
from support.unicom_v3 import BARE_SETTING, COOLER, DAMP, HEAT, HEAT_ALARM, SETTING, SWITCH, V3Unit


def findings_in(records):
    return {each["id"] for each in of_kind(records, "finding")}


class UnicomV3(CliTest):
    def setUp(self):
        super().setUp()
        self.unit = V3Unit()
        self.addCleanup(self.unit.server_close)
        self.addCleanup(self.unit.shutdown)

    def change(self, *arguments, code=0):
        (change,) = of_kind(self.records(*arguments, *self.unit.naming, "--write", code=code), "change")
        return change

    def table(self, text):
        (self.folder / "limits.csv").write_text(text)
        return self.folder / "limits.csv"

    def write_and_check(self, *session):
        unit = self.unit
        self.assertEqual(self.change("apply", self.table(f"ID,HLimit\n{SETTING},29"), *session)["state"], "verified")
        self.assertEqual((unit.outputs[SETTING]["HLimit"], unit.outputs[SETTING]["SetValue"]), ("29", "23.5"))
        self.assertEqual(self.change("set-point", COOLER, SWITCH, *session)["state"], "accepted")
        self.assertEqual(unit.switched, [(COOLER, SWITCH)])
        unit.ahead = timedelta(days=-400)
        self.assertEqual(self.change("sync-time", *session)["state"], "verified")
        self.assertLess(abs(unit.ahead.total_seconds()), 10)
        server = file_servers.Pyftpdlib(self.folder / "server", self.folder / "root")
        server.start()
        self.addCleanup(server.stop)
        self.env["FSUSCOPE_FILES_PASSWORD"] = file_servers.PASSWORD
        checks = of_kind(self.records("check", *unit.naming, "--files", server.url(), "--write"), "check")
        verdicts = {each["id"]: each["verdict"] for each in checks}
        for name in "read-data", "read-controls", "read-alarms", "clock-offset", "cpu", "write-threshold":
            self.assertEqual(verdicts[name], "pass", name)
        self.assertEqual(verdicts["well-formed"], "warn")
        self.assertEqual((unit.applied, unit.faults), ([], []))

    def test_the_whole_job_as_its_sc(self):
        unit = self.unit
        unit.ahead = timedelta(hours=5, minutes=7)
        sc = self.start(
            *("listen", "--port", 0, "--bind", "127.0.0.1", "--user", USER, "--session", self.session),
            *("--poll", 0.3, "--sync", "--write"),
        )
        port = sc.wait_for("listening")["port"]
        self.assertEqual(unit.log_in(port), "2")
        sc.wait_for("sample", signal=HEAT, value=26.25)
        deadline = time.monotonic() + 30
        while abs(unit.ahead.total_seconds()) > 10:
            self.assertLess(time.monotonic(), deadline, "The clock was not set after the LOGIN")
            time.sleep(0.05)
        pushed = unit.values(Element("Info"), {HEAT: {"Value": "36.25"}})
        self.assertEqual(unit.report(port, "SEND_AIDATA", 203, pushed).findtext("Result"), "1")
        sc.wait_for("sample", signal=HEAT, value=36.25)
        self.assertEqual(unit.send_alarm(port, 41, "BEGIN"), "1")
        sc.wait_for("alarm", signal=HEAT_ALARM, flag="begin", value=36.25)
        time.sleep(1.1)  # An END within the second could rightly have its BEGIN's time.
        self.assertEqual(unit.send_alarm(port, 41, "END"), "1")
        sc.wait_for("alarm", signal=HEAT_ALARM, flag="end")
        sc.stop()
        self.assertLessEqual({"message.later-edition", "field.with-unit", "alarm.end-time"}, findings_in(sc.records))
        self.write_and_check("--session", self.session)

    def test_the_whole_job_while_only_watching(self):
        unit = self.unit
        unit.alarms[42] = unit.now()
        watch = self.start("watch", *unit.naming, "--poll", 0.2)
        watch.wait_for("sample", signal=DAMP, value=51.5)
        watch.wait_for("alarm", signal=HEAT_ALARM, flag="begin", value=36.25)
        unit.alarms.clear()
        watch.wait_for("alarm", signal=HEAT_ALARM, flag="end")
        watch.stop()
        self.assertEqual(unit.writes(), [])
        self.assertLessEqual({"message.later-edition", "field.load-as-fractions"}, findings_in(watch.records))
        self.write_and_check()

    def test_its_points_show_the_edition_where_its_status_does_not(self):
        self.unit.GET_SUINFO = lambda _: "<Result>1</Result>"
        self.unit.ahead = timedelta(days=3)
        self.assertEqual(self.change("sync-time", "--dialect", "unicom")["state"], "verified")
        (sent,) = self.unit.sent("SET_TIME")
        self.assertEqual((sent.findtext("Time/Years"), sent.findtext("Time/Year")), (time.strftime("%Y"),) * 2)

    def test_no_write_is_sent_in_a_form_that_is_a_guess(self):
        unit = self.unit
        unit.GET_SUINFO = lambda _: "<Result>1</Result>"
        unit.GET_AIDATA = unit.GET_DIDATA = unit.GET_AODATA = unit.GET_DO = lambda _: None
        for command in ["sync-time"], ["set-point", COOLER, SWITCH]:
            self.assertIn("no devices to map", self.cli(*command, *unit.naming, "--write", code=1).stderr)
        self.assertEqual(unit.writes(), [])

    def test_a_clock_that_was_not_set_is_not_called_accepted(self):
        self.unit.ahead, self.unit.takes_time = timedelta(days=3), False
        self.assertEqual(self.change("sync-time", code=1)["state"], "mismatch")
        self.assertEqual(self.unit.writes(), ["SET_TIME"])

    def test_its_load_is_in_per_cent(self):
        self.unit.cpu = 1
        (info,) = of_kind(self.records("get", "info", *self.unit.naming), "info")
        self.assertEqual((info["cpu"], info["memory"]), (100, 6.25))

    def test_a_limit_for_a_point_that_lists_none(self):
        table = self.table(f"ID,HLimit\n{BARE_SETTING},70\n{HEAT},35\n{DAMP},85\n911143900001,1\n")
        changes = of_kind(self.records("apply", table, *self.unit.naming, "--write"), "change")
        self.assertEqual(
            {each["signal"]: each["notes"][0]["id"] for each in changes if each["state"] == "skipped"},
            {HEAT: "change.no-limits", DAMP: "change.limits-elsewhere", "911143900001": "change.site-lacks"},
        )
        self.assertEqual(self.unit.outputs[BARE_SETTING], {"SetValue": "50", "HLimit": "70"})

    def test_a_set_value_that_it_cuts_is_foretold_and_not_verified(self):
        review = self.cli("set-point", COOLER, SETTING, 25.5, *self.unit.naming, code=2)
        self.assertIn("25.5 may become 25.", review.stdout)
        self.assertEqual(self.change("set-point", COOLER, SETTING, 25.5, code=1)["state"], "mismatch")
        self.assertEqual(self.change("set-point", COOLER, SETTING, 26)["state"], "verified")

    def test_a_set_value_that_moves_though_it_was_left_out_is_noticed(self):
        keep = self.unit.SET_AODATA
        self.unit.SET_AODATA = lambda info: self.unit.outputs[SETTING].update(SetValue="0") or keep(info)
        change = self.change("apply", self.table(f"ID,HLimit\n{SETTING},29"), code=1)
        self.assertEqual((change["state"], change["notes"][-1]["id"]), ("mismatch", "change.side-effect"))
