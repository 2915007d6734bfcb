#pragma once

#include <QStringList>
#include <span>
#include <vector>

#include "core/base/byte_range.h"

namespace fsuscope {

enum class Severity { Info, Warning, Error };

QString severityName(Severity severity);
QString severityLabel(Severity severity);

/// Where the manual lists a kind of finding.
enum class Chapter { BInterface, Writes, Dialects, Files, Frames, CInterface };

/// What a family of findings is about, where code treats the family alike. It is the first word of the id.
enum class Topic { Other, Change, Computer, Field, Http, Item, Link, Login, Session, Soap, Text, Tls, Token, Xml };

/// One kind of finding. Defining a constant of this type puts it in the catalogue. Scripts and stored sessions rely on
/// the id, and on the order of the arguments.
struct FindingKind {
    /// Text and advice are translated when shown; %1, %2 … stand for a finding's arguments.
    FindingKind(Chapter chapter, const char* id, Severity severity, const char* clause, const char* text,
                const char* advice);
    FindingKind(const FindingKind&) = delete;

    Chapter chapter;
    const char* id;
    Topic topic;
    Severity severity;
    const char* clause;
    const char* text;
    const char* advice;
};

/// The kinds that one source file defines come in that file's order.
std::span<const FindingKind* const> allFindingKinds();

/// Says which kind a finding is. It compares with the constants in `finding::`, and not with text, so that a mistyped
/// id does not compile.
class FindingId {
public:
    FindingId() = default;
    FindingId(const FindingKind& kind) : kind_(&kind) {}
    /// For an id that was stored or typed. One that this release does not know keeps its name.
    static FindingId named(const QString& name);

    /// Null where this release does not know it.
    const FindingKind* kind() const { return kind_; }
    QString name() const { return kind_ ? QString::fromLatin1(kind_->id) : unknown_; }
    Topic topic() const { return kind_ ? kind_->topic : Topic::Other; }
    bool isAnyOf(std::initializer_list<FindingId> ids) const;

    bool operator==(const FindingId&) const = default;

private:
    const FindingKind* kind_ = nullptr;
    QString unknown_;
};

/// Something that was wrong. It holds no sentences, so a stored one reads in the language of whoever opens it.
struct Finding {
    FindingId id{};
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
Finding makeFinding(const FindingId& id, QStringList arguments = {}, ByteRange range = {});

/// Adds a finding, or counts it where the list has that kind already, so that a hostile message cannot grow the list.
void note(Findings& findings, const FindingId& id, QStringList arguments = {}, ByteRange range = {});

const Finding* findFinding(const Findings& findings, const FindingId& id);

}  // namespace fsuscope
