#include "core/sim/lower/lower_sc.h"

#include <QRegularExpression>

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/cinterface/writer.h"
#include "core/sim/lower/caller.h"

namespace fsuscope::sim {

LowerSc::LowerSc(LowerOptions options)
    : options_(std::move(options)),
      passwords_{{options_.viewer, options_.password}, {options_.user, options_.password}} {}

LowerSc::~LowerSc() {
    qDeleteAll(findChildren<Caller*>());
    if (link_) link_->disconnect(this);
}

Result<std::unique_ptr<LowerSc>> LowerSc::start(SimulatedUnit& unit, LowerOptions options) {
    if (!options.sc.contains(QRegularExpression("^[0-9]{7}$")))
        return failure(Tr::tr("An SC's ID is seven digits, not \"%1\".").arg(options.sc));
    for (const QString& user : {options.user, options.viewer}) {
        if (const auto fits =
                cinterface::encode({.code = cinterface::Login, .user = user, .password = options.password});
            !fits)
            return failure(fits.error());
    }
    std::unique_ptr<LowerSc> sc(new LowerSc(options));
    auto link = ByteLink::open({LinkSettings::Kind::TcpListen, options.bind, options.port});
    if (!link) return failure(link.error());
    sc->link_ = std::move(*link);
    sc->options_.port = sc->link_->port();
    if (!options.database && !sc->folder_.emplace().isValid()) return failure(sc->folder_->errorString());
    if (!options.database) sc->options_.database = {.name = sc->folder_->filePath("lower-sc.sqlite")};
    auto site = LowerSite::open(unit, options.sc, *sc->options_.database, options.chinese);
    if (!site) return failure(site.error());
    sc->site_ = std::move(*site);

    LowerSc* self = sc.get();
    connect(self->site_.get(), &LowerSite::logged, self, &LowerSc::log);
    connect(self->link_.get(), &ByteLink::changed, self, [self] {
        if (!self->link_->peer().isEmpty()) self->callerAt(self->link_->peer());
    });
    connect(self->link_.get(), &ByteLink::received, self,
            [self](const QString& peer, const QByteArray& bytes) { self->callerAt(peer).receive(bytes); });
    connect(self->link_.get(), &ByteLink::peerGone, self, [self](const QString& peer) {
        if (Caller* gone = self->callers_.take(peer)) gone->leave();
    });
    return sc;
}

Caller& LowerSc::callerAt(const QString& peer) {
    Caller*& caller = callers_[peer];
    if (!caller) caller = new Caller(*this, peer);
    return *caller;
}

cinterface::Right LowerSc::rightOf(const QString& user, const QString& password) const {
    if (user.isEmpty() || !passwords_.contains(user) || passwords_[user] != password) return cinterface::NoRight;
    return user == options_.user ? cinterface::MayWrite : cinterface::MayRead;
}

void LowerSc::log(const QString& line) {
    journal_ << formatInstantExactly(systemNow()) + "  " + singleLine(line);
    if (journal_.size() > kMostLogged) journal_.removeFirst();
    emit logged(journal_.back());
}

}  // namespace fsuscope::sim
