#pragma once

#include "core/analysis/file_survey.h"
#include "core/conversation/entry.h"

namespace fsuscope::commission {

/// What came of the write checks.
struct Trial {
    /// Sessions store the number.
    enum class End { Done, Locked, NoPoint, Cancelled, Unidentified };

    End end = End::Done;
    PointKey key{};
    QString original{};
    std::optional<ChangeState> changed{};  ///< Each is nothing where it was not tried.
    std::optional<ChangeState> provoked{};
    std::optional<ChangeState> restored{};
    qint64 message = 0;
    std::optional<qint64> alarmMs{};  ///< From the write to the alarm.
    bool alarmReported = false;       ///< As opposed to read from its point.
    qint64 alarmMessage = 0;
};

/// What a session keeps of its last acceptance run. Verdicts are not kept: they follow from the session.
struct RunRecord {
    static constexpr char kAttachmentKind[] = "run";

    Instant at = 0;
    qint64 afterMessage = 0;  ///< The last message before it began.
    bool cancelled = false;
    std::optional<FileSurvey> files{};
    std::optional<Trial> trial{};
    QStringList devices{};      ///< Where it looked at only these.
    bool filesLeftOut = false;  ///< It was told not to call the file service.
    bool unidentified = false;  ///< It was made from afar, and no reply said which unit gave it.

    Attachment toAttachment() const;
    static RunRecord fromAttachment(const Attachment& attachment);
};

}  // namespace fsuscope::commission
