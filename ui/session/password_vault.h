#pragma once

#include <QObject>
#include <functional>
#include <optional>

namespace fsuscope::ui {

/// Saved passwords, by profile, in the system's keychain. Where there is none, nothing is saved.
class PasswordVault {
public:
    virtual ~PasswordVault() = default;

    virtual void read(const QString& profile, QObject* context, std::function<void(std::optional<QString>)> done);
    virtual void write(const QString& profile, const QString& password, QObject* context,
                       std::function<void(bool)> done);
    virtual void forget(const QString& profile);
};

}  // namespace fsuscope::ui
