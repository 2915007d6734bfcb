#include "core/store/opened_message.h"

#include "core/base/secrets.h"
#include "core/conversation/b_messages.h"
#include "core/protocol/binterface/bare_xml.h"
#include "core/protocol/binterface/decoder.h"
#include "core/protocol/frames/registry.h"

namespace fsuscope {

frames::Decoded decodeStored(const StoredMessage& stored, const frames::Options& options) {
    const MessageSummary& known = stored.summary;
    return frames::protocolNamed(known.protocol)
        .decode(stored.wire, {options, known.dialect, known.isReply, stored.requestWire});
}

OpenedMessage openMessage(StoredMessage stored, const frames::Options& options) {
    if (stored.summary.isFrame()) {
        frames::Decoded decoded = decodeStored(stored, options);
        stored.summary.result = decoded.summary;
        return {std::move(stored), {}, std::move(decoded.payload), std::move(decoded.fields)};
    }
    http::Message message = binterface::messageOf(stored.wire);
    // An older session has a compressed body as it came, with its secrets.
    if (message.packed) message.body = maskBytes(std::move(message.body));
    binterface::DecodeOptions reading = optionsFor(stored);
    reading.withFields = true;
    binterface::Decoded decoded = binterface::decode(message, reading);
    return {std::move(stored), std::move(message.body), std::move(decoded.payload), std::move(decoded.fields)};
}

}  // namespace fsuscope
