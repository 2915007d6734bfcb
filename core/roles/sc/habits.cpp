#include "core/roles/sc/habits.h"

#include "core/base/findings/logins.h"
#include "core/protocol/binterface/findings.h"

namespace fsuscope {
namespace {

using binterface::WireFormat;

// No LOGIN of China Mobile's gives a port, and one firmware listens here.
constexpr int kSecondCallBackPort = 8444;

QUrl callBackUrl(const Visit& visit, const Profile& profile) {
    QUrl url;
    url.setScheme(!profile.callBackScheme.isEmpty() ? profile.callBackScheme : visit.secure ? "https" : "http");
    url.setHost(visit.from.toString());
    url.setPort(visit.port != 0 && profile.callBackPort == Profile().callBackPort ? visit.port : profile.callBackPort);
    if (!profile.callBackPath.isEmpty())
        url.setPath(profile.callBackPath.startsWith('/') ? profile.callBackPath : '/' + profile.callBackPath);
    return url;
}

}  // namespace

Contact callBackContact(const Visit& visit, const Profile& profile, const QUrl& fixedUrl, const WireFormat& known) {
    WireFormat shown = visit.admission.format;
    shown.envelope = profile.envelope.value_or(shown.envelope);
    if (shown.dialect->signs()) shown.token = profile.token.value_or(shown.token);
    shown.typedPart = profile.typedPart;
    if (known.dialect == shown.dialect) shown.prefixes = known.prefixes;

    std::vector ports{0};
    if (fixedUrl.isEmpty() && visit.port == 0 && profile.callBackPort == Profile().callBackPort)
        ports.insert(known.port == kSecondCallBackPort ? ports.begin() : ports.end(), kSecondCallBackPort);
    std::vector<WireFormat> formats;
    for (const int port : ports) {
        shown.port = port;
        std::ranges::copy(binterface::withEitherPrefix({shown}), std::back_inserter(formats));
    }
    return {fixedUrl.isEmpty() ? callBackUrl(visit, profile) : fixedUrl,
            formats.front(),
            visit.admission.signer,
            {formats.begin() + 1, formats.end()}};
}

void recallHabits(UnitTracker& tracker, const WireFormat& known, bool withRequestForms) {
    UnitInfo unit = tracker.unit();
    // UTF-8 is also what we assume of a unit that has shown nothing.
    if (known.encoding != TextEncoding::Utf8 && !unit.text.proven) unit.text = {known.encoding, true};
    if (withRequestForms && !known.requestForms.isEmpty()) unit.facts.set(Role::Edition, known.requestForms);
    tracker.setUnit(unit);
}

Findings departuresOf(const Contact& working, bool tokenKnown) {
    const WireFormat& format = working.format;
    Findings found;
    if (format.envelope == binterface::Envelope::Soap && format.prefixes.tnsInRequests)
        note(found, finding::kSoapLiteralPrefix,
             {binterface::soap::Prefixes().call(false), format.prefixes.call(false)});
    if (format.token == binterface::TokenForm::Hex && !tokenKnown) note(found, finding::kTokenHexForm);
    if (format.port != 0)
        note(found, finding::kPortOther, {QString::number(working.url.port()), QString::number(format.port)});
    return found;
}

}  // namespace fsuscope
