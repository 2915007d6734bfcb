#include "core/analysis/incidents/detector.h"

#include "core/conversation/b_messages.h"
#include "core/protocol/binterface/bare_xml.h"

namespace fsuscope::incidents {

Observation::Observation(const MessageSummary& its, std::function<StoredMessage()> whole,
                         const frames::Options& options, const std::optional<Vitals>& vitals)
    : summary(its), reading(options), spec(specOf(its)), whole_(std::move(whole)), vitals_(vitals) {
    // The device of a frame that came through a unit's tunnel begins with that unit.
    unit = !its.unit.isEmpty() ? its.unit : spec ? its.device : its.device.section('/', 0, 0);
    isReply = its.isReply || its.request != 0 || (spec && its.name.endsWith(u"_ACK"));
    fromUnit = spec ? isFromUnit(spec->operation) != isReply : !its.outgoing;
}

const StoredMessage& Observation::message() const {
    if (!message_) message_ = whole_();
    return *message_;
}

void Observation::decode() const {
    const http::Message http = binterface::messageOf(message().wire);
    content_ = binterface::decode(http, optionsFor(message())).content;
    if (!vitals_) vitals_ = vitalsOf(http, *content_, summary);
}

const binterface::Content& Observation::content() const {
    if (!content_) decode();
    return *content_;
}

const Vitals& Observation::vitals() const {
    if (!vitals_) decode();
    return *vitals_;
}

}  // namespace fsuscope::incidents
