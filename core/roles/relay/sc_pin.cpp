#include "core/roles/relay/sc_pin.h"

#include "core/base/findings/http.h"
#include "core/link/address.h"
#include "core/roles/relay/relay_findings.h"

namespace fsuscope {

ScPin::ScPin(PinStore pins, const QUrl& sc, Recorder& recorder)
    : pins_(std::move(pins)), sc_(authorityOf(sc.host(), sc.port(443))), recorder_(recorder) {}

std::optional<Finding> ScPin::check(const QString& fingerprint) {
    const QString key = "SC " + sc_;
    if (pinned_.isEmpty()) {
        const auto saved = pins_.pinOf(PinStore::Kind::Certificate, key);
        if (!saved) return makeFinding(finding::kTlsUnusable, {saved.error()});
        pinned_ = *saved;
    }
    const bool trusted = std::exchange(trustNew_, false) && (refused_.isEmpty() || refused_ == fingerprint);
    if (pinned_ == fingerprint) return std::nullopt;
    if (!pinned_.isEmpty() && !trusted) {
        refused_ = fingerprint;
        return makeFinding(finding::kScCertificateChanged, {sc_, pinned_, fingerprint});
    }
    pinned_ = fingerprint;
    const auto saved = pins_.pin(PinStore::Kind::Certificate, key, fingerprint);
    recorder_.raise(saved ? makeFinding(finding::kScCertificatePinned, {sc_, fingerprint})
                          : makeFinding(finding::kScPinUnsaved, {sc_, saved.error()}));
    return std::nullopt;
}

}  // namespace fsuscope
