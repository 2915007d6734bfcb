#include "core/commission/diagnosis/diagnosis.h"

#include "core/base/findings/files.h"
#include "core/base/findings/http.h"
#include "core/base/tr.h"
#include "core/link/address.h"
#include "core/roles/files/file_role.h"

#include <QHostInfo>
#include <QNetworkInterface>
#include <QNetworkProxy>
#include <QPointer>
#include <QUdpSocket>

#include <algorithm>

namespace fsuscope::commission {
namespace {

Check passed(const char* id, const QString& title, const QString& text) {
    return {{Verdict::Pass, text}, id, title};
}

Check failed(const char* id, const QString& title, const QString& cause, const QString& remedy) {
    return {{Verdict::Fail, cause}, id, title, {}, remedy};
}

QString ourAddresses() {
    QStringList all;
    for (const LocalAddress& each : localAddresses()) all << each.address.toString();
    return all.join(", ");
}

Check addressStep() {
    const QString title = Tr::tr("Local address and subnet");
    const QString ours = ourAddresses();
    if (!ours.isEmpty())
        return passed("local-address", title, Tr::tr("A unit can call this computer at %1.").arg(ours));
    return {{Verdict::Warn, Tr::tr("This computer has no network address.")},
            "local-address",
            title,
            {},
            Tr::tr("With a cable straight to the unit, give this computer an address in the unit's subnet.")};
}

}  // namespace

Diagnosis::Diagnosis(DiagnosisOptions options)
    : options_(std::move(options)), url_(parseServiceUrl(options_.sc.profile.url).value_or(QUrl())) {
    const Profile& profile = options_.sc.profile;
    if (!url_.isEmpty()) stages_ = {&Diagnosis::resolve};
    if (profile.mode == Mode::Relay) stages_.push_back(&Diagnosis::reachRealSc);
    if (profile.listens()) stages_.insert(stages_.end(), {&Diagnosis::checkPort, &Diagnosis::awaitCaller});
    if (!url_.isEmpty()) stages_.push_back(&Diagnosis::reachUnit);
    if (!url_.isEmpty()) stages_.push_back(&Diagnosis::startAsking);
    if (!url_.isEmpty() && !profile.unitId.isEmpty()) stages_.push_back(&Diagnosis::checkFiles);
    deadline_.setSingleShot(true);
}

void Diagnosis::interrupt() {
    stages_.clear();
    report({});
}

void Diagnosis::begin() {
    QTimer::singleShot(0, this, [this] {
        const auto checked = options_.sc.profile.check();
        if (!checked)
            return report(
                {failed("settings", Tr::tr("Settings"), checked.error(), Tr::tr("Correct that, and try again."))});
        report(url_.isEmpty() ? Checks{addressStep()} : Checks());
    });
}

void Diagnosis::report(const Checks& steps) {
    deadline_.disconnect();
    socket_.disconnect(this);
    socket_.abort();
    if (isFinished()) return;
    for (const Check& step : steps) emit stepped(steps_.emplace_back(step));
    if (countOf(steps, Verdict::Fail) > 0) stages_.clear();
    QTimer::singleShot(0, this, [this] {
        if (stages_.empty() || isCancelled()) {
            doorbell_.reset();
            return finish(steps_);
        }
        const auto stage = stages_.front();
        stages_.pop_front();
        (this->*stage)();
    });
}

void Diagnosis::resolve() {
    if (const QHostAddress address(url_.host()); !address.isNull()) return checkRoute(address);
    QHostInfo::lookupHost(url_.host(), this, [this](const QHostInfo& host) {
        if (!host.addresses().isEmpty()) return checkRoute(host.addresses().first());
        report({failed("local-address", Tr::tr("Local address and subnet"),
                       Tr::tr("The name %1 is not known.").arg(url_.host()),
                       Tr::tr("Give the unit's IP address instead."))});
    });
}

void Diagnosis::checkRoute(const QHostAddress& address) {
    const QString title = Tr::tr("Local address and subnet");
    for (const QNetworkInterface& adapter : QNetworkInterface::allInterfaces()) {
        for (const QNetworkAddressEntry& entry : adapter.addressEntries()) {
            if (!(adapter.flags() & QNetworkInterface::IsUp) || !address.isInSubnet(entry.ip(), entry.prefixLength()))
                continue;
            if (entry.ip() == address && !address.isLoopback())
                return report(
                    {{{Verdict::Warn, Tr::tr("%1 is this computer's own address.").arg(address.toString())},
                      "local-address",
                      title,
                      {},
                      Tr::tr("Unless the unit is simulated here, give this computer another address in its subnet.")}});
            const QString ours = entry.ip().toString() + '/' + QString::number(entry.prefixLength());
            return report({passed(
                "local-address", title,
                Tr::tr("%1 is in our subnet %2, on %3.").arg(address.toString(), ours, adapter.humanReadableName()))});
        }
    }
    // Connecting a datagram socket sends nothing: it only asks for a route.
    QUdpSocket socket;
    socket.setProxy(QNetworkProxy::NoProxy);
    socket.connectToHost(address, static_cast<quint16>(url_.port(80)));
    const bool routed = socket.state() == QAbstractSocket::ConnectedState;
    const QString cause = routed ? Tr::tr("%1 is in none of our subnets (%2), so it is reached through a router.")
                                 : Tr::tr("There is no route to %1 from our addresses (%2).");
    report({{{routed ? Verdict::Warn : Verdict::Fail, cause.arg(address.toString(), ourAddresses())},
             "local-address",
             title,
             {},
             Tr::tr("With a cable straight to the unit, give this computer an address in the unit's subnet.")}});
}

void Diagnosis::checkPort() {
    Profile& profile = options_.sc.profile;
    if (options_.heard)
        return report(
            {passed("our-port", Tr::tr("Our port"), Tr::tr("We are listening on port %1.").arg(profile.port))});
    doorbell_ = std::make_unique<Doorbell>(options_.sc, [this] {
        options_.waitMs = 0;
        if (deadline_.isActive()) deadline_.start(0);
    });
    const auto port = doorbell_->open(profile);
    if (!port)
        return report(
            {failed("our-port", Tr::tr("Our port"), port.error(),
                    Tr::tr("Close the program that has the port, or choose another and set it in the unit too."))});
    profile.port = *port;
    emit listening(*port);
    report({passed("our-port", Tr::tr("Our port"), Tr::tr("We are listening on port %1.").arg(*port))});
}

void Diagnosis::awaitCaller() {
    connect(&deadline_, &QTimer::timeout, this, [this] {
        report(callerSteps(doorbell_ ? doorbell_->heard() : *options_.heard, options_.sc.profile.port));
    });
    deadline_.start(doorbell_ ? options_.waitMs : 0);
}

void Diagnosis::reachRealSc() {
    connectTcp(*parseServiceUrl(options_.sc.profile.scUrl), "real-sc", Tr::tr("Real SC"),
               Tr::tr("This computer needs a route to the real SC, as the unit has. If it can have none, watch the "
                      "unit or be its SC."),
               Tr::tr("Copy the SC's address and port from the unit's settings."));
}

void Diagnosis::reachUnit() {
    connectTcp(url_, "tcp", "TCP", Tr::tr("Check the cable, the unit's power and address, and any firewall between."),
               Tr::tr("Check the port, and that the unit's B interface is turned on."));
}

void Diagnosis::connectTcp(const QUrl& url, const char* id, const QString& title, const QString& ifSilent,
                           const QString& ifRefused) {
    const int port = url.port(url.scheme() == u"https" ? 443 : 80);
    const QString peer = authorityOf(url.host(), port);
    const auto silent = [=, this](const QString& cause) {
        report({failed(id, title, Tr::tr("%1 cannot be reached: %2").arg(peer, cause), ifSilent)});
    };
    connect(&deadline_, &QTimer::timeout, this, [silent] { silent(Tr::tr("no answer")); });
    connect(&socket_, &QTcpSocket::connected, this,
            [=, this] { report({passed(id, title, Tr::tr("%1 accepts connections.").arg(peer))}); });
    connect(&socket_, &QTcpSocket::errorOccurred, this, [=, this](QAbstractSocket::SocketError error) {
        if (error != QAbstractSocket::ConnectionRefusedError) return silent(socket_.errorString());
        report({failed(id, title,
                       Tr::tr("%1 refuses connections: the host is there, and nothing listens on that port.").arg(peer),
                       ifRefused)});
    });
    deadline_.start(options_.sc.session.timeoutMs);
    socket_.setProxy(QNetworkProxy::NoProxy);
    socket_.connectToHost(url.host(), static_cast<quint16>(port));
}

void Diagnosis::startAsking() {
    if (options_.sc.profile.unitId.isEmpty())
        return report({{{Verdict::Skipped, Tr::tr("No FSUID was given, so the unit was asked nothing.")},
                        "fsuid",
                        Tr::tr("FSUID")}});
    ScOptions options = options_.sc;
    options.profile.mode = Mode::Watch;
    options.poll = false;
    options.session.file.clear();
    auto started = ScRole::openSession(options);
    if (!started)
        return report(
            {failed("settings", Tr::tr("Settings"), started.error(), Tr::tr("Correct that, and try again."))});
    session_ = std::move(*started);

    const Profile& profile = options.profile;
    const auto given = profile.formatsToTry();
    const auto add = [&](const QUrl& url, const binterface::WireFormat& format, bool asGiven) {
        attempts_.push_back({{url, format, {profile.user, options.password, profile.unitId}}, {}, asGiven});
    };
    for (const auto& format : given) add(url_, format, true);
    for (const auto& format : Profile{.typedPart = profile.typedPart}.formatsToTry()) {
        if (std::ranges::find(given, format) == given.end()) add(url_, format, false);
    }
    if (url_.path().size() > 1) {
        for (const auto& format : given) add(url_.adjusted(QUrl::RemovePath), format, false);
    }
    statusAttempts_ = attempts_.size();
    QTimer::singleShot(0, this, &Diagnosis::ask);
}

void Diagnosis::ask() {
    using binterface::Operation;
    const bool status = attempted_ < statusAttempts_;
    const auto take = [this, status](const UnitReply& reply) {
        attempts_[attempted_].reply = reply;
        const Attempt attempt = attempts_[attempted_++];
        // Some firmware refuses every status request, and answers the rest.
        if (status && refusedUnexplained(attempt) && attempt.contact.format.dialect->spec(Operation::ReadFileAccount))
            attempts_.push_back({attempt.contact, {}, attempt.asGiven});
        const bool hopeless = !reply.sent || (reply.problem && reply.problem->id == finding::kLinkTimeout);
        if (!attempt.worked() && !hopeless && attempted_ < attempts_.size()) return ask();
        scOf(*session_).client().setContact(attempt.contact);
        attempts_.resize(attempted_);
        attempt.worked() ? askWrongly(attempt.contact) : report(unitSteps(attempts_, {}));
    };
    scOf(*session_).client().send({.operation = status ? Operation::ReadStatus : Operation::ReadFileAccount,
                                   .trying = attempts_[attempted_].contact},
                                  this, take);
}

void Diagnosis::askWrongly(const Contact& right) {
    using binterface::Operation;
    const Operation operation = attempted_ <= statusAttempts_ ? Operation::ReadStatus : Operation::ReadFileAccount;
    Contact nobody = right;
    nobody.signer.unitId.fill(right.signer.unitId.count('0') == right.signer.unitId.size() ? '1' : '0');
    scOf(*session_).client().send(
        {.operation = operation, .trying = nobody}, this, [=, this](const UnitReply& wrongId) {
            if (!carriesPassword(right)) return report(unitSteps(attempts_, {wrongId}));
            Contact forged = right;
            forged.signer.password = *right.signer.password == u"diagnosis" ? "wrong" : "diagnosis";
            scOf(*session_).client().send({.operation = operation, .trying = forged}, this,
                                          [=, this](const UnitReply& wrongPassword) {
                                              report(unitSteps(attempts_, {wrongId, wrongPassword}));
                                          });
        });
}

void Diagnosis::checkFiles() {
    filesOf(*session_).open(
        options_.sc.profile.files, options_.filesPassword, [this, alive = QPointer(this)](const FileResult<>& opened) {
            if (!alive || (!opened && opened.error().id == finding::kFilesCancelled)) return;
            const QString url = filesOf(*session_).status().settings.url();
            if (opened) return report({passed("files", Tr::tr("File service"), Tr::tr("Logged in to %1.").arg(url))});
            const Finding& why = opened.error();
            report({{{why.severity() == Severity::Error ? Verdict::Fail : Verdict::Warn, why.text()},
                     "files",
                     Tr::tr("File service"),
                     why.clause(),
                     why.advice()}});
        });
}

}  // namespace fsuscope::commission
