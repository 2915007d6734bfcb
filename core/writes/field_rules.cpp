#include "core/writes/field_rules.h"

#include <QRegularExpression>
#include <array>
#include <cmath>

#include "core/base/findings/writes.h"
#include "core/base/secrets.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/binterface/record_reader.h"
#include "core/sheet/table_reader.h"
#include "core/writes/plan.h"

namespace fsuscope {
namespace {

using namespace binterface;

constexpr double kLargestFloat = 3.4e38;
constexpr double kLargestShort = 32767;

const Field* fieldOf(const Dialect& dialect, Subject subject, Role role) {
    // Tables have this column whatever the dialect.
    static constexpr Field kNumber =
        attribute("SignalNumber", {Role::SignalNumber, Format::Integer, QT_TRANSLATE_NOOP("Tr", "Signal number")});
    return role == Role::SignalNumber ? &kNumber : dialect.field(writeOperationOf(subject), false, role);
}

Result<double> readNumber(const Typed& typed) {
    static const QRegularExpression ambiguous(R"(^[-+]?[1-9]\d{0,2},\d{3}$)");
    static const QRegularExpression groupedByComma(R"(^[-+]?\d{1,3}(,\d{3})+(\.\d+)?$)");
    static const QRegularExpression groupedByPoint(R"(^[-+]?\d{1,3}(\.\d{3})+,\d+$)");
    static const QRegularExpression groupedBySpace(R"((?<=\d)[ '](?=\d{3}(\D|$)))");
    QString text = sheet::halfWidth(typed.text).trimmed();
    const QString unit = sheet::halfWidth(typed.unit);
    if (!unit.isEmpty() && text.endsWith(unit, Qt::CaseInsensitive)) text.chop(unit.size());
    if (unit.startsWith('%') && text.endsWith('%')) text.chop(1);
    text.remove(groupedBySpace);
    if (text.contains(ambiguous) && !typed.decimalComma) {
        return failure(Tr::tr("\"%1\" may mean %2 or %3. Write it with no comma.")
                           .arg(typed.text, QString(text).replace(',', '.'), QString(text).remove(',')));
    }
    if (text.contains(groupedByPoint)) text.remove('.');
    if (text.contains(groupedByComma) && (text.count(',') > 1 || text.contains('.'))) text.remove(',');
    const auto number = parseNumber(text.replace(',', '.'));
    if (!number || std::abs(*number) > kLargestFloat) return failure(Tr::tr("\"%1\" is not a number.").arg(typed.text));
    return *number;
}

Result<QString> readAmount(const Datum& datum, Typed typed) {
    const Role role = datum.role;
    if (role == Role::RelativeChange) typed.unit = "%";
    if (role == Role::ReportInterval || role == Role::StorageInterval)
        typed.unit = typed.text.contains("min") ? "min" : "分钟";
    return readNumber(typed).and_then([&](double number) -> Result<QString> {
        const bool whole = datum.format == Format::Integer;
        const double lowest = role == Role::Interval                                               ? 1
                              : role == Role::Threshold || role == Role::SetValue || isLimit(role) ? -kLargestFloat
                                                                                                   : 0;
        const double highest = role == Role::RelativeChange ? 100
                               : role == Role::SignalNumber ? 999
                               : role == Role::Interval     ? kLargestShort
                               : whole                      ? 2147483647
                                                            : kLargestFloat;
        if (whole && number != std::floor(number))
            return failure(Tr::tr("\"%1\" is not a whole number.").arg(typed.text));
        if (number < lowest) return failure(Tr::tr("\"%1\" is less than %2.").arg(typed.text, formatNumber(lowest)));
        if (number > highest) return failure(Tr::tr("\"%1\" is more than %2.").arg(typed.text, formatNumber(highest)));
        return formatNumber(number + 0.0);
    });
}

/// Whether the text names this choice, in either language whatever the present one.
bool names(const QString& text, const Choice& choice) {
    static const QHash<QString, QString> chinese{{"AI", "遥测"},    {"DI", "遥信"},       {"AO", "遥调"},
                                                 {"DO", "遥控"},    {"1 Critical", "一"}, {"2 Major", "二"},
                                                 {"3 Minor", "三"}, {"4 Hint", "四"}};
    static const QRegularExpression around("^level ?|级(告警)?$|[.,]0+$", QRegularExpression::CaseInsensitiveOption);
    const QString label = choice.label;
    const QString word = QString(text).remove(around);
    return QStringList{asString(choice.code), label, label.section(' ', -1), Tr::tr(choice.label),
                       chinese.value(label, label)}
               .contains(word, Qt::CaseInsensitive) ||
           text == Tr::tr(choice.label);
}

bool allowed(Subject subject, const Datum& datum, const Choice& choice) {
    // Level 0 and type 0 are not in the specification, but firmware gives them to signals, so a signal may have them.
    return subject == Subject::Signal || datum.role != Role::Level || choice.code != "0";
}

Result<QString> readChoice(Subject subject, const Datum& datum, const QString& typed) {
    QStringList codes;
    for (const Choice& choice : datum.choices) {
        if (!allowed(subject, datum, choice)) continue;
        if (names(sheet::halfWidth(typed), choice)) return asString(choice.code);
        codes << asString(choice.code);
    }
    return failure(Tr::tr("\"%1\" is not one of: %2").arg(typed, codes.join(", ")));
}

Result<QString> readText(const Field& field, const QString& text) {
    if (singleLine(text) != text) return failure(Tr::tr("It holds a line break or another control character."));
    if (text.contains(QChar::ReplacementCharacter))
        return failure(Tr::tr("It holds a character that could not be decoded."));
    if (field.datum.format == Format::Secret ? text.count('*') == text.size() : holdsMask(text))
        return failure(
            Tr::tr("It holds asterisks in place of a password. Type the password, or leave this value out."));
    if (const auto fault = checkValue(asString(field.name), field.datum, text)) return failure(fault->text());
    return text;
}

}  // namespace

Operation writeOperationOf(Subject subject) {
    using enum Operation;
    if (subject == Subject::Collector) return SetCollector;
    constexpr std::array kOperations = {SetThresholds,  SetStorageRules, SetDevices,   SetDevices,
                                        SetPoints,      SetClock,        SetHeartbeat, SetLoginInfo,
                                        SetFileAccount, SetAllowList,    Reboot,       Reboot};
    return kOperations.at(static_cast<size_t>(subject));
}

Result<QString> readValue(const Dialect& dialect, Subject subject, Role role, const Typed& typed) {
    const Field* field = fieldOf(dialect, subject, role);
    if (!field) return failure(makeFinding(finding::kWriteUnsupported, {dialect.label()}).text());
    const QString text = role == Role::Password ? typed.text : typed.text.trimmed();
    if (text.isEmpty() || text.compare(u"NULL", Qt::CaseInsensitive) == 0) {
        const bool needed =
            !isSetting(subject) ||
            (subject == Subject::Threshold && (role == Role::Threshold || role == Role::Level || isLimit(role))) ||
            role == Role::Type || role == Role::DeviceId || role == Role::SignalId;
        if (needed) return failure(Tr::tr("%1 needs a value.").arg(Tr::tr(field->datum.label)));
        return QString();
    }
    if (role == Role::DeviceType || role == Role::DeviceSubType) return readAmount({role, Format::Integer}, typed);
    switch (field->datum.format) {
        case Format::Integer:
        case Format::Real: return readAmount(field->datum, typed);
        case Format::Choice: return readChoice(subject, field->datum, text);
        case Format::Time: return readTypedTime(text).map(&WallTime::toString);
        case Format::Secret:
        case Format::NumberOrText:
        case Format::Text: break;
    }
    return readText(*field, text);
}

Result<WallTime> readTypedTime(const QString& typed) {
    const QString text = sheet::halfWidth(typed).replace(u'年', '-').replace(u'月', '-').replace(u'日', ' ').trimmed();
    // A spreadsheet drops the seconds, or a time of midnight.
    for (const char* rest : {"", ":00", " 00:00:00"}) {
        if (const auto time = WallTime::parse(text + rest); time && text.left(4).toInt() > 0 && text.back().isDigit())
            return *time;
    }
    return failure(Tr::tr("\"%1\" is not a time. Write it as YYYY-MM-DD hh:mm:ss.").arg(typed));
}

Result<> checkItem(Subject subject, const Fields& fields) {
    // Units write 0 for the one that is not in use.
    if (subject == Subject::StorageRule && fields.number(Role::AbsoluteChange).value_or(0) != 0 &&
        fields.number(Role::RelativeChange).value_or(0) != 0) {
        return failure(Tr::tr("A rule has an absolute or a relative change, not both. Set the other to NULL."));
    }
    return {};
}

QStringList problemsIn(const Dialect& dialect, const Settings& settings, const Plan& edits) {
    const Settings after = withChanges(settings, edits);
    QStringList problems;
    for (const Change& change : edits) {
        const auto check = [&](const auto& result) {
            if (!result) problems << change.key.toString() + ": " + result.error();
        };
        const Fields* item = after.find(change.subject, change.key);
        if (!change.addsOrRemoves()) check(readValue(dialect, change.subject, change.role, {change.after}));
        if (item && (change.role == Role::AbsoluteChange || change.role == Role::RelativeChange))
            check(checkItem(change.subject, *item));
        if (change.subject == Subject::Signal && std::ranges::any_of(edits, [&](const Change& other) {
                return other.subject == Subject::Threshold && other.key == change.key && other.role == change.role &&
                       !sameValue(change.role, other.after, change.after);
            }))
            check(Result<>(failure(Tr::tr("The Thresholds and Signals tabs give it different values. Discard one."))));
        for (const Fields::Entry& entry : change.adds() ? change.item.entries() : std::vector<Fields::Entry>()) {
            check(readValue(dialect, change.subject, entry.role, {entry.text}));
        }
    }
    problems.removeDuplicates();
    return problems;
}

std::vector<std::pair<QString, QString>> choicesOf(const Dialect& dialect, Subject subject, Role role) {
    std::vector<std::pair<QString, QString>> choices;
    const Field* field = fieldOf(dialect, subject, role);
    for (const Choice& choice : field ? field->datum.choices : std::span<const Choice>()) {
        if (allowed(subject, field->datum, choice)) choices.emplace_back(asString(choice.code), Tr::tr(choice.label));
    }
    return choices;
}

Result<Change> newItem(const Dialect& dialect, const Settings& settings, Subject subject, PointKey key) {
    static const QRegularExpression code("^[0-9A-Za-z_-]+$");
    const bool device = subject == Subject::Device;
    QString& id = device ? key.device : key.signal;
    const auto checked = readValue(dialect, subject, device ? Role::DeviceId : Role::SignalId, {sheet::halfWidth(id)});
    const auto number = device ? QString() : readValue(dialect, subject, Role::SignalNumber, {key.number});
    if (!checked || !number) return failure(checked ? number.error() : checked.error());
    if (!checked->contains(code)) return failure(Tr::tr("\"%1\" is not an ID.").arg(id));
    id = *checked;
    // An existing item's ID is matched without its zeros. A new one's has nothing to be matched with.
    const std::vector<PointKey> others = settings.keys(subject);
    const auto lengthOf = [&](const PointKey& other) { return (device ? other.device : other.signal).size(); };
    if (const qsizetype shortest = others.empty() ? 0 : lengthOf(std::ranges::min(others, {}, lengthOf));
        id.size() < shortest) {
        return failure(Tr::tr("\"%1\" is shorter than the unit's other IDs, which have %2 digits. Has a spreadsheet "
                              "dropped its zeros?")
                           .arg(id, QString::number(shortest)));
    }
    if (!device) key.number = PointKey::normalNumber(*number);
    if (settings.find(subject, key)) return failure(Tr::tr("%1 is there already.").arg(key.toString()));
    if (!device && !settings.devices.contains(key.device))
        return failure(Tr::tr("The unit has given no configuration for device %1.").arg(key.device));

    Fields fields = dialect.fieldsOfNew(key);
    if (device && !settings.devices.empty()) {
        for (const Role role : {Role::SiteId, Role::SiteName, Role::RoomId, Role::RoomName})
            fields.set(role, settings.devices.begin()->second.fields.text(role));
    }
    return addition(subject, key, std::move(fields));
}

}  // namespace fsuscope
