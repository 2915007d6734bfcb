#include "ui/session/last_letterhead.h"

#include <QSettings>

namespace fsuscope::ui {

commission::Letterhead lastLetterhead(const QSettings& settings) {
    return {settings.value("letterhead/project").toString(), settings.value("letterhead/contractor").toString(),
            settings.value("letterhead/operator").toString(),
            QByteArray::fromBase64(settings.value("letterhead/logo").toByteArray())};
}

void keepLetterhead(QSettings& settings, const commission::Letterhead& letterhead) {
    settings.setValue("letterhead/project", letterhead.project);
    settings.setValue("letterhead/contractor", letterhead.contractor);
    settings.setValue("letterhead/operator", letterhead.operatorName);
    settings.setValue("letterhead/logo", letterhead.logo.toBase64());
}

}  // namespace fsuscope::ui
