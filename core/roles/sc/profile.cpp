#include "core/roles/sc/profile.h"

#include <algorithm>

#include "core/base/json_file.h"
#include "core/base/tr.h"
#include "core/base/zone.h"
#include "core/link/address.h"

namespace fsuscope {
namespace {

using binterface::WireFormat;

template <typename Enum>
QString nameIn(const QStringList& names, std::optional<Enum> value) {
    return value ? names[static_cast<int>(*value)] : QString();
}

template <typename Enum>
std::optional<Enum> valueIn(const QStringList& names, const QJsonValue& name) {
    const qsizetype index = names.indexOf(name.toString());
    return index < 0 ? std::nullopt : std::optional(static_cast<Enum>(index));
}

/// A release that does not know a name reads it as the first.
const QStringList& modeNames() {
    static const QStringList names{"watch", "sc", "relay"};
    return names;
}

}  // namespace

Result<> Profile::check() const {
    if (mode == Mode::Watch && url.isEmpty()) return failure(Tr::tr("Type the unit's address."));
    if (!url.isEmpty()) {
        if (const auto parsed = parseServiceUrl(url); !parsed) return failure(parsed.error());
    }
    if (mode == Mode::Relay) {
        if (scUrl.isEmpty()) return failure(Tr::tr("Type the real SC's address."));
        if (const auto parsed = parseServiceUrl(scUrl); !parsed) return failure(parsed.error());
    }
    if (mode == Mode::Watch && unitId.isEmpty())
        return failure(Tr::tr("Type the unit's FSUID. Every request must carry it."));
    if (!dialect.isEmpty() && !binterface::findDialect(dialect)) {
        QStringList known;
        for (const auto* each : binterface::allDialects()) known << each->traits().id;
        return failure(Tr::tr("There is no dialect \"%1\". There are: %2.").arg(dialect, known.join(", ")));
    }
    if (formats().empty()) return failure(Tr::tr("This edition is not spoken with that envelope and token."));
    if (!(pollSeconds >= 0.05 && pollSeconds <= 86400))
        return failure(Tr::tr("The poll interval must be between 0.05 and 86400 seconds."));
    return Zone::parseIfGiven(zone).map([](const auto&) {});
}

std::vector<WireFormat> Profile::formats() const {
    std::vector<WireFormat> all;
    for (const auto* candidate : binterface::allDialects()) {
        if (!dialect.isEmpty() && candidate->traits().id != dialect) continue;
        for (WireFormat format : candidate->formats()) {
            format.typedPart = typedPart;
            if (token == binterface::TokenForm::None) format.token = binterface::TokenForm::None;
            const bool allowed =
                envelope.value_or(format.envelope) == format.envelope && token.value_or(format.token) == format.token;
            if (allowed && std::ranges::find(all, format) == all.end()) all.push_back(format);
        }
    }
    // Try each dialect's own envelope first. A unit that needs no token also answers signed requests in its envelope,
    // and would be taken for another edition.
    std::ranges::stable_partition(all, [](const WireFormat& m) { return m.envelope == m.dialect->traits().envelope; });
    return all;
}

std::vector<WireFormat> Profile::formatsToTry() const {
    std::vector<WireFormat> all = binterface::withEitherPrefix(formats());
    const WireFormat known = habitsOf(unitId);
    const auto same = std::ranges::find_if(all, [&](const WireFormat& each) {
        return each.dialect == known.dialect && each.envelope == known.envelope && each.token == known.token &&
               each.prefixes.tnsInRequests == known.prefixes.tnsInRequests;
    });
    if (same == all.end()) return all;
    same->prefixes = known.prefixes;
    std::rotate(all.begin(), same, same + 1);
    return all;
}

WireFormat Profile::habitsOf(const QString& unit) const {
    return learnt.unitId == unit ? learnt.format : WireFormat();
}

void Profile::learn(Learnt habits) {
    habits.format.typedPart = false;  // That is only ever the user's choice.
    if (unitId.isEmpty() || unitId == habits.unitId) learnt = std::move(habits);
}

QString Profile::redirectNotice() const {
    for (const WireFormat& format : mode == Mode::BeSc ? formats() : std::vector<WireFormat>()) {
        if (format.dialect->redirectsAtLogin())
            return Tr::tr(
                       "To a %1 unit, our answer to its LOGIN gives this computer as its SCIP, and it then sends its "
                       "alarms here. That needs no unlocking.")
                .arg(format.dialect->label());
    }
    return {};
}

QJsonObject Profile::toJson() const {
    QJsonObject habits = learnt.format.toJson();
    habits["unitId"] = learnt.unitId;
    return {{"name", name},
            {"mode", nameIn(modeNames(), std::optional(mode))},
            {"unitId", unitId},
            {"url", url},
            {"dialect", dialect},
            {"envelope", nameIn(binterface::envelopeNames(), envelope)},
            {"token", nameIn(binterface::tokenFormNames(), token)},
            {"typedPart", typedPart},
            {"omitSetValue", omitSetValue},
            {"oldTls", oldTls},
            {"encoding", nameIn(textEncodingNames(), encoding)},
            {"zone", zone},
            {"user", user},
            {"devices", QJsonArray::fromStringList(devices)},
            {"pollSeconds", pollSeconds},
            {"heartbeatSeconds", heartbeatSeconds},
            {"port", port},
            {"bind", bind},
            {"callBackPort", callBackPort},
            {"callBackPath", callBackPath},
            {"callBackScheme", callBackScheme},
            {"acceptAny", acceptAny},
            {"syncAfterLogin", syncAfterLogin},
            {"certificateFile", certificateFile},
            {"keyFile", keyFile},
            {"realSc", realSc},
            {"scUrl", scUrl},
            {"scCallPort", scCallPort},
            {"rewritesSteering", rewritesSteering},
            {"savePassword", savePassword},
            {"habits", learnt.format.dialect ? habits : QJsonObject()},
            {"files", files.toJson()}};
}

Profile Profile::fromJson(const QJsonObject& json) {
    const Profile defaults;
    return {.name = json["name"].toString(),
            .mode = valueIn<Mode>(modeNames(), json["mode"]).value_or(Mode::Watch),
            .unitId = json["unitId"].toString(),
            .url = json["url"].toString(),
            .dialect = json["dialect"].toString(),
            .envelope = valueIn<binterface::Envelope>(binterface::envelopeNames(), json["envelope"]),
            .token = valueIn<binterface::TokenForm>(binterface::tokenFormNames(), json["token"]),
            .typedPart = json["typedPart"].toBool(),
            .omitSetValue = json["omitSetValue"].toBool(),
            .user = json["user"].toString(),
            .devices = json["devices"].toVariant().toStringList(),
            .pollSeconds = json["pollSeconds"].toDouble(defaults.pollSeconds),
            .heartbeatSeconds = json["heartbeatSeconds"].toInt(),
            .port = json["port"].toInt(defaults.port),
            .bind = json["bind"].toString(),
            .callBackPort = json["callBackPort"].toInt(defaults.callBackPort),
            .callBackPath = json["callBackPath"].toString(),
            .callBackScheme = json["callBackScheme"].toString(),
            .acceptAny = json["acceptAny"].toBool(),
            .syncAfterLogin = json["syncAfterLogin"].toBool(),
            .certificateFile = json["certificateFile"].toString(),
            .keyFile = json["keyFile"].toString(),
            .realSc = json["realSc"].toString(),
            .scUrl = json["scUrl"].toString(),
            .scCallPort = json["scCallPort"].toInt(),
            .rewritesSteering = json["rewritesSteering"].toBool(),
            .savePassword = json["savePassword"].toBool(),
            .files = FileSettings::fromJson(json["files"].toObject()),
            .encoding = valueIn<TextEncoding>(textEncodingNames(), json["encoding"]),
            .zone = json["zone"].toString(),
            .oldTls = json["oldTls"].toBool(),
            .learnt = {json["habits"]["unitId"].toString(), WireFormat::fromJson(json["habits"].toObject())}};
}

Result<std::vector<Profile>> ProfileStore::load() const {
    return readJsonFile(file_, Profile::kFormatVersion).map([](const QJsonObject& json) {
        std::vector<Profile> profiles;
        for (const QJsonValue profile : json["profiles"].toArray())
            profiles.push_back(Profile::fromJson(profile.toObject()));
        return profiles;
    });
}

Result<> ProfileStore::save(const Profile& profile) const {
    return replace(profile.name, &profile);
}

Result<> ProfileStore::learn(const QString& name, const Learnt& habits) const {
    return load().and_then([&](const std::vector<Profile>& profiles) {
        const auto saved = std::ranges::find(profiles, name, &Profile::name);
        if (saved == profiles.end()) return Result<>();
        Profile profile = *saved;
        profile.learn(habits);
        return profile == *saved ? Result<>() : save(profile);
    });
}

Result<> ProfileStore::remove(const QString& name) const {
    return replace(name, nullptr);
}

Result<> ProfileStore::replace(const QString& name, const Profile* with) const {
    return load().and_then([&](const std::vector<Profile>& profiles) {
        QJsonArray all;
        if (with) all.append(with->toJson());
        for (const Profile& profile : profiles) {
            if (profile.name != name) all.append(profile.toJson());
        }
        return writeJsonFile(file_, Profile::kFormatVersion, {{"profiles", all}});
    });
}

}  // namespace fsuscope
