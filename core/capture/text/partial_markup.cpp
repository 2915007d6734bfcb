#include <QRegularExpression>

#include "core/capture/text/markup.h"
#include "core/capture/text/partial_text.h"
#include "core/protocol/binterface/bare_xml.h"
#include "core/protocol/binterface/protocol.h"
#include "core/protocol/http/parser.h"

namespace fsuscope::capture {
namespace {

/// So many bytes show whether a message starts.
constexpr qsizetype kTellingStart = 9;

bool mayStartMarkup(std::string_view text) {
    frames::Search search;
    const size_t size = text[0] == '<' ? 1024 : kTellingStart;
    return binterface::protocol().find(text.substr(0, size), search).verdict != frames::Cut::No;
}

class PartialMarkup : public PartialText {
public:
    qsizetype add(std::string_view read) override {
        const QByteArray part(read.data(), std::ssize(read));
        if (!text_.isEmpty() && beginsAnother(part)) {
            over_ = true;
            return 0;
        }
        // The blank line after a head cannot always be told from those that the tool puts between reads.
        if (isInHead() && text_.contains('\n') && part.startsWith('<')) text_ = text_.trimmed() + "\r\n\r\n";
        text_ += part;
        over_ = isWhole() || text_.size() > http::kMaxWireBytes;
        return over_ ? std::max<qsizetype>(0, part.size() - readMessage()) : part.size();
    }

    bool isOver() const override { return over_; }

    void deliver(LogStreams& streams, const Origin& origin) override {
        if (!piece_) readMessage();
        if (!piece_) {
            streams.add(text_, origin);
            return streams.close(origin);
        }
        if (piece_->message->status / 100 != 1) streams.addMessage(std::move(*piece_), origin);
    }

private:
    bool isInHead() const { return !text_.isEmpty() && text_[0] != '<' && bodyAt_ == 0; }

    bool beginsAnother(const QByteArray& part) const {
        if (text_.size() < kTellingStart) return !mayStartMarkup(asView(text_ + part.left(1024)));
        return part[0] != '<' && findMarkup(part.left(part.indexOf('\n') + 1)) == 0;
    }

    bool isWhole() {
        if (isInHead() && !readHead()) return text_.size() > http::kMaxHeadBytes;
        const std::string_view body = asView(text_).substr(bodyAt_);
        const size_t searched = std::exchange(searched_, body.size());
        if (chunked_) {
            const std::string_view fresh = body.substr(searched - std::min<size_t>(searched, 8));
            return fresh.find("\n0\r\n\r\n") != std::string_view::npos ||
                   fresh.find("\n0\n\n") != std::string_view::npos;
        }
        if (body.empty()) return declared_ == 0;
        const frames::Cut xml = closed_ ? frames::Cut{frames::Cut::Yes} : binterface::measureXml(body, false, searched);
        closed_ = xml.verdict == frames::Cut::Yes;
        const qint64 missing = declared_ - std::ssize(body);
        if (xml.verdict == frames::Cut::No) return bodyAt_ == 0 || (declared_ >= 0 && missing <= 0);
        // A line end after the document may come in a read of its own.
        return closed_ && (missing <= 0 || missing > 2);
    }

    bool readHead() {
        static const QRegularExpression blankLine(R"(\n\r?\n)");
        const qsizetype from = std::max<qsizetype>(0, static_cast<qsizetype>(searched_) - 2);
        const auto end = blankLine.match(QString::fromLatin1(text_.mid(from, http::kMaxHeadBytes)));
        searched_ = end.hasMatch() ? 0 : asView(text_).size();
        if (!end.hasMatch()) return false;
        bodyAt_ = static_cast<size_t>(from + end.capturedEnd());
        const http::Message head =
            http::parse(text_.left(from + end.capturedEnd()).replace("\r\n", "\n").replace("\n", "\r\n"));
        const QByteArray length = head.header("Content-Length");
        chunked_ = head.header("Transfer-Encoding").toLower().contains("chunked");
        declared_ = !length.isEmpty()                                   ? length.toLongLong()
                    : text_.startsWith("GET") || head.status / 100 == 1 ? 0
                                                                        : -1;
        return true;
    }

    /// Gives the size of what follows it.
    qsizetype readMessage() {
        Input input = Input::ofBytes(text_);
        Lines lines(input);
        if (const QByteArray first = lines.next(); findMarkup(first) == 0) piece_ = readMarkup(first, 0, lines);
        qsizetype rest = 0;
        for (QByteArray line; piece_ && !(line = lines.next()).isEmpty();) rest += line.size();
        return rest;
    }

    QByteArray text_;
    size_t bodyAt_ = 0;
    size_t searched_ = 0;
    qint64 declared_ = -1;
    bool chunked_ = false;
    bool closed_ = false;
    bool over_ = false;
    std::optional<frames::Piece> piece_;
};

}  // namespace

std::unique_ptr<PartialText> partialMarkupAt(std::string_view text) {
    return mayStartMarkup(text) ? std::make_unique<PartialMarkup>() : nullptr;
}

}  // namespace fsuscope::capture
