#pragma once

#include <QTimer>

#include "core/link/http_server.h"
#include "core/protocol/binterface/decoder.h"
#include "core/protocol/binterface/encoder.h"

namespace fsuscope::sim {

/// The ways in which a simulated SC can be made to misbehave.
struct ScFaults {
    bool refusesAlarms = false;
    bool refusesLogins = false;
    bool slow = false;
    bool silent = false;   ///< It takes each request, and never answers.
    bool hangsUp = false;  ///< It takes each request, and closes without a reply.
    bool neverPolls = false;
    bool down = false;  ///< Its port is closed.
};

/// One fault, as the command line and the window name it.
struct ScFaultSwitch {
    const char* name;
    bool ScFaults::*member;
    const char* label;
};

std::span<const ScFaultSwitch> scFaultSwitches();

struct CentreOptions {
    QString bind = "127.0.0.1";
    quint16 port = 0;
    QString identityFile{};  ///< With one, it serves HTTPS too. The file is made on first use.
    QString password = "demo";
    quint16 callBackPort = 0;  ///< It polls there, at the address that the LOGIN came from. 0 is never.
    int pollMs = 10'000;
    int slowReplyMs = 12'000;
    /// Where it tells the unit to report, in Tower's SCIP and Unicom's SET_IP. If empty, SCIP has its own address, and
    /// no SET_IP is sent.
    QString collector{};
    ScFaults faults{};
};

/// An operator's SC on real sockets, in whichever dialect a unit speaks to it. It polls the unit that logged in last.
class SimulatedSc : public QObject {
    Q_OBJECT

public:
    static Result<std::unique_ptr<SimulatedSc>> start(CentreOptions options);

    quint16 port() const { return options_.port; }
    /// With no path, as it answers on any.
    QString url() const;
    const ScFaults& faults() const { return options_.faults; }
    /// Fails where it comes back up and its port has been taken meanwhile.
    Result<> setFaults(const ScFaults& faults);
    void setCallBackPort(quint16 port) { options_.callBackPort = port; }
    /// Those that it acknowledged, in order, resends included.
    const std::vector<Alarm>& acceptedAlarms() const { return accepted_; }
    int pollsAnswered() const { return pollsAnswered_; }

    /// Calls the unit once, now. False if no unit has logged in, or its dialect lacks the operation.
    bool ask(binterface::Operation operation, binterface::Content content = {});

signals:
    void logged(const QString& line);
    /// A unit's request, at the time that it is answered.
    void answered(const QString& name, const fsuscope::binterface::Content& request, bool accepted);
    /// The end of a call to the unit.
    void called(const QString& name, bool answered);

private:
    struct Registered {
        binterface::WireFormat format{};
        binterface::Signer signer{};
        Fields header{};  ///< What names it in a request.
        QStringList devices{};
        QString address{};
    };

    explicit SimulatedSc(CentreOptions options);

    Result<> listen();
    void handle(const HttpServer::Request& request, const HttpServer::Respond& respond);
    binterface::Verdict judge(const binterface::Decoded& decoded) const;
    void answer(const HttpServer::Request& request, const binterface::Decoded& decoded,
                const HttpServer::Respond& respond);
    void registerUnit(Registered unit);
    void poll();

    CentreOptions options_;
    std::unique_ptr<HttpServer> server_;  ///< Null while it is down.
    std::optional<Registered> unit_;
    std::vector<Alarm> accepted_;
    QTimer poll_;
    int calls_ = 0;  ///< Under way.
    int polls_ = 0;
    int pollsAnswered_ = 0;
};

}  // namespace fsuscope::sim
