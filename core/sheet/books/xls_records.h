#pragma once

#include <QString>

namespace fsuscope::sheet {

/// The records that bear on a cell's value, [MS-XLS] 2.3.
enum class XlsRecord : quint16 {
    Formula = 0x0006,
    End = 0x000A,
    Date1904 = 0x0022,
    FilePass = 0x002F,
    Continue = 0x003C,
    CodePage = 0x0042,
    WriteAccess = 0x005C,
    Uncalced = 0x005E,
    BoundSheet = 0x0085,
    MulRk = 0x00BD,
    RichLabel = 0x00D6,
    Style = 0x00E0,
    MergeCells = 0x00E5,
    SharedStrings = 0x00FC,
    SharedLabel = 0x00FD,
    RecalcId = 0x01C1,
    Number = 0x0203,
    Label = 0x0204,
    BoolErr = 0x0205,
    FormulaText = 0x0207,
    Row = 0x0208,
    Rk = 0x027E,
    Format = 0x041E,
    Begin = 0x0809,
};

/// Reads a workbook stream field by field, through the Continue records that long ones are split into.
/// It throws a Refusal rather than read past a record's end.
class XlsRecords {
public:
    explicit XlsRecords(QByteArrayView stream) : stream_(stream), unread_(stream.size()) {}

    /// The next record is the one at this place.
    void seek(qsizetype place) { at_ = end_ = place; }
    XlsRecord next();

    /// What is left of the record, without its continuations.
    qsizetype left() const { return end_ - at_; }
    bool atEnd() const { return left() == 0 && !continues(); }

    quint8 byte();
    quint16 word();
    quint32 dword();
    quint64 qword();
    QByteArray bytes(qsizetype count);
    void skip(qsizetype count);
    /// What follows the length in a string of Excel 97 or later, 2.5.293.
    QString unicode(qsizetype length);

private:
    bool continues() const;
    void enterContinuation();

    QByteArrayView stream_;
    qsizetype at_ = 0;
    qsizetype end_ = 0;
    qsizetype unread_;  ///< Sheets that claim the same records would have them read without end.
};

}  // namespace fsuscope::sheet
