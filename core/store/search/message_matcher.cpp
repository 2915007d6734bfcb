#include "core/store/search/message_matcher.h"

#include "core/base/language.h"
#include "core/protocol/frames/registry.h"
#include "core/store/opened_message.h"
#include "core/store/search/expression.h"
#include "core/store/search/markup_text.h"

namespace fsuscope {
namespace search {
namespace {

/// What the values under one name came to.
struct ValuesSeen {
    bool present = false;
    bool held = false;

    void add(bool holds) {
        present = true;
        held = held || holds;
    }
};

template <typename Visit>
void forEachField(const std::vector<FieldNode>& fields, const Visit& visit) {
    for (const FieldNode& field : fields) {
        visit(field);
        forEachField(field.children, visit);
    }
}

bool namesId(const QString& name) {
    return name.endsWith(u"ID", Qt::CaseInsensitive) || name.endsWith(u"Code", Qt::CaseInsensitive);
}

bool holdsForField(const Operand& operand, const FieldNode& field) {
    if (field.value.typeId() != QMetaType::Double)
        return operand.holdsForText(field.value.toString(), namesId(field.name));
    // CID2 = 4A is in hex, though CID2 = 41 is not.
    const bool asShown =
        operand.testsEquality() && folded(field.shown) == "0x" + operand.text() && !parseNumber(field.shown.mid(2));
    return asShown || operand.holdsForNumber(field.value.toDouble());
}

/// One message under test. Each form of it is made when it is first needed.
class Candidate {
public:
    Candidate(StoredMessage message, const frames::Options& options, const MessageMatcher::Loader& load,
              PointNames& names)
        : message_(std::move(message)), options_(options), load_(load), names_(names), loaded_(!load) {}

    bool matches(const Expression& expression) {
        const auto holds = [this](const Expression& part) { return matches(part); };
        switch (expression.kind) {
            case Expression::Kind::Word: return hasWord(expression.operand.text());
            case Expression::Kind::Condition: return meets(expression);
            case Expression::Kind::Not: return !holds(expression.parts.front());
            case Expression::Kind::All: return std::ranges::all_of(expression.parts, holds);
            case Expression::Kind::Any: break;
        }
        return std::ranges::any_of(expression.parts, holds);
    }

private:
    const StoredMessage& whole() {
        if (!std::exchange(loaded_, true)) load_(message_);
        return message_;
    }

    const Findings& findings() { return summary_.worst ? whole().findings : message_.findings; }

    std::string_view markup() {
        if (!markup_) markup_ = markupTextOf(whole());
        return asView(*markup_);
    }

    const std::vector<FieldNode>& fields() {
        if (!fields_) fields_ = openMessage(whole(), options_).fields;
        return *fields_;
    }

    bool hasWord(const QByteArray& word) {
        const auto isIn = [&](std::string_view text) { return text.find(asView(word)) != std::string_view::npos; };
        if (!heading_) heading_ = makeHeading();
        if (isIn(asView(*heading_))) return true;
        if (isFrame_) return isIn(asView(frameText(isAscii(asView(word)) ? Language::English : Language::Chinese)));
        if (isIn(markup())) return true;
        if (!pointNames_) pointNames_ = names_.inMarkup(summary_.device, summary_.dialect, markup());
        return isIn(asView(*pointNames_));
    }

    QByteArray makeHeading() {
        QString text = summary_.name + '\n' + summary_.device + '\n' + summary_.peer;
        if (!isFrame_) text += '\n' + summary_.result;
        for (const Finding& finding : findings()) text += '\n' + finding.id.name();
        return folded(text);
    }

    /// The word's own language decides, so that a filter finds the same on any computer.
    const QByteArray& frameText(Language language) {
        std::optional<QByteArray>& made = frameTexts_.at(static_cast<size_t>(language));
        if (made) return *made;
        const LanguageScope scope(language);
        const frames::Decoded decoded = decodeStored(whole(), options_);
        QStringList lines{frames::labelOfType(summary_.name), decoded.summary};
        forEachField(decoded.fields, [&](const FieldNode& field) {
            lines << field.name << field.value.toString() << field.shown << field.meaning;
        });
        const QByteArray inner = frames::unwrapped(message_.wire);
        if (summary_.isSkipped() || isAscii(asView(inner))) lines << QString::fromUtf8(decodeText(inner).utf8);
        made = folded(lines.join('\n')) + '\n';
        for (const Sample& sample : decoded.samples) *made += names_.of({}, sample.key.signal, sample.key.number);
        forEachField(decoded.fields, [&](const FieldNode& field) {
            if (field.name == u"SignalID") *made += names_.of({}, field.value.toString(), {});
        });
        return *made;
    }

    bool meets(const Expression& condition) {
        ValuesSeen seen;
        if (condition.builtIn) testBuiltIn(*condition.builtIn, condition.operand, seen);
        if (!condition.spellings.isEmpty() && (isFrame_ || mayMeet(condition))) testFields(condition, seen);
        return condition.operand.comparison() == Comparison::Unequal ? seen.present && !seen.held : seen.held;
    }

    /// False where the markup shows that decoding it would add nothing to the answer.
    bool mayMeet(const Expression& condition) {
        const Operand& operand = condition.operand;
        // Unescaping may have put a quote or a bracket within a value, which then seems to end there.
        const bool skims = operand.comparison() != Comparison::Unequal &&
                           operand.comparison() != Comparison::Contains &&
                           asView(operand.text()).find_first_of("\"'<") == std::string_view::npos;
        for (const QByteArray& name : condition.spellings) {
            for (auto each = nextMention(markup(), asView(name)); each;
                 each = nextMention(markup(), asView(name), each->at + 1)) {
                if (!skims || !each->value) return true;
                const QString value = asString(*each->value);
                const auto number = parseNumber(value);
                // Which of these it is, only its message's table says.
                if ((number && operand.holdsForNumber(*number)) || operand.holdsForText(value, false) ||
                    (!operand.testsEquality() && namesId(name) && operand.holdsForText(value, true)))
                    return true;
            }
        }
        return false;
    }

    void testFields(const Expression& condition, ValuesSeen& seen) {
        forEachField(fields(), [&](const FieldNode& field) {
            if (!field.value.isValid() && !field.children.empty()) return;
            const bool numbered = isFrame_ && !field.name.isEmpty() && field.name.back().isDigit();
            if (condition.spellings.contains(folded(field.name)) ||
                (numbered && condition.spellings.contains(folded(withoutListNumber(field.name)))))
                seen.add(holdsForField(condition.operand, field));
        });
    }

    void testBuiltIn(BuiltIn name, const Operand& operand, ValuesSeen& seen) {
        const auto addText = [&](const QString& text) { seen.add(operand.holdsForText(text, true)); };
        switch (name) {
            case BuiltIn::Unit:
                // A tunnelled frame's device is FSUID/port.
                if (isFrame_) addText(summary_.device.section('/', 0, 0));
                return addText(summary_.device);
            case BuiltIn::Protocol: return addText(summary_.protocol);
            case BuiltIn::Direction:
                return addText(summary_.isSkipped() ? "" : summary_.outgoing ? "sent" : "received");
            case BuiltIn::Type:
                addText(summary_.name);
                if (!isFrame_) return;
                for (const Language language : {Language::English, Language::Chinese}) {
                    const LanguageScope scope(language);
                    addText(frames::labelOfType(summary_.name));
                }
                return;
            case BuiltIn::Time:
                if (summary_.timing == Timing::Exact || (summary_.timing == Timing::TimeOfDay && !operand.isDated()))
                    seen.add(operand.holdsForTime(WallTime::local(summary_.at), summary_.at % 1000));
                return;
            case BuiltIn::ReplyMs:
                if (summary_.roundTripMs) seen.add(operand.holdsForNumber(static_cast<double>(*summary_.roundTripMs)));
                return;
            case BuiltIn::Finding:
                for (const Finding& finding : findings()) {
                    addText(finding.id.name());
                    addText(severityName(finding.severity()));
                }
        }
    }

    StoredMessage message_;
    const MessageSummary& summary_ = message_.summary;
    const bool isFrame_ = summary_.isFrame();
    const frames::Options& options_;
    const MessageMatcher::Loader& load_;
    PointNames& names_;
    bool loaded_;
    std::optional<QByteArray> heading_;
    std::optional<QByteArray> markup_;
    std::optional<QByteArray> pointNames_;
    std::array<std::optional<QByteArray>, 2> frameTexts_;
    std::optional<std::vector<FieldNode>> fields_;
};

}  // namespace
}  // namespace search

bool MessageMatcher::matches(StoredMessage message, const frames::Options& options, const Loader& load) {
    return filter_.isEmpty() || search::Candidate(std::move(message), options, load, names_).matches(*filter_.root());
}

}  // namespace fsuscope
