#include "core/link/tls_identity.h"

#include <openssl/pem.h>
#include <openssl/x509.h>

#include <QDir>
#include <QRandomGenerator>
#include <QSslKey>
#include <memory>

#include "core/base/json_file.h"
#include "core/base/tr.h"

namespace fsuscope {
namespace {

template <typename T>
using Owned = std::unique_ptr<T, void (*)(T*)>;

Result<QByteArray> makeSelfSigned() {
    // RSA, and dates that hold whatever a unit's clock says: firmware is old, and often thinks it is 1970.
    const Owned<EVP_PKEY> key(EVP_PKEY_Q_keygen(nullptr, nullptr, "RSA", size_t(2048)), EVP_PKEY_free);
    const Owned<X509> certificate(X509_new(), X509_free);
    const Owned<BIO> pem(BIO_new(BIO_s_mem()), BIO_free_all);
    X509* x = certificate.get();
    const bool made =
        key && x && pem && X509_set_version(x, X509_VERSION_3) &&
        ASN1_INTEGER_set_uint64(X509_get_serialNumber(x), QRandomGenerator::system()->generate64() >> 1) &&
        ASN1_TIME_set_string_X509(X509_getm_notBefore(x), "19700101000000Z") &&
        ASN1_TIME_set_string_X509(X509_getm_notAfter(x), "20991231235959Z") &&
        X509_NAME_add_entry_by_txt(X509_get_subject_name(x), "CN", MBSTRING_ASC,
                                   reinterpret_cast<const uchar*>("FSU Scope"), -1, -1, 0) &&
        X509_set_issuer_name(x, X509_get_subject_name(x)) && X509_set_pubkey(x, key.get()) &&
        X509_sign(x, key.get(), EVP_sha256()) && PEM_write_bio_X509(pem.get(), x) &&
        PEM_write_bio_PrivateKey(pem.get(), key.get(), nullptr, nullptr, 0, nullptr, nullptr);
    if (!made) return failure(Tr::tr("OpenSSL could not make a certificate."));
    char* bytes = nullptr;
    const long size = BIO_get_mem_data(pem.get(), &bytes);
    return QByteArray(bytes, size);
}

QSsl::EncodingFormat formatOf(const QByteArray& bytes) {
    return bytes.contains("-----BEGIN") ? QSsl::Pem : QSsl::Der;
}

bool belongTogether(const QSslCertificate& certificate, const QSslKey& key) {
    return X509_check_private_key(static_cast<X509*>(certificate.handle()),
                                  [&] {
                                      const QByteArray der = key.toDer();
                                      const auto* at = reinterpret_cast<const uchar*>(der.constData());
                                      return Owned<EVP_PKEY>(
                                          d2i_AutoPrivateKey(nullptr, &at, static_cast<long>(der.size())),
                                          EVP_PKEY_free);
                                  }()
                                      .get()) == 1;
}

}  // namespace

Result<QSslConfiguration> loadIdentity(const QString& certificateFile, const QString& keyFile) {
    const QString keyPath = keyFile.isEmpty() ? certificateFile : keyFile;
    const auto certificateBytes = readWholeFile(certificateFile);
    const auto keyBytes = readWholeFile(keyPath);
    if (!certificateBytes || !keyBytes) return failure(certificateBytes ? keyBytes.error() : certificateBytes.error());
    const auto chain = QSslCertificate::fromData(*certificateBytes, formatOf(*certificateBytes));
    if (chain.isEmpty())
        return failure(
            Tr::tr("%1 holds no certificate in PEM or DER form.").arg(QDir::toNativeSeparators(certificateFile)));
    const QSslKey key(*keyBytes, chain.first().publicKey().algorithm(), formatOf(*keyBytes));
    if (key.isNull() || (chain.first().handle() && !belongTogether(chain.first(), key))) {
        return failure(Tr::tr("%1 does not hold this certificate's private key, or the key has a passphrase.")
                           .arg(QDir::toNativeSeparators(keyPath)));
    }
    QSslConfiguration configuration;
    configuration.setLocalCertificateChain(chain);
    configuration.setPrivateKey(key);
    configuration.setPeerVerifyMode(QSslSocket::VerifyNone);
    return configuration;
}

Result<QSslConfiguration> ownIdentity(const QString& file) {
    if (!QFile::exists(file)) {
        const auto saved =
            makeSelfSigned().and_then([&](const QByteArray& pem) { return writeWholeFile(file, pem, true); });
        if (!saved) return failure(saved.error());
    }
    return loadIdentity(file, {});
}

QString fingerprintOf(const QSslCertificate& certificate) {
    return QString::fromLatin1(certificate.digest(QCryptographicHash::Sha256).toHex(':').toUpper());
}

}  // namespace fsuscope
