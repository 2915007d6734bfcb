"""A session gives the same verdicts and report on any computer: here, in another zone and with another data folder."""

import re
import shutil
import sqlite3
import time

from support.frames import STAMP
from support.harness import DEVICE, ROOT, UNIT, ack, of_kind
from support.site import HOT, Site, SiteTest, devices, wall

ZONES = "UTC0", "CST-8", "EST5EDT,M3.2.0,M11.1.0"


class Elsewhere(SiteTest):
    def move_to(self, zone, language="en"):
        self.env |= {"TZ": zone, "LANGUAGE": language, "FSUSCOPE_DATA_DIR": str(self.folder / ("data " + zone[:3]))}

    def verdicts(self, *arguments, code=0):
        records = self.records("check", *arguments, code=code)
        return {each.get("id", "all"): each["verdict"] for each in records if "verdict" in each}

    def report(self, *arguments, code=0):
        self.cli("check", *arguments, "--lang", "zh", "--report", path := self.folder / "r.html", code=code)
        return path.read_text()

    def template(self, limit=30):
        return self.saved(f"设备ID,监控点ID,门限值\n{DEVICE},{HOT},{limit}\n", "移动模板.csv")


class Accepted(Elsewhere):
    def test_it_reopens_in_another_zone_and_language_with_none_of_the_first_computers_files(self):
        self.cli("import-dictionary", self.saved(f"ID,Name\n{HOT},甲方叫法\n", "names.csv"))
        notes = "--template", (template := self.template()), "--engineer", "王工", "--remarks", "空调待修"
        first = self.report(*self.naming(self.mock(Site().answers())), "--session", self.session, *notes, code=1)
        for part in "未通过", "甲方叫法", "王工", "空调待修", "移动模板.csv", "UTC+8":
            self.assertIn(part, first)
        verdicts = self.verdicts(self.session, code=1)
        self.assertEqual([verdicts[name] for name in ("thresholds-template", "all")], ["fail", "failed"])
        template.unlink()
        for zone, language in zip(ZONES, ("zh_CN", "en", "en")):
            self.move_to(zone, language)
            self.cli("import-dictionary", self.saved(f"ID,Name\n{HOT},别处叫法\n", "names.csv"))
            self.assertEqual(self.verdicts(self.session, code=1), verdicts)
            self.assertEqual(self.report(self.session, code=1), first)
        self.assertIn("别处叫法", self.report(self.session, "--take-names", code=1))

    def test_what_is_given_for_a_stored_session_stays_until_it_is_replaced(self):
        self.cli("decode", self.saved(Site().capture(), "site.pcap"), "--session", self.session)
        self.cli("check", self.session, "--template", self.template(), "--engineer", "Ada", code=1)
        self.assertIn("Ada", self.report(self.session, "--remarks", "later", code=1))
        self.assertEqual(self.verdicts(self.session, "--template", self.template(35))["thresholds-template"], "pass")
        self.cli("check", self.session, "--no-template")
        self.assertEqual(self.verdicts(self.session)["thresholds-template"], "skipped")

    def test_fetched_history_does_not_move_the_start_of_the_test(self):
        self.cli("decode", self.saved(Site().capture(), "site.pcap"), "--session", self.session)
        rows = "序号,性能数据采集时间,DeviceID,监控点ID,SignalNumber,监控点描述,监控点数据类型,监控点数据测量值\r\n"
        rows += f"1,{re.sub('[^0-9]', '', wall(STAMP - 3600))},{DEVICE},017301,000,T,AI,20.5\r\n"
        self.move_to("UTC0")
        self.cli("decode", self.saved(rows, f"PM_{UNIT}_202601010000.csv"), "--session", self.session)
        added = [each for each in self.records("export", self.session, "samples") if each["historic"]]
        self.assertEqual([each["received"] for each in added], [wall(STAMP - 3600)])
        self.assertIn(f"{wall(STAMP)} – ", self.report(self.session))


class Zones(Elsewhere):
    def test_a_capture_is_at_utc_plus_8_unless_the_user_says_otherwise(self):
        capture = self.saved(Site().capture(), "site.pcap")
        for zone in ZONES:
            self.move_to(zone)
            self.assertEqual(self.records("decode", capture)[0]["time"][:19], wall(STAMP))
            self.assertEqual(self.verdicts(capture)["clock-zone"], "pass")
        for typed, hours in ("UTC", 0), ("utc+5:30", 5.5), ("-03", -3), ("Asia/Tokyo", 9):
            shown = self.records("decode", capture, f"--zone={typed}")[0]["time"][:19]
            self.assertEqual(shown, wall(STAMP + (hours - 8) * 3600))
        for typed in "CST-8", "UTC+99", "Mars/Base":
            self.assertIn("not a time zone", self.cli("decode", capture, "--zone", typed, code=2).stderr)

    def test_the_zone_is_not_taken_from_a_unit_that_is_in_the_wrong_one(self):
        site = Site()
        site.zone = -8 * 3600
        self.move_to("UTC0")
        capture = self.saved(site.capture(), "site.pcap")
        self.assertNotEqual(self.verdicts(capture, code=1)["clock-zone"], "pass")
        self.assertEqual(self.verdicts(capture, "--zone", "UTC")["clock-zone"], "pass")

    def test_a_logs_times_read_back_as_written(self):
        reply = ack("GET_FSUINFO")
        for line, shown in ("2026-07-01 23:30:00", "2026-07-01 23:30:00.000"), ("23:30:00", "23:30:00.000"):
            for zone in ZONES:
                self.move_to(zone)
                first = of_kind(self.decode(f"{line} recv {reply}\n", "--zone", "Europe/Berlin"), "message")[0]
                self.assertEqual(first["time"], shown)

    def test_a_live_session_takes_the_given_zone_and_keeps_it(self):
        unit = self.naming(self.mock(Site().answers()))
        self.move_to("UTC0")
        self.cli("get", "points", *unit, "--session", self.session, "--zone", "UTC+8")
        self.move_to("EST5")
        for sample in of_kind(self.records("get", "points", *unit, "--session", self.session), "sample"):
            self.assertAlmostEqual(self.seconds(sample["received"]), self.seconds(sample["time"]), delta=60)
        self.assertEqual(self.verdicts(*unit, "--session", self.session)["clock-zone"], "pass")
        refused = self.cli("get", "points", *unit, "--session", self.session, "--zone", "UTC", code=2)
        self.assertIn("UTC+8", refused.stderr)

    def test_a_live_session_takes_this_computers_zone(self):
        stamp = time.strftime("%Y-%m-%d %H:%M:%S", time.gmtime(time.time() + 3 * 3600))
        point = Site.semaphore(3, "017301", "000", 20, 0, stamp)
        unit = self.mock({"GET_DATA": ack("GET_DATA", devices([(DEVICE, point)]))})
        self.move_to("MSK-3")
        self.cli("get", "points", *self.naming(unit), "--session", self.session)
        self.move_to("CST-8")
        sample = self.records("export", self.session, "samples")[0]
        self.assertAlmostEqual(self.seconds(sample["received"]), self.seconds(stamp), delta=60)

    @staticmethod
    def seconds(text):
        return time.mktime(time.strptime(text, "%Y-%m-%d %H:%M:%S"))


class EarlierRelease(Elsewhere):
    def setUp(self):
        super().setUp()
        self.old = shutil.copyfile(ROOT / "tests/fixtures/session-1.fsus", self.folder / "old.fsus")

    def first_time(self, *options):
        return min(each["time"] for each in self.records("export", self.old, "messages", *options) if each["time"])[:19]

    def test_a_read_only_one_gives_one_report_everywhere_and_is_left_as_it_is(self):
        self.old.chmod(0o400)
        before, reports = self.old.read_bytes(), set()
        for zone in ZONES:
            self.move_to(zone)
            reports.add(self.report(self.old, code=1))
        self.assertEqual(len(reports), 1)
        self.assertIn("data:image/jpeg", reports.pop())
        self.assertEqual(self.old.read_bytes(), before)

    def test_its_zone_is_that_in_which_we_placed_a_line_monitors_samples(self):
        self.assertEqual(self.first_time(), "2026-12-25 16:21:37")

    def test_with_no_trace_of_a_zone_it_is_at_utc_plus_8_until_it_is_told(self):
        database = sqlite3.connect(self.old, isolation_level=None)
        database.execute("DELETE FROM history")
        database.close()
        self.assertEqual(self.first_time(), "2026-12-26 00:21:37")
        self.assertEqual(self.first_time("--zone", "UTC+1"), "2026-12-25 17:21:37")
        self.cli("check", self.old, "--zone", "UTC", "--engineer", "Ada", code=1)
        self.assertEqual(self.first_time(), "2026-12-25 16:21:37")
        self.assertIn("Ada", self.report(self.old, code=1))
