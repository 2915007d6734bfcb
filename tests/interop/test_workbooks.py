"""A workbook means the same in every format, whatever its name ends in."""

import datetime
import random
import struct
import subprocess
import zipfile

from odf import number, style, table
from support import workbooks
from support.caps import capped
from support.harness import CliTest, of_kind
from support.workbooks import WRITERS, Error, Formula, Percent, Sheet

PLAIN = [Sheet("a", [["ID", "Threshold"], ["017010", 41.5]])]
OPERATORS = [
    Sheet("说明", [["请勿改动格式"]]),
    Sheet(
        "门限",
        [
            ["基站门限"],
            [],
            ["设备ID", "监控点ID", "门限值", "告警级别"],
            [70100000000102, 7001, 57.85, "一级"],
            [None, "007003", "４２", None],
            ["170100000000003", "017010", -3, 3],
            ["170100000000003", "017012", 0, None],
        ],
        merges=((0, 0, 0, 3), (3, 4, 0, 0)),
    ),
    Sheet(
        "存储",
        [["ID", "RelativeVal", "StorageRefTime"], ["017302", Percent(0.07), datetime.datetime(2026, 1, 2, 3, 4, 5)]],
    ),
    Sheet("旧", [["ID", "Threshold"], ["017010", 50]], hidden=True),
]
OPERATORS_PLAN = [
    ("007001", "Threshold", 57.85),
    ("007001", "AlarmLevel", 1),
    ("007003", "Threshold", 42),
    ("017010", "Threshold", -3),
    ("017010", "AlarmLevel", 3),
    ("017012", "Threshold", 0),
    ("017302", "RelativeVal", 7),
    ("017302", "StorageRefTime", "2026-01-02 03:04:05"),
]


def record(kind, body=b""):
    return struct.pack("<HH", kind, len(body)) + body


class WorkbookTest(CliTest):
    def setUp(self):
        super().setUp()
        self.unit = self.simulate()
        self.file = self.folder / "表.xls"

    def plan(self):
        changes = of_kind(self.records("apply", self.file, *self.unit), "change")
        return [(change["signal"], change["field"], change["new"]) for change in changes]

    def assert_plans(self, *values):
        self.assertEqual([change[2] for change in self.plan()], list(values))

    def refusal(self):
        return self.cli("apply", self.file, *self.unit, code=2, preexec_fn=capped(600)).stderr

    def repack(self, name=lambda name: name, content=lambda text: text):
        with zipfile.ZipFile(self.file) as old:
            parts = {each: old.read(each).decode() for each in old.namelist()}
        with zipfile.ZipFile(self.file, "w", zipfile.ZIP_DEFLATED) as new:
            for each, text in parts.items():
                new.writestr(name(each), content(text))


class EveryFormat(WorkbookTest):
    def each(self, sheets, check):
        for write in WRITERS:
            with self.subTest(write.__name__):
                write(self.file, sheets)
                check()

    def test_an_operators_workbook(self):
        self.each(OPERATORS, lambda: self.assertCountEqual(self.plan(), OPERATORS_PLAN))

    def test_hidden_sheets_and_rows_are_named(self):
        sheets = [Sheet("a", PLAIN[0].rows, hidden_rows=(1,)), OPERATORS[-1]]
        said = "(?s)(?=.*旧)(?=.*hidden or filtered out)"
        self.each(sheets, lambda: self.assertRegex(self.cli("apply", self.file, *self.unit).stderr, said))

    def test_cells_without_a_sound_value_are_refused(self):
        rows = [
            ["DeviceID", "ID", "Threshold"],
            ["*", "017010", Formula("30+9")],
            ["*", "017012", Error("#DIV/0!")],
            [1.7010000000000031e17, "017010", 39],
        ]
        said = "C2: .*never have been calculated.*\nC3: .*#DIV/0!.*\nA4: .*rounded"
        self.each([Sheet("a", rows)], lambda: self.assertRegex(self.refusal(), said))

    def test_a_dictionary(self):
        sheets = [Sheet("a", [["ID", "Name"], ["017098", "自定义告警"]])]
        self.each(sheets, lambda: self.cli("import-dictionary", self.file))

    def test_a_units_measurements(self):
        rows = [
            ["性能数据采集时间", "DeviceID", "监控点ID", "监控点数据测量值"],
            [datetime.datetime(2026, 3, 4, 5, 6, 7), "060100000000009", "006308", 53.5],
        ]
        self.file = self.folder / "PM_1_202603040506.xls"
        said = "006308.*53.5"
        self.each([Sheet("a", rows)], lambda: self.assertRegex(self.cli("decode", self.file).stdout, said))

    def test_a_table_of_settings_is_not_taken_for_traffic(self):
        self.each(OPERATORS, lambda: self.assertIn("is a workbook", self.cli("decode", self.file, code=2).stderr))

    def test_a_file_that_is_cut_short_is_damaged(self):
        def check():
            self.file.write_bytes(self.file.read_bytes()[:-600])
            self.assertIn("damaged", self.refusal())

        self.each(OPERATORS, check)

    def test_a_web_page_is_named(self):
        page = "<table><tr><td>ID,Threshold</td></tr>\n<tr><td>017010,8</td></tr></table>"
        for start in "", "\ufeff\n<!DOCTYPE html><HTML>", '<?xml version="1.0"?><html>', "MIME-Version: 1.0\n\n":
            self.file.write_text(start + page)
            self.assertIn("web page", self.refusal())

    def test_text_is_text_whatever_its_name(self):
        self.file.write_text("<门限>\nID\tThreshold\n017010\t39\n")
        self.assert_plans(39)


class Xlsx(WorkbookTest):
    def test_parts_with_backslashes_or_a_leading_slash(self):
        for rename in lambda name: name.replace("/", "\\"), lambda name: "/" + name.upper():
            workbooks.xlsx(self.file, OPERATORS)
            self.repack(rename)
            self.assertCountEqual(self.plan(), OPERATORS_PLAN)

    def test_parts_that_lie_elsewhere(self):
        def moved(text, space):
            for old, new in ("xl/", "a/b/"), ("workbook.xml", "w.xml"), ("styles.xml", f"../s{space}1.xml"):
                text = text.replace(old, new)
            return text.replace("sharedStrings.xml", "t/u.xml").replace("a/b/../", "a/")

        workbooks.xlsx(self.file, OPERATORS)
        self.repack(lambda name: moved(name, " "), lambda text: moved(text, "%20"))
        self.assertCountEqual(self.plan(), OPERATORS_PLAN)

    def test_a_shared_string_that_is_missing_is_not_an_empty_cell(self):
        workbooks.xlsx(self.file, PLAIN)
        self.repack(content=lambda text: text.replace('t="n"><v>41.5', 't="s"><v>41'))
        self.assertIn("damaged", self.refusal())


class Xls(WorkbookTest):
    def wrap(self, stream, name="Workbook"):
        (self.folder / name).write_bytes(stream)
        subprocess.run(["gsf", "createole", self.file, name], cwd=self.folder, check=True, capture_output=True)

    def save(self, cells, settings=b"", version=0x600):
        """A workbook whose B2, the threshold, is given by these records of [MS-XLS]."""
        flags = b"\0" * (version == 0x600)
        labels = b"".join(
            record(0x204, struct.pack("<4H", row, column, 0, len(text)) + flags + text)
            for row, column, text in [(0, 0, b"ID"), (0, 1, b"Threshold"), (1, 0, b"017010")]
        )
        start = record(0x809, struct.pack("<HH", version, 5)) + settings
        entry = record(0x85, struct.pack("<IHB", len(start) + 16 + len(flags), 0, 1) + flags + b"a")
        self.wrap(start + entry + record(0xA) + record(0x809, bytes(4)) + labels + cells + record(0xA))

    def test_a_formulas_zero_counts_only_where_a_spreadsheet_calculated_it(self):
        def formula(result, flags=0):
            return record(6, struct.pack("<3H", 1, 1, 0) + result + struct.pack("<H", flags) + bytes(6))

        excel, zero, text = record(0x1C1, bytes(8)), bytes(8), bytes(6) + b"\xff\xff"
        for cells, settings, value in [
            (formula(zero), excel, 0),
            (formula(struct.pack("<d", 39)), b"", 39),
            (formula(text) + record(0x207, b"\2\0\00037"), b"", 37),
        ]:
            self.save(cells, settings)
            self.assert_plans(value)
        for cells, settings in [
            (formula(zero), b""),
            (formula(zero, flags=2), excel),
            (formula(zero), excel + record(0x5C, b"\4\0\0Calc".ljust(112))),
            (formula(text), excel),
            (record(0x5E, bytes(2)) + formula(struct.pack("<d", 39)), excel),
        ]:
            self.save(cells, settings)
            self.assertIn("never have been calculated", self.refusal())

    def test_excel_95_and_a_charts_copy_of_a_cell(self):
        def number(value):
            return record(0x203, struct.pack("<3Hd", 1, 1, 0, value))

        self.save(number(36.5) + record(0x809, bytes(4)) + number(99) + record(0xA), version=0x500)
        self.assert_plans(36.5)

    def test_dates_from_1904(self):
        workbooks.xls(self.file, OPERATORS, dates_1904=True)
        self.assertCountEqual(self.plan(), OPERATORS_PLAN)

    def test_strings_that_run_on_in_further_records_of_a_file_over_7_mb(self):
        notes = [[f"{'注' if n % 2 else 'n'}{n}" * 1500] for n in range(900)]
        workbooks.xls(self.file, [Sheet("notes", notes), *OPERATORS])
        self.assertGreater(self.file.stat().st_size, 109 * 128 * 512)
        self.assertCountEqual(self.plan(), OPERATORS_PLAN)

    def test_what_cannot_be_read_is_named(self):
        self.save(b"", record(0x2F, bytes(6)))
        self.assertIn("encrypted", self.refusal())
        for name, cause in ("EncryptedPackage", "encrypted"), ("WordDocument", "not an Excel workbook"):
            self.wrap(bytes(5000), name)
            self.assertIn(cause, self.refusal())
        self.file.write_bytes(record(0x409, bytes(6)))
        self.assertIn("older than Excel 95", self.refusal())

    def test_changed_bytes_never_crash(self):
        workbooks.xls(self.file, OPERATORS)
        whole, chance = self.file.read_bytes(), random.Random(1)
        for _ in range(40):
            changed = bytearray(whole)
            for _ in range(8):
                changed[chance.randrange(8, len(whole))] = chance.choice(b"\0\1\2\x7f\xff")
            self.file.write_bytes(changed)
            self.assertIn(self.file.name, self.cli("import-dictionary", self.file, code=2).stderr)


class OdsAndXml(WorkbookTest):
    def test_repeated_rows_and_cells_are_counted(self):
        workbooks.ods(self.file, [Sheet("a", [["ID", "a", "b", "Threshold"], [], ["017010", None, "hot"]])])
        empty, row = "<table:table-cell", "><table:table-cell table:number"
        self.repack(content=lambda text: text.replace(f'"visible"{row}', f'"visible" number-rows-repeated="7"{row}'))
        self.repack(content=lambda text: text.replace(empty + "/>", empty + ' table:number-columns-repeated="2"/>'))
        self.assertIn("D9", self.refusal())

    def test_a_percentage_that_only_its_style_tells_of(self):
        for on_column in False, True:
            book = workbooks.ods_document([Sheet("a", [["ID", "RelativeVal"], ["017302", 0.07]])])
            book.styles.addElement(number.PercentageStyle(name="format"))
            book.styles.addElement(style.Style(name="base", family="table-cell", datastylename="format"))
            book.automaticstyles.addElement(style.Style(name="own", family="table-cell", parentstylename="base"))
            page = book.spreadsheet.firstChild
            if on_column:
                page.insertBefore(table.TableColumn(defaultcellstylename="own"), page.firstChild)
                page.insertBefore(table.TableColumn(), page.firstChild)
            else:
                page.firstChild.lastChild.childNodes[1].setAttribute("stylename", "own")
            book.save(str(self.file))
            self.assert_plans(7)

    def test_a_value_that_is_repeated_without_end(self):
        workbooks.ods(self.file, PLAIN)
        self.repack(content=lambda text: text.replace('repeated="16384"', 'repeated="16384" office:value="1"'))
        self.assertIn("too large", self.refusal())

    def test_an_ods_with_a_password(self):
        workbooks.ods(self.file, PLAIN)
        end = "</manifest:manifest>"
        self.repack(content=lambda text: text.replace(end, "<manifest:encryption-data/>" + end))
        self.assertIn("encrypted", self.refusal())

    def test_a_formulas_result_other_than_0_is_taken(self):
        for write, old in (workbooks.flat_ods, 'value="0"'), (workbooks.xml_2003, ">0<"):
            write(self.file, [Sheet("a", [["ID", "Threshold"], ["017010", Formula("30+9")]])])
            self.file.write_text(self.file.read_text().replace(old, old.replace("0", "39")))
            self.assert_plans(39)

    def test_xml_2003_in_other_encodings(self):
        for encoding in "gb2312", "utf-16":
            workbooks.xml_2003(self.file, OPERATORS, encoding)
            self.assertCountEqual(self.plan(), OPERATORS_PLAN)

    def test_nesting_without_end(self):
        workbooks.xml_2003(self.file, PLAIN)
        self.file.write_text(self.file.read_text().replace("41.5", "<B>" * 200_000 + "</B>" * 200_000))
        self.assertIn("damaged", self.refusal())
