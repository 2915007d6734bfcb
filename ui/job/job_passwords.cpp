#include "ui/job/job_passwords.h"

#include <QPointer>

namespace fsuscope::ui {
namespace {

constexpr char kKeptJobPasswords[] = "jobPasswordsKept";

}  // namespace

QStringList JobPasswords::kept() const {
    return services_.settings.value(kKeptJobPasswords).toStringList();
}

void JobPasswords::noteKept(const QString& unitId, bool isKept) {
    QStringList keys = kept();
    keys.removeAll(keyOf(unitId));
    if (isKept) keys << keyOf(unitId);
    services_.settings.setValue(kKeptJobPasswords, keys);
}

void JobPasswords::fetch(const QString& unitId, QObject* context, const std::function<void()>& then) {
    QStringList wanted;
    for (const QString& key : kept()) {
        const QString id = key.mid(keyOf({}).size() + 1);
        if (key == keyOf(id) && !known_.contains(id) && (id.isEmpty() || unitId.isEmpty() || id == unitId))
            wanted << id;
    }
    if (wanted.isEmpty()) return then();
    const auto left = std::make_shared<qsizetype>(wanted.size());
    for (const QString& id : std::as_const(wanted)) {
        services_.vault.read(keyOf(id), this,
                             [this, id, left, then, waiting = QPointer(context)](const std::optional<QString>& read) {
                                 if (read && !read->isEmpty() && !known_.contains(id)) known_[id] = *read;
                                 if (--*left == 0 && waiting) then();
                             });
    }
}

std::optional<QString> JobPasswords::of(const QString& unitId) const {
    for (const QString& id : {unitId, QString()}) {
        if (known_.contains(id)) return known_[id];
        const QString given = qEnvironmentVariable(qPrintable("FSUSCOPE_PASSWORD" + (id.isEmpty() ? id : '_' + id)));
        if (!given.isEmpty()) return given;
    }
    return std::nullopt;
}

void JobPasswords::set(const QString& unitId, const QString& password, bool inKeychain,
                       const std::function<void()>& notKept) {
    const bool keeps = inKeychain && !password.isEmpty();
    if (!keeps) forget(unitId);
    known_[unitId] = password;
    if (!keeps) return;
    services_.vault.write(keyOf(unitId), password, this, [this, unitId, notKept](bool written) {
        noteKept(unitId, written);
        if (!written) notKept();
    });
}

void JobPasswords::forget(const QString& unitId) {
    known_.remove(unitId);
    if (!isInKeychain(unitId)) return;
    services_.vault.forget(keyOf(unitId));
    noteKept(unitId, false);
}

}  // namespace fsuscope::ui
