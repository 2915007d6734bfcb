#pragma once

#include <QSet>

#include "core/conversation/entry.h"
#include "core/protocol/binterface/decoder.h"

namespace fsuscope {

/// Turns the messages of one unit into updates of the site, and remembers what the next request needs.
class UnitTracker {
public:
    /// Longer than the 300 s that a unit may leave between reports.
    static constexpr qint64 kShortestGapMs = 360'000;

    /// Data that comes more than `gapMs` after the last starts a new stretch on charts.
    UnitTracker(UnitInfo earlier, qint64 gapMs) : unit_(std::move(earlier)), gapMs_(gapMs) {}

    const UnitInfo& unit() const { return unit_; }
    /// The update that announces it.
    SiteUpdate setUnit(UnitInfo unit);

    /// The profile's word, which holds for writing whatever the unit sends.
    void fixEncoding(std::optional<TextEncoding> encoding);
    TextEncoding encodingToWrite() const { return fixedEncoding_.value_or(unit_.text.encoding); }

    /// Fills `entry`, which already has its message. `askedAt` is when the request left, for a reply; 0 says that
    /// the message's time is not known well enough to judge the unit's clock by.
    void absorb(Entry& entry, const http::Message& message, const binterface::Decoded& decoded, Instant askedAt);
    /// Data came at this instant, so charts may join it to what came before.
    void cover(SiteUpdate& update, Instant at);
    /// A poll failed, so charts must not join what came before to what comes after.
    void breakCoverage() { span_.reset(); }

    /// For a unit that is only overheard: no request is made for it, so its devices and points need not be listed.
    void listNothing() { lists_ = false; }
    /// In the order in which we first heard of them.
    const QStringList& devices() const { return devices_; }
    /// Whether the unit has given its whole list of them.
    bool devicesListed() const { return devicesListed_; }
    const QHash<QString, QString>& deviceCodes() const { return deviceCodes_; }
    qsizetype pointCount(const QString& device) const { return points_.value(device).size(); }
    qsizetype pointCount() const;
    QStringList signalsOf(const QString& device) const;
    bool hasSamplesOf(const QString& device) const;
    qsizetype sampledCount() const { return sampled_.size(); }
    /// Those of them that a poll gives.
    qsizetype polledCount() const { return polled_; }
    int logins() const { return logins_; }

private:
    void notePoint(const PointKey& key);
    void settleMeasure(Sample& sample, const Dictionary& dictionary, Findings& findings);
    void readClock(Entry& entry, const http::Message& message, const binterface::Content& content, Instant askedAt);

    UnitInfo unit_;
    qint64 gapMs_;
    std::optional<TextEncoding> fixedEncoding_;
    QStringList devices_;
    bool lists_ = true;
    bool devicesListed_ = false;
    bool editionNoted_ = false;
    QHash<QString, QString> deviceCodes_;
    qsizetype polled_ = 0;
    QHash<QString, QSet<PointKey>> points_;
    QSet<PointKey> sampled_;
    QHash<PointKey, QString> contraryMeasures_;
    std::optional<Span> span_;
    Instant clockReadAt_ = 0;
    Instant freshSampleAt_ = 0;
    int logins_ = 0;
};

}  // namespace fsuscope
