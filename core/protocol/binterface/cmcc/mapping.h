#pragma once

#include "core/base/finding.h"
#include "core/protocol/binterface/cmcc/messages.h"
#include "core/site/dictionary.h"

/// Between China Mobile's records and the dialect-free Content.
namespace fsuscope::binterface::cmcc {

struct Context {
    Edition edition;
    const MessageSpec& spec;
    bool isReply;
    const Dictionary& dictionary;
};

/// Indexed by the Type field. Type 0, firmware's alarm point, is a digital input.
inline constexpr PointType kTypeByCode[] = {PointType::DI, PointType::DO, PointType::AO, PointType::AI, PointType::DI};

/// Indexed by the Result field.
inline constexpr Outcome kOutcomeByCode[] = {Outcome::Failure, Outcome::Success, Outcome::NoData,
                                             Outcome::NotConfigured, Outcome::NotLoggedIn};

PointType typeOfSignal(const QString& id);
bool isAlarmSignal(const QString& id);
QString typeCode(PointType type);

Content toContent(const Context& context, Record record, Findings& findings);
Record toRecord(const Context& context, const Content& content);

}  // namespace fsuscope::binterface::cmcc
