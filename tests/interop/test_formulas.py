"""Formulas as libraries and spreadsheets save them. One that nobody calculated is never a value."""

import re
import zipfile

import openpyxl
from support.harness import CliTest, of_kind

CALCULATED = '<calcPr calcId="191029"/>'
# What XlsxWriter and libxlsxwriter leave, by default and in manual mode; and a calculation that was broken off.
WAITING = [
    '<calcPr calcId="124519" fullCalcOnLoad="1"/>',
    '<calcPr calcId="124519" calcMode="manual" calcOnSave="0"/>',
    '<calcPr calcId="191029" calcCompleted="0"/>',
]


class Formulas(CliTest):
    def setUp(self):
        super().setUp()
        self.unit = self.simulate()
        self.file = self.folder / "t.xlsx"

    def save(self, cells, settings=CALCULATED, after="", program="xl"):
        """A row that ends with these cells, of which the one in C2 is the threshold."""
        book = openpyxl.Workbook()
        book.active.append(["ID", "Remark", "Threshold", "Other"])
        book.active.append(["017010", None, 1])
        book.save(self.folder / "plain.xlsx")
        with zipfile.ZipFile(self.folder / "plain.xlsx") as plain, zipfile.ZipFile(self.file, "w") as changed:
            for name in plain.namelist():
                text = re.sub('<c r="C2".*?</c>', cells, plain.read(name).decode())
                text = re.sub("<calcPr[^>]*>", settings, text).replace("</sheetData>", "</sheetData>" + after)
                changed.writestr(name, text.replace("<workbookPr", f'<fileVersion appName="{program}"/><workbookPr'))

    def planned(self):
        return [change["new"] for change in of_kind(self.records("apply", self.file, *self.unit), "change")]

    def assert_refused(self, cause="may never have been calculated"):
        self.assertRegex(self.cli("apply", self.file, *self.unit, code=2).stderr, "C2: .*" + cause)

    def test_a_result_is_refused_in_a_workbook_that_waits_to_be_calculated(self):
        for settings in WAITING:
            self.save('<c r="C2"><f>30+9</f><v>0</v></c>', settings)
            self.assert_refused()
        self.save('<c r="C2"><f>30+9</f><v>0</v></c>', after='<sheetCalcPr fullCalcOnLoad="1"/>')
        self.assert_refused()
        self.save('<c r="B2"><f t="array" ref="B2:C2">E1:F1</f><v>0</v></c><c r="C2"><v>0</v></c>', WAITING[0])
        self.assert_refused()

    def test_a_formula_with_no_result_or_an_error_is_refused(self):
        for cell in '<c r="C2"><f>30+9</f><v/></c>', '<c r="C2" t="str"><f>D2</f></c>', '<c r="C2" t="s"><f>D2</f></c>':
            self.save(cell)
            self.assert_refused()
        self.save('<c r="C2" t="e"><f>1/0</f><v>#DIV/0!</v></c>')
        self.assert_refused("#DIV/0!")

    def test_a_calculated_result_is_taken_even_if_it_is_0_or_empty(self):
        for kind, result, expected in ("n", "39", [39]), ("n", "0", [0]), ("str", "", []):
            self.save(f'<c r="C2" t="{kind}"><f>D2</f><v>{result}</v></c>')
            self.assertEqual(self.planned(), expected)

    def test_libreoffice_passes_on_a_zero_that_it_never_calculated(self):
        self.save('<c r="C2" t="n"><f aca="false">30+9</f><v>0</v></c>', program="Calc")
        self.assert_refused()
        for cell, expected in ("<f>30+9</f><v>39</v>", 39), ("<v>0</v>", 0):
            self.save(f'<c r="C2" t="n">{cell}</c>', program="Calc")
            self.assertEqual(self.planned(), [expected])

    def test_a_plain_number_is_taken_whatever_stands_beside_it(self):
        self.save('<c r="C2"><v>39.125</v></c><c r="D2"><f>C2*2</f><v>0</v></c>', WAITING[0])
        self.assertEqual(self.planned(), [39.125])
        self.save('<c r="C2"><v>39.125</v></c><c r="D2" t="str"><v>1,5</v></c>')
        self.assertEqual(self.planned(), [39.125])
