#include "core/protocol/binterface/decoder.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <algorithm>

#include "core/base/findings/b_interface.h"
#include "core/base/findings/dialects.h"
#include "core/base/findings/http.h"
#include "core/base/findings/xml.h"
#include "core/base/secrets.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/binterface/findings.h"
#include "core/protocol/binterface/record_reader.h"
#include "core/protocol/binterface/unicom/findings.h"

namespace fsuscope::binterface {
namespace {

/// Firmware spells and nests the list in many ways, and any of them counts.
bool holdsListOrResult(pugi::xml_node info) {
    return info.find_node([](pugi::xml_node node) {
        const QByteArray name = QByteArray(node.name()).toLower();
        return name.contains("value") || name.contains("alarmlist") || name.contains("result");
    });
}

/// What a person would read of an error's body, which may be plain text, JSON or a web page.
QString wordsOf(const QByteArray& body, const QByteArrayList& secrets) {
    static const QRegularExpression markup(
        R"(<(script|style)\b.*?(</\1>|$)|<[a-z/!?][^<>]*>)",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::DotMatchesEverythingOption);
    const QByteArray masked = maskBytes(body, secrets).left(8192);
    // Written again, JSON has Chinese in place of its escapes.
    const QJsonDocument json = QJsonDocument::fromJson(masked);
    QString text = QString::fromUtf8(json.isNull() ? masked : json.toJson(QJsonDocument::Compact)).trimmed();
    if (text.startsWith('<')) text = xml::unescape(text.replace(markup, " ").replace("&nbsp;", " "));
    // An escape may have hidden a secret from the first masking.
    return singleLine(QString::fromUtf8(maskBytes(text.toUtf8(), secrets)).simplified());
}

class Decoder {
public:
    Decoder(const http::Message& message, const DecodeOptions& options, const MessageText& text, QByteArray utf8)
        : message_(message), options_(options), text_(text) {
        out_.payload = std::move(utf8);
        out_.encodingClues = text.clues;
        out_.format.encoding = text.encoding;
        out_.quoted = options.quoted;
    }

    Decoded run() {
        out_.findings = message_.findings;
        out_.isReply = !message_.isRequest;
        out_.format.dialect = options_.dialect;
        out_.name = message_.isRequest ? "HTTP " + QString::fromLatin1(message_.method.left(16))
                                       : "HTTP " + (message_.status ? QString::number(message_.status) : QString());
        out_.name = message_.headSize > 0 || message_.body.isEmpty() ? out_.name.trimmed() : "XML";
        out_.authorization = parseAuthorization(message_.header("Authorization"));
        if (options_.withFields && message_.headSize > 0) addHttpFields();
        if (readable() && loadPayload()) {
            document_.mask(rangesOf(secretsIn(asView(out_.payload), options_.quoted)));
            out_.payload = QByteArray(document_.text()).replace(xml::kMasked, '*');
            readPayload();
        } else {
            out_.payload = opened_ ? maskBytes(out_.payload, options_.quoted) : QByteArray();
        }
        if (!out_.problem && message_.status >= 300)
            note(out_.findings, finding::kHttpStatus, {QString::number(message_.status)});
        pointAtWire();
        return std::move(out_);
    }

private:
    bool fail(const FindingId& id, QStringList arguments = {}, ByteRange range = {}) {
        out_.findings.push_back(makeFinding(id, std::move(arguments), range));
        return failWithLastFinding();
    }

    bool failWithLastFinding() {
        out_.problem = out_.findings.back();
        return false;
    }

    /// An error page is better explained by its status and its words than by its markup.
    bool failUnreadable(size_t findingsBefore) {
        if (message_.status < 300) return failWithLastFinding();
        out_.findings.resize(findingsBefore);
        const QString status = QString::number(message_.status);
        const bool wrongPlace = message_.status < 400 || message_.status == 404 || message_.status == 405;
        const QString words = wrongPlace ? QString() : wordsOf(out_.payload, options_.quoted);
        return words.isEmpty() ? fail(finding::kHttpStatus, {status}) : fail(finding::kHttpRefused, {status, words});
    }

    bool readable() {
        for (const Finding& finding : message_.findings) {
            if (finding.severity() == Severity::Error ||
                (finding.id == finding::kHttpTruncated && message_.body.isEmpty())) {
                out_.problem = finding;
                return false;
            }
        }
        if (message_.body.size() > Dialect::kMaxBytes) {
            note(out_.findings, finding::kMessageTooLarge, {QString::number(message_.body.size())});
        }
        return true;
    }

    /// Firmware that pastes text into XML writes 电压<47V, and one specification prints <Id="…"/> and
    /// <Value>…</Values>. Refusing those would lose the alarm or the values.
    bool loadMended() {
        if (out_.findings.back().id != finding::kXmlMalformed) return false;
        const QByteArray named = xml::nameElements(out_.payload, "Id", "Signal");
        const QByteArray escaped = xml::escapeStrayBrackets(named);
        const QByteArray mended = xml::matchEndTags(escaped);
        Findings found;
        if (mended == out_.payload || !document_.load(mended, View::Payload, found)) return false;
        nameless_ = named != out_.payload;
        out_.findings.back().id = nameless_          ? finding::kXmlNameless
                                  : escaped != named ? finding::kXmlUnescaped
                                                     : finding::kXmlEndTag;
        if (mended != escaped && escaped != out_.payload) note(out_.findings, finding::kXmlEndTag);
        out_.payload = mended;
        return true;
    }

    bool load(View view) {
        const size_t before = out_.findings.size();
        const std::string_view text = trimmed(asView(out_.payload));
        if (text.starts_with('<')) {
            if (document_.load(out_.payload, view, out_.findings) || loadMended()) return true;
            // XML whose end never came is not its sender's mistake.
            if (const Finding* cut = findFinding(message_.findings, finding::kHttpTruncated)) {
                out_.findings.resize(before);
                out_.problem = *cut;
                return false;
            }
        } else if (out_.isReply) {
            const QByteArray masked = maskBytes(out_.payload, options_.quoted);
            fail(finding::kMessageNotSupported, {singleLine(asString(trimmed(asView(masked)).substr(0, 400))), "?"});
        } else {
            fail(finding::kMessageNotBInterface);
        }
        return failUnreadable(before);
    }

    bool loadPayload() {
        opened_ = true;
        std::ranges::copy(text_.findings, std::back_inserter(out_.findings));
        const bool transcoded = out_.payload != message_.body;
        if (!load(transcoded ? View::Payload : View::Body)) return false;
        if (!soap::isEnvelope(document_)) return true;

        out_.format.envelope = Envelope::Soap;
        envelope_ = soap::unwrap(document_, out_.payload, out_.findings);
        if (envelope_.fault)
            return fail(finding::kSoapFault, {maskText(*envelope_.fault, options_.quoted)}, envelope_.call);
        // From here on, "payload" means what was inside the envelope.
        const auto forget = [](ByteRange& range) { range = range.view == View::Payload ? ByteRange() : range; };
        for (Finding& finding : out_.findings) forget(finding.range);
        forget(envelope_.call);
        out_.payload = envelope_.payload;
        return load(View::Payload);
    }

    void readPayload() {
        const pugi::xml_node root = document_.root();
        const pugi::xml_node type = xml::child(root, "PK_Type");
        const pugi::xml_node nameNode = xml::child(type, "Name") ? xml::child(type, "Name") : type;
        const QString written = asString(trimmed(xml::textOf(nameNode))).left(64);
        const pugi::xml_node codeNode = xml::child(type, "Code");
        const int code = asString(trimmed(xml::textOf(codeNode))).toInt();
        if (written.isEmpty() && code == 0) {
            const size_t before = out_.findings.size();
            fail(finding::kMessageNotBInterface);
            failUnreadable(before);
            return;
        }
        out_.name = singleLine(written).remove(' ').toUpper();
        out_.isReply = out_.name.endsWith("_ACK");
        const ByteRange nameRange = document_.rangeOf(nameNode);
        if (out_.name != written) note(out_.findings, finding::kMessageNameSpelling, {written, out_.name}, nameRange);
        if (options_.withFields) {
            out_.fields.push_back({"PK_Type",
                                   {},
                                   {},
                                   document_.elementAt(document_.offsetOf(type)),
                                   {{"Name", written, Tr::tr("Message name"), nameRange}}});
            if (codeNode)
                out_.fields.back().children.push_back(
                    {"Code", static_cast<double>(code), Tr::tr("Message number"), document_.rangeOf(codeNode)});
        }
        if (findSpec(root, code, nameRange)) readInfo(xml::child(root, "Info"));
    }

    /// Finds the message by its Code, as firmware does, and then by its Name.
    void lookUp(const Dialect& dialect, int code, ByteRange nameRange) {
        const auto all = dialect.messages();
        const auto named = std::ranges::find_if(all, [&](const MessageSpec& spec) {
            return spec.fullName(out_.isReply) == out_.name ||
                   (!spec.alias.empty() && asString(spec.alias) + (out_.isReply ? "_ACK" : "") == out_.name);
        });
        const auto numbered = std::ranges::find_if(all, [&](const MessageSpec& spec) {
            return spec.code != 0 && (code == spec.code || code == spec.code + 1);
        });
        if (named == all.end() && numbered == all.end()) return;
        out_.spec = &*(numbered == all.end() ? named : numbered);
        const bool isReply = numbered == all.end() ? out_.isReply : code != numbered->code;
        if (out_.spec->code != 0 && (named != numbered || isReply != out_.isReply))
            note(out_.findings, finding::kMessageNameCode,
                 {out_.name, QString::number(code), out_.spec->fullName(isReply)}, nameRange);
        out_.isReply = isReply;
        out_.name = out_.spec->fullName(isReply);
    }

    bool findSpec(pugi::xml_node root, int code, ByteRange nameRange) {
        out_.looksLike = detectDialect({out_.format.envelope, out_.authorization.has_value(), out_.name, code,
                                        envelope_.xmlNamespace, xml::child(root, "Info")});
        if (!options_.dialect && !out_.looksLike) return fail(finding::kMessageOtherDialect, {out_.name}, nameRange);
        const Dialect& dialect = *(out_.format.dialect = options_.dialect ? options_.dialect : out_.looksLike);
        out_.format.prefixes = dialect.prefixes();
        lookUp(dialect, code, nameRange);
        if (!out_.spec) return fail(finding::kMessageUnknown, {out_.name, dialect.traits().id}, nameRange);
        if (!out_.isReply && out_.spec->code != 0 && !(message_.isRequest && message_.headSize > 0) &&
            equalsIgnoringCase(xml::localName(root.name()), "Response")) {
            out_.spec = nullptr;
            out_.isReply = true;
            return fail(finding::kMessageRequestAsReply, {out_.name}, nameRange);
        }

        if (out_.format.envelope == Envelope::Soap) {
            const Dialect::Traits& traits = dialect.traits();
            const QString expected =
                (isFromUnit(out_.spec->operation) ? traits.scService : traits.unitService).xmlNamespace();
            if (traits.envelope == Envelope::Bare) note(out_.findings, finding::kSoapNotInEdition);
            if (envelope_.xmlNamespace != expected && !findFinding(out_.findings, finding::kSoapUndeclaredPrefix)) {
                note(out_.findings, finding::kSoapNamespace, {envelope_.xmlNamespace, expected}, envelope_.call);
            }
        }
        return true;
    }

    void readInfo(pugi::xml_node info) {
        std::vector<FieldNode>* tree = nullptr;
        if (options_.withFields && info) {
            out_.fields.push_back({"Info", {}, {}, document_.elementAt(document_.offsetOf(info))});
            tree = &out_.fields.back().children;
        }
        Record record =
            readRecord(document_, info, out_.spec->fields(out_.isReply), out_.findings, tree, options_.withItems);
        if (nameless_) record.fields.set(Role::Element, {});
        Findings found;
        out_.content = out_.format.dialect->read(*out_.spec, out_.isReply, std::move(record), found);
        // A unit that writes its points with no element name expects them back the same way.
        for (size_t i = 0; nameless_ && i < out_.content.thresholds.size(); ++i)
            out_.content.thresholds[i].fields.set(Role::Element, {});
        for (Finding& finding : found) {
            if (finding.range.offset > 0) finding.range = document_.elementAt(finding.range.offset);
            out_.findings.push_back(std::move(finding));
        }
        const auto& verdict = out_.content.verdict;
        if (verdict && verdict->outcome != Outcome::Success) {  // A refusal has nothing to put in its other fields.
            std::erase_if(out_.findings, [](const Finding& finding) { return finding.id == finding::kFieldMissing; });
        }
        if (out_.isReply && out_.spec->operation == Operation::ReadAlarms && !verdict && out_.content.alarms.empty() &&
            !holdsListOrResult(document_.root())) {
            out_.missingList = out_.findings.emplace_back(makeFinding(finding::kFieldMissing, {"Values", out_.name}));
        }
        if (const size_t items = out_.content.itemCount(); items > Dialect::kMaxItems) {
            note(out_.findings, finding::kMessageTooManyItems, {QString::number(items)});
        }
    }

    void addHttpFields() {
        const QByteArray firstLine = message_.wire.left(message_.wire.indexOf('\n')).left(200).trimmed();
        FieldNode head{"HTTP", singleLine(QString::fromUtf8(firstLine)), {}, {View::Wire, 0, message_.headSize}};
        for (const http::Header& header : message_.headers) {
            head.children.push_back(
                {QString::fromUtf8(header.name), QString::fromUtf8(header.value), {}, header.range});
        }
        out_.fields.push_back(std::move(head));
    }

    /// If the body is contiguous in the wire, ranges point into the wire, so that one view shows everything.
    void pointAtWire() {
        if (message_.bodyPieces.size() != 1) return;
        const auto move = [&](ByteRange& range) {
            if (range.view == View::Body)
                range = {View::Wire, range.offset + message_.bodyPieces[0].offset, range.length};
        };
        const std::function<void(FieldNode&)> visit = [&](FieldNode& node) {
            move(node.range);
            std::ranges::for_each(node.children, visit);
        };
        std::ranges::for_each(out_.fields, visit);
        for (Finding& finding : out_.findings) move(finding.range);
        if (out_.problem) move(out_.problem->range);
    }

    const http::Message& message_;
    const DecodeOptions& options_;
    const MessageText& text_;
    xml::Document document_;
    soap::Unwrapped envelope_;
    Decoded out_;
    bool opened_ = false;
    bool nameless_ = false;
};

}  // namespace

Decoded decode(const http::Message& message, const DecodeOptions& options) {
    const MessageText text = readMessageText(message.body, options.encoding, message.header("Content-Type"));
    Decoded decoded = Decoder(message, options, text, text.utf8).run();
    // Displayed text cannot hold a damaged field's raw bytes, but a write back to the unit needs them.
    if (!text.withOwnBytes.isEmpty() && decoded.spec) {
        Decoded own = Decoder(message, options, text, text.withOwnBytes).run();
        if (own.spec) decoded.content = std::move(own.content);
    }
    return decoded;
}

}  // namespace fsuscope::binterface
