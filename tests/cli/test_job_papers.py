"""A job's summary and hand-over, read back with openpyxl and pdftotext."""

import csv
import shutil
import socket
import subprocess
from pathlib import Path

import openpyxl
from support.harness import PASSWORD, USER, CliTest, of_kind
from support.site import HOT, Site

NAMES = ["=1+1", "../<b>山顶:站", "河边站", "河边站"]
IDS = [f"0401000000000{n}" for n in range(1, 5)]


def sheets(path):
    return {sheet.title: list(sheet.iter_rows(values_only=True)) for sheet in openpyxl.load_workbook(path)}


def text_of(pdf):
    run = subprocess.run(["pdftotext", "-raw", pdf, "-"], capture_output=True, encoding="utf-8", check=True)
    return "".join(run.stdout.split())


def files_in(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


class JobPapers(CliTest):
    """The first two sites are overloaded, and the second refuses its storage rules. The last is never visited."""

    def setUp(self):
        super().setUp()
        self.job, self.out = self.folder / "一期", self.folder / "移交"
        self.closed = self.enterContext(socket.socket())
        self.closed.bind(("127.0.0.1", 0))
        self.sites = [Site() for _ in IDS]
        for site, unit in zip(self.sites, IDS):
            site.unit = unit
        self.sites[0].load["CPUUsage"] = self.sites[1].load["CPUUsage"] = 95
        self.sites[1].refused = {"GET_STORAGERULE"}
        self.sites[2].thresholds[HOT] = 37.5
        self.units = [self.mock(site.answers()) for site in self.sites]
        self.cli("job", "new", self.job, "--sites", self.site_list(NAMES))

    def site_list(self, names):
        path = self.folder / "sites.csv"
        with path.open("w", encoding="utf-8", newline="") as file:
            rows = [[name, unit, mock.url, "cmcc-4.5", USER] for name, unit, mock in zip(names, IDS, self.units)]
            csv.writer(file).writerows([["Name", "FSUID", "Address", "Dialect", "User"], *rows])
        return path

    def visit(self, *numbers):
        files = f"ftp://127.0.0.1:{self.closed.getsockname()[1]}"
        for number in numbers:
            self.cli("check", "--job", self.job, "--id", IDS[number], "--files", files, code=1)

    def hand_over(self, code=0):
        records = self.records("job", "hand-over", self.job, "--out", self.out, code=code)
        return {each["unit"]: each for each in of_kind(records, "hand-over")}, records

    @staticmethod
    def paper(site, ending):
        (name,) = [name for name in site["files"] if name.endswith(ending)]
        return Path(site["folder"]) / name

    def test_the_summary_has_each_site_its_defects_and_the_shared_faults(self):
        self.visit(0, 1, 2)
        asked = [len(unit.seen) for unit in self.units]
        for ending in "xlsx", "pdf", "html":
            records = self.records("job", "summary", self.job, "--out", self.folder / f"s.{ending}")
            self.assertEqual([each["unit"] for each in records], IDS)
        self.assertEqual([len(unit.seen) for unit in self.units], asked)

        book = sheets(self.folder / "s.xlsx")
        rows = book["Sites"][2:]
        self.assertEqual([row[1:3] for row in rows], list(zip(NAMES, IDS)))
        self.assertEqual(openpyxl.load_workbook(self.folder / "s.xlsx")["Sites"]["B3"].data_type, "s")
        self.assertEqual([row[4] for row in rows], [each["open_defects"] for each in records[:3]] + [None])
        self.assertEqual(rows[3][0], "Not visited")
        self.assertIn("(read-storage-rules)", rows[1][5])
        self.assertEqual(len(book["Defects"][2:]), sum(each["open_defects"] for each in records))
        shared = {row[1].rpartition("(")[2][:-1]: row[2:4] for row in book["Shared faults"][2:]}
        self.assertEqual(shared["cpu"], (2, ", ".join(NAMES[:2])))
        self.assertNotIn("read-storage-rules", shared)

        for word in NAMES + IDS + ["Sitespassed:0of4.", "Notvisited:1."]:
            self.assertIn(word, text_of(self.folder / "s.pdf"))
        self.assertIn("../&lt;b&gt;山顶:站", (self.folder / "s.html").read_text(encoding="utf-8"))

    def test_each_site_gets_a_folder_of_its_own_papers(self):
        self.visit(1, 2)
        sites, records = self.hand_over()
        self.assertEqual([Path(each["file"]).suffix for each in of_kind(records, "report")], [".xlsx", ".pdf"])
        self.assertEqual({Path(each["folder"]) for each in sites.values()}, set(self.out.glob("*/")))
        self.assertEqual(Path(sites[IDS[1]]["folder"]).name, f"__b_山顶_站_{IDS[1]}")
        self.assertEqual(len(sites[IDS[3]]["files"]), 1)
        self.assertIn("Not visited", self.paper(sites[IDS[3]], ".txt").read_text(encoding="utf-8-sig"))
        for number in 1, 2:
            site = sites[IDS[number]]
            self.assertIn(NAMES[number], text_of(self.paper(site, ".pdf")))
            self.assertIn(IDS[number], text_of(self.paper(site, ".pdf")))
            self.assertTrue(self.records("export", self.paper(site, ".fsus"), "messages"))
        self.assertFalse([name for name, content in files_in(self.out).items() if PASSWORD.encode() in content])

        whole, short = (self.paper(sites[IDS[number]], ".xlsx") for number in (2, 1))
        self.assertIn(37.5, [cell for row in sheets(whole)["Thresholds"] for cell in row])
        self.assertNotIn("incomplete", sheets(whole)["Thresholds"][0][0])
        self.assertIn("incomplete", sheets(short)["Thresholds"][0][0])
        self.assertNotIn("in full", dict(sheets(short)["What was read"])["Storage rules"])
        self.sites[2].thresholds[HOT] = 40
        plan = self.records("apply", whole, "--job", self.job, "--id", IDS[2])
        self.assertEqual([(each["old"], each["new"]) for each in of_kind(plan, "change")], [(40, 37.5)])

    def test_a_second_hand_over_leaves_nothing_stale_and_loses_nothing_of_the_users(self):
        self.visit(0, 2)
        first, _ = self.hand_over()
        self.paper(first[IDS[2]], ".pdf").write_bytes(b"signed")
        (Path(first[IDS[2]]["folder"]) / "photo.jpg").write_bytes(b"mine")
        self.cli("job", "set", self.job, "--sites", self.site_list(["新名", *NAMES[1:]]))
        second, records = self.hand_over()
        self.assertFalse(Path(first[IDS[0]]["folder"]).exists())
        self.assertTrue(self.paper(second[IDS[2]], ".pdf").read_bytes().startswith(b"%PDF"))
        self.assertEqual((Path(second[IDS[2]]["folder"]) / "photo.jpg").read_bytes(), b"mine")
        (aside,) = of_kind(records, "superseded")
        self.assertEqual(list(files_in(Path(aside["folder"])).values()), [b"signed"])

    def test_a_damaged_session_is_named_and_stops_no_other_site(self):
        self.visit(0, 2)
        first, _ = self.hand_over()
        damaged = Path(self.records("job", "summary", self.job)[0]["session"])
        damaged.write_bytes(damaged.read_bytes()[:3000])
        second, records = self.hand_over(code=2)
        self.assertEqual([bool(second[unit]["problems"]) for unit in IDS], [True, False, False, False])
        self.assertFalse(self.paper(first[IDS[0]], ".pdf").exists())
        self.assertTrue(self.paper(second[IDS[2]], ".pdf").exists())
        self.assertIn(IDS[0], sheets(of_kind(records, "report")[0]["file"])["Not in these papers"][2][0])

    def test_no_report_passes_a_site_that_the_summary_does_not(self):
        unit = self.simulate()
        self.job = self.folder / "二期"
        sites = self.folder / "one.csv"
        sites.write_text(f"Name,FSUID,Address,User\nA,{unit[3]},{unit[1]},{USER}\n")
        self.cli("job", "new", self.job, "--sites", sites)
        self.cli("get", "points", "--job", self.job, "--id", unit[3])
        self.assertEqual(self.records("job", "summary", self.job)[0]["state"], "incomplete")
        report = text_of(self.paper(self.hand_over()[0][unit[3]], ".pdf"))
        self.assertIn("Acceptanceincomplete", report)
        self.assertNotIn("Sitepassed", report)

    def test_the_summary_the_report_and_the_form_come_to_one_verdict(self):
        form = openpyxl.Workbook()
        form.active.append(["{{Verdict}}", "{{Conclusion}}", "{{Open defects}}"])
        form.save(self.folder / "form.xlsx")
        unit = self.start("simulate", "--port", 0, "--user", USER, "--dialect", "tower").wait_for("listening")
        self.job, sites = self.folder / "二期", self.folder / "one.csv"
        sites.write_text(f"Name,FSUID,Address,Dialect,User\nA,{unit['unit']},{unit['url']},tower,{USER}\n")
        self.cli("job", "new", self.job, "--sites", sites, "--form", self.folder / "form.xlsx")
        site = "--job", self.job, "--id", unit["unit"]

        def agree(verdict, defects):
            handed, records = self.hand_over()
            row = sheets(of_kind(records, "report")[0]["file"])["Sites"][2]
            self.assertEqual((row[0], row[4]), (verdict, defects))
            self.assertIn("SIMULATED SITE", row[6])
            (filled,) = sheets(self.paper(handed[unit["unit"]], "form.xlsx"))["Sheet"]
            said, conclusion = (cell.removesuffix(" (simulated site)") for cell in filled[:2])
            self.assertEqual((filled[0], filled[2]), (f"{verdict} (simulated site)", defects))
            self.assertEqual(f"Open defects: {defects}." in conclusion, defects > 0)
            self.assertIn("".join((said + conclusion).split()), text_of(self.paper(handed[unit["unit"]], ".pdf")))

        files = "--files", unit["files"], "--accept-host-key"
        self.cli("check", *site, *files)
        agree("Site passed", 0)
        session = self.records("job", "summary", self.job)[0]["session"]
        self.cli("defects", session, "--add", "Label missing")
        agree("Site passed", 1)

        # The checks' own session knows nothing of this change.
        limits = self.folder / "limits.csv"
        self.cli("get", "thresholds", *site, "--out", limits)
        head, first, *_ = csv.reader(limits.read_text(encoding="utf-8-sig").splitlines())
        first[head.index("Threshold")] = str(float(first[head.index("Threshold")]) + 0.1)
        limits.write_text(f"{','.join(head)}\n{','.join(first)}\n", encoding="utf-8")
        self.cli("apply", limits, *site, "--write")
        agree("Acceptance incomplete", 1)

        # A visit outside the job left a failure that no run of the job has tested.
        outside = self.folder / "outside.fsus"
        design = self.folder / "design.csv"
        design.write_text("Device,Point\nNo such device,No such point\n")
        named = "--fsu", unit["url"], "--id", unit["unit"], "--user", USER
        self.cli("check", *named, *files, "--points", design, "--session", outside, code=1)
        self.cli("defects", session, "--from", outside)
        agree("Site not passed", 2)

    def test_bad_places_are_refused_and_the_job_stays_as_it_was(self):
        template = self.folder / "limits.xlsx"
        self.cli("get", "thresholds", "--job", self.job, "--id", IDS[0], "--out", template)
        self.cli("job", "set", self.job, "--template", template)
        (own,) = self.job.rglob("*.xlsx")
        before = files_in(self.job)
        self.assertIn("job's own", self.cli("job", "summary", self.job, "--out", own, code=2).stderr)
        self.assertIn(".pdf", self.cli("job", "summary", self.job, "--out", self.folder / "s.doc", code=2).stderr)
        self.assertIn("it is a file", self.cli("job", "hand-over", self.job, "--out", template, code=2).stderr)
        self.cli("job", "hand-over", self.job, "--out", self.job / "sessions" / IDS[0], code=2)
        self.assertEqual(files_in(self.job), before)
        shutil.rmtree(self.job)
        self.cli("job", "hand-over", self.job, "--out", self.out, code=2)
        self.assertFalse(self.out.exists())
