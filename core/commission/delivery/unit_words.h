#pragma once

#include "core/base/result.h"
#include "core/protocol/binterface/decoder.h"

namespace fsuscope {
class SessionReader;
}  // namespace fsuscope

namespace fsuscope::commission {

/// A request as the unit wrote it, ready to be signed and sent again. The fields that we do not know survive in it.
struct OwnRequest {
    binterface::WireFormat format{};
    QByteArray payload{};
    QString user{};  ///< As its token, or its LOGIN, gives it.
    QString unitId{};
    size_t place = 0;           ///< Of an alarm, among those of its report.
    bool tokenGuessed = false;  ///< It came with no password to check it by, so its form is not known.
};

/// Takes single alarms out of the reports that a session holds.
class ReportCutter {
public:
    ReportCutter(SessionReader& session, const UnitInfo& unit) : session_(session), unit_(unit) {}

    /// The unit's report of this event, with any other alarms left out. It is quickest in the order of the reports.
    Result<OwnRequest> reportOf(const Alarm& event);

private:
    Result<> load(qint64 message);

    SessionReader& session_;
    const UnitInfo& unit_;
    qint64 loaded_ = 0;
    OwnRequest whole_;
    std::vector<Alarm> alarms_;
    std::vector<ByteRange> elements_;
};

/// The unit's last LOGIN. Where it reported without one, a LOGIN from what is known of it, in the form of `report`.
Result<OwnRequest> loginOf(SessionReader& session, const UnitInfo& unit, const OwnRequest& report);

/// The LOGIN's payload with its password put back, hashed as the unit does it. Nothing where it needs one and there is
/// none. An empty `user` keeps the unit's own.
std::optional<QByteArray> withCredentials(const OwnRequest& login, const QString& user,
                                          const std::optional<QString>& password);

}  // namespace fsuscope::commission
