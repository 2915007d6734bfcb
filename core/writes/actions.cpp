#include "core/writes/actions.h"

#include "core/base/tr.h"
#include "core/protocol/binterface/raw_request.h"

namespace fsuscope::actions {

bool takesValue(const binterface::Dialect& dialect, const PointKey& key) {
    const auto* spec = dialect.spec(binterface::Operation::SetPoints, dialect.typeOfSignal(key.signal));
    return spec && findField(spec->request, Role::SetValue);
}

Result<Change> control(const binterface::Dialect& dialect, const PointKey& key, const Typed& value) {
    if (const auto number = readValue(dialect, Subject::Signal, Role::SignalNumber, {key.number}); !number)
        return failure(number.error());
    if (!takesValue(dialect, key)) {
        if (value.text.trimmed().isEmpty()) return Change{Subject::Control, key, Role::SetValue};
        return failure(Tr::tr("In %1, a control has no value: each action is a point of its own. Leave the value out.")
                           .arg(dialect.label()));
    }
    return readValue(dialect, Subject::Control, Role::SetValue, value).map([&](const QString& number) {
        return Change{Subject::Control, key, Role::SetValue, {}, number};
    });
}

Change syncClock() {
    return {.subject = Subject::Clock, .role = Role::Time};
}

Result<Change> heartbeat(const binterface::Dialect& dialect, const QString& seconds) {
    return readValue(dialect, Subject::Heartbeat, Role::Interval, {seconds}).map([](const QString& number) {
        return Change{.subject = Subject::Heartbeat, .role = Role::Interval, .after = number};
    });
}

Result<Change> credentials(const binterface::Dialect& dialect, Subject subject, const QString& user,
                           const QString& password) {
    const auto name = readValue(dialect, subject, Role::UserName, {user});
    const auto secret = readValue(dialect, subject, Role::Password, {password});
    if (!name || !secret) return failure(name ? secret.error() : name.error());
    if (password != password.trimmed())
        return failure(Tr::tr("A password must not begin or end with a space: a unit may drop it."));
    return Change{.subject = subject, .role = Role::UserName, .after = *name, .secret = *secret};
}

Result<Change> raw(const binterface::Dialect& dialect, const QString& xml) {
    if (xml.trimmed().isEmpty()) return failure(Tr::tr("The request is empty."));
    return Change{.subject = Subject::Raw, .after = inspectRaw(dialect, xml.toUtf8()).name, .secret = xml};
}

Change reboot() {
    return {.subject = Subject::Reboot};
}

}  // namespace fsuscope::actions
