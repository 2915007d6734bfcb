#pragma once

#include "core/base/findings/b_interface.h"
#include "core/conversation/b_conversation.h"
#include "core/link/http_call.h"
#include "core/link/pin_store.h"
#include "core/protocol/binterface/encoder.h"
#include "core/session/request_queue.h"
#include "core/store/recorder.h"
#include "core/writes/write_permit.h"

namespace fsuscope {

/// Where and how we call the unit.
struct Contact {
    QUrl url{};  ///< With no path, the dialect's own is used.
    binterface::WireFormat format{};
    binterface::Signer signer{};

    QUrl fullUrl() const;
};

struct UnitRequest {
    binterface::Operation operation{};
    binterface::Content content{};
    Priority priority = Priority::User;
    std::optional<Contact> trying{};      ///< Overrides the usual contact. Findings are then not announced.
    PermitPtr permit{};                   ///< Without one, a write is refused.
    int timeoutMs = 0;                    ///< 0 is the usual.
    std::optional<QByteArray> raw{};      ///< Sent instead of the operation and its content.
    PointType part = PointType::Unknown;  ///< Where each type of point has a message of its own.
};

struct UnitReply {
    binterface::Content content{};
    /// Why the request did not succeed: no answer, one that cannot be read, or a refusal.
    std::optional<Finding> problem{};
    bool sent = false;      ///< False where it is certain that nothing left.
    int status = 0;         ///< HTTP's, or 0 where nothing came back.
    bool answered = false;  ///< A B-interface service answered, even if only to refuse.
    qint64 request = 0;     ///< The stored message.
    qint64 reply = 0;
    bool foreign = false;           ///< It was read, but looks like another operator's.
    QString unitId{};               ///< As the reply gives it, if it does.
    std::optional<Instant> date{};  ///< The HTTP Date, if our unit answered.

    bool fromOtherUnit() const { return problem && problem->id == finding::kReplyOtherUnit; }
};

/// Every request to the unit goes through here: one at a time, the user's first, recorded before it leaves, and never
/// sent twice.
class UnitClient : public QObject {
    Q_OBJECT

public:
    using Done = std::function<void(const UnitReply&)>;

    /// After a request, background work rests this many times as long, so we take a fifth of the unit's time at most.
    static constexpr int kRestFactor = 4;

    UnitClient(Recorder& recorder, UnitTracker& tracker, PinStore pins, int timeoutMs);

    const Contact& contact() const { return contact_; }
    void setContact(Contact contact) { contact_ = std::move(contact); }

    void allowOldTls(bool allowed) { oldTls_ = allowed; }

    /// The two ends of the last connection to the unit.
    const QString& ourAddress() const { return ourAddress_; }
    const QString& unitAddress() const { return unitAddress_; }

    /// `done` is called later, unless `context` has gone; a request whose context has gone is not sent.
    void send(UnitRequest request, QObject* context, Done done);

    /// Announces why a caller is holding a request back.
    void announce(const Finding& why) { recorder_.raise(why); }

    /// The unit was replaced: the certificate that was last refused, or else the next one seen, becomes its pin.
    void trustNewCertificate() { trustNew_ = true; }

signals:
    void answered();
    /// The reply to this request carried a unit's ID, ours or not.
    void named(const fsuscope::UnitRequest& request, const QString& unitId);
    /// The reply to a request that the user wrote, with its secrets masked.
    void rawAnswered(const fsuscope::StoredMessage& reply);

private:
    struct Call {
        UnitRequest request{};
        Contact contact{};
        BRequest asked{};
    };

    void begin(Call& call);
    tl::expected<QByteArray, Finding> encode(Call& call, const binterface::MessageSpec* spec, Instant now) const;
    void transmit(Call& call, const QByteArray& wire);
    std::optional<Finding> checkCertificate(const QString& fingerprint);
    UnitReply receive(const Call& call, const HttpOutcome& outcome);
    void refuse(const Call& call, Finding why);

    Recorder& recorder_;
    UnitTracker& tracker_;
    PinStore pins_;
    int timeoutMs_;
    Contact contact_;
    BConversation conversation_{tracker_};
    RequestQueue<Call, UnitReply> queue_{{.send = [this](Call& call) { begin(call); }}};
    bool trustNew_ = false;
    bool oldTls_ = false;
    QString refusedCertificate_;
    QString ourAddress_;
    QString unitAddress_;
};

}  // namespace fsuscope
