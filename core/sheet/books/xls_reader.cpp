#include <bit>

#include "core/base/text.h"
#include "core/sheet/books/cells.h"
#include "core/sheet/books/formats.h"
#include "core/sheet/books/grid_builder.h"
#include "core/sheet/books/refusal.h"
#include "core/sheet/books/xls_records.h"

namespace fsuscope::sheet {
namespace {

constexpr quint16 kExcel95 = 0x0500;
constexpr quint16 kExcel97 = 0x0600;
constexpr quint16 kGbkCodePage = 936;

/// A number in 30 bits, [MS-XLS] 2.5.217: an integer or the top of a double, and perhaps in hundredths.
double unpackRk(quint32 packed) {
    const double number =
        packed & 2 ? static_cast<qint32>(packed) >> 2 : std::bit_cast<double>(quint64(packed & ~3U) << 32);
    return packed & 1 ? number / 100 : number;
}

SourceCell errorWithCode(quint8 code) {
    static const QHash<int, QString> names{{0x00, "#NULL!"}, {0x07, "#DIV/0!"}, {0x0F, "#VALUE!"},
                                           {0x17, "#REF!"},  {0x1D, "#NAME?"},  {0x24, "#NUM!"}};
    return errorCell(names.value(code));
}

class XlsReader {
public:
    explicit XlsReader(const QByteArray& stream) : records_(stream) {}

    std::vector<Grid> read() {
        begin();
        version_ = records_.word();
        if (version_ != kExcel95 && version_ != kExcel97) throw Refusal::tooOld();
        for (XlsRecord type{}; (type = records_.next()) != XlsRecord::End;) readGlobal(type);
        for (const Sheet& sheet : sheets_) readSheet(sheet);
        return builder_.take();
    }

private:
    struct Sheet {
        quint32 place;
        bool hidden;
        QString name;
    };

    /// How every cell's record begins.
    struct CellHead {
        int row;
        int column;
        quint16 style;
    };

    void begin() {
        if (records_.next() != XlsRecord::Begin) throw Refusal::damaged();
    }

    QString text(qsizetype length) {
        if (version_ == kExcel97) return records_.unicode(length);
        const QByteArray bytes = records_.bytes(length);
        return codePage_ == kGbkCodePage ? decodeGb18030(bytes) : textOfFile(bytes);
    }

    void readGlobal(XlsRecord type) {
        switch (type) {
            case XlsRecord::FilePass: throw Refusal::encrypted();
            case XlsRecord::CodePage: codePage_ = records_.word(); break;
            case XlsRecord::Date1904: from1904_ = records_.word() != 0; break;
            case XlsRecord::RecalcId: namesCalculator_ = true; break;
            case XlsRecord::WriteAccess:
                byLibreOffice_ = records_.bytes(records_.left()).mid(3).trimmed() == "Calc";
                break;
            case XlsRecord::Format: readFormat(); break;
            case XlsRecord::Style: styles_.addStyle(static_cast<int>(records_.dword() >> 16)); break;
            case XlsRecord::BoundSheet: readSheetEntry(); break;
            case XlsRecord::SharedStrings: readStrings(); break;
            default: break;
        }
    }

    void readFormat() {
        const int id = records_.word();
        styles_.defineFormat(id, text(version_ == kExcel97 ? records_.word() : records_.byte()));
    }

    void readSheetEntry() {
        const quint32 place = records_.dword();
        const bool hidden = (records_.byte() & 3) != 0;
        const bool hasCells = records_.byte() == 0;  // The others are charts and macros.
        if (hasCells) sheets_.push_back({place, hidden, text(records_.byte())});
    }

    void readStrings() {
        records_.skip(4);
        for (quint32 count = records_.dword(); count > 0 && !records_.atEnd(); --count) {
            if (strings_.size() == kMostCells) throw Refusal::tooLarge();
            strings_ << text(records_.word());
        }
    }

    void readSheet(const Sheet& sheet) {
        builder_.beginSheet(sheet.name, sheet.hidden);
        uncalculated_ = false;
        records_.seek(sheet.place);
        begin();
        // A chart on the sheet has its own beginning and end, and copies of cells between them.
        for (int depth = 1; depth > 0;) {
            const XlsRecord type = records_.next();
            depth += type == XlsRecord::Begin ? 1 : type == XlsRecord::End ? -1 : 0;
            if (depth == 1) readInSheet(type);
        }
        endFormula(std::nullopt);
        builder_.endSheet();
    }

    void readInSheet(XlsRecord type) {
        switch (type) {
            case XlsRecord::Uncalced: uncalculated_ = true; break;
            case XlsRecord::Row: readRow(); break;
            case XlsRecord::MergeCells: readMerges(); break;
            case XlsRecord::Formula: readFormula(cellHead()); break;
            case XlsRecord::FormulaText: endFormula(SourceCell{text(records_.word())}); break;
            case XlsRecord::MulRk: readNumbers(cellHead()); break;
            case XlsRecord::Number:
            case XlsRecord::Rk:
            case XlsRecord::Label:
            case XlsRecord::RichLabel:
            case XlsRecord::SharedLabel:
            case XlsRecord::BoolErr: {
                const CellHead head = cellHead();
                put(head, constant(type, head));
                break;
            }
            default: break;
        }
    }

    CellHead cellHead() { return {records_.word() + 1, records_.word(), records_.word()}; }
    void put(const CellHead& head, const SourceCell& cell) { builder_.put(head.column, head.row, cell); }

    SourceCell number(double value, const CellHead& head) const {
        return numberCell(value, styles_.shown(head.style), from1904_);
    }

    SourceCell constant(XlsRecord type, const CellHead& head) {
        if (type == XlsRecord::Number) return number(std::bit_cast<double>(records_.qword()), head);
        if (type == XlsRecord::Rk) return number(unpackRk(records_.dword()), head);
        if (type == XlsRecord::BoolErr) {
            const quint8 value = records_.byte();
            return records_.byte() ? errorWithCode(value) : truthCell(value != 0);
        }
        if (type != XlsRecord::SharedLabel) return {text(records_.word())};
        const qsizetype index = records_.dword();
        if (index >= strings_.size()) throw Refusal::damaged();
        return {strings_[index]};
    }

    /// Each number is followed by the next one's style, and the last by its own column.
    void readNumbers(CellHead head) {
        for (; records_.left() > 0; ++head.column) {
            put(head, number(unpackRk(records_.dword()), head));
            head.style = records_.word();
        }
    }

    void readRow() {
        constexpr quint16 kHidden = 0x20;
        records_.skip(12);
        if (records_.word() & kHidden) builder_.noteHiddenRow();
    }

    void readMerges() {
        for (int count = records_.word(); count > 0; --count) {
            const int top = records_.word() + 1;
            const int bottom = records_.word() + 1;
            const int left = records_.word();
            builder_.merge({left, top, records_.word(), bottom});
        }
    }

    /// Nothing for a text, which is in a later record. 2.5.133.
    std::optional<SourceCell> resultOf(quint64 stored, const CellHead& head) const {
        if (stored >> 48 != 0xFFFF) return number(std::bit_cast<double>(stored), head);
        const auto value = static_cast<quint8>(stored >> 16);
        switch (stored & 0xFF) {
            case 0: return std::nullopt;
            case 1: return truthCell(value != 0);
            case 2: return errorWithCode(value);
            default: return SourceCell();
        }
    }

    void readFormula(const CellHead& head) {
        constexpr quint16 kCalculateOnLoad = 3;
        endFormula(std::nullopt);
        formula_ = head;
        const std::optional<SourceCell> result = resultOf(records_.qword(), head);
        // Libraries leave 0 or an empty text, and either ask for a calculation or name no program that made one.
        // LibreOffice passes their zeros on.
        doubtsPlaceholder_ = (records_.word() & kCalculateOnLoad) || !namesCalculator_ || byLibreOffice_;
        if (result) endFormula(result);
    }

    /// The formula itself is stored as tokens, which are not turned back into text.
    void endFormula(const std::optional<SourceCell>& result) {
        if (!formula_) return;
        const bool sound = result && !uncalculated_ && !(doubtsPlaceholder_ && isPlaceholder(*result));
        put(*formula_, sound ? *result : uncalculatedCell("…"));
        formula_.reset();
    }

    XlsRecords records_;
    GridBuilder builder_;
    quint16 version_ = 0;
    quint16 codePage_ = 0;
    bool from1904_ = false;
    bool namesCalculator_ = false;
    bool byLibreOffice_ = false;
    std::vector<Sheet> sheets_;
    QStringList strings_;
    NumberStyles styles_;

    bool uncalculated_ = false;        ///< Of the sheet being read.
    bool doubtsPlaceholder_ = false;   ///< Of the last formula.
    std::optional<CellHead> formula_;  ///< One that waits for its result.
};

}  // namespace

std::vector<Grid> readXls(const QByteArray& stream) {
    return XlsReader(stream).read();
}

}  // namespace fsuscope::sheet
