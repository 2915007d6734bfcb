#include "core/scdb/address.h"

#include <QDir>
#include <QRegularExpression>
#include <QUrl>

#include "core/base/tr.h"
#include "core/sheet/table_reader.h"

namespace fsuscope::scdb {
namespace {

using Engine = Address::Engine;

tl::unexpected<QString> holdsPassword() {
    return failure(Tr::tr("Leave the password out of the database's address. It is asked for separately."));
}

Result<Address> odbcAddress(const QString& source) {
    static const QRegularExpression password(R"((^|;)\s*(pwd|password)\s*=)",
                                             QRegularExpression::CaseInsensitiveOption);
    const bool named = source.contains('@') && !source.section('@', 0, 0).contains('=');
    const Address address{.engine = Engine::Odbc,
                          .name = named ? source.section('@', 1) : source,
                          .user = named ? source.section('@', 0, 0) : QString()};
    if (address.name.contains(password) || address.user.contains(':')) return holdsPassword();
    if (address.name.isEmpty())
        return failure(Tr::tr("After odbc: comes a data source's name, or a connection string."));
    return address;
}

Result<Address> serverAddress(Engine engine, const QString& text) {
    static const QRegularExpression plain(R"(^[\w$.-]+$)", QRegularExpression::UseUnicodePropertiesOption);
    const QString rest = text.section("://", 1);
    if (rest.contains('@') && rest.section('@', 0, -2).contains(':')) return holdsPassword();
    if (rest.section('?', 1).contains("password", Qt::CaseInsensitive)) return holdsPassword();
    const QUrl url(text);
    const QString name =
        url.path().section('/', 1, -1, QString::SectionSkipEmpty).isEmpty() ? url.path().remove('/') : QString();
    if (!url.isValid() || url.host().isEmpty() || !plain.match(name).hasMatch())
        return failure(
            Tr::tr("\"%1\" is not a database's address, such as mysql://reader@10.0.0.5:3306/cinterface.").arg(text));
    return Address{engine, name, url.host(), url.port(0), url.userName()};
}

}  // namespace

Result<Address> Address::parse(const QString& typed) {
    QString path = typed.trimmed();
    QString text = sheet::halfWidth(path);
    if (text.startsWith("jdbc:", Qt::CaseInsensitive)) text = text.mid(5);
    const QString scheme = text.contains(':') ? text.section(':', 0, 0).toLower() : QString();
    if (scheme == u"odbc") return odbcAddress(text.mid(5).trimmed());
    if (scheme == u"mysql" || scheme == u"mariadb") return serverAddress(Engine::MySql, text);
    if (scheme == u"postgresql" || scheme == u"postgres") return serverAddress(Engine::PostgreSql, text);
    if (path.startsWith("sqlite:", Qt::CaseInsensitive)) {
        path = path.mid(path.mid(7).startsWith("//") ? 9 : 7);
    } else if (text.contains("://")) {
        return failure(
            Tr::tr("There is no driver for %1. Use a SQLite file, mysql://, postgresql://, or odbc: for any other.")
                .arg(scheme));
    }
    if (path.size() > 1 && path.startsWith('"') && path.endsWith('"')) path = path.mid(1).chopped(1);
    if (path.isEmpty()) return failure(Tr::tr("Give the database's file or address."));
    return Address{.name = QDir().absoluteFilePath(path)};
}

QString Address::toString() const {
    if (engine == Engine::Sqlite) return QDir::toNativeSeparators(name);
    if (engine == Engine::Odbc) return "odbc:" + (user.isEmpty() ? user : user + '@') + name;
    QUrl url;
    url.setScheme(engine == Engine::MySql ? "mysql" : "postgresql");
    url.setHost(host);
    url.setPath('/' + name);
    if (!user.isEmpty()) url.setUserName(user);
    if (port != 0) url.setPort(port);
    return url.toString();
}

}  // namespace fsuscope::scdb
