#include <zip.h>

#include <QDir>
#include <QHash>
#include <QRegularExpression>
#include <cmath>
#include <memory>
#include <pugixml.hpp>
#include <stdexcept>

#include "core/base/text.h"
#include "core/base/time.h"
#include "core/base/tr.h"
#include "core/sheet/grid.h"

namespace fsuscope::sheet {
namespace {

constexpr qint64 kMostUnpackedBytes = 128 * 1024 * 1024;
// Each tag and attribute takes many times its own size as a node.
constexpr qint64 kMostMarkup = 6'000'000;

[[noreturn]] void refuse(const QString& cause) {
    throw std::runtime_error(cause.toStdString());
}

// Some writers put a prefix on every name.
bool named(const char* name, std::string_view wanted) {
    const std::string_view whole(name);
    return whole.substr(whole.find(':') + 1) == wanted;
}

std::vector<pugi::xml_node> all(pugi::xml_node parent, std::string_view name) {
    std::vector<pugi::xml_node> found;
    for (const pugi::xml_node node : parent.children()) {
        if (named(node.name(), name)) found.push_back(node);
    }
    return found;
}

pugi::xml_node one(pugi::xml_node parent, std::string_view name) {
    return parent.find_child([&](pugi::xml_node node) { return named(node.name(), name); });
}

/// Plain or in runs, without the phonetic guides.
QString richText(pugi::xml_node item) {
    QString text = QString::fromUtf8(one(item, "t").text().get());
    for (const pugi::xml_node run : all(item, "r")) text += QString::fromUtf8(one(run, "t").text().get());
    return text.replace("_x000D_", "\r");
}

/// (column from 0, row) of "B7".
std::pair<int, int> placeOf(QStringView name) {
    int column = 0;
    qsizetype at = 0;
    for (; at < qMin<qsizetype>(name.size(), 3) && name[at] >= u'A' && name[at] <= u'Z'; ++at)
        column = column * 26 + name[at].unicode() - 'A' + 1;
    return {column - 1, name.sliced(at).toInt()};
}

/// A library that cannot calculate stores 0 for each formula, and marks the workbook or the sheet like this.
bool awaitsCalculation(pugi::xml_node settings) {
    const bool manual = std::string_view(settings.attribute("calcMode").value()) == "manual";
    return settings.attribute("fullCalcOnLoad").as_bool() || !settings.attribute("calcCompleted").as_bool(true) ||
           (manual && !settings.attribute("calcOnSave").as_bool(true));
}

class Workbook {
public:
    explicit Workbook(const QByteArray& bytes) {
        zip_source_t* source =
            zip_source_buffer_create(bytes.constData(), static_cast<zip_uint64_t>(bytes.size()), 0, nullptr);
        archive_.reset(source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
        if (archive_) return;
        zip_source_free(source);
        refuse(Tr::tr("the file is damaged"));
    }

    std::vector<Grid> read() {
        const auto book = part("xl/workbook.xml");
        if (!book->document_element()) refuse(Tr::tr("it is not an Excel workbook; save it as .xlsx or .csv"));
        from1904_ = one(book->document_element(), "workbookPr").attribute("date1904").as_bool();
        uncalculated_ = awaitsCalculation(one(book->document_element(), "calcPr"));
        // LibreOffice keeps those zeros when it saves such a workbook, and drops the mark.
        doubtsZeros_ =
            std::string_view(one(book->document_element(), "fileVersion").attribute("appName").value()) == "Calc";
        for (const auto strings = part("xl/sharedStrings.xml");
             const pugi::xml_node item : all(strings->document_element(), "si"))
            strings_ << richText(item);
        readStyles();
        const auto relations = part("xl/_rels/workbook.xml.rels");
        std::vector<Grid> grids;
        for (const pugi::xml_node sheet : all(one(book->document_element(), "sheets"), "sheet")) {
            const char* id = sheet.find_attribute([](pugi::xml_attribute a) { return named(a.name(), "id"); }).value();
            const QString target =
                relations->document_element().find_child_by_attribute("Id", id).attribute("Target").value();
            const auto cells = part(QDir::cleanPath(target.startsWith('/') ? target.mid(1) : "xl/" + target));
            if (!cells->document_element()) refuse(Tr::tr("the file is damaged"));
            Grid& grid =
                grids.emplace_back(Grid{.name = sheet.attribute("name").value(),
                                        .hidden = QString(sheet.attribute("state").value()).contains("idden")});
            readCells(cells->document_element(), grid);
            fillMerges(cells->document_element(), grid);
        }
        return grids;
    }

private:
    enum class Shown { Number, Date, Percent };

    /// Empty where there is no such part.
    std::unique_ptr<pugi::xml_document> part(const QString& name) {
        auto document = std::make_unique<pugi::xml_document>();
        const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
            zip_fopen(archive_.get(), name.toUtf8().constData(), ZIP_FL_NOCASE), zip_fclose);
        if (!file) return document;
        QByteArray bytes;
        QByteArray piece(64 * 1024, Qt::Uninitialized);
        while (const zip_int64_t size = zip_fread(file.get(), piece.data(), static_cast<zip_uint64_t>(piece.size()))) {
            if (size < 0) refuse(Tr::tr("the file is damaged"));
            if ((unpacked_ += size) > kMostUnpackedBytes) refuse(Tr::tr("it is too large"));
            bytes.append(piece.constData(), size);
        }
        if ((markup_ += bytes.count('<') + bytes.count('=')) > kMostMarkup) refuse(Tr::tr("it is too large"));
        if (!document->load_buffer(bytes.constData(), static_cast<size_t>(bytes.size()),
                                   pugi::parse_default | pugi::parse_ws_pcdata_single))
            refuse(Tr::tr("the file is damaged"));
        return document;
    }

    void readStyles() {
        static const QRegularExpression literal(R"("[^"]*"|\[[^\]]*\]|[\\_*].)");
        static const QRegularExpression dateLetter("[ydh]", QRegularExpression::CaseInsensitiveOption);
        const auto styles = part("xl/styles.xml");
        QHash<int, QString> custom;
        for (const pugi::xml_node format : all(one(styles->document_element(), "numFmts"), "numFmt")) {
            custom[format.attribute("numFmtId").as_int()] =
                QString(format.attribute("formatCode").value()).remove(literal);
        }
        for (const pugi::xml_node style : all(one(styles->document_element(), "cellXfs"), "xf")) {
            const int id = style.attribute("numFmtId").as_int();
            const bool builtInDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
            styles_.push_back(id == 9 || id == 10 || custom.value(id).contains('%')  ? Shown::Percent
                              : builtInDate || custom.value(id).contains(dateLetter) ? Shown::Date
                                                                                     : Shown::Number);
        }
    }

    QString numberText(const QString& stored, size_t style) const {
        const auto number = parseNumber(stored);
        if (!number) return stored;
        const Shown shown = style < styles_.size() ? styles_[style] : Shown::Number;
        if (shown == Shown::Date && *number > 366 && *number < 2'900'000) {
            return WallTime{std::llround((*number - (from1904_ ? 24107 : 25569)) * 86400)}.toString();
        }
        // A spreadsheet keeps 15 digits. Beyond them the text has an exponent, which shows that an ID was rounded.
        const double value = QString::number(*number * (shown == Shown::Percent ? 100 : 1), 'g', 15).toDouble();
        return formatNumber(value) + (shown == Shown::Percent ? "%" : "");
    }

    SourceCell cellOf(pugi::xml_node node, bool uncalculated) const {
        const std::string_view type = node.attribute("t").value();
        const QString stored = QString::fromUtf8(one(node, "v").text().get());
        // Only a text result can be empty.
        const bool hasResult = type == "inlineStr" || (type == "str" ? !one(node, "v").empty() : !stored.isEmpty());
        const bool doubtful = doubtsZeros_ && stored == "0" && (type.empty() || type == "n");
        if (const pugi::xml_node formula = one(node, "f"); formula && (uncalculated || !hasResult || doubtful))
            return {'=' + QString::fromUtf8(formula.text().get()), true};
        if (type == "inlineStr") return {richText(one(node, "is"))};
        if (type == "s") return {strings_.value(stored.toInt())};
        if (type == "b") return {stored == "1" ? "TRUE" : "FALSE"};
        if (type == "e") return {stored, true};
        if (type == "str" || type == "d") return {stored};
        return {.text = numberText(stored, node.attribute("s").as_uint()), .number = true};
    }

    SourceCell& place(std::vector<SourceCell>& row, int column) {
        const auto index = static_cast<size_t>(column);
        if ((cells_ += 1 + qMax<qint64>(0, column - std::ssize(row))) > kMostCells) refuse(Tr::tr("it is too large"));
        if (index >= row.size()) row.resize(index + 1);
        return row[index];
    }

    void readCells(pugi::xml_node sheet, Grid& grid) {
        const bool uncalculated = uncalculated_ || awaitsCalculation(one(sheet, "sheetCalcPr"));
        std::vector<std::pair<QString, SourceCell>> arrays;
        int row = 0;
        for (const pugi::xml_node rowNode : all(one(sheet, "sheetData"), "row")) {
            row = qBound(1, rowNode.attribute("r").as_int(row + 1), 1 << 24);
            grid.hidesRows = grid.hidesRows || rowNode.attribute("hidden").as_bool();
            int column = -1;
            for (const pugi::xml_node node : all(rowNode, "c")) {
                const int given = placeOf(QString(node.attribute("r").value())).first;
                column = given >= 0 ? given : column + 1;
                SourceCell cell = cellOf(node, uncalculated);
                if (cell.unreadable && cell.text.startsWith('=') &&
                    std::string_view(one(node, "f").attribute("t").value()) == "array")
                    arrays.emplace_back(one(node, "f").attribute("ref").value(), cell);
                if (!cell.text.isEmpty()) place(grid.rows[row], column) = std::move(cell);
            }
        }
        // Only the first cell of an array has the formula. The others seem to be plain zeros.
        for (const auto& [range, cell] : arrays) fill(grid, range, cell);
    }

    /// In the rows that have anything.
    void fill(Grid& grid, const QString& range, const SourceCell& cell) {
        const auto [left, top] = placeOf(range.section(':', 0, 0));
        const auto [right, bottom] = placeOf(range.section(':', 1, 1));
        if (left < 0 || right < left) return;
        for (auto row = grid.rows.lower_bound(top); row != grid.rows.end() && row->first <= bottom; ++row) {
            for (int column = left; column <= right; ++column) place(row->second, column) = cell;
        }
    }

    void fillMerges(pugi::xml_node sheet, Grid& grid) {
        int merge = 0;
        for (const pugi::xml_node range : all(one(sheet, "mergeCells"), "mergeCell")) {
            const QString name = range.attribute("ref").value();
            const auto [left, top] = placeOf(name.section(':', 0, 0));
            const auto row = grid.rows.find(top);
            if (left < 0 || row == grid.rows.end()) continue;
            SourceCell first = place(row->second, left);
            first.merge = ++merge;
            fill(grid, name, first);
        }
    }

    std::unique_ptr<zip_t, void (*)(zip_t*)> archive_{nullptr, zip_discard};
    qint64 unpacked_ = 0;
    qint64 markup_ = 0;
    qint64 cells_ = 0;
    bool from1904_ = false;
    bool uncalculated_ = false;
    bool doubtsZeros_ = false;
    QStringList strings_;
    std::vector<Shown> styles_;
};

}  // namespace

Result<std::vector<Grid>> parseXlsx(const QByteArray& bytes) {
    try {
        return Workbook(bytes).read();
    } catch (const std::runtime_error& error) {
        return failure(QString::fromUtf8(error.what()));
    }
}

}  // namespace fsuscope::sheet
