#include <QRegularExpression>

#include "core/capture/text/partial_text.h"
#include "core/protocol/frames/registry.h"

namespace fsuscope::capture {
namespace {

bool opensFrame(std::string_view text, const frames::TextForm& form) {
    constexpr size_t kTellingDigits = 4;
    if (!text.starts_with(form.opener)) return false;
    std::string_view digits = text.substr(1, kTellingDigits);
    digits = digits.substr(0, digits.find_first_of("\r\n"));
    while (digits.ends_with(' ')) digits.remove_suffix(1);
    return std::ranges::all_of(digits, [](char c) { return frames::hexDigit(c) >= 0; });
}

/// The log has gone over to showing bytes in hex.
bool isShownAsHex(const QByteArray& part) {
    static const QRegularExpression pairs(R"(\b(?:[0-9A-Fa-f]{2} ){2}[0-9A-Fa-f]{2}\b)");
    return QString::fromLatin1(part.left(64)).contains(pairs);
}

QByteArray leadingDigits(const QByteArray& part) {
    const QByteArray text = part.trimmed();
    const auto digit = [](char c) { return frames::hexDigit(c) >= 0 && c < 'a'; };
    return text.left(std::ranges::find_if_not(text, digit) - text.begin());
}

class PartialFrame : public PartialText {
public:
    explicit PartialFrame(const frames::FrameProtocol& protocol)
        : protocol_(protocol), form_(*protocol.traits().textForm) {}

    qsizetype add(std::string_view read) override {
        size_t end = shown_.isEmpty() ? 1 : 0;
        while (end < read.size() && read[end] != '\r' && read[end] != '\n' && !opensFrame(read.substr(end), form_))
            ++end;
        const QByteArray part(read.data(), static_cast<qsizetype>(end));
        const QByteArray digits = shown_.isEmpty() ? part.left(1) + leadingDigits(part.mid(1)) : leadingDigits(part);
        if (!shown_.isEmpty() && (isShownAsHex(part) || overflows(digits))) {
            over_ = true;
            return 0;
        }
        shown_ += part;
        trimmed_ += part.trimmed();
        digits_ += digits;
        const bool another = end < read.size() && read[end] == form_.opener;
        const bool unsized = asView(shown_).size() >= form_.headSize && !textSize(shown_) && !textSize(digits_);
        const std::string_view after = read.substr(end);
        terminated_ = after.starts_with(form_.terminator) && !after.starts_with("\r\n");
        over_ = terminated_ || another || unsized || isFull(digits_) || isIntact(shown_) || isIntact(trimmed_) ||
                asView(shown_).size() > kLongestText;
        if (over_ || end == read.size()) return part.size();
        // Whoever pasted it may have wrapped the line.
        const size_t next = std::min(read.find_first_not_of("\r\n", end), read.size());
        const std::string_view line = read.substr(next, read.find_first_of("\r\n", next) - next);
        over_ = !std::ranges::all_of(line, [](char c) { return c == ' ' || frames::hexDigit(c) >= 0; });
        return static_cast<qsizetype>(over_ ? end : next);
    }

    bool isOver() const override { return over_; }

    void deliver(LogStreams& streams, const Origin& origin) override {
        const QByteArray text = chosenText();
        // The last digits of a frame that the log has cut short are not its checksum.
        const bool cut = !terminated_ && !isFull(text) &&
                         (asView(text).size() < form_.headSize || (textSize(text) && failsChecksum(text)));
        streams.add(cut ? text : text + form_.terminator, origin);
        if (cut) streams.close(origin);
    }

private:
    static constexpr size_t kLongestText = 8192;

    QByteArray chosenText() const {
        if (shown_ == digits_) return shown_;
        for (const QByteArray& text : {shown_, trimmed_, digits_}) {
            if (isIntact(text)) return form_.frameIn(text);
        }
        return form_.frameIn(textSize(shown_) ? shown_ : trimmed_).trimmed();
    }

    /// As its head declares, without the terminator.
    std::optional<size_t> textSize(const QByteArray& text) const {
        const auto size = form_.declaredSize(asView(text));
        return size ? std::optional(*size - qstrlen(form_.terminator)) : std::nullopt;
    }

    bool isFull(const QByteArray& text) const { return asView(text).size() >= textSize(text).value_or(kLongestText); }

    bool overflows(const QByteArray& digits) const {
        const QByteArray joined = digits_ + digits;
        return asView(joined).size() > textSize(joined).value_or(kLongestText);
    }

    bool isIntact(const QByteArray& text) const {
        if (!isFull(text)) return false;
        frames::Search search{.final = true};
        const auto size = static_cast<qsizetype>(textSize(text).value_or(0));
        return size > 0 && protocol_.find(asView(text.left(size) + form_.terminator), search).intact;
    }

    bool failsChecksum(const QByteArray& text) const {
        return std::ranges::any_of(protocol_.decode(text + form_.terminator, {}).findings,
                                   [&](const Finding& finding) { return protocol_.quotesChecksum(finding.id); });
    }

    const frames::FrameProtocol& protocol_;
    const frames::TextForm& form_;
    QByteArray shown_;
    // Blanks and words around a read may be the device's or the logger's, and the checksum tells which.
    QByteArray trimmed_;
    QByteArray digits_;
    bool terminated_ = false;
    bool over_ = false;
};

}  // namespace

std::unique_ptr<PartialText> partialFrameAt(std::string_view text) {
    for (const frames::FrameProtocol* protocol : frames::protocolsStartingWith(text[0])) {
        const frames::TextForm* form = protocol->traits().textForm;
        if (form && opensFrame(text, *form)) return std::make_unique<PartialFrame>(*protocol);
    }
    return nullptr;
}

}  // namespace fsuscope::capture
