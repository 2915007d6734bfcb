#include "core/store/opened_message.h"

#include <algorithm>

#include "core/base/secrets.h"
#include "core/conversation/b_messages.h"
#include "core/protocol/binterface/bare_xml.h"
#include "core/protocol/binterface/decoder.h"
#include "core/protocol/binterface/gist.h"
#include "core/protocol/frames/registry.h"

namespace fsuscope {
namespace {

/// A frame whose content says nothing is a bare header, unless it is too damaged to tell.
QString gistOfFrame(const StoredMessage& stored) {
    if (!stored.summary.result.isEmpty()) return stored.summary.result;
    const auto damage = std::ranges::find(stored.findings, Severity::Error, &Finding::severity);
    return damage == stored.findings.end() ? frames::labelOfType(stored.summary.name) : damage->text();
}

http::Message httpMessageOf(const StoredMessage& stored) {
    http::Message message = binterface::messageOf(stored.wire);
    // An older session has a compressed body as it came, with its secrets.
    if (message.packed) message.body = maskBytes(std::move(message.body));
    return message;
}

}  // namespace

frames::Decoded decodeStored(const StoredMessage& stored, const frames::Options& options) {
    const MessageSummary& known = stored.summary;
    return frames::protocolNamed(known.protocol)
        .decode(stored.wire, {options, known.dialect, known.isReply, stored.requestWire});
}

ListedMessage listMessage(const StoredMessage& stored, const frames::Options& options) {
    if (!stored.summary.isFrame())
        return {stored.summary, binterface::gistOf(binterface::decode(httpMessageOf(stored), optionsFor(stored)))};
    OpenedMessage opened = openMessage(stored, options);
    return {std::move(opened.stored.summary), std::move(opened.holds)};
}

OpenedMessage openMessage(StoredMessage stored, const frames::Options& options) {
    if (stored.summary.isFrame()) {
        frames::Decoded decoded = decodeStored(stored, options);
        stored.summary.result = decoded.summary;
        const QString holds = gistOfFrame(stored);
        return {std::move(stored), {}, std::move(decoded.payload), std::move(decoded.fields), holds};
    }
    http::Message message = httpMessageOf(stored);
    binterface::DecodeOptions reading = optionsFor(stored);
    reading.withFields = true;
    binterface::Decoded decoded = binterface::decode(message, reading);
    const QString holds = binterface::gistOf(decoded);
    return {std::move(stored), std::move(message.body), std::move(decoded.payload), std::move(decoded.fields), holds};
}

}  // namespace fsuscope
