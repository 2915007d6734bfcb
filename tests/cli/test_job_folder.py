"""A job's folder: its site list, its sessions, and what they come to."""

import json
import re
import shutil
import sqlite3
import subprocess
import time
from contextlib import closing
from pathlib import Path

import openpyxl
from support import file_servers
from support.harness import CLI, DEVICE, PASSWORD, ROOT, UNIT, USER, login, of_kind, request, send
from support.site import DAMP, FLOOD, HOT, Site, SiteTest, wall

OTHER = "04401000000088"
HEAD = "站点名称,FSUID,FSU地址,Dialect,User\n"


class JobTest(SiteTest):
    def setUp(self):
        super().setUp()
        self.job = self.folder / "项目"

    def table(self, text, name="sites.csv", encoding="utf-8"):
        (self.folder / name).write_text(text, encoding)
        return self.folder / name

    def new(self, text, *more, **options):
        return self.cli("job", "new", self.job, "--sites", self.table(text), *more, **options)

    def sites(self, job=None, **options):
        return {site["unit"]: site for site in self.records("job", "summary", job or self.job, **options)}

    def stored(self):
        return json.loads((self.job / "job.json").read_text())

    def contents(self):
        return {path: path.read_bytes() for path in self.job.rglob("*") if path.is_file()}


class SiteList(JobTest):
    def test_a_workbook_as_people_keep_it(self):
        book = openpyxl.Workbook()
        for row in (
            ["二期站点清单"],
            ["序号", "站点名称*", "FSU ID（必填）", "FSU地址", "协议", "密码", "站点地址"],
            [1, "=山顶站 ", int(UNIT), "１９２.０.２.９：８０８１", "移动4.5", "hunter2", "环山路 1 号"],
            [],
            [2, "河边站", "'" + OTHER, "待定", "中国铁塔", "hunter2", None],
            [None, "合计", 2],
        ):
            book.active.append(row)
        book.active["B3"].data_type = "s"
        book.save(self.folder / "sites.xlsx")
        said = self.cli("job", "new", self.job, "--sites", self.folder / "sites.xlsx").stderr
        self.assertIn("not kept in the job: 序号, 密码", said)
        self.assertIn("not sites: 6", said)
        self.assertEqual(
            [(s["name"], s["unitId"], s["dialect"], s["location"], bool(s["url"])) for s in self.stored()["sites"]],
            [("=山顶站", UNIT, "cmcc-4.5", "环山路 1 号", True), ("河边站", OTHER, "tower", "", False)],
        )
        self.assertNotIn(b"hunter2", b"".join(self.contents().values()))
        site = self.sites()[OTHER]
        self.assertEqual((site["state"], site["failed"], site["session"]), ("not-visited", [], None))

    def test_each_bad_row_is_named_and_nothing_is_made(self):
        rows = {
            "甲,4.4E+13,,,": "rounded",
            "乙,ab1,,,": None,
            "丙,AB1,,,": "also in row 3",
            "丁,,,,": "no FSUID",
            ",5,,,": "no name",
            "戊,6,http://u:hunter2@192.0.2.1/,,": "password",
            "己,7,htp://u:hunter2@192.0.2.1/,,": "password",
            "庚,8,192.0.2.1/x?pwd=hunter2,,": "password",
            "辛,9,,klingon,": "no dialect",
            "壬,../9,,,": "not an ID",
            "癸,10,not an address,,": "not an address",
        }
        said = self.new(HEAD + "\n".join(rows), code=2).stderr
        for number, cause in enumerate(rows.values(), 2):
            self.assertRegex(said, f"Row {number}: .*{cause}") if cause else self.assertNotIn(f"Row {number}:", said)
        self.assertNotIn("hunter2", said)
        self.assertIn("no site", self.new(HEAD, code=2).stderr)
        self.assertIn("headings", self.new("a,b\n1,2\n", code=2).stderr)
        self.assertIn("more than 20000", self.new(HEAD + "".join(f"s,{n}\n" for n in range(20001)), code=2).stderr)
        for option in "--template", "--points", "--logo", "--form":
            self.new(HEAD + "甲,1", option, self.table("a,b\n", "bad.csv"), code=2)
        self.assertFalse(self.job.exists())

    def test_a_number_that_a_workbook_cannot_hold_is_refused(self):
        book = openpyxl.Workbook()
        book.active.append(["Name", "FSUID"])
        book.active.append(["A", 4401000000007700])
        book.save(self.folder / "sites.xlsx")
        self.assertIn("rounded", self.cli("job", "new", self.job, "--sites", self.folder / "sites.xlsx", code=2).stderr)


class Format(JobTest):
    def test_format_1_opens_and_is_left_as_it_is(self):
        shutil.copytree(ROOT / "tests/fixtures/job-1", self.job)
        before = self.contents()
        sites = self.sites()
        self.assertEqual((sites[UNIT]["name"], sites[UNIT]["state"]), ("山顶站", "failed"))
        self.assertIn("thresholds-template", sites[UNIT]["failed"])
        self.assertEqual(sites[OTHER]["state"], "not-visited")
        self.assertEqual(self.contents(), before)

    def test_a_newer_or_damaged_job_is_refused_and_a_job_is_never_made_over_another(self):
        self.assertIn("not a job", self.cli("job", "summary", self.folder, code=2).stderr)
        self.new(HEAD + "甲,1")
        good = self.stored()
        self.assertIn("a job already", self.new(HEAD + "乙,2", code=2).stderr)
        self.assertEqual(self.stored(), good)
        for change, cause in (
            ({"version": 2}, "newer"),
            ({"sites": None}, "damaged"),
            ({"sites": [{"name": "甲", "unitId": "../1"}]}, "not an ID"),
            ({"files": {"logo": {"path": "files/../../sites.csv", "name": "x"}}}, "files/logo"),
        ):
            (self.job / "job.json").write_text(json.dumps(good | change))
            self.assertIn(cause, self.cli("job", "set", self.job, "--project", "x", code=2).stderr)
            self.assertEqual(self.stored(), good | change)

    def test_changes_made_at_once_are_all_kept(self):
        self.new(HEAD + "甲,1")
        names = "project", "contractor", "operator", "engineer"
        runs = [
            subprocess.Popen([CLI, "job", "set", self.job, f"--{name}", name], env=self.env, stdout=subprocess.DEVNULL)
            for name in names
        ]
        self.assertEqual([run.wait(60) for run in runs], [0] * 4)
        self.cli("job", "set", self.job, "--drop", "engineer")
        self.assertEqual([self.stored()[name] for name in names], [*names[:3], ""])


class Visits(JobTest):
    def setUp(self):
        super().setUp()
        self.site = Site()
        self.unit = self.mock(self.site.answers())
        root = self.root = self.folder / "root"
        for name in "Config", "Measurement", "Alarm", "PIC", "logs", "upgrade":
            (root / name).mkdir(parents=True)
        (root / f"Config/devices_{UNIT}.xml").write_text(f'<Devices Count="2">{self.site.configuration()}</Devices>')
        (root / f"Measurement/PM_{UNIT}_{re.sub('[^0-9]', '', wall(time.time()))[:12]}.csv").touch()
        server = file_servers.Pyftpdlib(self.folder / "server", root)
        server.start()
        self.addCleanup(server.stop)
        self.files = server.url()
        self.env["FSUSCOPE_FILES_PASSWORD"] = file_servers.PASSWORD
        self.rows = f"{HEAD[:-1]},Files\n山顶站,{UNIT},{self.unit.url},cmcc-4.5,{USER},{self.files}\n"
        self.template = self.table(f"DeviceID,ID,SignalNumber,Threshold\n{DEVICE},{HOT},000,35\n", "门限.csv")
        self.new(self.rows + f"河边站,{OTHER},{self.unit.url},cmcc-4.5,{USER},{self.files}\n", "--template", self.template)

    def visit(self, command, *more, unit=UNIT, job=None):
        """Whatever its exit code, since these tests go by what the job makes of it."""
        arguments = [CLI, command, "--job", job or self.job, "--id", unit, "--json", *map(str, more)]
        run = subprocess.run(arguments, env=self.env, capture_output=True, encoding="utf-8", timeout=120)
        self.assertNotEqual(run.returncode, 2, run.stderr)
        return [json.loads(line) for line in run.stdout.splitlines()]

    def test_a_visit_has_everything_filled_in_and_the_job_opens_elsewhere(self):
        self.site.thresholds[HOT] = 36
        self.template.unlink()
        failed = sorted(c["id"] for c in of_kind(self.visit("check"), "check") if c["verdict"] == "fail")
        self.assertIn("thresholds-template", failed)
        self.assertEqual(self.unit.writes(), [])
        for path, content in self.contents().items():
            self.assertTrue(str(path.relative_to(self.job)).isascii())
            self.assertNotIn(PASSWORD.encode(), content)
        self.assertNotIn(str(self.folder), json.dumps(self.stored()))
        shutil.unpack_archive(shutil.make_archive(self.folder / "sent", "zip", self.job), self.folder / "there")
        shutil.rmtree(self.job)
        for path in (self.folder / "there").rglob("*"):
            path.chmod(0o555)
        self.env |= {"FSUSCOPE_DATA_DIR": str(self.folder / "other"), "TZ": "America/Lima"}
        site = self.sites(self.folder / "there")[UNIT]
        self.assertEqual((site["state"], site["failed"], site["open_defects"]), ("failed", failed, len(failed)))
        self.assertTrue(Path(site["session"]).is_relative_to(self.folder / "there"))

    def test_a_failure_stands_until_its_check_is_made_again(self):
        self.site.lost = {"SET_THRESHOLD"}
        self.visit("check", "--write")
        first = self.sites()[UNIT]
        self.assertIn("write-threshold", first["failed"])
        self.site.lost = set()
        self.visit("check")
        self.assertEqual(self.sites()[UNIT]["failed"], first["failed"])
        answers = dict(self.unit.answers)
        self.unit.answers.update(dict.fromkeys(answers))
        self.visit("check")
        dead = self.sites()[UNIT]
        self.assertEqual((dead["state"], dead["last_result"]), ("unreachable", "failed"))
        self.assertEqual((dead["failed"], dead["open_defects"]), (first["failed"], first["open_defects"]))
        self.unit.answers.update(answers)
        self.visit("check", "--write")
        mended = self.sites()[UNIT]
        self.assertEqual((mended["state"], mended["failed"], mended["open_defects"]), ("passed", [], 0))

    def test_a_session_made_without_the_job_is_judged_by_its_template(self):
        self.site.thresholds[HOT] = 36
        self.root.joinpath(f"Config/devices_{UNIT}.xml").write_text(f"<Devices>{self.site.configuration()}</Devices>")
        self.cli("check", *self.naming(self.unit), "--files", self.files, "--session", self.session)
        self.cli("job", "add", self.job, self.session)
        self.assertEqual(self.sites()[UNIT]["failed"], ["thresholds-template"])
        self.cli("job", "set", self.job, "--drop", "template")
        self.assertEqual(self.sites()[UNIT]["state"], "passed")

    def test_a_remedy_is_recorded_in_the_job_and_a_change_wants_a_new_run(self):
        self.site.thresholds[HOT] = 36
        (remedy,) = (each for each in of_kind(self.visit("check"), "remedy") if each["arguments"][0] == "apply")
        self.cli(*remedy["arguments"], "--write")
        self.assertEqual((self.sites()[UNIT]["state"], self.sites()[UNIT]["sessions"]), ("failed", 2))
        self.visit("check")
        self.assertEqual(self.sites()[UNIT]["state"], "passed")
        other = self.table(f"DeviceID,ID,SignalNumber,Threshold\n{DEVICE},{DAMP},000,81\n", "other.csv")
        self.visit("apply", other)
        self.assertEqual(self.sites()[UNIT]["state"], "passed")
        self.visit("apply", other, "--write")
        self.assertEqual(self.sites()[UNIT]["state"], "incomplete")
        self.assertIn("changed after the checks", self.sites()[UNIT]["text"])

    def lists_of_a_visit(self):
        self.visit("check")
        kept = Path(self.sites()[UNIT]["session"]).read_bytes()
        return [name for name in ("own.csv", "all.csv") if name.encode() in kept]

    def test_a_sites_own_point_list_goes_before_the_jobs(self):
        short, long = (f"DeviceID,ID\n{DEVICE},{signal}\n" for signal in ("017301", "017399"))
        own = f"{UNIT}={self.table(long, 'own.csv')}"
        self.cli("job", "set", self.job, "--points", self.table(short, "all.csv"), "--site-points", own)
        self.assertEqual(self.lists_of_a_visit(), ["own.csv"])
        self.cli("job", "set", self.job, "--site-points", f"{UNIT}=")
        self.assertEqual(self.lists_of_a_visit(), ["all.csv"])
        self.assertIn("no site", self.cli("job", "set", self.job, "--site-points", "9" + own, code=2).stderr)

    def test_another_unit_at_the_address_is_no_visit_and_a_reading_is_no_pass(self):
        self.visit("check", unit=OTHER)
        self.visit("get", "thresholds")
        sites = self.sites()
        self.assertEqual((sites[OTHER]["state"], sites[OTHER]["failed"]), ("unreachable", []))
        self.assertIn(UNIT, sites[OTHER]["text"])
        self.assertEqual(sites[UNIT]["state"], "incomplete")

    def test_a_walk_test_goes_on_from_the_job_on_another_computer(self):
        self.visit("walk", "--fail", f"{DEVICE}/{FLOOD}", "--for", 0.05)
        self.env["FSUSCOPE_DATA_DIR"] = str(self.folder / "other")
        items = of_kind(self.visit("walk", "--for", 0.05), "walk")
        self.assertEqual([item["state"] for item in items if item["signal"] == FLOOD], ["failed"])
        self.assertEqual(self.sites()[UNIT]["state"], "failed")

    def test_a_colleagues_sessions_are_added_once_and_by_fsuid(self):
        self.visit("check")
        theirs = self.folder / "theirs"
        shutil.copytree(self.job, theirs)
        self.visit("get", "thresholds", job=theirs)
        for outcomes in ["added", "already-there"], ["already-there"] * 2:
            self.assertEqual(sorted(each["outcome"] for each in self.records("job", "add", self.job, theirs)), outcomes)
        self.assertEqual([site["sessions"] for site in self.sites().values()], [2, 0])
        self.assertIn("Cannot read", self.cli("job", "add", self.job, self.template, code=2).stdout)
        self.cli("job", "set", theirs, "--sites", self.table(HEAD + "甲,1"))
        added = self.records("job", "add", theirs, self.job, code=1)
        self.assertEqual({each["outcome"] for each in added}, {"not-listed"})

    def test_a_session_of_several_units_is_split(self):
        units, captures = [UNIT, OTHER, "44010000000099"], []
        for number, unit in enumerate(units, 9):
            self.site.unit = unit
            captures.append(self.folder / f"{number}.pcap")
            captures[-1].write_bytes(self.site.capture(f"192.0.2.{number}"))
        self.cli("decode", *captures, "--session", self.session)
        for outcome in "added", "already-there":
            added = {each["unit"]: each for each in self.records("job", "add", self.job, self.session, code=1)}
            self.assertEqual([added[unit]["outcome"] for unit in units], [outcome, outcome, "not-listed"])
        self.assertEqual([site["sessions"] for site in self.sites().values()], [1, 1])
        self.assertNotIn(OTHER.encode(), Path(added[UNIT]["session"]).read_bytes())

    def test_a_site_that_leaves_the_list_and_comes_back_has_lost_nothing(self):
        self.visit("check")
        before = self.sites()[UNIT]
        (job,) = self.records("job", "set", self.job, "--sites", self.table(HEAD + "甲,1"))
        self.assertEqual(job["unlisted"], [UNIT])
        self.cli("job", "set", self.job, "--sites", self.table(self.rows.replace("山顶站", "新名")))
        self.assertEqual(self.sites()[UNIT], before | {"name": "新名"})

    def test_a_session_that_cannot_be_read_is_named(self):
        self.visit("get", "thresholds")
        session = self.sites()[UNIT]["session"]
        with closing(sqlite3.connect(session)) as tables:
            tables.execute("DROP TABLE messages")
        site = self.sites(code=1)[UNIT]
        self.assertEqual(site["state"], "incomplete")
        self.assertIn(session, site["problems"][0])

    def test_a_unit_that_logs_in_is_matched_by_its_fsuid(self):
        where = "--port", 0, "--bind", "127.0.0.1", "--call-back-port", self.unit.port
        sc = self.start("listen", "--job", self.job, "--user", USER, *where)
        send(sc.wait_for("listening")["port"], request(login()))
        sc.stop()
        self.assertEqual([site["sessions"] for site in self.sites().values()], [1, 0])

    def test_wrong_usage_leaves_no_session(self):
        for more, cause in (
            ([], "--id"),
            (["--id", "9"], "no site with FSUID 9"),
            (["--id", UNIT, "--session", self.session], "not both"),
            (["--id", UNIT, self.template], "job add"),
            (["--id", UNIT, "--provoke-alarm"], "--write"),
        ):
            self.assertIn(cause, self.cli("check", "--job", self.job, *more, code=2).stderr)
        self.assertEqual((list(self.job.rglob("*.fsus")), self.unit.seen), ([], []))
