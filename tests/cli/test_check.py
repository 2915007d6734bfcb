import json
import os
import re
import subprocess
import time
from pathlib import Path

import openpyxl
from support import file_servers
from support.frames import exchange, pcap
from support.harness import DEVICE, UNIT, USER, of_kind
from support.site import BATTERY, COLD, DAMP, FSU, HOT, SC, Site, SiteTest, wall

TEMPERATURE = (DEVICE, "017301", "000")
CELL = (BATTERY, "007303", "002")


def setting(**values):
    return lambda site: vars(site).update(values)


def value(key, number):
    return lambda site: site.values.update({key: number})


def refusing(name):
    return setting(refused={name})


IN_A_CAPTURE = [
    ("login", "fail", setting(password="other")),
    ("login-hash", "warn", setting(algorithm=0)),
    ("token", "fail", setting(reply_key="other")),
    ("read-data", "fail", refusing("GET_DATA")),
    ("read-thresholds", "fail", refusing("GET_THRESHOLD")),
    ("read-storage-rules", "fail", refusing("GET_STORAGERULE")),
    ("read-devices", "fail", refusing("GET_DEV_CONF")),
    ("read-status", "fail", refusing("GET_FSUINFO")),
    ("read-login-info", "fail", refusing("GET_LOGININFO")),
    ("read-file-account", "fail", refusing("GET_FTP")),
    ("well-formed", "fail", setting(extra={"GET_FTP": "<Open><Shut></Open>"})),
    ("text-encoding", "fail", setting(encoding="gbk")),
    ("reply-time", "fail", setting(slow={"GET_FTP"})),
    ("message-size", "fail", setting(extra={"GET_FTP": " " * 1_100_000})),
    (
        "message-items",
        "fail",
        lambda site: site.values.update({(DEVICE, f"01730{n % 2 + 1}", f"{n // 2 + 2:03}"): 20 for n in range(1001)}),
    ),
    ("keep-alive", "fail", setting(keep_alive=False)),
    ("link-stable", "fail", setting(lost={"GET_FTP"})),
    ("clock-offset", "fail", setting(clock=13)),
    ("clock-zone", "fail", setting(zone=-8 * 3600)),
    ("cpu", "fail", lambda site: site.load.update(CPUUsage=91)),
    ("memory", "warn", lambda site: site.load.update(MEMUsage=81)),
    ("disk", "fail", lambda site: site.load.update(HardDiskUsage=100)),
    ("id-unit", "warn", setting(unit="4401")),
    ("id-devices", "warn", value(("17A", "017301", "000"), 20)),
    ("id-signals", "warn", value((DEVICE, "17301", "000"), 20)),
    ("id-duplicates", "fail", setting(twice=[(TEMPERATURE, 30)])),
    ("points-reported", "fail", lambda site: site.values.pop(TEMPERATURE)),
    ("points-configured", "warn", lambda site: site.configured.remove(TEMPERATURE)),
    ("devices-reporting", "fail", lambda site: site.configured.append(("060100000000077", "006308", "000"))),
    ("values-valid", "fail", setting(status={TEMPERATURE: 1})),
    ("values-fresh", "fail", setting(stale={TEMPERATURE})),
    ("values-moving", "warn", setting(stuck={TEMPERATURE})),
    ("values-plausible", "fail", value(TEMPERATURE, 240)),
    ("battery-sum", "fail", value((BATTERY, "007302", "000"), 52)),
    ("battery-spread", "warn", value(CELL, 12.7)),
    ("thresholds-set", "fail", lambda site: site.thresholds.update({HOT: None})),
    ("thresholds-order", "fail", lambda site: site.thresholds.update({HOT: 20, COLD: 20})),
    ("thresholds-plausible", "fail", lambda site: site.thresholds.update({HOT: 350})),
    ("thresholds-template", "fail", lambda site: site.thresholds.update({HOT: 36})),
    ("alarms-standing", "warn", setting(flood=[(100, 999)], flood_level=2)),
    ("alarms-standing", "fail", setting(flood=[(100, 999)])),
    ("alarms-flapping", "warn", setting(flood=[(at, at + 10) for at in range(50, 250, 40)])),
    ("alarms-prompt", "fail", setting(late=45)),
    ("alarms-paired", "fail", setting(unreported={"BEGIN"})),
    ("alarms-reported", "fail", setting(unreported={"BEGIN", "END"})),
]
FILES = ["files-login", "files-folders", "files-names", "files-config", "files-performance"]
WRITES = ["write-threshold", "write-alarm"]
OTHER_DIALECTS = ["read-controls", "read-alarms", "read-history"]
BUS = ["bus-mapping"]
REAL_SC = ["sc-accepts", "sc-reply-time", "sc-polls"]  # Their faults are planted in test_sc_answers.py.


class CheckTest(SiteTest):
    def checks(self, *arguments, code=0):
        return {check["id"]: check for check in of_kind(self.records("check", *arguments, code=code), "check")}

    def assert_verdicts(self, checks, verdict, ids):
        self.assertEqual(
            [(i, checks[i]["text"], checks[i]["details"]) for i in ids if checks[i]["verdict"] != verdict], []
        )


class Capture(CheckTest):
    def judged(self, site, code=0):
        table = self.saved(f"设备ID;监控点ID;门限值\n\n{DEVICE};{HOT};35\n".encode("gbk"), "模板.csv")
        return self.checks(self.saved(site.capture(), "site.pcap"), "--template", table, code=code)

    def test_a_healthy_capture_passes_all_that_a_capture_can_show_and_skips_the_rest(self):
        checks = self.judged(Site())
        planted = list({name for name, _, _ in IN_A_CAPTURE}) + REAL_SC
        self.assertCountEqual(checks, planted + FILES + WRITES + OTHER_DIALECTS + BUS)
        self.assert_verdicts(checks, "pass", planted)
        self.assert_verdicts(checks, "skipped", FILES + WRITES + OTHER_DIALECTS + BUS)
        self.assertTrue(all(checks[name]["message"] for name in planted))
        self.assertTrue(all(check["text"] and check["basis"] for check in checks.values()))

    def test_each_planted_fault_turns_its_check(self):
        for name, verdict, plant in IN_A_CAPTURE:
            with self.subTest(name):
                site = Site()
                plant(site)
                check = self.judged(site, code=1 if verdict == "fail" else 0)[name]
                self.assertEqual(check["verdict"], verdict, check)
                self.assertTrue(check["advice"] and check["message"], check)

    def test_whole_hours_are_named_a_time_zone_error_and_make_nothing_else_late(self):
        for fault in {"clock": 8 * 3600 + 3}, {"zone": -3600}:
            site = Site()
            vars(site).update(fault)
            checks = self.judged(site, code=1)
            self.assertIn("time-zone error", checks["clock-offset" if "clock" in fault else "clock-zone"]["text"])
            self.assert_verdicts(checks, "pass", ["alarms-prompt"])
            # Values that froze an hour ago look the same.
            self.assert_verdicts(checks, "pass" if "clock" in fault else "skipped", ["values-fresh"])

    def test_bad_input_is_named(self):
        capture = self.saved(Site().capture(), "site.pcap")
        self.assertIn("no message", self.cli("check", self.saved("hello"), code=2).stderr)
        self.assertIn(".pdf", self.cli("check", capture, "--report", self.folder / "r.doc", code=2).stderr)
        self.assertIn("none.csv", self.cli("check", capture, "--template", self.folder / "none.csv", code=2).stderr)

    def test_reports_in_three_formats_and_two_languages_keep_text_as_text(self):
        site = Site()
        site.thresholds[HOT] = 350
        capture = self.saved(site.capture(), "site.pcap")
        for language, title, verdict in ("en", "FSU acceptance report", "Not passed"), ("zh", "FSU 验收报告", "未通过"):
            pdf, html, xlsx = (self.folder / f"报告.{ending}" for ending in ("pdf", "html", "xlsx"))
            self.cli(
                "check",
                capture,
                "--lang",
                language,
                "--engineer",
                "<i>甲",
                *(x for f in (pdf, html, xlsx) for x in ("--report", f)),
                code=1,
            )
            printed = subprocess.run(
                ["pdftotext", "-layout", pdf, "-"], capture_output=True, text=True, check=True
            ).stdout
            cells = [
                cell
                for sheet in openpyxl.load_workbook(xlsx)
                for row in sheet.iter_rows()
                for cell in row
                if cell.value
            ]
            self.assertFalse([cell for cell in cells if cell.data_type == "f"])
            for text in printed, " ".join(str(cell.value) for cell in cells):
                for part in title, verdict, "<b>山顶站", "<i>甲", UNIT, "thresholds-plausible", "=1+1":
                    self.assertIn(part.replace(" ", ""), text.replace(" ", ""))
            page = html.read_text()
            self.assertIn("&lt;b&gt;山顶站", page)
            self.assertNotIn("<i>", page)
            self.assertEqual({source[:11] for source in re.findall(r'(?:src|href)="([^"]*)', page)}, {"data:image/"})


class Simulated(CheckTest):
    def start_unit(self, *arguments):
        unit = self.start("simulate", "--port", 0, "--user", USER, *arguments).wait_for("listening")
        return [
            "--fsu",
            unit["url"],
            "--id",
            unit["unit"],
            "--user",
            USER,
            "--files",
            unit["files"],
            "--accept-host-key",
        ]

    def test_a_healthy_site_has_no_failure_in_any_dialect_and_its_session_says_the_same(self):
        passed = set()
        for dialect in "cmcc-4.5", "cmcc-4.0", "unicom", "tower":
            with self.subTest(dialect):
                session = self.folder / f"{dialect}.fsus"
                checks = self.checks(*self.start_unit("--dialect", dialect), "--session", session)
                self.assertEqual(
                    [c for c in checks.values() if c["verdict"] in ("warn", "fail") and c["id"] != "alarms-standing"],
                    [],
                )
                self.assert_verdicts(
                    checks, "pass", ["read-data", "read-thresholds", "clock-offset", "values-valid", "files-login"]
                )
                self.assert_verdicts(checks, "skipped", ["login", "alarms-prompt", *WRITES])
                self.assertEqual(self.checks(session), checks)
                self.assertEqual(self.records("export", session, "changes"), [])
                passed |= {name for name, check in checks.items() if check["verdict"] == "pass"}
        self.assertLessEqual(set(OTHER_DIALECTS + FILES), passed)

    def test_write_checks_restore_the_threshold_in_every_dialect(self):
        for dialect in "cmcc-4.5", "unicom", "tower":
            with self.subTest(dialect):
                unit = self.start_unit("--dialect", dialect, "--speed", 10)
                before = of_kind(self.records("get", "thresholds", *unit[:6]), "threshold")
                self.assert_verdicts(self.checks(*unit, "--write", "--provoke-alarm"), "pass", WRITES)
                self.assertEqual(of_kind(self.records("get", "thresholds", *unit[:6]), "threshold"), before)

    def test_the_badly_commissioned_site_fails_for_what_was_planted_and_is_marked_on_every_page(self):
        report = self.folder / "r.pdf"
        checks = self.checks(*self.start_unit("--scenario", "badly-commissioned"), "--report", report, code=1)
        planted = (
            "clock-zone text-encoding thresholds-set thresholds-order thresholds-plausible values-valid"
            " values-plausible battery-sum"
        )
        self.assert_verdicts(checks, "fail", planted.split())
        pages = subprocess.run(["pdftotext", report, "-"], capture_output=True, text=True, check=True).stdout.split(
            "\f"
        )[:-1]
        self.assertGreater(len(pages), 2)
        self.assertTrue(all("SIMULATED SITE" in page for page in pages))

    def test_the_simulator_s_faults_turn_checks(self):
        for fault, name in (
            ("gbk", "text-encoding"),
            ("bad-checksum", "token"),
            ("clock-ahead", "clock-offset"),
            ("wrong-password", "read-data"),
        ):
            self.assert_verdicts(self.checks(*self.start_unit("--fault", fault), code=1), "fail", [name])

    def test_as_the_sc_it_judges_the_login(self):
        port = file_servers.free_port()
        run = self.start(
            "check",
            "--port",
            0,
            "--bind",
            "127.0.0.1",
            "--user",
            USER,
            "--fsu",
            f"127.0.0.1:{port}",
            "--files",
            "sftp://nobody@127.0.0.1:1",
        )
        self.start("simulate", "--port", port, "--user", USER, "--sc", f"127.0.0.1:{run.wait_for('listening')['port']}")
        self.assertEqual(run.wait_for("check", id="login")["verdict"], "pass")
        self.assertEqual(run.wait_for("check", id="read-devices")["verdict"], "pass")

    def test_reads_that_only_other_dialects_have_fail_when_refused(self):
        for dialect, name, check in (
            ("unicom", "GET_DO", "read-controls"),
            ("unicom", "GET_ALARM", "read-alarms"),
            ("tower", "GET_HISDATA", "read-history"),
        ):
            session = self.folder / f"{name}.fsus"
            self.checks(*self.start_unit("--dialect", dialect), "--session", session)
            wires = {m["type"]: bytes.fromhex(m["raw"]) for m in self.records("export", session, "messages")}
            wires[name + "_ACK"] = b"HTTP/1.1 500 Oops\r\nContent-Length: 0\r\n\r\n"
            talks = [
                exchange((SC, 4000 + n), (FSU, 80), wires[sent], wires[sent + "_ACK"])
                for n, sent in enumerate(("GET_FTP", name))
            ]
            self.assertEqual(self.checks(self.saved(pcap(sum(talks, [])), "x.pcap"), code=1)[check]["verdict"], "fail")

    def test_a_unit_that_is_not_there_passes_nothing(self):
        checks = self.checks("--fsu", f"127.0.0.1:{file_servers.free_port()}", "--id", UNIT, code=3)
        self.assertEqual({check["verdict"] for check in checks.values()}, {"fail", "skipped"})


class Live(CheckTest):
    def setUp(self):
        super().setUp()
        self.site = Site()
        self.root = self.folder / "root"
        for name in "Config", "Measurement", "Alarm/20260101", "PIC", "logs", "upgrade":
            (self.root / name).mkdir(parents=True)
        self.config = self.root / f"Config/devices_{UNIT}.xml"
        self.config.write_text(f'<Devices Count="2">{self.site.configuration()}</Devices>')
        self.performance = self.root / f"Measurement/PM_{UNIT}_{re.sub('[^0-9]', '', wall(time.time()))[:12]}.csv"
        self.performance.touch()
        (self.root / f"Alarm/20260101/{UNIT}_alarm01.log").touch()
        server = file_servers.Pyftpdlib(self.folder / "server", self.root)
        server.start()
        self.addCleanup(server.stop)
        self.env["FSUSCOPE_FILES_PASSWORD"] = file_servers.PASSWORD
        self.unit = self.mock(self.site.answers())
        self.named = [*self.naming(self.unit), "--files", server.url()]

    def test_file_checks_turn_one_by_one_and_nothing_is_written_or_kept(self):
        self.assert_verdicts(self.checks(*self.named), "pass", FILES)
        (self.root / "upgrade").rmdir()
        (self.root / "Alarm/20260101/alarms.txt").touch()
        self.config.write_text(self.config.read_text().replace('Threshold="35"', 'Threshold="36"'))
        self.performance.rename(self.performance.with_name(f"PM_{UNIT}_202001010000.csv"))
        checks = self.checks(*self.named, code=1)
        self.assertEqual([checks[name]["verdict"] for name in FILES], ["pass", "fail", "warn", "fail", "fail"])
        self.env["FSUSCOPE_FILES_PASSWORD"] = "wrong"
        checks = self.checks(*self.named, code=1)
        self.assertEqual([checks[name]["verdict"] for name in FILES], ["fail"] + ["skipped"] * 4)
        self.cli("check", *self.named, "--provoke-alarm", code=2)
        self.assertEqual(self.unit.writes(), [])
        self.assertFalse((self.folder / "data/sessions").exists())

    def test_a_second_run_in_one_session_goes_by_what_is_there_now(self):
        self.named += ["--session", self.session]
        self.checks(*self.named, "--report", self.folder / "r.html")
        self.assertIn("walk test was not done", (self.folder / "r.html").read_text())
        first = self.saved(Path(self.session).read_bytes(), "first.fsus")
        del self.site.values[TEMPERATURE]
        self.site.thresholds.pop(COLD)
        self.assertEqual(self.checks(*self.named, code=1)["points-reported"]["verdict"], "fail")
        self.assertIn(
            ("threshold", COLD),
            [(d["kind"], d["signal"]) for d in self.records("compare", first, self.session, code=1)],
        )
        self.unit.answers.update(dict.fromkeys(self.unit.answers))
        self.assertNotIn("pass", [check["verdict"] for check in self.checks(*self.named, code=3).values()])

    def sent(self):
        return [
            item.get("Threshold")
            for seen in self.unit.seen
            if seen["name"] == "SET_THRESHOLD"
            for item in seen["info"].iter("TThreshold")
        ]

    def owed(self):
        return json.loads((self.folder / "data/pending-restores.json").read_text())["units"]

    def test_write_checks_send_three_thresholds_and_a_forgetful_unit_fails_them(self):
        self.assert_verdicts(self.checks(*self.named, "--write", "--provoke-alarm"), "pass", WRITES)
        self.assertEqual((self.sent(), self.owed()), (["79", "48", "80"], {}))
        self.site.lost = {"SET_THRESHOLD"}
        checks = self.checks(*self.named, "--write", "--provoke-alarm", code=1)
        self.assertEqual([checks[name]["verdict"] for name in WRITES], ["fail", "skipped"])
        self.assertNotIn("48", self.sent()[3:])

    def provoking(self):
        self.site.unreported = {"GET_DATA"}
        run = self.start("check", *self.named, "--write", "--provoke-alarm")
        file_servers.until(lambda: self.site.thresholds[DAMP] == "48")
        return run

    def test_ctrl_c_restores_the_threshold(self):
        self.assertEqual(self.provoking().stop(), 3)
        self.assertEqual((self.site.thresholds[DAMP], self.owed()), ("80", {}))

    def test_after_a_crash_the_next_run_offers_to_restore_it_unless_somebody_has_set_it_since(self):
        for since, expected in ("48", "80"), ("75", "75"):
            run = self.provoking()
            run.process.kill()
            run.stop()
            self.site.thresholds[DAMP] = since
            killed = max((self.folder / "data/sessions").glob("*.fsus"), key=os.path.getmtime)
            self.assertIn("may NOT be back", self.checks(killed, code=1)["write-threshold"]["text"])
            self.assertIn("may not be back at 80", self.cli("check", *self.named, code=1).stderr)
            self.assertEqual(self.site.thresholds[DAMP], since)
            self.cli("check", *self.named, "--write", code=0 if expected == "80" else 1)
            self.assertEqual((self.site.thresholds[DAMP], self.owed()), (expected, {}))
