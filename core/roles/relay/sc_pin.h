#pragma once

#include <QUrl>

#include "core/link/pin_store.h"
#include "core/store/recorder.h"

namespace fsuscope {

/// Holds a real SC to the certificate that it first showed. The pin goes by the SC's host and port.
class ScPin {
public:
    ScPin(PinStore pins, const QUrl& sc, Recorder& recorder);

    /// For HttpCall::checkCertificate. A pin that cannot be saved holds for this run.
    std::optional<Finding> check(const QString& fingerprint);
    /// The next certificate is pinned; after a refusal, only the one that was refused.
    void trustNew() { trustNew_ = true; }

private:
    PinStore pins_;
    QString sc_;
    Recorder& recorder_;
    QString pinned_;
    QString refused_;
    bool trustNew_ = false;
};

}  // namespace fsuscope
