#include "core/site/unit_info.h"

#include "core/base/time.h"
#include "core/base/tr.h"

namespace fsuscope {

QString ClockOffset::text() const {
    return (seconds > 0 ? "+" : seconds < 0 ? "−" : "") + formatDuration(qAbs(seconds));
}

QString ClockOffset::sourceName() const {
    if (source == ClockSource::SampleTime) return "sample-time";
    if (source == ClockSource::ReportTime) return "report-time";
    return source == ClockSource::HttpDate ? "http-date" : "time-check";
}

QString ClockOffset::sourceLabel() const {
    if (source == ClockSource::SampleTime) return Tr::tr("sample times");
    if (source == ClockSource::ReportTime) return "ReportTime";
    return source == ClockSource::HttpDate ? Tr::tr("HTTP Date") : Tr::tr("time sync reply");
}

QStringList textEncodingNames() {
    return {"utf-8", "gbk", "gb18030"};
}

WallTime UnitInfo::wallTimeAt(Instant instant) const {
    return {zone().wallTime(instant).seconds + (clock ? clock->seconds : 0)};
}

Instant UnitInfo::instantOf(WallTime time) const {
    // An offset of one second is within the error of the measurement.
    return zone().instantOf(time) - (clock && qAbs(clock->seconds) > 1 ? clock->seconds * 1000 : 0);
}

void UnitInfo::placeInTime(std::vector<Sample>& samples) const {
    const Reading* last = nullptr;
    for (Sample& sample : samples) {
        Reading& reading = sample.reading;
        reading.at =
            last && last->sampledAt == reading.sampledAt ? last->at : instantOf(reading.sampledAt.value_or(WallTime()));
        last = &reading;
    }
}

Fields UnitInfo::requestHeader() const {
    Fields header{{Role::UnitId, id}};
    for (const Role role : {Role::UnitCode, Role::Edition}) {
        if (facts.find(role)) header.set(role, facts.text(role));
    }
    return header;
}

void UnitInfo::learn(const Fields& header) {
    for (const Role role : {Role::Version, Role::Address, Role::Mac, Role::SiteId, Role::SiteName, Role::RoomId,
                            Role::RoomName, Role::Cpu, Role::Memory, Role::Disk, Role::UnitCode, Role::Edition,
                            Role::Collector, Role::Brand, Role::Model}) {
        if (const QString text = header.text(role); !text.isEmpty()) facts.set(role, text);
    }
    simulated = simulated || facts.text(Role::Version).startsWith(kSimulatorVersionPrefix);
}

QJsonObject UnitInfo::toJson() const {
    QJsonObject json{{"id", id},
                     {"dialect", dialect},
                     {"url", url},
                     {"facts", facts.toJson()},
                     {"simulated", simulated},
                     {"changesOnly", changesOnly},
                     {"reportingSince", reportingSince},
                     {"redirectedTo", redirectedTo},
                     {"encoding", textEncodingNames().at(static_cast<int>(text.encoding))},
                     {"encodingProven", text.proven}};
    if (!relayedTo.isEmpty() || relayingSince != 0) {
        json["relay"] = QJsonObject{{"to", relayedTo}, {"since", relayingSince}};
    }
    if (clock) json["clock"] = QJsonObject{{"seconds", clock->seconds}, {"source", static_cast<int>(clock->source)}};
    return json;
}

UnitInfo UnitInfo::fromJson(const QJsonObject& json) {
    UnitInfo unit{.id = json["id"].toString(),
                  .dialect = json["dialect"].toString(),
                  .url = json["url"].toString(),
                  .facts = Fields::fromJson(json["facts"].toArray()),
                  .simulated = json["simulated"].toBool(),
                  .changesOnly = json["changesOnly"].toBool(),
                  .reportingSince = json["reportingSince"].toInteger(),
                  .redirectedTo = json["redirectedTo"].toString()};
    if (const qsizetype index = textEncodingNames().indexOf(json["encoding"].toString()); index >= 0)
        unit.text = {static_cast<TextEncoding>(index), json["encodingProven"].toBool()};
    if (const QJsonValue clock = json["clock"]; clock.isObject()) {
        unit.clock = {clock["seconds"].toInteger(), static_cast<ClockSource>(clock["source"].toInt())};
    }
    const QJsonObject relay = json["relay"].toObject();
    unit.relayedTo = relay["to"].toString();
    unit.relayingSince = relay["since"].toInteger();
    return unit;
}

}  // namespace fsuscope
