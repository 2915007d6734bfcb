"""Workbooks that go both ways between us and openpyxl."""

import datetime

import openpyxl
from support.harness import CliTest, of_kind


class Openpyxl(CliTest):
    def setUp(self):
        super().setUp()
        self.unit = self.simulate()
        self.file = self.folder / "表.xlsx"

    def plan(self, *options, file=None):
        changes = of_kind(self.records("apply", file or self.file, *self.unit, *options), "change")
        return [(c["device"][:2] + c["device"][-1], c["signal"], c["field"], c["new"]) for c in changes]

    def test_every_exported_table_applied_unchanged_plans_nothing(self):
        for kind in "thresholds", "storage-rules", "devices", "signals":
            for language, name in ("en", "t.csv"), ("zh", "t.csv"), ("zh", "t.xlsx"):
                self.cli("get", kind, *self.unit, "--out", self.folder / name, "--lang", language)
                self.assertEqual(self.plan(file=self.folder / name), [], (kind, language, name))
            openpyxl.load_workbook(self.folder / "t.xlsx").save(self.file)
            self.assertEqual(self.plan(), [], kind)

    def test_an_export_is_edited_applied_and_exported_again(self):
        def row_of(book):
            return next(row for row in book.active.rows if row[2].value == "017010")

        self.cli("get", "thresholds", *self.unit, "--out", self.file)
        book = openpyxl.load_workbook(self.file)
        self.assertEqual([cell.value for cell in row_of(book)][5:7], [38, 2])
        row_of(book)[5].value = 40.1 + 0.2
        book.save(self.file)
        self.assertEqual(self.plan("--write"), [("171", "017010", "Threshold", 40.3)])
        self.cli("get", "thresholds", *self.unit, "--out", self.file)
        self.assertEqual(row_of(openpyxl.load_workbook(self.file))[5].value, 40.3)

    def test_an_operators_workbook(self):
        book = openpyxl.Workbook()
        book.active.append(["说明：请勿改动格式"])
        limits = book.create_sheet("门限")
        for row in [
            ["基站门限"],
            [],
            ["设备ID", "设备名称", "监控点ID", "门限值", "告警级别"],
            [70100000000102, "x", 7001, 57.8, "一级"],
            [None, None, 7003, "４２", None],
            ["以下无"],
        ]:
            limits.append(row)
        for cells in "A1:E1", "A4:A5", "A6:E6":
            limits.merge_cells(cells)
        rules = book.create_sheet("存储")
        rules.append(["ID", "RelativeVal", "StorageRefTime"])
        rules.append(["017302", 0.07, datetime.datetime(2026, 1, 2, 3, 4, 5)])
        rules["B2"].number_format = "0%"
        old = book.create_sheet("旧")
        old.append(["ID", "Threshold"])
        old.append(["017010", 50])
        old.sheet_state = "hidden"
        book.save(self.file)
        self.assertEqual(
            self.plan("--write"),
            [
                ("072", "007001", "Threshold", 57.8),
                ("072", "007001", "AlarmLevel", 1),
                ("072", "007003", "Threshold", 42),
                ("171", "017302", "RelativeVal", 7),
                ("171", "017302", "StorageRefTime", "2026-01-02 03:04:05"),
            ],
        )
        self.assertIn("Sheet, 旧", self.cli("apply", self.file, *self.unit).stderr)

        limits.unmerge_cells("A4:A5")
        limits["A4"], limits["D5"] = 1.701e14, "=D4-15"
        book.save(self.file)
        self.assertRegex(
            self.cli("apply", self.file, *self.unit, code=2).stderr,
            "门限!A4: .*rounded.*\n门限!A5: .*blank.*\n门限!D5: .*formula",
        )
