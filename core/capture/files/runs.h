#pragma once

#include "core/capture/capture.h"
#include "core/capture/files/parts.h"

namespace fsuscope::capture {

/// What a first look at a part shows of where it belongs among others.
struct Survey {
    const Part* part = nullptr;
    Preview preview{};
    QByteArray start{};  ///< Its first few dozen bytes.
    Timing timing = Timing::None;
    Instant first = 0;
    double firstWithinMs = 0;
    Instant last = 0;  ///< That of a packet capture is not looked for, and is the latest there can be.
    bool hasFrames = false;
    bool beginsWhole = false;  ///< With a whole frame, and that frame's time if it has times.
    bool endsWhole = false;
};

/// Parts that go through one reader, so that a message may begin in one and end in the next.
using Run = std::vector<Survey>;
using PartOpener = std::function<Result<Input>(const Part&)>;

/// A log is read to its end for this. The survey of a picture, or of another of a unit's files, has no part.
Result<Survey> surveyOf(const Part& part, const PartOpener& open);
/// In order of time. All packet captures make one run, and logs that follow one another make another. A part with no
/// times stays after the one that was given before it.
std::vector<Run> runsOf(std::vector<Survey> surveys);
Result<> readRun(const Run& run, const PartOpener& open, const Sink& sink);

/// A cause that says which of several files it is about.
QString aboutPart(const QString& name, const QString& cause);

}  // namespace fsuscope::capture
