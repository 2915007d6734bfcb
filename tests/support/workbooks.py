"""One description of a workbook, saved in each format. All but XML 2003 are written by other people's libraries."""

import dataclasses
import datetime
from xml.sax.saxutils import escape

import openpyxl
import xlwt
from odf import office, opendocument, style, table, text


class Percent(float):
    pass


class Error(str):
    pass


class Formula(str):
    """One that is left as the library leaves it, uncalculated."""


@dataclasses.dataclass
class Sheet:
    name: str
    rows: list
    merges: tuple = ()  # (top, bottom, left, right), from 0
    hidden: bool = False
    hidden_rows: tuple = ()

    def cells(self):
        return [(r, c, value) for r, row in enumerate(self.rows) for c, value in enumerate(row) if value is not None]

    def span(self, row, column):
        """The rows and columns that a cell takes up."""
        return next(((b - t + 1, r - c + 1) for t, b, c, r in self.merges if (t, c) == (row, column)), (1, 1))

    def covered(self, row, column):
        return any(t <= row <= b and c <= column <= r and (t, c) != (row, column) for t, b, c, r in self.merges)


def xlsx(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for sheet in sheets:
        page = book.create_sheet(sheet.name)
        page.sheet_state = "hidden" if sheet.hidden else "visible"
        for row, column, value in sheet.cells():
            cell = page.cell(row + 1, column + 1, "=" + value if isinstance(value, Formula) else value)
            if isinstance(value, Percent):
                cell.number_format = "0%"
        for top, bottom, left, right in sheet.merges:
            page.merge_cells(None, top + 1, left + 1, bottom + 1, right + 1)
        for row in sheet.hidden_rows:
            page.row_dimensions[row + 1].hidden = True
    book.save(path)


def xls(path, sheets, dates_1904=False):
    book = xlwt.Workbook()
    book.dates_1904 = dates_1904
    formats = {Percent: "0.0%", datetime.datetime: 'yyyy"年"m"月"d"日" hh:mm'}
    styles = {kind: xlwt.easyxf(num_format_str=code) for kind, code in formats.items()}
    for sheet in sheets:
        page = book.add_sheet(sheet.name, cell_overwrite_ok=True)
        page.visibility = int(sheet.hidden)
        for merge in sheet.merges:
            page.merge(*merge)
        for row, column, value in sheet.cells():
            if isinstance(value, Error):
                page.row(row).set_cell_error(column, value)
            else:
                written = xlwt.Formula(value) if isinstance(value, Formula) else value
                page.write(row, column, written, styles.get(type(value), xlwt.Style.default_style))
        for row in sheet.hidden_rows:
            page.row(row).hidden = True
    book.save(path)


def ods_cell(value):
    if value is None:
        return table.TableCell()
    stored = {
        str: lambda: dict(valuetype="string"),
        Percent: lambda: dict(valuetype="percentage", value=value),
        Error: lambda: dict(valuetype="float", value=0, formula="of:=1/0"),
        Formula: lambda: dict(valuetype="float", value=0, formula="of:=" + value),
        datetime.datetime: lambda: dict(valuetype="date", datevalue=value.isoformat()),
    }.get(type(value), lambda: dict(valuetype="float", value=value))()
    cell = table.TableCell(**stored)
    cell.addElement(comment := office.Annotation())
    comment.addElement(text.P(text="99"))
    cell.addElement(shown := text.P())
    shown.addElement(text.Span(text=value if type(value) in (str, Error) else "0"))
    return cell


def ods_document(sheets):
    book = opendocument.OpenDocumentSpreadsheet()
    book.automaticstyles.addElement(hidden := style.Style(name="hidden", family="table"))
    hidden.addElement(style.TableProperties(display="false"))
    for sheet in sheets:
        page = table.Table(name=sheet.name, **({"stylename": hidden} if sheet.hidden else {}))
        page.addElement(group := table.TableRowGroup())
        for r, values in enumerate(sheet.rows):
            group.addElement(row := table.TableRow(visibility="collapse" if r in sheet.hidden_rows else "visible"))
            for c, value in enumerate(values):
                row.addElement(cell := table.CoveredTableCell() if sheet.covered(r, c) else ods_cell(value))
                if (span := sheet.span(r, c)) != (1, 1):
                    cell.setAttribute("numberrowsspanned", span[0])
                    cell.setAttribute("numbercolumnsspanned", span[1])
            row.addElement(table.TableCell(numbercolumnsrepeated=16000))
        page.addElement(rest := table.TableRow(numberrowsrepeated=1_048_000))
        rest.addElement(table.TableCell(numbercolumnsrepeated=16384))
        book.spreadsheet.addElement(page)
    return book


def ods(path, sheets):
    ods_document(sheets).save(str(path))


def flat_ods(path, sheets):
    path.write_bytes(ods_document(sheets).xml())


def xml_cell(column, value, span):
    more, kind, data = {
        str: lambda: ("", "String", f"<B>{escape(value[:1])}</B>{escape(value[1:])}"),
        Percent: lambda: ('ss:StyleID="share"', "Number", value),
        Error: lambda: ("", "Error", value),
        Formula: lambda: (f'ss:Formula="={value}"', "Number", 0),
        datetime.datetime: lambda: ("", "DateTime", value.isoformat() + ".000"),
    }.get(type(value), lambda: ("", "Number", value))()
    place = f'ss:Index="{column + 1}" ss:MergeDown="{span[0] - 1}" ss:MergeAcross="{span[1] - 1}"'
    return f'<Cell {place} {more}><Data ss:Type="{kind}">{data}</Data></Cell>'


def xml_2003(path, sheets, encoding="utf-8"):
    space = "urn:schemas-microsoft-com:office:"
    lines = [
        f'<?xml version="1.0" encoding="{encoding}"?>\n<?mso-application progid="Excel.Sheet"?>',
        f'<Workbook xmlns="{space}spreadsheet" xmlns:ss="{space}spreadsheet"><Styles>',
        '<Style ss:ID="base"><NumberFormat ss:Format="Percent"/></Style>',
        '<Style ss:ID="share" ss:Parent="base"/></Styles>',
    ]
    for sheet in sheets:
        lines.append(f'<Worksheet ss:Name="{sheet.name}"><Table>')
        for r, row in enumerate(sheet.rows):
            cells = "".join(xml_cell(c, value, sheet.span(r, c)) for c, value in enumerate(row) if value is not None)
            if cells:
                lines.append(f'<Row ss:Index="{r + 1}" ss:Hidden="{int(r in sheet.hidden_rows)}">{cells}</Row>')
        state = "<Visible>SheetHidden</Visible>" * sheet.hidden
        lines.append(f'</Table><WorksheetOptions xmlns="{space}excel">{state}</WorksheetOptions></Worksheet>')
    path.write_text("\n".join(lines) + "</Workbook>", encoding)


WRITERS = (xlsx, xls, ods, flat_ods, xml_2003)
