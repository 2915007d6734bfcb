#pragma once

#include <QTemporaryDir>

#include "core/link/bytes/byte_link.h"
#include "core/link/heartbeat.h"
#include "core/sim/lower/lower_site.h"

namespace fsuscope::sim {

class Caller;

struct LowerOptions {
    QString bind = "127.0.0.1";
    int port = 0;
    QString sc = "9900001";
    QString user = "demo";
    QString viewer = "viewer";  ///< May only read. Both accounts start with the same password.
    QString password = "demo";
    std::optional<cinterface::Crc> crc{};  ///< If empty, follows each upper SC, as does `charset`.
    std::optional<cinterface::Charset> charset{};
    bool longAlarms = false;
    std::optional<scdb::Address> database{};  ///< If empty, a temporary SQLite file.
    bool chinese = true;
    int heartbeatMs = Heartbeat::kUsualMs;
};

/// A lower SC whose one site is the simulated unit's, for any number of upper SCs.
class LowerSc : public QObject {
    Q_OBJECT

public:
    static constexpr qsizetype kMostLogged = 500;

    static Result<std::unique_ptr<LowerSc>> start(SimulatedUnit& unit, LowerOptions options);
    ~LowerSc() override;

    /// The options, with the actual port and database filled in.
    const LowerOptions& options() const { return options_; }
    const QString& siteId() const { return site_->siteId(); }
    /// The latest lines, with their times.
    const QStringList& journal() const { return journal_; }

    // For its callers.
    LowerSite& site() { return *site_; }
    ByteLink& link() { return *link_; }
    cinterface::Right rightOf(const QString& user, const QString& password) const;
    void setPassword(const QString& user, const QString& password) { passwords_[user] = password; }
    void log(const QString& line);

signals:
    void logged(const QString& line);

private:
    explicit LowerSc(LowerOptions options);
    Caller& callerAt(const QString& peer);

    LowerOptions options_;
    QHash<QString, QString> passwords_;
    QStringList journal_;
    std::optional<QTemporaryDir> folder_;
    std::unique_ptr<LowerSite> site_;
    std::unique_ptr<ByteLink> link_;
    QHash<QString, Caller*> callers_;
};

}  // namespace fsuscope::sim
