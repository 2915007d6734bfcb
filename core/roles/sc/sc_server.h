#pragma once

#include "core/conversation/b_conversation.h"
#include "core/link/http_server.h"
#include "core/roles/sc/gatekeeper.h"
#include "core/store/recorder.h"

namespace fsuscope {

/// A request from a unit, and what we made of it.
struct Visit {
    QString unitId{};
    QHostAddress from{};
    bool secure = false;
    bool login = false;
    Admission admission{};
    bool logout = false;
    int port = 0;          ///< The port of the unit's own service, if its LOGIN gives one.
    QString ourAddress{};  ///< The address at which the unit reached us.
};

/// Reads a caller's request, in `dialect` unless that is null.
binterface::Decoded decodeCall(const HttpServer::Request& request, const Gatekeeper& gatekeeper,
                               const UnitTracker& tracker, const binterface::Dialect* dialect, bool withItems);
Visit visitOf(const HttpServer::Request& request, const binterface::Decoded& decoded, const Admission& admission);

/// The SC's service: takes LOGIN and reports, records them, and only then answers.
class ScServer : public QObject {
public:
    struct Options {
        const binterface::Dialect* dialect = nullptr;  ///< Detected where it is null.
        std::function<Result<QSslConfiguration>()> identity{};
        HttpServer::Limits limits{};
        std::function<void(const Visit&)> judged{};  ///< Called before the request's content is used.
        std::function<void(const Visit&)> answered{};
        std::function<binterface::soap::Prefixes()> prefixes{};  ///< For our answers to the unit that was let in.
    };

    ScServer(Gatekeeper& gatekeeper, UnitTracker& tracker, Recorder& recorder, Options options);

    Result<quint16> open(const QString& address, quint16 port) { return http_.open(address, port); }

private:
    /// The bytes of the answer, given whether the request is on disk.
    using Answer = std::function<QByteArray(bool saved)>;

    void handle(const HttpServer::Request& request, const HttpServer::Respond& respond);
    void handleForeign(const HttpServer::Request& request, binterface::Decoded decoded,
                       const HttpServer::Respond& respond);
    /// `admission` is null for what is not a unit's request at all.
    Entry entryFor(const HttpServer::Request& request, const binterface::Decoded& decoded, const Admission* admission);
    void recordThenAnswer(Entry entry, bool keepAlive, const HttpServer::Respond& respond, Answer answer);

    Gatekeeper& gatekeeper_;
    UnitTracker& tracker_;
    Recorder& recorder_;
    Options options_;
    BConversation conversation_{tracker_};
    HttpServer http_;
};

}  // namespace fsuscope
