#pragma once

#include <QHostAddress>

#include "core/protocol/binterface/decoder.h"
#include "core/protocol/binterface/encoder.h"

namespace fsuscope {

/// The answer to one request from a unit.
struct Admission {
    binterface::Verdict verdict{};
    binterface::WireFormat format{};  ///< The format in which to answer and to call the unit.
    binterface::Signer signer{};      ///< It has the password only where the peer has shown that it knows it.
    Findings findings{};
    QString credentials{};  ///< As MessageSummary has it.
    bool secondUnit = false;

    bool admitted() const { return verdict.healthy(); }
};

/// It could be read, and is of a kind that a unit sends.
bool isUnitsRequest(const binterface::Decoded& decoded);
bool isLoginRequest(const binterface::Decoded& decoded);

/// Decides whose LOGIN and reports count. A session belongs to one unit at one address.
class Gatekeeper {
public:
    struct Rules {
        QString user{};  ///< Empty takes any.
        std::optional<QString> password{};
        bool acceptAny = false;
        QString unitId{};           ///< The only unit that may come. Empty takes the first to log in.
        bool named = false;         ///< The profile names it, so its reports count without a LOGIN …
        bool addressKnown = false;  ///< … from the addresses given to expectAt(), or else from the first to send one.
        bool relays = false;        ///< The real SC judges credentials, so wrong ones are a finding and no more.
    };

    /// Whose request it is, for a relay.
    enum class Caller {
        Unit,
        Moved,    ///< A LOGIN in the unit's name, from another address.
        Unknown,  ///< The unit's address is not known yet, and this is no LOGIN or report that we can read.
        Stranger,
    };

    explicit Gatekeeper(Rules rules) : rules_(std::move(rules)) {}

    void expectAt(const QList<QHostAddress>& addresses);
    void changeCredentials(const QString& user, const QString& password);

    /// The dialect in which this address has been speaking. Its reports are held to that dialect's rules.
    const binterface::Dialect* dialectAt(const QHostAddress& from) const;
    /// False where any report from there is sure to be refused.
    bool mayReport(const QHostAddress& from) const { return expected(from) || awaitsFirstReport(); }

    Caller callerOf(const binterface::Decoded& request, const QHostAddress& from) const;
    const QString& unitId() const { return rules_.unitId; }
    const std::optional<QString>& password() const { return rules_.password; }

    Admission judge(const http::Message& message, const binterface::Decoded& request, const QHostAddress& from);

private:
    struct Refusal {
        const char* cause;
        Finding finding;
    };

    bool expected(const QHostAddress& from) const;
    bool awaitsFirstReport() const { return rules_.named && !rules_.addressKnown && addresses_.isEmpty(); }
    std::optional<Refusal> checkLogin(const binterface::Decoded& request) const;
    std::optional<Refusal> checkToken(const http::Message& message, const binterface::Decoded& request,
                                      Admission& admission) const;

    void noteUnfit(const binterface::Decoded& request, bool login, bool token, Admission& admission) const;

    Rules rules_;
    QList<QHostAddress> addresses_;
    const binterface::Dialect* dialect_ = nullptr;
    bool loggedIn_ = false;
};

}  // namespace fsuscope
