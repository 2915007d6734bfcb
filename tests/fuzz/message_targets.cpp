#include "core/base/text.h"
#include "core/conversation/b_conversation.h"
#include "core/conversation/unit_tracker.h"
#include "core/protocol/binterface/secrets.h"
#include "core/protocol/http/packed_body.h"
#include "core/protocol/http/parser.h"
#include "core/roles/relay/forward.h"
#include "tests/fuzz/targets.h"
#include "tests/support/helpers.h"

namespace fsuscope::test {
namespace {

using namespace binterface;

void readHttp(const QByteArray& bytes) {
    for (const auto kind : {http::Parser::Kind::Request, http::Parser::Kind::Response}) {
        http::Parser parser(kind);
        const qsizetype step = 1 + bytes.size() % 97;
        auto state = http::Parser::State::NeedMore;
        for (qsizetype at = 0; at < bytes.size() && state == http::Parser::State::NeedMore; at += step)
            state = parser.feed(bytes.mid(at, step));
        parser.finish();
        const http::Message message = parser.takeMessage();
        require(bytes.startsWith(message.wire), "a message keeps its bytes");
        for (const http::Header& header : message.headers)
            require(header.range.end() <= message.wire.size(), "a header lies in its message");
        const QByteArray plain = message.packed ? http::withPlainBody(message).wire : message.wire;
        require(maskSecrets(message).bytes.size() == plain.size(), "masking keeps the size");
        http::parseDate(message.header("Date"));
        decode(message, {.withFields = true});
    }
}

void relayHttp(const QByteArray& bytes) {
    http::Parser parser(bytes.startsWith("HTTP/") ? http::Parser::Kind::Response : http::Parser::Kind::Request);
    parser.feed(bytes);
    if (parser.finish() == http::Parser::State::Failed) return;
    const http::Message message = parser.takeMessage();
    const QUrl sc("http://sc.invalid:8080");
    if (!message.isRequest) {
        const HttpServer::Request asking{.message = {.method = "GET"}, .local = "relay.invalid:1"};
        relay::returnedReply(asking, {.reply = message}, sc);
        return;
    }
    const QByteArray onward = relay::onwardRequest(message, sc);
    require(onward.startsWith(message.method + " /"), "a relayed request names no host in its target");
    require(onward.endsWith("\n\r\n" + message.wire.mid(message.headSize)), "a relayed request keeps its body");
}

void readMessage(const Dialect* dialect, const QByteArray& body) {
    const http::Message message = http::parse(body.size() % 2 ? post(body) : response(body));
    const Decoded decoded = decode(message, {.dialect = dialect, .withFields = true});
    require(decoded.spec || decoded.problem, "what cannot be read has a cause");
    UnitTracker tracker({}, UnitTracker::kShortestGapMs);
    Entry entry = BConversation(tracker).unitsRequest(message, decoded, {.id = 1, .at = 1'790'000'000'000});
    if (!decoded.spec) return;
    tracker.absorb(entry, message, decoded, entry.at);  // Also what is not a unit's to send.
    AlarmBook book;
    entry.settle(book);
    Site site;
    site.setDictionary(&dialect->dictionary());
    site.apply(entry.update);
    for (const Point& point : site.points()) {
        site.deviceName(point.key.device);
        site.pointName(point.key);
        site.limitsOf(point.key);
        if (point.latest) site.valueText(point.key, *point.latest);
    }
}

QByteArray exampleOf(const Datum& datum) {
    if (!datum.choices.empty()) return QByteArray::fromStdString(std::string(datum.choices.back().code));
    if (datum.format == Format::Time) return "2026-03-04 05:06:07";
    if (datum.role == Role::DeviceId) return "060100000000001";
    return datum.role == Role::SignalId ? "006301" : datum.format == Format::Text ? "名称" : "1";
}

/// An element with every field of its table.
QByteArray elementOf(std::string_view name, std::span<const Field> fields, const QByteArray& text = {}) {
    const QByteArray tag = QByteArray::fromStdString(std::string(name));
    QByteArray attributes;
    QByteArray content = fields.empty() ? text : "";
    for (const Field& field : fields) {
        if (field.shape == Field::Shape::Attribute) {
            attributes +=
                ' ' + QByteArray::fromStdString(std::string(field.name)) + "=\"" + exampleOf(field.datum) + '"';
        } else {
            content += elementOf(field.name, field.children(), exampleOf(field.datum));
        }
    }
    return '<' + tag + attributes + '>' + content + "</" + tag + '>';
}

QByteArrayList messagesOf(const Dialect* dialect) {
    QByteArrayList all;
    for (const MessageSpec& spec : dialect->messages()) {
        for (const bool isReply : {false, true}) {
            const QByteArray root = isReply ? "Response>" : "Request>";
            const QByteArray code =
                spec.code ? "<Code>" + QByteArray::number(spec.code + isReply) + "</Code>" : QByteArray();
            all << '<' + root + "<PK_Type><Name>" + spec.fullName(isReply).toLatin1() + "</Name>" + code +
                       "</PK_Type>" + elementOf("Info", spec.fields(isReply)) + "</" + root;
        }
    }
    const QByteArray open =
        R"(<?xml version="1.0" encoding="GBK"?><s:Envelope xmlns:s="http://schemas.xmlsoap.org/soap/envelope/"><s:Body>)";
    const QByteArray close = "</s:Body></s:Envelope>";
    return all << open + "<n:invoke xmlns:n='u'><xmlData>" + QString(all.first()).toHtmlEscaped().toUtf8() +
                      "</xmlData></n:invoke>" + close
               << open + "<invokeResponse><r href='#a'/></invokeResponse><m id='a'><![CDATA[" + all.at(1) + "]]></m>" +
                      close
               << open + "<s:Fault><faultstring>\xB4\xED\xCE\xF3</faultstring></s:Fault>" + close;
}

QByteArrayList httpSeeds() {
    return {
        post("<a/>", "Authorization: appid=\"u\",token=\"AB\",v=\"4.5.0\"\r\nExpect: 100-continue\r\nCookie: a\r\n"),
        response("PassWord=1", "Date: Sun, 06 Nov 1994 08:49:37 GMT\r\nContent-Encoding: gzip\r\n"),
        response(qCompress("<a><PassWord>1</PassWord></a>").mid(4), "Content-Encoding: deflate\r\n"),
        QByteArray("HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 200 OK\r\nTransfer-Encoding: "
                   "chunked\r\n\r\n6;x\r\n<pwd>1\r\n0\r\nA: "
                   "b\r\n\r\n"),
        QByteArray("http/1.1  200OK\r\r\nA : b\r\n c\r\nContent-Length: +9 x\r\nTransfer-Encoding: chunked\n\n"
                   "3 \n<a>\n4;\r\n</a>\r\n0\n\n"),
        response("<Request><Value><a/></Values></request>"),
        "GET /services/SCService?wsdl HTTP/1.0\nHost: a\n b\nConnection: keep-alive\n\n"};
}

}  // namespace

std::vector<FuzzTarget> messageTargets() {
    std::vector<FuzzTarget> all{{"http", readHttp, httpSeeds}, {"relay", relayHttp, httpSeeds}};
    for (const Dialect* dialect : allDialects())
        all.push_back(
            {dialect->traits().id, std::bind_front(readMessage, dialect), std::bind_front(messagesOf, dialect)});
    return all;
}

}  // namespace fsuscope::test
