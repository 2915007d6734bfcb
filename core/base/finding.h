#pragma once

#include <QStringList>
#include <span>
#include <vector>

#include "core/base/byte_range.h"

namespace fsuscope {

enum class Severity { Info, Warning, Error };

QString severityName(Severity severity);
QString severityLabel(Severity severity);

/// One row of the catalogue. Text and advice are translated when shown; %1, %2 … stand for a finding's arguments.
struct FindingKind {
    const char* id;
    Severity severity;
    const char* clause;
    const char* text;
    const char* advice;
};

/// Its parts, each in a file of its own. Scripts and stored sessions rely on the ids, and on the order of the
/// arguments.
std::span<const FindingKind> interfaceFindings();
std::span<const FindingKind> writeFindings();
std::span<const FindingKind> dialectFindings();
std::span<const FindingKind> fileFindings();
std::span<const FindingKind> frameFindings();
std::span<const FindingKind> centreFindings();

/// Something that was wrong. It holds no sentences, so a stored one reads in the language of whoever opens it.
struct Finding {
    QString id{};
    QStringList arguments{};
    ByteRange range{};
    int count = 1;       ///< Occurrences in one message. The arguments and range are those of the first.
    qint64 message = 0;  ///< The stored message that it is about, or 0.

    Severity severity() const;
    QString clause() const;
    QString text() const;
    QString advice() const;
};

using Findings = std::vector<Finding>;

/// Long arguments are cut: they come from devices.
Finding makeFinding(const char* id, QStringList arguments = {}, ByteRange range = {});

/// Adds a finding, or counts it where the list has that kind already, so that a hostile message cannot grow the list.
void note(Findings& findings, const char* id, QStringList arguments = {}, ByteRange range = {});

const Finding* findFinding(const Findings& findings, QStringView id);

}  // namespace fsuscope
