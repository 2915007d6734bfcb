#include "core/writes/actions.h"

#include <QHostAddress>
#include <QRegularExpression>

#include "core/base/findings/dialects.h"
#include "core/base/findings/writes.h"
#include "core/base/tr.h"
#include "core/protocol/binterface/raw_request.h"
#include "core/sheet/table_reader.h"

namespace fsuscope::actions {
namespace {

using binterface::Operation;

Result<QString> readAddress(const QString& word) {
    static const QRegularExpression plainV4(R"(^((0|[1-9]\d{0,2})\.){3}(0|[1-9]\d{0,2})$)");  // Not 10.1, and no octal.
    const QHostAddress address(word);
    if (address.isNull() || word.contains('%') || !(word.contains(':') || word.contains(plainV4)))
        return failure(Tr::tr("\"%1\" is not an IP address.").arg(word));
    return address.toString();
}

}  // namespace

bool takesValue(const binterface::Dialect& dialect, const PointKey& key) {
    const auto* spec = dialect.spec(Operation::SetPoints, dialect.typeOfSignal(key.signal));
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
    const binterface::RawRequest request = inspectRaw(dialect, xml.toUtf8());
    Change change{.subject = Subject::Raw, .after = request.name, .secret = xml};
    // Firmware may act on the Name or on the Code, so the review shows both.
    if (const Finding* both = findFinding(request.findings, finding::kMessageNameCode)) {
        change.after = both->arguments.value(0) + " / " + request.name;
        change.notes.push_back(makeFinding(finding::kMessageNameCode, both->arguments));
    }
    return change;
}

Result<Change> allowList(const binterface::Dialect& dialect, const QString& typed) {
    if (!dialect.spec(Operation::SetAllowList))
        return failure(makeFinding(finding::kWriteUnsupported, {dialect.label()}).text());
    static const QRegularExpression separators("[\\s,;、]+");
    QStringList addresses;
    for (const QString& word : sheet::halfWidth(typed).split(separators, Qt::SkipEmptyParts)) {
        const auto address = readAddress(word);
        if (!address) return failure(address.error());
        addresses << *address;
    }
    addresses.removeDuplicates();
    return Change{.subject = Subject::AllowList, .role = Role::Address, .after = addresses.join(' ')};
}

Result<Change> collector(const binterface::Dialect& dialect, const QString& typed) {
    if (!dialect.spec(Operation::SetCollector))
        return failure(makeFinding(finding::kWriteUnsupported, {dialect.label()}).text());
    return readAddress(sheet::halfWidth(typed).trimmed()).map([](const QString& address) {
        return Change{.subject = Subject::Collector, .role = Role::Collector, .after = address};
    });
}

Change reboot() {
    return {.subject = Subject::Reboot};
}

}  // namespace fsuscope::actions
