#pragma once

#include <QSslCertificate>
#include <QSslConfiguration>

#include "core/base/result.h"

namespace fsuscope {

/// A server's certificate chain and key, in PEM or DER. With no key file, the key is in the certificate's.
Result<QSslConfiguration> loadIdentity(const QString& certificateFile, const QString& keyFile);

/// The self-signed identity in this PEM file, which is made on first use.
Result<QSslConfiguration> ownIdentity(const QString& file);

/// SHA-256, as `openssl x509 -fingerprint` writes it.
QString fingerprintOf(const QSslCertificate& certificate);

}  // namespace fsuscope
