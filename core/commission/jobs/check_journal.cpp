#include "core/commission/jobs/check_journal.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonDocument>

#include "core/base/json_file.h"
#include "core/base/session_file.h"
#include "core/base/tr.h"

namespace fsuscope::commission {
namespace {

constexpr int kJournalVersion = 1;

QString shortDigest(const QStringList& parts) {
    return QCryptographicHash::hash(parts.join('\n').toUtf8(), QCryptographicHash::Sha256).toHex().left(16);
}

QString checkTerms(const JobFolder& job, const JobSite& site, const SiteCheckOptions& options) {
    QStringList parts{site.url, site.dialect, site.user, site.filesUrl,
                      QString::number(options.usualFileService ? options.filesPort : -1)};
    for (const QString& path : {job.file(JobFile::Template), job.pointsFile(site.unitId)}) {
        const QFileInfo file(path);
        parts << file.fileName() << file.lastModified().toUTC().toString(Qt::ISODateWithMs);
    }
    return shortDigest(parts);
}

}  // namespace

Result<std::unique_ptr<CheckJournal>> CheckJournal::open(const JobFolder& job, const QStringList& unitIds,
                                                         const std::vector<JobSite>& sites,
                                                         const SiteCheckOptions& options, bool restart) {
    QStringList choice = unitIds;
    choice.sort();
    choice.removeDuplicates();
    const QString folder = job.path() + "/checking";
    const QString stem = folder + '/' + shortDigest(choice);
    QDir().mkpath(folder);
    auto lock = lockFileFor(stem);
    if (!lock->tryLock()) {
        return failure(
            lock->error() == QLockFile::LockFailedError
                ? Tr::tr("Another FSU Scope is checking these sites. Wait for it, or stop it.")
                : cannotWrite(job.path(), Tr::tr("its folder is missing or read-only, or access is denied")));
    }
    std::unique_ptr<CheckJournal> journal(new CheckJournal(stem, std::move(lock)));
    for (const JobSite& site : sites) journal->terms_[site.unitId] = checkTerms(job, site, options);
    journal->removeDrafts();
    if (!restart) journal->recall(job);
    return journal->start().map([&] { return std::move(journal); });
}

CheckJournal::CheckJournal(const QString& stem, std::unique_ptr<QLockFile> lock)
    : stem_(stem), lock_(std::move(lock)), file_(stem + ".jsonl") {}

CheckJournal::~CheckJournal() {
    removeDrafts();
    lock_.reset();
    QDir().rmdir(QFileInfo(stem_).path());  // Only if it is empty.
}

QString CheckJournal::draft(size_t number) const {
    return stem_ + '-' + QString::number(number) + ".draft";
}

void CheckJournal::removeDrafts() const {
    const QFileInfo stem(stem_);
    QDir folder = stem.dir();
    for (const QString& name : folder.entryList({stem.fileName() + "-*.draft*"}, QDir::Files | QDir::System))
        folder.remove(name);
}

void CheckJournal::recall(const JobFolder& job) {
    const QByteArrayList lines = readWholeFile(file_.fileName()).value_or(QByteArray()).trimmed().split('\n');
    const QJsonDocument head = QJsonDocument::fromJson(lines.first());
    began_ = head["began"].toInteger();
    const Instant now = systemNow();
    if (head["version"] != kJournalVersion || began_ > now || began_ < now - kResumableMs) return;
    QSet<QString> ended;
    for (const QByteArray& text : lines) {
        const QJsonDocument line = QJsonDocument::fromJson(text);
        const QString unit = line["unit"].toString();
        if (!terms_.contains(unit) || line["terms"] != terms_.value(unit)) continue;
        ended << unit;
        const QFileInfo session(job.sessionFolder(unit) + '/' + QFileInfo(line["session"].toString()).fileName());
        if (session.isFile()) checked_[unit] = session.filePath();
    }
    // It was killed after its last site.
    if (ended.size() == terms_.size()) checked_.clear();
}

// What is kept is written anew, since the sites that are tried again have not ended in this run.
Result<> CheckJournal::start() {
    if (checked_.isEmpty()) began_ = systemNow();
    file_.remove();
    if (!file_.open(QIODevice::NewOnly | QIODevice::Unbuffered) ||
        !append({{"version", kJournalVersion}, {"began", began_}}))
        return failure(cannotWrite(file_.fileName(), file_.errorString()));
    for (auto each = checked_.cbegin(); each != checked_.cend(); ++each)
        add({each.key(), SiteCheck::Outcome::Checked, each.value()});
    return {};
}

void CheckJournal::add(const SiteCheck& check) {
    // Where the line is lost, the site is only checked once more.
    append({{"unit", check.unitId},
            {"terms", terms_.value(check.unitId)},
            {"session", check.wasChecked() ? QFileInfo(check.session).fileName() : QString()}});
}

bool CheckJournal::append(const QJsonObject& line) {
    const QByteArray text = QJsonDocument(line).toJson(QJsonDocument::Compact) + '\n';
    return file_.write(text) == text.size();
}

}  // namespace fsuscope::commission
