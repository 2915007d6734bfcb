#include "tests/bench/canned_unit.h"

#include "tests/support/helpers.h"
#include "tests/support/polls.h"

#include <QRegularExpression>
#include <future>

namespace fsuscope::test {

CannedUnit::CannedUnit(int points) {
    static const QRegularExpression device(R"re(<Device ID="(\d+)">.*?</Device>)re");
    for (int poll = 0; poll < 21; ++poll) {
        auto& reply = replies_.emplace_back();
        for (const auto& match : device.globalMatch(QString(pollEntry(points, poll).message->wire)))
            reply[match.captured(1)] = match.captured().toLatin1();
    }
    setReachable(true);
}

Profile CannedUnit::profile() const {
    Profile profile{
        .mode = Mode::BeSc, .unitId = "1", .url = "127.0.0.1:" + QString::number(port_), .dialect = "cmcc-4.5"};
    profile.user = "demo";
    profile.port = 0;
    profile.bind = "127.0.0.1";
    profile.acceptAny = true;
    return profile;
}

void CannedUnit::setReachable(bool reachable) {
    std::promise<void> done;
    thread_.post([&] {
        server_.reset();
        if (reachable) {
            server_ = std::make_unique<HttpServer>(HttpServer::Hooks{std::bind_front(&CannedUnit::answer, this)},
                                                   HttpServer::Limits());
            port_ = server_->open("127.0.0.1", port_).value();
        }
        done.set_value();
    });
    done.get_future().wait();
}

void CannedUnit::answer(const HttpServer::Request& request, const HttpServer::Respond& respond) {
    const QByteArray name = QString(request.message.body).section("<Name>", 1).section('<', 0, 0).toLatin1();
    QByteArray info = "<FSUID>1</FSUID><Result>1</Result><FailureCause>NULL</FailureCause>";
    if (name == "GET_DATA") {
        const QByteArray& asked = request.message.body;
        info += "<Values><DeviceList>";
        for (const auto& [id, values] : replies_[polls_++ % replies_.size()]) {
            if (!asked.contains("<Device ") || asked.contains(id.toLatin1())) info += values;
        }
        info += "</DeviceList></Values>";
    }
    respond(response(xmlOf(name + "_ACK", info)), false);
}

}  // namespace fsuscope::test
