#pragma once

#include "core/conversation/b_conversation.h"
#include "core/link/http_call.h"
#include "core/link/pin_store.h"
#include "core/roles/sc/contact.h"
#include "core/session/request_queue.h"
#include "core/store/recorder.h"
#include "core/writes/write_permit.h"

namespace fsuscope {

struct UnitRequest {
    binterface::Operation operation{};
    binterface::Content content{};
    Priority priority = Priority::User;
    std::optional<Contact> trying{};      ///< Overrides the usual contact. Findings are then not announced.
    PermitPtr permit{};                   ///< Without one, a write is refused.
    int timeoutMs = 0;                    ///< 0 is the usual.
    std::optional<QByteArray> raw{};      ///< Sent instead of the operation and its content.
    PointType part = PointType::Unknown;  ///< Where each type of point has a message of its own.
    bool quiet = false;                   ///< Its findings are not announced, and its answer is no sign of life.
};

/// A request holds only a token, but a refusal may spell out the password that the unit wanted. A B-interface message
/// is not searched for it, since a password such as 1234 may be a reading too.
BRequest withPasswordAsSecret(BRequest asked, const binterface::Signer& signer, const http::Message& reply);

/// A request of the real SC's, ready for the unit.
struct PassedRequest {
    QUrl url{};
    QByteArray wire{};
    int timeoutMs = 0;
    std::function<std::optional<Finding>()> lastWord{};  ///< As HttpCall has it.
    std::function<void(const HttpOutcome&)> done{};
};

/// Every request to the unit goes through here: one at a time, the real SC's first and then the user's, and never
/// sent twice. Ours are recorded before they leave. Only a read that the unit did not understand goes again, in another
/// of the contact's formats.
class UnitClient : public QObject {
    Q_OBJECT

public:
    using Done = std::function<void(const UnitReply&)>;

    /// After a request, background work rests this many times as long, so we take a fifth of the unit's time at most.
    static constexpr int kRestFactor = 4;

    UnitClient(Recorder& recorder, UnitTracker& tracker, PinStore pins, int timeoutMs);

    const Contact& contact() const { return contact_; }
    void setContact(Contact contact) {
        contact_ = std::move(contact);
        ++contacts_;
    }

    void allowOldTls(bool allowed) { oldTls_ = allowed; }

    /// Signals that the unit should have, by device, or under an empty ID for any device. A read that must name its
    /// points names these too.
    void expectSignals(QHash<QString, QStringList> expected) { expected_ = std::move(expected); }
    QStringList expectedSignals(const QString& device) const { return expected_.value(device) + expected_.value({}); }

    /// The two ends of the last connection to the unit.
    const QString& ourAddress() const { return ourAddress_; }
    const QString& unitAddress() const { return unitAddress_; }

    /// `done` is called later, unless `context` has gone; a request whose context has gone is not sent.
    void send(UnitRequest request, QObject* context, Done done);

    /// It goes as it is, whatever the lock or the disk say. Its caller records it.
    void passOn(PassedRequest request, QObject* context);

    /// Announces why a caller is holding a request back.
    void announce(const Finding& why) { recorder_.raise(why); }

    /// The unit was replaced: the certificate that was last refused, or else the next one seen, becomes its pin.
    void trustNewCertificate() { trustNew_ = true; }

signals:
    /// `taken` is false for a refusal.
    void answered(bool taken);
    /// The unit understood a read in another format than the first, which is the contact's from now on.
    void formatFound();
    /// The reply to this request carried a unit's ID, ours or not.
    void named(const fsuscope::UnitRequest& request, const QString& unitId);
    /// The reply to a request that the user wrote, with its secrets masked.
    void rawAnswered(const fsuscope::StoredMessage& reply);

private:
    struct Call {
        UnitRequest request{};
        Contact contact{};
        BRequest asked{};
        int contactNumber = 0;
        bool again = false;  ///< It failed, and `contact` has the next format to try.
        /// Of the formats tried before, the one that got furthest.
        std::optional<std::pair<Contact, UnitReply>> furthest{};
        std::vector<qint64> requests{};  ///< The stored message of each try.
        std::optional<PassedRequest> passed{};
    };

    void begin(Call& call);
    void transmitPassed(Call& call);
    void noteConnection(const HttpOutcome& outcome);
    void attempt(Call& call);
    void conclude(Call& call, const Contact& tried, UnitReply reply);
    void explainFailure(const Call& call, UnitReply& reply);
    tl::expected<QByteArray, Finding> encode(Call& call, const binterface::MessageSpec* spec, Instant now) const;
    void transmit(Call& call, const QByteArray& wire);
    std::optional<Finding> checkCertificate(bool passed, const QString& fingerprint);
    UnitReply receive(Call& call, const HttpOutcome& outcome);
    Entry read(const Call& call, const HttpOutcome& outcome, UnitReply& reply);
    void refuse(const Call& call, Finding why);

    Recorder& recorder_;
    UnitTracker& tracker_;
    PinStore pins_;
    int timeoutMs_;
    Contact contact_;
    int contacts_ = 0;  ///< How often it has been set, which a LOGIN may do while a request is out.
    BConversation conversation_{tracker_};
    RequestQueue<Call, UnitReply> queue_{{.send = [this](Call& call) { begin(call); }}};
    QHash<QString, QStringList> expected_;
    bool trustNew_ = false;
    bool oldTls_ = false;
    QString refusedCertificate_;
    QString unsavedPin_;  ///< The real SC's calls go on when the disk is full.
    QString ourAddress_;
    QString unitAddress_;
};

}  // namespace fsuscope
