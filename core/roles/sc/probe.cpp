#include "core/roles/sc/probe.h"

#include <algorithm>

#include "core/base/findings/http.h"

namespace fsuscope {
namespace {

using binterface::WireFormat;

struct Probe {
    UnitClient& client;
    std::vector<WireFormat> candidates;
    Priority priority;
    QObject* context;
    std::function<void(tl::expected<WireFormat, UnitReply>)> done;
    size_t next = 0;
    WireFormat best{};
    UnitReply bestReply{};
};

// A unit may refuse every status request, or lack the message, and still answer others.
void tryNext(const std::shared_ptr<Probe>& probe) {
    if (probe->next == probe->candidates.size()) {
        if (probe->bestReply.answered || !probe->bestReply.problem) return probe->done(probe->best);
        return probe->done(tl::unexpected(probe->bestReply));
    }
    Contact contact = probe->client.contact();
    contact.format = probe->candidates[probe->next++];
    const UnitRequest request{
        .operation = binterface::Operation::ReadStatus, .priority = probe->priority, .trying = contact};
    probe->client.send(request, probe->context, [probe, format = contact.format](const UnitReply& reply) {
        if (!reply.problem && !reply.foreign) return probe->done(format);
        if (!probe->best.dialect || reply.reach() > probe->bestReply.reach()) {
            probe->best = format;
            probe->bestReply = reply;
        }
        if (reply.understood() && format.envelope == binterface::Envelope::Soap) {
            const auto otherPrefix = [&](const WireFormat& each) {
                return each.envelope == format.envelope && each.prefixes.tnsInRequests &&
                       !format.prefixes.tnsInRequests;
            };
            // The unit has read the usual prefix, so the other would add nothing.
            auto& all = probe->candidates;
            all.erase(std::remove_if(all.begin() + static_cast<ptrdiff_t>(probe->next), all.end(), otherPrefix),
                      all.end());
        }
        if (!reply.sent || (reply.problem && reply.problem->id == finding::kLinkTimeout))
            probe->next = probe->candidates.size();
        tryNext(probe);
    });
}

}  // namespace

void probeWireFormat(UnitClient& client, std::vector<WireFormat> candidates, Priority priority, QObject* context,
                     std::function<void(tl::expected<WireFormat, UnitReply>)> done) {
    tryNext(std::make_shared<Probe>(Probe{client, std::move(candidates), priority, context, std::move(done)}));
}

}  // namespace fsuscope
