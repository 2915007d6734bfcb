#pragma once

#include <span>

#include "core/base/session_file.h"
#include "core/conversation/entry.h"
#include "core/store/sample_table.h"

namespace fsuscope {

/// The one writer of a session file.
class SessionWriter {
public:
    /// Makes the file, or goes on with the session that it holds. Either way, only its owner can read it.
    static Result<std::unique_ptr<SessionWriter>> open(const QString& path, const ZoneChoice& zone = {});
    /// Leaves one file that stands alone, if no reader has it open.
    ~SessionWriter();

    /// What the session held when it was opened, without samples.
    const SiteUpdate& earlier() const { return earlier_; }
    /// The same for the units besides the first.
    Result<std::vector<SiteUpdate>> earlierOthers();
    const Zone& zone() const { return zone_; }
    qint64 lastMessageId() const { return lastMessageId_; }

    /// All of them or none. The error is a cause, not a sentence.
    Result<> write(std::span<const Entry> entries);

private:
    SessionWriter(const QString& path, std::unique_ptr<QLockFile> lock, const ZoneChoice& zone);

    void writeEntry(const Entry& entry);

    std::unique_ptr<QLockFile> lock_;
    SessionInUse inUse_;
    bool onShare_;
    store::Database database_;
    store::SampleTable samples_{database_};
    Zone zone_ = Zone::ofChina();
    SiteUpdate earlier_;
    QString firstUnit_;
    qint64 lastMessageId_ = 0;
};

/// Adds attachments, notes or names to a session that nobody is recording into.
Result<> amendSession(const QString& path, std::span<const Entry> entries, const std::optional<Zone>& zone = {});

/// A name in `folder` that no session has yet, from the time and `label`. It makes the folder.
QString newSessionPath(const QString& folder, const QString& label, Instant now);

}  // namespace fsuscope
