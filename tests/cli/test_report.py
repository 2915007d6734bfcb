import html
import re
import subprocess
import zipfile

import openpyxl
from support.harness import DEVICE, ROOT, UNIT, USER, of_kind
from support.site import HOT, Site, SiteTest

NAMES = {
    "--project": "2027 年动环改造（一期）",
    "--site-name": "黄龙山基站",
    "--site-address": "青门路 18 号",
    "--contractor": "=长风通信",
    "--operator": "<b>中国铁塔",
    "--engineer": "马高飞",
}
NAMING = [word for pair in NAMES.items() for word in pair]
LOGO = ROOT / "resources/demo/door.jpg"


def packed(text):
    return re.sub(r"\s", "", text)


class ReportTest(SiteTest):
    def report(self, session, ending, *options, code=0):
        path = self.folder / f"report.{ending}"
        self.cli("check", session, "--report", path, *options, code=code)
        return path

    def pages(self, session, *options, code=0):
        pdf = self.report(session, "pdf", *options, code=code)
        text = subprocess.run(["pdftotext", "-raw", pdf, "-"], capture_output=True, encoding="utf-8", check=True).stdout
        return text.split("\f")[:-1]

    def sheets(self, session, *options, code=0):
        book = openpyxl.load_workbook(self.report(session, "xlsx", *options, code=code))
        self.assertFalse([cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "f"])
        return {sheet.title: list(sheet.iter_rows(values_only=True)) for sheet in book}

    def recorded(self, site):
        session = self.folder / "site.fsus"
        self.cli("decode", self.saved(site.capture(), "site.pcap"), "--session", session)
        return session

    def simulated(self, dialect):
        """The options that name a simulated unit, and those for its file service."""
        unit = self.start("simulate", "--port", 0, "--user", USER, "--dialect", dialect).wait_for("listening")
        files = ["--files", unit["files"], "--accept-host-key"]
        return ["--fsu", unit["url"], "--id", unit["unit"], "--user", USER], files


class FirstPage(ReportTest):
    def test_it_has_the_names_verdict_defects_and_signatures_and_the_session_keeps_the_names(self):
        site = Site()
        site.thresholds[HOT] = 350
        session = self.recorded(site)
        self.cli("check", session, *NAMING, "--logo", LOGO, code=1)
        self.cli("defects", session, "--add", "Label missing", "--owner", "Wang", "--due", "2027-03-01")
        first, *rest = self.pages(session, code=1)
        cover, *_ = self.sheets(session, code=1).values()
        wanted = [*NAMES.values(), UNIT, "Site not passed", "Label missing", "Wang", "2027-03-01", "Signatures"]
        for text in first, " ".join(str(cell) for row in cover for cell in row):
            for words in wanted:
                self.assertIn(packed(words), packed(text))
        self.assertNotIn("thresholds-plausible", first)
        order = ["Open defects in full", "Checks", "Walk test", "Alarms of the visit"]
        order += ["Final points", "Final thresholds"]
        self.assertEqual([line for line in "\n".join(rest).splitlines() if line in order], order)

        def logos():
            listed = subprocess.run(["pdfimages", "-list", "-l", "1", self.folder / "report.pdf"], capture_output=True)
            return listed.stdout.count(b" image ")

        self.assertEqual(logos(), 1)
        self.pages(session, "--no-logo", code=1)
        self.assertEqual(logos(), 0)

    def test_it_is_one_page_however_much_there_is_and_what_it_cuts_follows(self):
        session = self.recorded(Site())
        for number in range(12):
            self.cli("defects", session, "--add", "线缆未绑扎" * 35 + f"end{number}.", "--owner", "王" * 40)
        long = [word for option in [*NAMES, "--remarks"] for word in (option, "很长的名称\n" * 60 + f"end{option}")]
        first, *rest = self.pages(session, *long)
        for words in "first 8 of 12", "For the operator", "Continued after this page":
            self.assertIn(packed(words), packed(first))
        for end in [f"end{number}." for number in range(12)] + [f"end{option}" for option in [*NAMES, "--remarks"]]:
            self.assertIn(end, packed("".join(rest)))

    def test_an_earlier_failure_that_is_still_open_is_not_signed_as_passed(self):
        site = Site()
        site.thresholds[HOT] = 350
        earlier = self.recorded(site).rename(self.folder / "earlier.fsus")
        site = Site()
        site.unsent = {"GET_THRESHOLD", "GET_DEV_CONF"}
        later = self.recorded(site)
        self.assertNotIn("not passed", self.pages(later)[0])
        self.cli("defects", later, "--from", earlier)
        first = packed(self.pages(later)[0])
        for words in "Site not passed", "failed earlier and are still open: 1", "Thresholds plausible":
            self.assertIn(packed(words), first)

    def test_a_workbook_s_logo_has_a_size_of_its_own_and_not_that_of_the_cells_under_it(self):
        book = self.report(self.recorded(Site()), "xlsx", "--logo", LOGO)
        (logo,) = openpyxl.load_workbook(book).worksheets[0]._images
        self.assertAlmostEqual(logo.anchor.ext.cx / logo.anchor.ext.cy, 640 / 480, 2)
        with zipfile.ZipFile(book) as parts:
            self.assertFalse([name for name in parts.namelist() if b"twoCellAnchor" in parts.read(name)])

    def test_a_simulated_unit_is_marked_in_every_dialect(self):
        for dialect in "cmcc-4.5", "cmcc-4.0", "tower", "unicom":
            with self.subTest(dialect):
                session = self.folder / f"{dialect}.fsus"
                self.cli("get", "points", *self.simulated(dialect)[0], "--session", session)
                self.assertIn("SIMULATED SITE", self.report(session, "html").read_text())
        self.assertNotIn("SIMULATED", self.report(self.recorded(Site()), "html").read_text())

    def test_a_logo_that_is_no_picture_is_refused_before_anything_is_done(self):
        logo = self.saved(b"no picture", "logo.png")
        said = self.cli("check", self.recorded(Site()), "--logo", logo, code=2)
        self.assertIn("logo.png is not a picture", said.stderr)
        self.assertEqual(said.stdout, "")


class Text(ReportTest):
    def test_every_character_copies_out_of_the_pdf_as_it_was_written(self):
        # Each shares its glyph with a radical, and not all of those have a compatibility mapping back.
        words = "山水火门马长风飞龙青黄齐页见车贝韦麦齿龟西民母一二人入八力十口土大女子小工日月木石 “office”—flow…（℃）"
        session = self.recorded(Site())
        pages = self.pages(session, "--lang", "zh", "--remarks", words)
        self.assertIn(packed(words), packed(pages[0]))
        page = html.unescape(self.report(session, "html", "--lang", "zh").read_text())
        self.assertEqual(set(packed("".join(pages))) - set(page + "第页共，–"), set())

    def test_characters_beyond_the_basic_plane_copy_out_too(self):
        name, remarks = "𠮷村𬇕水站", "𫚭山𠮷"
        pdf = self.report(self.recorded(Site()), "pdf", "--lang", "zh", "--site-name", name, "--remarks", remarks)
        read = subprocess.run(["pdftotext", "-raw", "-l", "1", pdf, "-"], capture_output=True, encoding="utf-8")
        self.assertEqual(read.stderr, "")
        self.assertEqual([packed(read.stdout).count(words) for words in (name, remarks)], [2, 1])
        # So many glyphs make a font of another form.
        many = "".join(map(chr, range(0x9000, 0x9300)))
        self.assertIn(name, packed(self.pages(self.folder / "site.fsus", "--remarks", many)[0]))

    def test_a_check_cites_only_its_own_dialect_s_document(self):
        for dialect, cited in ("cmcc-4.5", {"4.5"}), ("cmcc-4.0", {"4.0"}), ("tower", set()), ("unicom", set()):
            with self.subTest(dialect):
                unit, files = self.simulated(dialect)
                path = self.folder / f"{dialect}.html"
                records = self.records("check", *unit, *files, "--site-name", "Long Hill", "--report", path)
                for text in path.read_text(), " ".join(check["basis"] for check in of_kind(records, "check")):
                    named = re.findall(r"China Mobile B interface (\S+) §", text)
                    self.assertEqual((set(named), len(named)), (cited, text.count("§")))
                    self.assertEqual("China Mobile" in text, bool(cited))
                self.assertRegex(path.read_text(), "<title>[^<]*Long Hill")


class Lists(ReportTest):
    def test_identical_changes_are_one_row_and_the_final_thresholds_are_the_new_ones(self):
        unit, _ = self.simulated("cmcc-4.5")
        session = self.folder / "site.fsus"
        cells = [t for t in of_kind(self.records("get", "thresholds", *unit), "threshold") if t["signal"] == "007005"]
        self.assertEqual(len(cells), 48)
        for value, points in (1.85, cells), (1.8, cells[:1]), (1.85, cells[:1]):
            rows = "".join(f"{t['device']},{t['signal']},{t['number']},{value}\n" for t in points)
            table = self.saved(f"DeviceID,ID,SignalNumber,Threshold\n{rows}".encode(), "table.csv")
            self.cli("apply", table, *unit, "--session", session, "--write")
        sheets = self.sheets(session)
        self.assertEqual(
            [(row[1], row[2], row[4], row[5]) for row in sheets["Changes made"][2:]],
            [
                ("Battery string 1–2 · Cell 01–24 voltage too low", 48, 1.9, 1.85),
                ("Battery string 1 · Cell 01 voltage too low", 1, 1.85, 1.8),
                ("Battery string 1 · Cell 01 voltage too low", 1, 1.8, 1.85),
            ],
        )
        final = [row[3] for row in sheets["Final thresholds"] if str(row[2]).startswith("007005")]
        self.assertEqual(final, [1.85] * 48)
        self.assertEqual(packed("".join(self.pages(session))).count("007005/001–0241.85"), 2)

    def test_every_difference_from_the_design_is_listed(self):
        absent = [f"0179{number:02}" for number in range(40)]
        design = self.saved(("DeviceID,ID\n" + "".join(f"{DEVICE},{each}\n" for each in absent)).encode(), "design.csv")
        session = self.recorded(Site())
        self.assertNotIn("Differences from the design", self.sheets(session))
        rows = self.sheets(session, "--points", design, code=1)["Differences from the design"][2:-1]
        self.assertEqual([row[6] for row in rows[:40]], absent)
        self.assertEqual(len(rows), len(of_kind(self.records("export", session, "design"), "design")))
        self.assertIn(absent[-1], "".join(self.pages(session, code=1)))

    def test_the_visit_s_alarms_and_points_are_listed_and_what_was_not_read_is_not_none(self):
        site = Site()
        site.refused = {"GET_THRESHOLD"}
        sheets = self.sheets(self.recorded(site), code=1)
        _, _, alarm, count = sheets["Alarms of the visit"]
        self.assertLess(alarm[3], alarm[4])
        self.assertEqual(count[0], "Alarms seen: 1. Not ended: 0.")
        self.assertIn("017301", [row[2] for row in sheets["Final points"]])
        self.assertEqual(sheets["Final thresholds"][1][0], "None were read.")
