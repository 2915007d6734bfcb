#include "core/link/files/file_server.h"

#include <QHostAddress>
#include <QRegularExpression>
#include <QUrl>

#include "core/base/tr.h"
#include "core/link/address.h"

namespace fsuscope {

QString FileSettings::authority() const {
    return authorityOf(host, portOrDefault());
}

QString FileSettings::url() const {
    return scheme + "://" + (user.isEmpty() ? user : user + '@') + authority();
}

QJsonObject FileSettings::toJson() const {
    return {{"scheme", scheme},      {"host", host},       {"port", port},
            {"user", user},          {"keyFile", keyFile}, {"oldAlgorithms", oldAlgorithms},
            {"activeFtp", activeFtp}};
}

FileSettings FileSettings::fromJson(const QJsonObject& json) {
    return {json["scheme"].toString(), json["host"].toString(),    json["port"].toInt(),
            json["user"].toString(),   json["keyFile"].toString(), json["oldAlgorithms"].toBool(),
            json["activeFtp"].toBool()};
}

Result<FileUrl> parseFileUrl(const QString& typed) {
    // Not QUrl, to which the # and ? in a file's name would be a fragment and a query.
    static const QRegularExpression form(R"(^(s?ftp)://(?:([^/]*)@)?(\[[^\]/]+\]|[^\s:/@\[\]]+)(?::(\d{1,5}))?(/.*)?$)",
                                         QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression withPassword("^[^/]*//[^/@]*:.*@");
    const auto match = form.match(typed.trimmed());
    if (match.hasMatch() ? match.captured(2).contains(':') : typed.contains(withPassword))
        return failure(
            Tr::tr("Leave the password out of the address. It comes from FSUSCOPE_FILES_PASSWORD or a prompt."));
    const int port = match.captured(4).toInt();
    if (!match.hasMatch() || port > 65535 || (port == 0 && match.capturedLength(4) > 0))
        return failure(Tr::tr("\"%1\" is not of the form sftp://user@host:port/path or ftp://….").arg(typed));

    static const QRegularExpression strayPercent("%(?![0-9A-Fa-f]{2})");
    const auto bytes = [](QString text) {
        return QByteArray::fromPercentEncoding(text.replace(strayPercent, "%25").toUtf8());
    };
    return FileUrl{{match.captured(1).toLower(), match.captured(3).remove('[').remove(']'), port,
                    QString::fromUtf8(bytes(match.captured(2)))},
                   bytes(match.captured(5))};
}

Result<FileSettings> withTypedAddress(FileSettings typed) {
    const QString host = typed.host.normalized(QString::NormalizationForm_KC).replace(u'。', '.');
    if (host.isEmpty() || QHostAddress(host).protocol() == QAbstractSocket::IPv6Protocol) return typed;
    const bool whole = host.contains("://");
    const auto url = parseFileUrl(whole ? host : "sftp://" + host);
    if (!url)
        return failure(host.contains('@') ? Tr::tr("Type the user name and the password into their own fields.")
                                          : Tr::tr("\"%1\" is not an address.").arg(host));
    typed.host = url->settings.host;
    if (whole) typed.scheme = url->settings.scheme;
    if (url->settings.port > 0) typed.port = url->settings.port;
    if (!url->settings.user.isEmpty()) typed.user = url->settings.user;
    return typed;
}

}  // namespace fsuscope
