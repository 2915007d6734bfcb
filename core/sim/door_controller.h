#pragma once

#include <deque>

#include "core/protocol/ydt1363/commands.h"

namespace fsuscope::sim {

inline constexpr char kDoorPassword[] = "0000000000";

/// A door controller with a few users and a log, as frames in and frames out.
class DoorController {
public:
    static constexpr int kCapacity = 64;

    /// `password` is ten hex digits.
    DoorController(int address, QString password, Instant now);

    /// Nothing for a frame that is another device's.
    std::optional<QByteArray> answer(const QByteArray& request, Instant now);

    int openings() const { return openings_; }
    int readPointer() const { return loadPointer_; }

private:
    /// A return code, and the reply's fields.
    using Reply = std::pair<int, QVariantMap>;

    Reply change(const QString& command, const QVariantMap& asked, Instant now);
    Reply read(const QString& command, const QVariantMap& asked, Instant now);
    Reply recordAt(int position) const;
    void log(const QString& source, int remark, Instant at);
    WallTime clock(Instant now) const { return {WallTime::local(now).seconds + clockOffset_}; }

    int address_;
    QString password_;
    qint64 clockOffset_ = -42;
    Instant permittedUntil_ = 0;
    Instant openUntil_ = 0;
    int openings_ = 0;
    std::vector<QVariantMap> users_;
    std::vector<QVariantMap> records_;
    int savePointer_ = 0;
    int loadPointer_ = 0;
};

}  // namespace fsuscope::sim
