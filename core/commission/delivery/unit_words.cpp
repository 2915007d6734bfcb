#include "core/commission/delivery/unit_words.h"

#include <algorithm>
#include <sstream>

#include "core/base/findings/logins.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/conversation/b_messages.h"
#include "core/protocol/binterface/bare_xml.h"
#include "core/protocol/binterface/encoder.h"
#include "core/store/session_reader.h"

namespace fsuscope::commission {
namespace {

using binterface::Field;

struct StoredRequest {
    OwnRequest own{};
    binterface::Decoded decoded{};
};

/// The token itself is masked, but only the hex form comes with a time, and with the FSUID as its appid.
bool signedInHex(const http::Message& message, const UnitInfo& unit) {
    const QByteArray header = message.header("Authorization");
    const auto authorization = binterface::parseAuthorization(header);
    return authorization && (header.contains("tm=") || authorization->appId == unit.id);
}

/// As the SC, we verified the unit's token, and signed our answer in the same form.
bool answeredInHex(SessionReader& session, qint64 request, const UnitInfo& unit) {
    constexpr qint64 kMostBetween = 16;
    for (qint64 id = request + 1; id <= request + kMostBetween; ++id) {
        const auto reply = session.message(id);
        if (reply && reply->summary.request == request)
            return !reply->summary.relayed && signedInHex(binterface::messageOf(reply->wire), unit);
    }
    return false;
}

StoredRequest readOwnRequest(SessionReader& session, const StoredMessage& stored, const UnitInfo& unit) {
    using binterface::TokenForm;
    const http::Message message = binterface::messageOf(stored.wire);
    binterface::Decoded decoded = binterface::decode(message, optionsFor(stored));
    OwnRequest own{decoded.format, decoded.payload, decoded.content.header.text(Role::UserName), unit.id};
    if (decoded.authorization) {
        const bool hex = findFinding(stored.findings, finding::kTokenHexForm) || signedInHex(message, unit) ||
                         answeredInHex(session, stored.summary.id, unit);
        own.format.token = hex ? TokenForm::Hex : TokenForm::Raw;
        own.tokenGuessed = stored.summary.credentials != u"verified";
        if (own.user.isEmpty()) own.user = decoded.authorization->appId;
    }
    if (own.format.dialect) own.format.prefixes.tnsInRequests = message.body.contains("<tns:invoke");
    own.format.typedPart = message.body.contains("xmlData xsi:type");
    return {std::move(own), std::move(decoded)};
}

bool isElementOf(pugi::xml_node node, const Field& field) {
    const std::string_view name = xml::localName(node.name());
    return node.type() == pugi::node_element &&
           std::ranges::any_of(std::array{field.name, field.alias, field.slip},
                               [&](std::string_view each) { return equalsIgnoringCase(name, each); });
}

const Field* alarmListIn(std::span<const Field> fields) {
    for (const Field& field : fields) {
        if (field.item == binterface::Item::Alarm) return &field;
        if (const Field* inner = alarmListIn(field.children())) return inner;
    }
    return nullptr;
}

void collectElements(const xml::Document& document, pugi::xml_node parent, const Field& field,
                     std::vector<ByteRange>& found) {
    for (const pugi::xml_node node : parent.children()) {
        isElementOf(node, field) ? found.push_back(document.markupOf(node))
                                 : collectElements(document, node, field, found);
    }
}

bool isSameReport(const Alarm& one, const Alarm& other) {
    return one.key == other.key && one.serial == other.serial && one.flag == other.flag && one.time == other.time &&
           one.text == other.text;
}

/// MD5, unless the LOGIN names another.
Fields passwordFields(const binterface::Dialect& dialect, const QString& algorithm, const QString& password) {
    using binterface::Hash;
    Fields fields;
    for (const Hash hash : {Hash::Sm3, Hash::Sha256, Hash::Md5}) {
        dialect.putPassword(fields, password, hash);
        if (!algorithm.isEmpty() && fields.text(Role::HashAlgorithm) == algorithm) break;
    }
    return fields;
}

}  // namespace

Result<> ReportCutter::load(qint64 message) {
    if (message == loaded_) return {};
    const auto stored = session_.message(message);
    if (!stored) return failure(stored.error());
    auto [own, decoded] = readOwnRequest(session_, *stored, unit_);
    const Field* list = decoded.spec ? alarmListIn(decoded.spec->request) : nullptr;
    xml::Document document;
    Findings ignored;
    loaded_ = 0;
    elements_.clear();
    if (list && document.load(own.payload, View::Payload, ignored))
        collectElements(document, document.root(), *list, elements_);
    if (elements_.empty() || elements_.size() != decoded.content.alarms.size())
        return failure(Tr::tr("The alarms of message %1 cannot be told apart.").arg(message));
    loaded_ = message;
    whole_ = std::move(own);
    alarms_ = std::move(decoded.content.alarms);
    return {};
}

Result<OwnRequest> ReportCutter::reportOf(const Alarm& event) {
    if (const auto loaded = load(event.message); !loaded) return failure(loaded.error());
    const auto found = std::ranges::find_if(alarms_, std::bind_front(isSameReport, std::cref(event)));
    if (found == alarms_.end()) return failure(Tr::tr("The alarms of message %1 cannot be told apart.").arg(loaded_));
    OwnRequest one = whole_;
    one.place = static_cast<size_t>(found - alarms_.begin());
    const ByteRange& element = elements_[one.place];
    one.payload = whole_.payload.left(elements_.front().offset) + whole_.payload.mid(element.offset, element.length) +
                  whole_.payload.mid(elements_.back().end());
    return one;
}

Result<OwnRequest> loginOf(SessionReader& session, const UnitInfo& unit, const OwnRequest& report) {
    const auto ids = session.unitMessageIds({.name = "LOGIN", .outgoing = false});
    if (!ids) return failure(ids.error());
    for (auto id = ids->rbegin(); id != ids->rend(); ++id) {
        const auto stored = session.message(*id);
        if (!stored) return failure(stored.error());
        if (stored->summary.unregistered) continue;
        if (StoredRequest login = readOwnRequest(session, *stored, unit); login.decoded.spec) return login.own;
    }
    const binterface::Dialect& dialect = *report.format.dialect;
    binterface::Content content{.header = unit.facts};
    content.header.set(Role::UnitId, unit.id);
    content.header.set(Role::UserName, report.user);
    content.header.set(Role::Password, "*");
    OwnRequest login = report;
    login.payload = encodePayload(dialect, *dialect.spec(binterface::Operation::Login), false, content);
    return login;
}

std::optional<QByteArray> withCredentials(const OwnRequest& login, const QString& user,
                                          const std::optional<QString>& password) {
    const binterface::Dialect& dialect = *login.format.dialect;
    xml::Document document;
    Findings ignored;
    document.load(login.payload, View::Payload, ignored);
    const auto element = [&](Role role) {
        const Field* field = dialect.field(binterface::Operation::Login, false, role);
        return document.root().find_node([&](pugi::xml_node node) { return field && isElementOf(node, *field); });
    };
    const auto textOf = [&](Role role) { return asString(trimmed(xml::textOf(element(role)))); };
    const auto replace = [&](Role role, const QString& text) {
        element(role).remove_children();
        element(role).text().set(text.toUtf8().constData());
    };
    if (!user.isEmpty()) replace(Role::UserName, user);
    if (!textOf(Role::Password).isEmpty()) {
        if (!password) return std::nullopt;
        replace(Role::Password, passwordFields(dialect, textOf(Role::HashAlgorithm), *password).text(Role::Password));
    }
    std::ostringstream text;
    document.root().print(text, "", pugi::format_raw);
    return R"(<?xml version="1.0" encoding="UTF-8"?>)" + QByteArray::fromStdString(text.str());
}

}  // namespace fsuscope::commission
