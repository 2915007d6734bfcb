#pragma once

#include <QJsonObject>
#include <QStringList>

#include "core/base/result.h"
#include "core/link/files/file_server.h"
#include "core/protocol/binterface/dialect.h"

namespace fsuscope {

enum class Mode {
    Watch,  ///< We poll the unit, and the real SC keeps its reports.
    BeSc,   ///< The unit is pointed at us.
    Relay,  ///< The unit is pointed at us, and we pass everything on to the real SC.
};

/// The habits with which a unit last answered us. They are tried first the next time, and only on that unit.
struct Learnt {
    QString unitId{};
    binterface::WireFormat format{};

    bool operator==(const Learnt&) const = default;
};

/// How to connect to one unit. It never holds a password.
struct Profile {
    static constexpr int kFormatVersion = 1;

    QString name{};
    Mode mode = Mode::Watch;
    QString unitId{};
    QString url{};      ///< The unit's service. As the SC, leave it empty to call back where the LOGIN came from.
    QString dialect{};  ///< Detected if empty, as are the next two fields.
    std::optional<binterface::Envelope> envelope{};
    std::optional<binterface::TokenForm> token{};
    bool typedPart = false;
    bool omitSetValue = false;  ///< From Unicom's SET_AODATA, where only limits change.
    QString user{};
    QStringList devices{};  ///< Poll only these. Empty means all.
    double pollSeconds = 10;
    int heartbeatSeconds = 0;  ///< 0 is the dialect's own.

    int port = 8080;
    QString bind{};
    int callBackPort = 8080;
    QString callBackPath{};    ///< Empty is the dialect's own.
    QString callBackScheme{};  ///< Empty is the one that the LOGIN came by.
    bool acceptAny = false;
    bool syncAfterLogin = false;  ///< Send TIME_CHECK and UPDATE_FSUINFO_INTERVAL after each LOGIN, lock or no lock.
    QString certificateFile{};
    QString keyFile{};
    QString realSc{};    ///< The address to put back into the unit afterwards.
    QString scUrl{};     ///< The real SC's service, to which we relay. With no path, requests keep the unit's.
    int scCallPort = 0;  ///< Where the real SC calls the unit back, and so reaches us. 0 is the dialect's own.
    bool rewritesSteering = false;  ///< Put our address in the real SC's SCIP and SET_IP.
    bool savePassword = false;
    FileSettings files{};
    std::optional<TextEncoding> encoding{};  ///< For what we write to the unit. Empty uses the unit's own.
    QString zone{};                          ///< The site's time zone. This computer's, where it is empty.
    bool oldTls = false;                     ///< Allow TLS 1.0 and 1.1, both when we call and when it does.

    Learnt learnt{};

    /// The unit is pointed at us.
    bool listens() const { return mode != Mode::Watch; }
    /// The first thing that would stop us connecting.
    Result<> check() const;
    /// The wire formats that it allows, the likeliest first.
    std::vector<binterface::WireFormat> formats() const;
    /// Those and their variants, in the order in which to try them on the unit: first what it answered to last time.
    std::vector<binterface::WireFormat> formatsToTry() const;
    /// With no dialect, where nothing is known of that unit.
    binterface::WireFormat habitsOf(const QString& unit) const;
    /// Keeps the habits, unless the profile is for another unit.
    void learn(Learnt habits);

    /// What to know before listening, where our answer to a LOGIN may redirect the unit. Otherwise empty.
    QString redirectNotice() const;

    QJsonObject toJson() const;
    static Profile fromJson(const QJsonObject& json);
    bool operator==(const Profile&) const = default;
};

/// The saved profiles, in one file.
class ProfileStore {
public:
    explicit ProfileStore(QString file) : file_(std::move(file)) {}

    Result<std::vector<Profile>> load() const;
    /// Replaces the one with the same name.
    Result<> save(const Profile& profile) const;
    /// Adds the habits to the profile of that name, if there is one, and changes nothing else in it.
    Result<> learn(const QString& name, const Learnt& habits) const;
    Result<> remove(const QString& name) const;

private:
    Result<> replace(const QString& name, const Profile* with) const;

    QString file_;
};

}  // namespace fsuscope
