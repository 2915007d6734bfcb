#include "ui/session/settings_file.h"

#include "core/base/tr.h"

#include <QDir>
#include <QFile>

namespace fsuscope::ui {

QString mendSettings(QSettings& settings) {
    QVariantMap readable;
    for (const QString& key : settings.allKeys()) readable[key] = settings.value(key);
    const QString path = settings.fileName();
    if (!settings.isWritable() || settings.status() == QSettings::AccessError)
        return Tr::tr("%1 cannot be written, so changes to the settings will not be remembered.")
            .arg(QDir::toNativeSeparators(path));
    if (settings.status() != QSettings::FormatError) return {};
    QString aside = path + ".damaged";
    for (int n = 2; QFile::exists(aside); ++n) aside = path + ".damaged" + QString::number(n);
    if (!QFile::rename(path, aside)) return {};
    for (const auto& [key, value] : readable.asKeyValueRange()) settings.setValue(key, value);
    settings.sync();
    return Tr::tr(
               "The settings file was damaged. What could be read of it is in use, and the file is kept as %1. "
               "Profiles and sessions are not affected.")
        .arg(QDir::toNativeSeparators(aside));
}

}  // namespace fsuscope::ui
