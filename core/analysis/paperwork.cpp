#include "core/analysis/paperwork.h"

#include <QBuffer>
#include <QDir>
#include <QFileInfo>
#include <QImageReader>
#include <QJsonArray>

#include "core/base/json_file.h"
#include "core/base/tr.h"
#include "core/writes/table_layout.h"

namespace fsuscope::commission {
namespace {

constexpr char kAttachmentKind[] = "paperwork";
constexpr char kBattery[] = "battery";
constexpr char kEngineer[] = "engineer";
constexpr char kLetterhead[] = "letterhead";
constexpr char kLogo[] = "logo";
constexpr char kPlace[] = "place";
constexpr char kNotes[] = "notes";
constexpr char kPoints[] = "points";
constexpr char kTemplate[] = "template";

QJsonObject notesOf(const Paperwork& work) {
    QJsonArray charted;
    for (const PointKey& key : work.charted) charted.append(keyToJson(key));
    return {{"engineer", work.engineer}, {"remarks", work.remarks}, {"charted", charted}};
}

QJsonObject placeOf(const Paperwork& work) {
    return {{"name", work.siteName}, {"address", work.siteAddress}};
}

QJsonObject namesIn(const Letterhead& head) {
    return {{"project", head.project}, {"contractor", head.contractor}, {"operator", head.operatorName}};
}

QJsonObject batteryToJson(const discharge::Options& options) {
    QJsonArray stops;
    for (const double volts : options.stopVoltages) stops.append(volts);
    return {{"capacity", options.capacity ? QJsonValue(*options.capacity) : QJsonValue()}, {"stopVoltages", stops}};
}

discharge::Options batteryFromJson(const QJsonObject& json) {
    discharge::Options options;
    if (json["capacity"].toDouble() > 0) options.capacity = json["capacity"].toDouble();
    for (const QJsonValue volts : json["stopVoltages"].toArray()) options.stopVoltages.push_back(volts.toDouble());
    return options;
}

}  // namespace

Result<> Letterhead::useLogo(const QString& path) {
    constexpr int kLogoPixels = 600;
    QBuffer png;
    if (!path.isEmpty()) {
        QImageReader reader(path);
        reader.setDecideFormatFromContent(true);
        reader.setAutoTransform(true);
        if (const QSize size = reader.size(); std::max(size.width(), size.height()) > kLogoPixels)
            reader.setScaledSize(size.scaled(kLogoPixels, kLogoPixels, Qt::KeepAspectRatio).expandedTo({1, 1}));
        QImage image = reader.read();
        // A workbook would scale it by a scanner's resolution.
        constexpr int kScreenDotsPerMeter = 3780;
        image.setDotsPerMeterX(kScreenDotsPerMeter);
        image.setDotsPerMeterY(kScreenDotsPerMeter);
        if (!image.save(&png, "PNG"))
            return failure(Tr::tr("%1 is not a picture that can be read: %2")
                               .arg(QDir::toNativeSeparators(path), reader.errorString()));
    }
    logo = png.data();
    return {};
}

QString Paperwork::nameOf(const Site& site) const {
    return siteName.isEmpty() ? site.siteName() : siteName;
}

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

Result<> Paperwork::usePoints(const QString& path) {
    return (path.isEmpty() ? PointList() : readPointList(path)).map([&](PointList list) { points = std::move(list); });
}

std::vector<Attachment> Paperwork::attachmentsSince(const Paperwork& before) const {
    std::vector<Attachment> attachments;
    if (notesOf(*this) != notesOf(before)) attachments.push_back({kAttachmentKind, kNotes, notesOf(*this)});
    if (battery != before.battery) attachments.push_back({kAttachmentKind, kBattery, batteryToJson(battery)});
    if (placeOf(*this) != placeOf(before)) attachments.push_back({kAttachmentKind, kPlace, placeOf(*this)});
    // The letterhead, the engineer and the template are those of every unit in the session.
    if (namesIn(letterhead) != namesIn(before.letterhead))
        attachments.push_back({kAttachmentKind, kLetterhead, namesIn(letterhead), {}, true});
    if (letterhead.logo != before.letterhead.logo)
        attachments.push_back({kAttachmentKind, kLogo, {{"format", "png"}}, letterhead.logo, true});
    if (engineer != before.engineer)
        attachments.push_back({kAttachmentKind, kEngineer, {{"name", engineer}}, {}, true});
    if (templateName != before.templateName || templateBytes != before.templateBytes) {
        attachments.push_back(templateName.isEmpty()
                                  ? Attachment{kAttachmentKind, kTemplate}
                                  : Attachment{kAttachmentKind, kTemplate, {{"name", templateName}}, templateBytes});
        attachments.back().shared = true;
    }
    if (points != before.points) {
        attachments.push_back(points.isGiven()
                                  ? Attachment{kAttachmentKind, kPoints, {{"name", points.name}}, points.toBytes()}
                                  : Attachment{kAttachmentKind, kPoints});
        attachments.back().shared = true;
    }
    return attachments;
}

Result<Paperwork> readPaperwork(SessionReader& session) {
    return session.attachments(kAttachmentKind).map([](const std::vector<Attachment>& attachments) {
        Paperwork work;
        for (const Attachment& attachment : attachments) {
            if (attachment.key == kTemplate) {
                work.templateName = attachment.json["name"].toString();
                work.templateBytes = attachment.bytes;
            } else if (attachment.key == kLetterhead) {
                work.letterhead.project = attachment.json["project"].toString();
                work.letterhead.contractor = attachment.json["contractor"].toString();
                work.letterhead.operatorName = attachment.json["operator"].toString();
            } else if (attachment.key == kLogo) {
                work.letterhead.logo = attachment.bytes;
            } else if (attachment.key == kPlace) {
                work.siteName = attachment.json["name"].toString();
                work.siteAddress = attachment.json["address"].toString();
            } else if (attachment.key == kPoints) {
                work.points = PointList::fromBytes(attachment.json["name"].toString(), attachment.bytes);
            } else if (attachment.key == kBattery) {
                work.battery = batteryFromJson(attachment.json);
            } else if (attachment.key == kNotes) {
                work.engineer = attachment.json["engineer"].toString();
                work.remarks = attachment.json["remarks"].toString();
                for (const QJsonValue key : attachment.json["charted"].toArray())
                    work.charted.push_back(keyFromJson(key));
            }
        }
        if (const auto shared = std::ranges::find(attachments, QString(kEngineer), &Attachment::key);
            shared != attachments.end())
            work.engineer = shared->json["name"].toString();
        return work;
    });
}

}  // namespace fsuscope::commission
