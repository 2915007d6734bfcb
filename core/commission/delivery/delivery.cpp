#include "core/commission/delivery/delivery.h"

#include <QHostInfo>
#include <QNetworkInterface>
#include <algorithm>

#include "core/commission/delivery/delivery_run.h"
#include "core/commission/delivery/findings.h"
#include "core/roles/sc/sc_role.h"

namespace fsuscope::commission {
namespace {

/// We would acknowledge them, and the real SC would still lack them.
bool isOurOwnPort(const QUrl& sc, int listening) {
    if (sc.port(sc.scheme() == "https" ? 443 : 80) != listening) return false;
    return std::ranges::any_of(QHostInfo::fromName(sc.host()).addresses(), [](const QHostAddress& address) {
        return address.isLoopback() || QNetworkInterface::allAddresses().contains(address);
    });
}

bool sameDeliveries(const Plan& one, const Plan& other) {
    return std::ranges::equal(one, other, [](const Change& a, const Change& b) {
        return a.state == b.state && deliveryKey(a) == deliveryKey(b);
    });
}

class DeliveryRole : public SessionRole, public Writer {
public:
    explicit DeliveryRole(Session& session) : SessionRole(session) { session.writes().add(*this, {Subject::Delivery}); }

    /// The journal says Unknown of what is on its way.
    void stop() override { running_.reset(); }

    /// The address is a part of the write itself, so it cannot move.
    QString destination() const override { return {}; }

    void inspect(Write write, WriteDone done) override {
        if (running_) return done(busy(std::move(write)));
        const ScRole* sc = session().find<ScRole>();
        const auto plan = [write, file = session().file(), port = sc ? int(sc->status().port) : 0] {
            const QUrl url = std::any_cast<const DeliveryOrder&>(write.order).target.sc;
            Write planned = planDelivery(file, write);
            if (isOurOwnPort(url, port))
                planned.problem = makeFinding(finding::kDeliveryToOurselves, {url.authority()});
            return planned;
        };
        // The plan is read from the file, which must have all that has come so far.
        session().recorder().record(
            {}, this, [=, this, done = std::move(done)](bool) { session().chores().run(this, plan, done); });
    }

    /// An alarm may have ended since the review, or have reached the SC by the unit's own resend.
    void prepare(Write write, const WriteOptions&, WriteDone done) override {
        inspect(write, [reviewed = write.plan, done = std::move(done)](Write fresh) {
            fresh.drifted = !fresh.problem && !sameDeliveries(reviewed, fresh.plan);
            done(std::move(fresh));
        });
    }

    void carryOut(const RunPtr& run, Next done) override {
        if (running_) {
            run->problem = makeFinding(finding::kDeliveryBusy);
            return done();
        }
        running_ = std::make_unique<DeliveryRun>(session(), run, [this, done = std::move(done)] {
            running_.release()->deleteLater();
            done();
        });
        running_->setParent(this);
        running_->start();
    }

private:
    static Write busy(Write write) {
        write.problem = makeFinding(finding::kDeliveryBusy);
        return write;
    }

    std::unique_ptr<DeliveryRun> running_;
};

}  // namespace

void enableDelivery(Session& session) {
    session.role<DeliveryRole>();
}

}  // namespace fsuscope::commission
