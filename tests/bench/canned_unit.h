#pragma once

#include "core/base/worker.h"
#include "core/link/http_server.h"
#include "core/roles/sc/sc_role.h"

namespace fsuscope::test {

/// A unit on a thread of its own that answers polls with replies made beforehand, so that it costs next to nothing.
class CannedUnit {
public:
    explicit CannedUnit(int points);
    ~CannedUnit() { setReachable(false); }

    /// Watches it, and lets it report.
    Profile profile() const;
    void setReachable(bool reachable);

private:
    void answer(const HttpServer::Request& request, const HttpServer::Respond& respond);

    std::vector<std::map<QString, QByteArray>> replies_;  ///< For each poll, by device.
    size_t polls_ = 0;
    quint16 port_ = 0;
    std::unique_ptr<HttpServer> server_;
    Worker thread_{"unit"};
};

}  // namespace fsuscope::test
