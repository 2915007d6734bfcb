#pragma once

#include <QTemporaryDir>

#include "core/base/session_file.h"
#include "core/conversation/finding_groups.h"
#include "core/store/message_tables.h"
#include "core/store/opened_message.h"
#include "core/store/sample_table.h"

namespace fsuscope {

enum class CardNumbers { Masked, Kept };

/// The first of many FSUIDs, and how many more there are.
QString listOfUnits(const QStringList& ids);
/// Why a file that has these units cannot be read for that one.
QString unitIsMissing(const QString& id, const QStringList& ids);

/// Reads a session, finished or still being recorded. Use it from one thread at a time.
class SessionReader {
public:
    static Result<std::shared_ptr<SessionReader>> open(const QString& path);
    /// The same, with that unit chosen.
    static Result<std::shared_ptr<SessionReader>> openUnit(const QString& path, const QString& id);

    const QString& path() const { return path_; }
    /// The site's. For a session from a release that kept none, UTC+8.
    const Zone& zone() const { return zone_; }
    bool keepsZone() const { return keepsZone_; }
    /// Reads such a session in that zone instead. It fails for one that keeps another.
    Result<> assumeZone(const Zone& zone);
    /// The content of the imported dictionary, or nothing for a session from a release that kept none.
    Result<std::optional<QJsonObject>> names();

    /// The units that it holds, in the order in which they appeared, after the one that it was recorded for.
    Result<std::vector<UnitInfo>> units();
    /// From now on site(), span(), series(), lacking(), attachments(), forEachSample() and the functions with "unit" in
    /// their names are about this one. With no FSUID, as at first, they are about the first unit.
    Result<> chooseUnit(const QString& id);
    /// As it was given, so it may be empty.
    const QString& chosenUnit() const { return chosen_; }
    /// The chosen unit's messages. Where the session has no other, that is all of them.
    Result<std::vector<qint64>> unitMessageIds(MessageFilter filter = {}, qint64 after = 0);
    /// The chosen unit's findings, and those that are about no unit.
    Result<> forEachUnitFinding(const std::function<void(Instant, const Finding&)>& visit);
    /// On the messages and incidents of every unit.
    Result<std::vector<Note>> notes();

    /// The site as it last stood, with each point's latest reading.
    Result<SiteUpdate> site();
    /// From the first message or historic sample to the last.
    Result<Span> span();
    /// From the first message that has a time to the last.
    Result<Span> trafficSpan();
    /// When the last message came or went, or 0.
    Result<Instant> lastTraffic();
    Result<std::vector<Reading>> series(const PointKey& key);
    /// Gives those of the historic samples that the session does not have yet.
    Result<std::vector<Sample>> lacking(std::vector<Sample> samples);
    Result<std::vector<qint64>> messageIds(const MessageFilter& filter = {}, qint64 after = 0);
    Result<MessageKinds> messageKinds();
    /// For each device that speaks the protocol, the last sound message from it.
    Result<std::vector<MessageSummary>> lastMessages(const QString& protocol);
    /// A frame's summary is made afresh, in the current language.
    Result<std::vector<MessageSummary>> summaries(const std::vector<qint64>& ids);
    Result<StoredMessage> message(qint64 id);
    Result<OpenedMessage> openMessage(qint64 id);
    /// Without their bytes.
    Result<std::vector<frames::Assembly>> assemblies();
    Result<std::optional<frames::Assembly>> assembly(qint64 id);
    /// As the session has them, until they are set.
    const frames::Options& frameOptions() const { return frameOptions_; }
    void setFrameOptions(const frames::Options& options) { frameOptions_ = options; }
    Result<Findings> findingKinds();
    /// Adds the next of the findings. Once `lastRow` stays the same, the groups hold them all.
    Result<FindingGroups> groupMoreFindings(FindingGroups groups);
    Result<std::vector<Attachment>> attachments(const QString& kind);

    /// It stops when `visit` returns false.
    Result<> forEachSample(const std::function<bool(const Sample&)>& visit);
    Result<> forEachFinding(const std::function<void(Instant, const Finding&)>& visit);

    /// One snapshot of the tables, for code that walks many messages. What `work` throws becomes the failure.
    Result<> withTables(const std::function<void(store::Database&)>& work);

    /// One file that stands alone, and that only its owner can read. It keeps the configuration, and the alarms that
    /// stood within the span. If `stillWanted` says no at the end, no file is left. Once a unit has been chosen by
    /// its FSUID, the copy holds that unit alone.
    Result<> saveCopy(const QString& target, std::optional<Span> only = {},
                      const std::function<bool()>& stillWanted = {}, CardNumbers cards = CardNumbers::Masked);

private:
    SessionReader(QString path, const QString& file, std::unique_ptr<QTemporaryDir> scratch);

    template <typename Work>
    auto read(Work work) -> Result<decltype(work())>;

    /// The chosen unit's FSUID where the session has several, else empty.
    QString unitAmongOthers();

    QString path_;
    QString file_;  ///< What is open, which may be a temporary copy.
    QString chosen_;
    QString site_;  ///< The chosen unit, as the tables name it.
    SessionInUse inUse_{path_};
    std::unique_ptr<QTemporaryDir> scratch_;
    store::Database database_;
    store::SampleTable samples_{database_};
    frames::Options frameOptions_;
    Zone zone_ = Zone::ofChina();
    bool keepsZone_ = false;
};

}  // namespace fsuscope
