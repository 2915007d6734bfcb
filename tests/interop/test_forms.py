"""Operators' forms, made and read back by python-docx and openpyxl."""

import re
import zipfile

import docx
import openpyxl
from openpyxl.drawing.image import Image
from openpyxl.styles import Alignment, Font
from openpyxl.worksheet.datavalidation import DataValidation
from support import file_servers
from support.harness import ROOT, UNIT
from support.site import Site, SiteTest

NAME = '=1+1 <b>&"{{FSUID}}" _x0041_'


class Forms(SiteTest):
    def setUp(self):
        super().setUp()
        site = Site()
        site.load.update(CPUUsage=95, MEMUsage=96)
        unit = [*self.naming(self.mock(site.answers())), "--files", f"sftp://x@127.0.0.1:{file_servers.free_port()}"]
        self.cli("check", *unit, "--session", self.session, code=1)
        self.cli("defects", self.session, "--defect", "check:cpu", "--owner", "厂家", "--due", "2027-02-01")
        self.cli("defects", self.session, "--add", "门锁损坏")

    def fill(self, form, *options, code=0):
        ending = ".xlsx" if isinstance(form, openpyxl.Workbook) else ".docx"
        self.blank, self.filled = self.folder / f"空{ending}", self.folder / f"填{ending}"
        form.save(self.blank)
        return self.refill(*options, code=code)

    def refill(self, *options, code=0):
        run = self.cli("form", "fill", self.blank, self.session, "--out", self.filled, *options, code=code)
        if code:
            self.assertFalse(self.filled.exists())
            return run.stderr
        return (openpyxl.load_workbook if self.filled.suffix == ".xlsx" else docx.Document)(self.filled)

    def rewrite(self, part, change):
        with zipfile.ZipFile(self.blank) as old:
            parts = {name: old.read(name) for name in old.namelist()}
        parts[part] = change(parts[part].decode()).encode()
        with zipfile.ZipFile(self.blank, "w") as new:
            for name, content in parts.items():
                new.writestr(name, content)

    @staticmethod
    def document(*paragraphs):
        form = docx.Document()
        for text in paragraphs:
            form.add_paragraph(text)
        return form

    def test_a_placeholder_cut_across_runs_takes_the_look_of_its_start(self):
        form = self.document("｛｛ fsuid ｝｝/{{结果：cpu}}/{{Result:points-design}}", "{{备注}}")
        line = form.add_paragraph("站名：")
        line.add_run("{").bold = True
        for piece in "{站点", "名称}", "}。":
            line.add_run(piece)
        form.sections[0].header.paragraphs[0].text = "{{Site}}"
        filled = self.fill(form, "--site-name", NAME, "--remarks", "一\x07\n二")
        self.assertEqual([p.text for p in filled.paragraphs], [f"{UNIT}/Fail/Not checked", "一\n二", f"站名：{NAME}。"])
        self.assertEqual([run.text for run in filled.paragraphs[2].runs if run.bold], [NAME])
        self.assertEqual(filled.sections[0].header.paragraphs[0].text, NAME)

    def test_rows_and_paragraphs_repeat_also_within_a_table(self):
        form = self.document("{{Defects.No}})")
        outer = form.add_table(1, 2)
        outer.cell(0, 0).text = "{{遗留问题数}}"
        table = outer.cell(0, 1).add_table(3, 2)
        for cell, text in zip(table._cells, ["No", "Who", "{{遗留问题.序号}}", "{{遗留问题.责任方}}", "{{对点.监控点}}"]):
            cell.text = text
        filled = self.fill(form)
        self.assertEqual([p.text for p in filled.paragraphs], ["1)", "2)", "3)"])
        (row,) = filled.tables[0].rows
        self.assertEqual(row.cells[0].text, "3")
        first, second = ([cell.text for cell in column.cells] for column in row.cells[1].tables[0].columns)
        self.assertEqual((first, sorted(second)), (["No", "1", "2", "3", "Not done"], ["", "", "", "Who", "厂家"]))

    def test_all_of_a_sheet_follows_its_repeated_rows(self):
        book = openpyxl.Workbook()
        sheet = book.active
        sheet.title = "验收 表"
        for row in (
            ["{{站点名称}}", "{{FSUID}}"],
            ["问题", "{{遗留问题.序号}}", "{{遗留问题.问题}}", None, "=B2*$B$3", "=SUM(B$2:B2)"],
            [None, 10, '=SUM(B2:B2)+LOG10(B3)&"B3"'],
            ["签字"],
        ):
            sheet.append(row)
        for merged in "A2:A3", "C2:D2", "A4:D4":
            sheet.merge_cells(merged)
        sheet["C2"].font, sheet["C2"].alignment = Font(bold=True), Alignment(wrap_text=True)
        sheet.row_dimensions[2].height, sheet.row_dimensions[4].height = 16, 60
        sheet.print_area = "A1:F4"
        sheet.oddHeader.center.text = "{{站点名称}}"
        sheet.add_data_validation(DataValidation(type="list", formula1="$B$3:$B$4", sqref="E2 B4"))
        sheet.add_image(Image(ROOT / "resources/demo/door.jpg"), "B5")
        book.create_sheet("其他").append(["='验收 表'!B3+B3"])

        book = self.fill(book, "--site-name", NAME)
        sheet = book.active
        escaped = NAME.replace("_x0041_", "_x005F_x0041_")
        self.assertEqual([(c.data_type, c.value) for c in sheet[1][:2]], [("s", escaped), ("s", UNIT)])
        self.assertEqual([c.value for c in sheet["A"][1:]], ["问题", None, None, None, "签字"])
        self.assertEqual([c.value for c in sheet["B"][1:5]], [1, 2, 3, 10])
        self.assertIn("门锁损坏", [c.value for c in sheet["C"]])
        self.assertTrue(sheet["C4"].font.bold)
        self.assertEqual(
            [sheet[name].value for name in ("E4", "F4", "C5")],
            ["=B4*$B$5", "=SUM(B$2:B4)", '=SUM(B2:B4)+LOG10(B5)&"B3"'],
        )
        self.assertEqual(book["其他"]["A1"].value, "='验收 表'!B5+B3")
        self.assertEqual(sorted(map(str, sheet.merged_cells)), ["A2:A5", "A6:D6", "C2:D2", "C3:D3", "C4:D4"])
        self.assertGreater(max(sheet.row_dimensions[row].height for row in (2, 3, 4)), 16)
        self.assertEqual(sheet.row_dimensions[6].height, 60)
        self.assertIn("$A$1:$F$6", str(sheet.print_area))
        with zipfile.ZipFile(self.filled) as parts:  # openpyxl takes the second & for the start of a code.
            self.assertIn("&amp;C=1+1 &lt;b&gt;&amp;&amp;", parts.read("xl/worksheets/sheet1.xml").decode())
        (choices,) = sheet.data_validations.dataValidation
        self.assertEqual((sorted(str(choices.sqref).split()), choices.formula1), (["B6", "E2:E4"], "$B$5:$B$6"))
        self.assertEqual(sheet._images[0].anchor._from.row, 6)

    def test_rows_merged_together_repeat_together_and_a_shared_formula_keeps_its_cells(self):
        book = openpyxl.Workbook()
        for row in [1, "=A1"], ["{{Defects.No}}", "a"], [None, "b"], [4, "=A4"]:
            book.active.append(row)
        book.active.merge_cells("A2:A3")
        self.fill(book)
        shared = {"<f>A1</f>": '<f t="shared" ref="B1:B4" si="0">A1</f>', "<f>A4</f>": '<f t="shared" si="0"/>'}
        self.rewrite("xl/worksheets/sheet1.xml", lambda xml: re.sub("<f>A.</f>", lambda m: shared[m[0]], xml))
        sheet = self.refill().active
        self.assertEqual([c.value for c in sheet["A"]], [1, 1, None, 2, None, 3, None, 4])
        self.assertEqual([c.value for c in sheet["B"]], ["=A1", *"ababab", "=A8"])

    def test_a_form_that_would_come_out_with_a_gap_is_refused_with_the_cause(self):
        for text, cause in (
            ("{{站名}} {{Result:cpus}}", "not known: {{站名}} {{Result:cpus}}"),
            ("{{站点名称}", "{{站点名称 is not closed"),
            ("{{对点.序号}} {{遗留问题.序号}}", "two lists, Walk and Defects"),
            ("站点名称", "no placeholder"),
        ):
            self.assertIn(cause, self.fill(self.document(text), code=2))
        self.blank.write_bytes(b"\xd0\xcf\x11\xe0" + bytes(600))
        self.assertIn("not a .docx or .xlsx", self.refill(code=2))
        self.document("{{Site}}").save(self.blank)
        self.filled = self.folder / "填.pdf"
        self.assertIn("must end in .docx", self.refill(code=2))
        self.filled = self.folder / "填.docx"
        self.rewrite("word/document.xml", lambda xml: xml.replace("{{Site}}", "{{Checks.Basis}}" + "x" * 10**7))
        self.assertIn("too large once it is filled in", self.refill(code=2))

    def test_the_example_and_every_name_in_the_guides_can_be_filled_in(self):
        self.blank, self.filled = self.folder / "样表.docx", self.folder / "填.docx"
        self.cli("form", "example", "--out", self.blank)
        text = [cell.text for table in self.refill("--lang", "zh").tables for cell in table._cells]
        self.assertLessEqual({UNIT, "门锁损坏", "2027-02-01"}, set(text))
        names = self.records("form", "names")
        for language, key in ("en", "english"), ("zh", "chinese"):
            guide = (ROOT / f"docs/manual/{language}/forms.md").read_text()
            for name in names:
                for word in name[key].split("."):
                    self.assertRegex(guide, rf"[`{{]{word}[`}}]")
            filled = self.fill(self.document(*("{{%s}}" % name[key] for name in names)))
            self.assertNotIn("{{", "".join(p.text for p in filled.paragraphs))
