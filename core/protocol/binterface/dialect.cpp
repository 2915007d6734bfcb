#include "core/protocol/binterface/dialect.h"

#include <algorithm>

#include "core/base/tr.h"
#include "core/protocol/binterface/cmcc/cmcc.h"
#include "core/protocol/binterface/tower/tower.h"
#include "core/protocol/binterface/unicom/unicom.h"

namespace fsuscope::binterface {

const MessageSpec* Dialect::spec(Operation operation, PointType type) const {
    const auto all = messages();
    const auto found = std::ranges::find_if(
        all, [&](const MessageSpec& each) { return each.serves(operation) && each.carries(type); });
    return found == all.end() ? nullptr : &*found;
}

std::vector<const MessageSpec*> Dialect::specs(Operation operation) const {
    std::vector<const MessageSpec*> found;
    for (const MessageSpec& each : messages()) {
        if (each.serves(operation)) found.push_back(&each);
    }
    return found;
}

const Field* Dialect::field(Operation operation, bool isReply, Role role, PointType type) const {
    const MessageSpec* message = spec(operation, type);
    return message ? findField(message->fields(isReply), role) : nullptr;
}

QString Dialect::label() const {
    return Tr::tr(traits().label);
}

std::vector<WireFormat> Dialect::formats() const {
    std::vector<WireFormat> all;
    for (const Envelope envelope : {Envelope::Bare, Envelope::Soap}) {
        if (envelope == Envelope::Bare && traits().envelope == Envelope::Soap) continue;
        all.push_back({this, envelope, signs() ? TokenForm::Raw : TokenForm::None});
        if (signs()) all.push_back({this, envelope, TokenForm::Hex});
    }
    for (WireFormat& format : all) format.prefixes = prefixes();
    return all;
}

QString Dialect::scPath(Envelope envelope) const {
    return envelope == Envelope::Bare && !traits().bareScPath.isEmpty() ? traits().bareScPath
                                                                        : traits().scService.path();
}

QString Dialect::unitPath(Envelope envelope) const {
    const Traits& t = traits();
    return envelope == Envelope::Bare && !t.bareUnitPath.isEmpty() ? t.bareUnitPath : t.unitService.path();
}

std::span<const Dialect* const> allDialects() {
    static const Dialect* const all[] = {&cmcc::edition45(), &cmcc::edition40(), &unicom::dialect(), &tower::dialect()};
    return all;
}

const Dialect* detectDialect(const Clues& clues) {
    const Dialect* best =
        std::ranges::max(allDialects(), {}, [&](const Dialect* each) { return each->likeness(clues); });
    return best->likeness(clues) > 0 ? best : nullptr;
}

const Dialect* findDialect(const QString& id) {
    const auto all = allDialects();
    const auto found = std::ranges::find_if(all, [&](const Dialect* dialect) { return dialect->traits().id == id; });
    return found == all.end() ? nullptr : *found;
}

const Dialect& dialectOfFiles() {
    return *findDialect("cmcc-4.5");
}

const Dictionary* dictionaryOf(const QString& dialectId) {
    const Dialect* dialect = dialectId.isEmpty() ? &dialectOfFiles() : findDialect(dialectId);
    return dialect ? &dialect->dictionary() : nullptr;
}

}  // namespace fsuscope::binterface
