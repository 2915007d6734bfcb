#include "app/cli/export_points.h"

#include "core/analysis/design/design_comparison.h"
#include "core/analysis/design/unit_points.h"
#include "core/base/output_file.h"
#include "core/base/tr.h"
#include "core/store/session_export.h"

namespace fsuscope::cli {
namespace {

/// A table, and what its columns are called in a JSON record.
struct KeyedTable {
    const char* record;
    std::vector<const char*> keys;
    QStringList headers;
    std::vector<sheet::Row> rows;

    JsonRecord recordOf(const sheet::Row& row) const {
        JsonRecord json(record);
        for (size_t i = 0; i < keys.size(); ++i) json.text(keys[i], sheet::textOf(row[i]));
        return json;
    }
};

bool wantsRecords(const QString& out, const Output& output) {
    return out.isEmpty() ? output.json()
                         : out.endsWith(".json", Qt::CaseInsensitive) || out.endsWith(".jsonl", Qt::CaseInsensitive);
}

Result<> putKeyedTable(const KeyedTable& table, const QString& out, const Output& output) {
    if (!wantsRecords(out, output)) {
        if (!out.isEmpty()) return sheet::writeTable(out, table.headers, table.rows, output.guard());
        Output::table(table.headers, table.rows);
        return {};
    }
    if (out.isEmpty()) {
        for (const sheet::Row& row : table.rows) Output::line(table.recordOf(row));
        return {};
    }
    return OutputFile::create(out, output.guard()).and_then([&](const auto& file) {
        for (const sheet::Row& row : table.rows) file->write(table.recordOf(row).bytes() + '\n');
        return file->commit();
    });
}

}  // namespace

Result<> exportPointList(SessionReader& session, const QString& out, const Output& output) {
    auto list = commission::pointListOfUnit(session, platform::dataFolder());
    if (!list) return failure(list.error());
    if (!list->caveat.isEmpty()) Output::say(list->caveat);
    if (wantsRecords(out, output)) {
        for (sheet::Row& row : list->rows) row.back() = typeName(commission::typeNamed(sheet::textOf(row.back())));
    }
    return putKeyedTable(
        {"point", {"device", "device_name", "signal", "number", "name", "type"}, list->headers, list->rows}, out,
        output);
}

Result<> exportDesignDifferences(SessionReader& session, const QString& out, const Output& output) {
    const auto paperwork = commission::readPaperwork(session);
    if (!paperwork) return failure(paperwork.error());
    if (!paperwork->points.isGiven())
        return failure(Tr::tr("The session has no point list. Give it one with check --points."));
    const auto compared = commission::compareWithDesign(session, *paperwork, platform::dataFolder());
    if (!compared || !compared->unusable.isEmpty()) return failure(compared ? compared->unusable : compared.error());
    KeyedTable table{"design",
                     {"difference", "device_name", "name", "designed", "found", "device", "signal", "number", "cell"},
                     commission::DesignDifference::headers(),
                     {}};
    for (const commission::DesignDifference& each : compared->differences) {
        table.rows.push_back(each.row());
        if (wantsRecords(out, output)) table.rows.back().front() = each.kindName();
    }
    Output::say(commission::joinSentences(QStringList(compared->summary()) + compared->remarks));
    return putKeyedTable(table, out, output);
}

}  // namespace fsuscope::cli
