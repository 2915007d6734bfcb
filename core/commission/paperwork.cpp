#include "core/commission/paperwork.h"

#include <QFileInfo>
#include <QJsonArray>

#include "core/base/json_file.h"
#include "core/base/tr.h"
#include "core/writes/table_layout.h"

namespace fsuscope::commission {
namespace {

constexpr char kPaper[] = "paperwork";
constexpr char kNotes[] = "notes";
constexpr char kTemplate[] = "template";

QJsonObject notesOf(const Paperwork& work) {
    QJsonArray charted;
    for (const PointKey& key : work.charted) charted.append(keyToJson(key));
    return {{"engineer", work.engineer}, {"remarks", work.remarks}, {"charted", charted}};
}

}  // namespace

Result<> Paperwork::useTemplate(const QString& path) {
    const auto read = [&](const sheet::Tables&) { return readWholeFile(path); };
    const auto bytes = path.isEmpty() ? QByteArray() : sheet::readTables(path, settingsLayout()).and_then(read);
    return bytes.map([&](const QByteArray& content) {
        templateName = QFileInfo(path).fileName();
        templateBytes = content;
    });
}

Result<std::optional<sheet::Tables>> Paperwork::thresholds() const {
    if (templateName.isEmpty()) return std::nullopt;
    return sheet::tablesInBytes(templateBytes, settingsLayout())
        .map([](sheet::Tables tables) { return std::optional(std::move(tables)); })
        .map_error([this](const QString& cause) { return Tr::tr("Cannot read %1: %2").arg(templateName, cause); });
}

std::vector<Paper> Paperwork::papersSince(const Paperwork& before) const {
    std::vector<Paper> papers;
    if (notesOf(*this) != notesOf(before)) papers.push_back({kPaper, kNotes, notesOf(*this)});
    if (templateName != before.templateName || templateBytes != before.templateBytes) {
        papers.push_back(templateName.isEmpty() ? Paper{kPaper, kTemplate}
                                                : Paper{kPaper, kTemplate, {{"name", templateName}}, templateBytes});
    }
    return papers;
}

Result<Paperwork> readPaperwork(SessionReader& session) {
    return session.papers(kPaper).map([](const std::vector<Paper>& papers) {
        Paperwork work;
        for (const Paper& paper : papers) {
            if (paper.key == kTemplate) {
                work.templateName = paper.json["name"].toString();
                work.templateBytes = paper.bytes;
            } else if (paper.key == kNotes) {
                work.engineer = paper.json["engineer"].toString();
                work.remarks = paper.json["remarks"].toString();
                for (const QJsonValue key : paper.json["charted"].toArray()) work.charted.push_back(keyFromJson(key));
            }
        }
        return work;
    });
}

}  // namespace fsuscope::commission
