#include "core/commission/jobs/job_folder.h"

#include <QDir>
#include <QJsonArray>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QUuid>

#include "core/analysis/point_list_index.h"
#include "core/base/json_file.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/commission/forms/site_form.h"
#include "core/store/schema.h"
#include "core/store/session_writer.h"

namespace fsuscope::commission {
namespace {

constexpr int kJobLockWaitMs = 10'000;
// The prefix keeps an FSUID from being a name that Windows reserves.
constexpr char kUnitFolderPrefix[] = "fsu-";

QString keyOfSitePoints(const QString& unitId) {
    return "points-" + unitId;
}

Result<> checkJobFile(JobFile kind, const QString& path) {
    if (path.isEmpty()) return {};
    switch (kind) {
        case JobFile::Template: return Paperwork().useTemplate(path);
        case JobFile::Points: return Paperwork().usePoints(path);
        case JobFile::Logo: return Letterhead().useLogo(path);
        case JobFile::Form: break;
    }
    return checkForm(path);
}

/// Only one process at a time reads job.json in order to write it.
Result<> underJobLock(const QString& folder, const std::function<Result<>()>& work) {
    const QString file = folder + '/' + JobFolder::kFileName;
    const auto lock = lockFileFor(file);
    if (lock->tryLock(kJobLockWaitMs)) return work();
    return failure(cannotWrite(file, lock->error() == QLockFile::LockFailedError
                                         ? Tr::tr("another FSU Scope is changing the job")
                                         : Tr::tr("it is read-only, or has gone")));
}

}  // namespace

QString jobFileKey(JobFile kind) {
    return QStringList{"template", "points", "logo", "form"}.at(static_cast<int>(kind));
}

void takeMissingTables(Paperwork& work, const Paperwork& otherwise) {
    if (!work.points.isGiven()) work.points = otherwise.points;
    if (!work.templateName.isEmpty()) return;
    work.templateName = otherwise.templateName;
    work.templateBytes = otherwise.templateBytes;
}

JobFolder::JobFolder(const QString& folder) : path_(QDir::cleanPath(QFileInfo(folder).absoluteFilePath())) {}

Result<JobFolder> JobFolder::create(const QString& folder, const JobChange& content) {
    if (folder.isEmpty()) return failure(Tr::tr("Name a folder for the job."));
    JobFolder job(folder);
    job.id_ = QUuid::createUuid().toString(QUuid::WithoutBraces);
    const auto isFree = [&]() -> Result<> {
        if (!QFile::exists(job.path_ + '/' + kFileName)) return {};
        return failure(Tr::tr("%1 is a job already. It has not been changed.").arg(QDir::toNativeSeparators(folder)));
    };
    return isFree()
        .and_then([&] { return job.checkChange(content); })
        .and_then([&]() -> Result<> {
            if (!QDir().mkpath(job.path_)) return failure(cannotWrite(folder, Tr::tr("the folder cannot be made")));
            return underJobLock(job.path_, [&] { return isFree().and_then([&] { return job.save(content); }); });
        })
        .and_then([&] { return open(job.path_); });
}

Result<JobFolder> JobFolder::open(const QString& folder) {
    const QFileInfo given(folder);
    JobFolder job(given.isFile() && given.fileName() == kFileName ? given.absolutePath() : folder);
    return job.load().map([&] { return job; });
}

Result<> JobFolder::change(const JobChange& change) {
    JobFolder now(path_);
    return underJobLock(path_,
                        [&] {
                            return now.load().and_then([&] { return now.checkChange(change); }).and_then([&] {
                                return now.save(change);
                            });
                        })
        .and_then([&] { return open(path_); })
        .map([this](JobFolder changed) { *this = std::move(changed); });
}

Result<> JobFolder::load() {
    const QString file = path_ + '/' + kFileName;
    if (!QFileInfo(file).isFile())
        return failure(Tr::tr("%1 is not a job: it has no %2.").arg(QDir::toNativeSeparators(path_), kFileName));
    return readJsonFile(file, kFormatVersion)
        .and_then([&](const QJsonObject& json) {
            return read(json).map_error([&](const QString& cause) {
                return Tr::tr("%1 is damaged (%2). Mend it or move it away; it has not been changed.")
                    .arg(QDir::toNativeSeparators(file), cause);
            });
        })
        .map([this] {
            common_ = std::async(std::launch::deferred, [job = *this] { return job.readCommonPaperwork(); });
            commonPoints_ = std::async(std::launch::deferred, [common = common_] {
                return std::make_shared<const PointListIndex>(common.get().value_or(Paperwork()).points);
            });
        });
}

Result<> JobFolder::read(const QJsonObject& json) {
    static const QRegularExpression inside(R"(\Afiles/[\w-]+(\.\w+)?\z)");
    const auto wrong = [](const QString& key) { return failure(Tr::tr("its \"%1\" is missing or wrong").arg(key)); };
    id_ = json["id"].toString();
    if (id_.isEmpty()) return wrong("id");
    if (!json["sites"].isArray()) return wrong("sites");
    fields_ = {json["project"].toString(), json["contractor"].toString(), json["operator"].toString(),
               json["engineer"].toString()};
    const QJsonObject files = json["files"].toObject();
    for (auto each = files.begin(); each != files.end(); ++each) {
        const QJsonObject copy = each->toObject();
        if (!copy["path"].toString().contains(inside) || copy["name"].toString().isEmpty())
            return wrong("files/" + singleLine(each.key()));
        files_[each.key()] = {copy["path"].toString(), copy["name"].toString()};
    }
    std::vector<JobSite> sites;
    for (const QJsonValue site : json["sites"].toArray()) sites.push_back(JobSite::fromJson(site.toObject()));
    return setSites(sites);
}

Result<> JobFolder::setSites(const std::vector<JobSite>& sites) {
    if (std::ssize(sites) > kMostSites) return failure(Tr::tr("it lists more than %1 sites").arg(kMostSites));
    sites_.clear();
    rows_.clear();
    for (const JobSite& given : sites) {
        Result<JobSite> site = checkedSite(given);
        // Windows would give FSUIDs that differ only in case one folder.
        if (const auto other = site ? rows_.constFind(site->unitId.toUpper()) : rows_.constEnd();
            other != rows_.constEnd())
            site = failure(Tr::tr("FSUID %1 is also in row %2.").arg(site->unitId).arg(*other + 1));
        if (!site) return failure(Tr::tr("Row %1: %2").arg(sites_.size() + 1).arg(site.error()));
        rows_[site->unitId.toUpper()] = sites_.size();
        sites_.push_back(*site);
    }
    return {};
}

Result<> JobFolder::checkChange(const JobChange& change) const {
    JobFolder after = *this;
    Result<> checked = change.sites ? after.setSites(*change.sites) : Result<>();
    for (const auto& [kind, path] : change.files) {
        if (checked) checked = checkJobFile(kind, path);
    }
    for (const auto& [unitId, path] : change.sitePoints) {
        if (const auto listed = after.site(unitId); checked && !listed) checked = failure(listed.error());
        if (checked) checked = checkJobFile(JobFile::Points, path);
    }
    return checked;
}

/// No earlier copy is replaced, so the job is as it was until job.json is written.
Result<> JobFolder::takeFile(const QString& key, const QString& source) {
    static const QRegularExpression notPlain(R"(\W)");
    files_.remove(key);
    if (source.isEmpty()) return {};
    const auto bytes = readWholeFile(source);
    if (!bytes) return failure(bytes.error());
    const QString suffix = QFileInfo(source).suffix().toLower().remove(notPlain).left(8);
    for (int number = 1;; ++number) {
        const QString path = "files/" + key + (number > 1 ? '_' + QString::number(number) : QString()) +
                             (suffix.isEmpty() ? suffix : '.' + suffix);
        files_[key] = {path, QFileInfo(source).fileName()};
        if (!QFileInfo::exists(fileAt(key))) return writeWholeFile(fileAt(key), *bytes);
        if (readWholeFile(fileAt(key)) == bytes) return {};
    }
}

Result<> JobFolder::save(const JobChange& change) {
    Result<> taken = change.sites ? setSites(*change.sites) : Result<>();
    for (const auto& [kind, path] : change.files) {
        if (taken) taken = takeFile(jobFileKey(kind), path);
    }
    for (const auto& [unitId, path] : change.sitePoints) {
        if (taken) taken = takeFile(keyOfSitePoints(unitId), path);
    }
    if (!taken) return taken;
    QJsonArray sites;
    for (const JobSite& each : sites_) sites.append(each.toJson());
    QJsonObject files;
    for (const auto& [key, copy] : files_.asKeyValueRange())
        files[key] = QJsonObject{{"path", copy.path}, {"name", copy.name}};
    return writeJsonFile(path_ + '/' + kFileName, kFormatVersion,
                         {{"id", id_},
                          {"project", change.project.value_or(fields_.project)},
                          {"contractor", change.contractor.value_or(fields_.contractor)},
                          {"operator", change.operatorName.value_or(fields_.operatorName)},
                          {"engineer", change.engineer.value_or(fields_.engineer)},
                          {"files", files},
                          {"sites", sites}});
}

QString JobFolder::name() const {
    return fields_.project.isEmpty() ? QFileInfo(path_).fileName() : fields_.project;
}

const JobSite* JobFolder::find(const QString& unitId) const {
    const auto row = rows_.constFind(unitId.toUpper());
    return row != rows_.constEnd() && sites_[*row].unitId == unitId ? &sites_[*row] : nullptr;
}

Result<JobSite> JobFolder::site(const QString& unitId) const {
    if (const JobSite* found = find(unitId)) return *found;
    return failure(Tr::tr("The job has no site with FSUID %1.").arg(singleLine(unitId)));
}

QString JobFolder::fileAt(const QString& key) const {
    return files_.contains(key) ? path_ + '/' + files_[key].path : QString();
}

QString JobFolder::file(JobFile kind) const {
    return fileAt(jobFileKey(kind));
}

QString JobFolder::fileName(JobFile kind) const {
    return files_.value(jobFileKey(kind)).name;
}

QString JobFolder::pointsFile(const QString& unitId) const {
    return files_.contains(keyOfSitePoints(unitId)) ? fileAt(keyOfSitePoints(unitId)) : file(JobFile::Points);
}

Result<Paperwork> JobFolder::readCommonPaperwork() const {
    Paperwork work;
    return work.useTemplate(file(JobFile::Template))
        .and_then([&] { return work.usePoints(file(JobFile::Points)); })
        .and_then([&] { return work.letterhead.useLogo(file(JobFile::Logo)); })
        .map([&] {
            work.templateName = fileName(JobFile::Template);
            work.points.name = fileName(JobFile::Points);
            return work;
        });
}

Result<Paperwork> JobFolder::paperworkFor(const JobSite& site, Paperwork kept) const {
    Result<Paperwork> ours = std::shared_future(common_).get();
    if (!ours) return ours;
    if (site.unitId.isEmpty()) {
        ours->points = {};
    } else if (const QString own = keyOfSitePoints(site.unitId); files_.contains(own)) {
        if (const auto read = ours->usePoints(fileAt(own)); !read) return failure(read.error());
        ours->points.name = files_[own].name;
        ours->points = ours->points.forSite(site.unitId, site.name);
    } else {
        ours->points = std::shared_future(commonPoints_).get()->forSite(site.unitId, site.name);
    }
    const auto lay = [](auto& field, const auto& value) { field = value.isEmpty() ? field : value; };
    lay(kept.letterhead.project, fields_.project);
    lay(kept.letterhead.contractor, fields_.contractor);
    lay(kept.letterhead.operatorName, fields_.operatorName);
    lay(kept.letterhead.logo, ours->letterhead.logo);
    lay(kept.siteName, site.name);
    lay(kept.siteAddress, site.location);
    if (kept.engineer.isEmpty()) kept.engineer = fields_.engineer;
    takeMissingTables(kept, *ours);
    return kept;
}

QString JobFolder::sessionFolder(const QString& unitId) const {
    return path_ + "/sessions/" +
           (unitId.isEmpty() ? QString("listening") : kUnitFolderPrefix + QString(unitId.toUtf8().toPercentEncoding()));
}

QStringList JobFolder::sessionsOf(const QString& unitId) const {
    const QDir folder(sessionFolder(unitId));
    QStringList paths;
    for (const QString& name : folder.entryList({QString("*") + store::kSessionSuffix}, QDir::Files, QDir::Name))
        paths << folder.filePath(name);
    return paths;
}

Result<QString> JobFolder::newSession(const QString& unitId) const {
    const QString folder = sessionFolder(unitId);
    if (!QFile::exists(path_ + '/' + kFileName) || !QDir().mkpath(folder) || !QFileInfo(folder).isWritable())
        return failure(cannotWrite(folder, Tr::tr("it is read-only, or has gone")));
    // Random, so that the names differ on colleagues' computers too.
    const QString mark = QString("%1").arg(QRandomGenerator::system()->generate(), 8, 16, QChar('0'));
    return newSessionPath(folder, unitId.isEmpty() ? mark : unitId.left(30) + '_' + mark, systemNow());
}

QStringList JobFolder::unlistedUnits() const {
    QStringList units;
    for (const QString& name : QDir(path_ + "/sessions").entryList({QString(kUnitFolderPrefix) + '*'}, QDir::Dirs)) {
        const QString unitId = name.mid(QLatin1String(kUnitFolderPrefix).size());
        if (!find(unitId) && !sessionsOf(unitId).isEmpty()) units << unitId;
    }
    return units;
}

}  // namespace fsuscope::commission
