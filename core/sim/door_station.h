#pragma once

#include <QTimer>

#include "core/link/bytes/byte_link.h"
#include "core/protocol/frames/cutter.h"
#include "core/sim/door_controller.h"

namespace fsuscope::sim {

struct DoorOptions {
    LinkSettings link{};
    bool tunnel = true;
    QString unitId = "99002026000001";
    bool highFirst = false;
    int address = 1;
    QString password = kDoorPassword;
    int heartbeatMs = 120'000;
};

/// A door controller on a real link: behind an FSU's tunnel, or bare.
class DoorStation : public QObject {
public:
    static Result<std::unique_ptr<DoorStation>> start(const DoorOptions& options);

    int port() const { return link_->port(); }
    const DoorController& controller() const { return controller_; }

private:
    DoorStation(const DoorOptions& options, std::unique_ptr<ByteLink> link);
    void take(const QString& peer, const frames::Piece& piece);
    void beat();

    DoorOptions options_;
    DoorController controller_;
    std::map<QString, frames::Cutter> cutters_;
    QTimer heartbeat_;
    std::unique_ptr<ByteLink> link_;
};

}  // namespace fsuscope::sim
