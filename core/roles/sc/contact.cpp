#include "core/roles/sc/contact.h"

#include "core/base/findings/xml.h"

namespace fsuscope {
namespace {

using binterface::WireFormat;

/// Whether the failure is one that a wrong envelope, path or prefix gives.
bool blamesForm(const UnitReply& reply, const WireFormat& asked) {
    if (reply.understood() || reply.fromOtherUnit()) return false;
    const bool inSoap = asked.envelope == binterface::Envelope::Soap;
    return QList{400, 404, 405, 415}.contains(reply.status) || reply.problem->id == finding::kSoapFault ||
           (inSoap && (reply.answered || reply.status == 500));
}

}  // namespace

QUrl Contact::fullUrl() const {
    QUrl full = url;
    if (format.port != 0) full.setPort(format.port);
    if (format.dialect && full.path().size() <= 1) full.setPath(format.dialect->unitPath(format.envelope));
    return full;
}

bool Contact::tryAnother(const UnitReply& reply) {
    if (!reply.problem || reply.problem->id.topic() == Topic::Tls || reply.fromOtherUnit()) return false;
    const auto couldMend = [&](WireFormat other) {
        if (!reply.understood()) return other.port != format.port || blamesForm(reply, format);
        other.token = format.token;
        return other == format && signer.password && reply.blamesCredentials();
    };
    std::erase_if(untried, std::not_fn(couldMend));
    if (untried.empty()) return false;
    format = untried.front();
    untried.erase(untried.begin());
    return true;
}

}  // namespace fsuscope
