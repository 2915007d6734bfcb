#pragma once

#include <QSettings>
#include <QTemporaryDir>
#include <functional>
#include <memory>

#include "core/base/worker.h"
#include "ui/session/password_vault.h"

namespace fsuscope::ui {

/// What the window takes from outside. All tabs share it.
struct Services {
    QSettings& settings;
    PasswordVault& vault;
    QString dataFolder;
    std::function<void()> soundAlarm;
    std::shared_ptr<QTemporaryDir> scratch = std::make_shared<QTemporaryDir>();
    /// Reads the sessions that no tab has open. It outlives the tabs, so closing one never waits for it.
    std::shared_ptr<Worker> reader = std::make_shared<Worker>("stored sessions");

    QString sessionFolder() const { return dataFolder + "/sessions"; }
    /// For files that are only looked at. It is deleted with the window.
    QString scratchFolder() const { return scratch->path(); }
};

}  // namespace fsuscope::ui
