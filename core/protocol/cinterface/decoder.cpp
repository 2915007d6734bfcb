#include "core/protocol/cinterface/decoder.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/cinterface/layouts.h"

namespace fsuscope::cinterface {
namespace {

constexpr size_t kMostListed = 3;

template <typename Item, typename Words>
QString listed(const std::vector<Item>& items, Words words) {
    QStringList phrases;
    for (size_t i = 0; i < std::min(items.size(), kMostListed); ++i) phrases << words(items[i]);
    return phrases.join(Tr::tr(", ")) +
           (items.size() > kMostListed ? " … (" + QString::number(items.size()) + ')' : QString());
}

QString listed(const std::vector<Tid>& ids) {
    return listed(ids, std::mem_fn(&Tid::toString));
}

QString listed(const std::vector<Value>& values, const TypeLookup& types) {
    return listed(values, [&](const Value& value) {
        const Meaning meaning = meaningOf(value, types);
        const bool sure = meaning.value && (meaning.nodeType || value.bits == 0);
        return value.id.key().toString() + " = " +
               (sure ? formatNumber(*meaning.value) : '(' + bothReadings(value) + ')');
    });
}

QString listed(const std::vector<AlarmItem>& alarms) {
    return listed(alarms, [](const AlarmItem& alarm) {
        return Tr::tr("%1: %2").arg(frames::labelIn(alarmFlags(), alarm.flag),
                                    alarm.text.isEmpty() ? alarm.id.toString() : alarm.text);
    });
}

QStringList phrasesOf(const Message& m, const TypeLookup& types) {
    const QString result = frames::labelIn(results(), m.result);
    switch (m.code) {
        case Login:
        case ModifyPassword: return {m.user};
        case LoginAck: return {frames::labelIn(rights(), m.right)};
        case SetDataMode:
            return {m.mode == Timed ? Tr::tr("Every %1 s").arg(std::max(1, m.seconds))
                                    : frames::labelIn(dataModes(), m.mode),
                    listed(m.ids)};
        case DataAck:
            return {m.values.empty() ? result : listed(m.values, types),
                    m.ids.empty() ? QString() : Tr::tr("Not known there: %1").arg(listed(m.ids))};
        case SetAlarmMode: return {frames::labelIn(alarmModes(), m.mode), listed(m.ids)};
        case SendAlarm:
        case SendAlarmAck: return {listed(m.alarms)};
        case SetPoint: return {listed(m.values, types)};
        case SetPointAck: return {result, listed(m.ids)};
        case TimeCheck: return {WallTime::fromParts(m.time) ? WallTime::fromParts(m.time)->toString() : QString()};
        case AlarmModeAck:
        case SyncAlarmAck:
        case ModifyPasswordAck:
        case TimeCheckAck: return {result};
        default: return {};
    }
}

QString siteIn(const Message& m) {
    QSet<QString> sites;
    for (const Value& value : m.values) sites << value.id.site;
    for (const AlarmItem& alarm : m.alarms) sites << alarm.id.site;
    for (const Tid& id : m.ids) sites << id.site;
    return sites.size() == 1 ? singleLine(*sites.begin()) : QString();
}

}  // namespace

QString summaryOf(const Message& message, const TypeLookup& types) {
    QStringList phrases = phrasesOf(message, types);
    phrases.removeAll(QString());
    return singleLine(phrases.join(Tr::tr("; ")));
}

frames::Decoded describe(const Received& received, const TypeLookup& types) {
    const Message& m = received.message;
    const bool known = findSpec(m.code);
    frames::Decoded decoded{.name = known ? nameOf(m.code) : "Unknown",
                            .device = siteIn(m),
                            .edition = received.older ? "3.5.1" : kOurEdition.toString(),
                            .isReply = known && isReply(m.code),
                            .fromDevice = isReply(m.code) != (m.code == SendAlarm || m.code == SendAlarmAck),
                            .intact = received.intact,
                            .summary = received.older ? Tr::tr("Version 3.5.1: not read") : summaryOf(m, types),
                            .findings = received.findings,
                            .fields = received.fields};
    for (size_t i = 0; received.intact && m.code == DataAck && i < m.values.size(); ++i)
        decoded.samples.push_back(sampleOf(m.values[i], meaningOf(m.values[i], types)));
    if (received.intact && m.code == SendAlarm)
        std::ranges::transform(m.alarms, std::back_inserter(decoded.alarms), alarmOf);
    return decoded;
}

frames::Decoded decode(const QByteArray& wire) {
    return describe(read(wire, {.fields = true}));
}

}  // namespace fsuscope::cinterface
