#pragma once

#include "core/capture/files/series.h"
#include "core/conversation/entry.h"

namespace fsuscope {

struct ImportOptions {
    frames::Options reading{};
    QString unitId{};                   ///< The unit that comes first in the session. Empty takes the first heard.
    std::optional<QString> password{};  ///< To check that unit's LOGIN and tokens with.
    QString sessionFile{};              ///< With none, nothing is stored.
    bool keepEmpty = false;             ///< Store the session even if it has nothing but skipped bytes.
    bool simulated = false;
    std::optional<Zone> zone{};  ///< The site's. With none, that of the session, or else UTC+8.
    QJsonObject names{};         ///< The imported dictionary, for the session to keep.
    std::vector<Attachment> attachments{};
};

struct ImportSummary {
    qint64 messages = 0;
    qint64 bad = 0;  ///< Of them, those with an error.
    qint64 skippedBytes = 0;
    bool lookalike = false;
    bool recognised = false;  ///< It held a message, or is a packet capture.
    bool hasPoints = false;
    QString unitId{};     ///< The session's first.
    QStringList units{};  ///< Those that were heard, in that order.
};

/// Sees each entry before it is stored, and may stop the import by returning false.
using ImportWatcher = std::function<bool(const Entry&)>;

/// Reads captures, logs or pasted text from end to end. A new session is removed again if the import fails or is
/// cancelled, or if nothing was recognised.
Result<ImportSummary> importTraffic(capture::Series& input, const ImportOptions& options,
                                    const ImportWatcher& watcher = {});
/// The same, for one input that is not packed.
Result<ImportSummary> importTraffic(capture::Input& input, const ImportOptions& options,
                                    const ImportWatcher& watcher = {});

/// Whether this is a unit's own configuration, measurements, alarm log or picture, and no traffic.
bool isUnitFile(const capture::Series& series);

}  // namespace fsuscope
