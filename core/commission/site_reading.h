#pragma once

#include "core/roles/sc/sc_role.h"
#include "core/site/site.h"
#include "core/store/session_reader.h"

namespace fsuscope::commission {

/// What came of asking for something, from the best to the worst.
enum class ReadState { Whole, Never, Failed };

/// A site, and how much of it was read. A missing item counts as removed only if its read was whole.
struct SiteReading {
    /// The state by device ID. The empty ID covers all other devices.
    using States = QHash<QString, ReadState>;

    Site site{};
    std::multimap<Subject, States> reads{};  ///< One per message of a subject. Subject::Control stands for values.
    QStringList roster{};                    ///< The unit's own list of its devices, where it has given one.

    ReadState stateOf(Subject subject, const QString& device) const;
    bool anyFailed(Subject subject) const;
};

/// Whether to keep settings that a session read earlier but failed to read the last time.
enum class Stale { Keep, Drop };

/// The site as the session's last read of each thing shows it.
Result<SiteReading> readingOf(SessionReader& session, const Dictionary& names, Stale stale);

using FreshSite = tl::expected<SiteReading, UnitReply>;

/// Reads all that a comparison looks at. It fails with a read that had no answer. Of what the session knew, only the
/// values of a unit that sends nothing but changes are kept.
class ComparisonRead : public JobOf<FreshSite> {
public:
    /// The session must have the SC role.
    explicit ComparisonRead(Session& session) : session_(session) {}

private:
    void begin() override;
    void readFrom(size_t next);
    void conclude();

    Session& session_;
    SiteReading reading_;
    SiteUpdate update_;
    bool factsRead_ = false;
};

}  // namespace fsuscope::commission
