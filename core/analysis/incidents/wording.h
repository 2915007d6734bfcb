#pragma once

#include "core/analysis/incidents/history.h"

/// Phrases that the detectors share.
namespace fsuscope::incidents {

/// "02:20", with seconds where the span is short, and with the date where it is not that of the span's start.
QString timeIn(Instant at, Span span);
/// "20 min".
QString lengthOf(Span span);
/// A fixed sentence, marked with QT_TRANSLATE_NOOP.
Words sentence(const char* text);

/// One for each kind of fault among them, with how often it came.
std::vector<Clue> cluesOf(std::span<const Failure> failures);
/// An incident links to no more than a person would open: the first of them, and the last.
std::vector<qint64> someOf(std::vector<qint64> messages);

}  // namespace fsuscope::incidents
