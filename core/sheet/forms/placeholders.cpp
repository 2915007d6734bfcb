#include "core/sheet/forms/placeholders.h"

#include <QRegularExpression>
#include <algorithm>

#include "core/base/text.h"
#include "core/sheet/books/refusal.h"
#include "core/sheet/books/xml.h"

namespace fsuscope::sheet {
namespace {

constexpr qint64 kMostGrowth = 256 * 1024 * 1024;
constexpr qint64 kBytesOfNode = 64;
constexpr qsizetype kMostUnknown = 10;
constexpr int kDeepestInForm = 128;

// A Chinese keyboard types the wide braces. With no closing pair, the second group is empty.
const QRegularExpression kPlaceholder(R"([{｛]{2}([^{}｛｝]{0,80})([}｝]{2})?)");

void gather(pugi::xml_node parent, std::initializer_list<std::string_view> names, std::vector<pugi::xml_node>& found,
            int depth) {
    if (depth == kDeepestInForm) throw Refusal::damaged();
    for (const pugi::xml_node node : parent.children()) {
        if (std::ranges::any_of(names, [&](std::string_view name) { return named(node.name(), name); })) {
            found.push_back(node);
        } else {
            gather(node, names, found, depth + 1);
        }
    }
}

qint64 weightOf(pugi::xml_node node, int depth) {
    if (depth == kDeepestInForm) throw Refusal::damaged();
    qint64 bytes = kBytesOfNode + qstrlen(node.name()) + qstrlen(node.value());
    for (const pugi::xml_attribute each : node.attributes())
        bytes += kBytesOfNode + qstrlen(each.name()) + qstrlen(each.value());
    for (const pugi::xml_node child : node.children()) bytes += weightOf(child, depth + 1);
    return bytes;
}

QString textOfPiece(pugi::xml_node piece) {
    return QString::fromUtf8(piece.text().get());
}

}  // namespace

std::vector<pugi::xml_node> outermost(pugi::xml_node parent, std::initializer_list<std::string_view> names) {
    std::vector<pugi::xml_node> found;
    gather(parent, names, found, 0);
    return found;
}

TextPieces piecesOf(pugi::xml_node paragraph) {
    TextPieces pieces = outermost(paragraph, {"t", "p", "rPh"});
    std::erase_if(pieces, [](pugi::xml_node node) { return !named(node.name(), "t"); });
    return pieces;
}

QString textOfPieces(const TextPieces& pieces) {
    QString text;
    for (const pugi::xml_node piece : pieces) text += textOfPiece(piece);
    return text;
}

void setPieceText(pugi::xml_node piece, QString text) {
    text.removeIf([](QChar c) { return (c < u' ' && c != u'\n' && c != u'\t') || c.unicode() >= 0xFFFE; });
    piece.text().set(text.toUtf8().constData());
    // A drawing's text and a sheet's header keep their spaces anyway, and may not have the attribute.
    const bool trims = named(piece.name(), "t") && std::string_view(piece.name()) != "a:t";
    if (trims && !piece.attribute("xml:space")) piece.append_attribute("xml:space") = "preserve";
}

std::string nameLike(pugi::xml_node node, std::string_view local) {
    const std::string name = node.name();
    return name.substr(0, name.find(':') + 1).append(local);
}

bool Placeholders::mayBeIn(const QString& text) {
    return text.contains(kPlaceholder);
}

const FormValue& Placeholders::valueOf(const QString& name) {
    if (!known_.contains(name)) {
        const std::optional<FormValue> value = values_(name.trimmed());
        if (!value && unknown_.size() < kMostUnknown) unknown_ << "{{" + singleLine(name) + "}}";
        known_[name] = value.value_or(FormValue{{Cell()}});
    }
    return known_[name];
}

void Placeholders::addRepeat(Repeat& repeat, const QString& text) {
    for (const QRegularExpressionMatch& match : kPlaceholder.globalMatch(text)) {
        if (!match.hasCaptured(2)) continue;
        const FormValue& value = valueOf(match.captured(1));
        if (value.list.isEmpty()) continue;
        if (!repeat.list.isEmpty() && repeat.list != value.list)
            throw Refusal{Tr::tr("one row names two lists, %1 and %2; give each a row").arg(repeat.list, value.list)};
        repeat = {value.list, value.cells.size()};
    }
}

std::optional<double> Placeholders::numberFor(const QString& text, size_t item) {
    const QRegularExpressionMatch match = kPlaceholder.match(text);
    if (!match.hasCaptured(2) || match.capturedView() != text.trimmed()) return std::nullopt;
    const FormValue& value = valueOf(match.captured(1));
    const double* number = std::get_if<double>(&value.cells.at(value.list.isEmpty() ? 0 : item));
    return number ? std::optional(*number) : std::nullopt;
}

bool Placeholders::fill(const TextPieces& pieces, size_t item, Escape escape) {
    const QString whole = textOfPieces(pieces);
    QRegularExpressionMatchIterator matches = kPlaceholder.globalMatch(whole);
    if (!matches.hasNext()) return false;
    qsizetype copied = 0;
    qsizetype end = 0;
    for (const pugi::xml_node piece : pieces) {
        end += textOfPiece(piece).size();
        QString text;
        while (matches.hasNext() && matches.peekNext().capturedStart() < end) {
            const QRegularExpressionMatch match = matches.next();
            if (!match.hasCaptured(2))
                throw Refusal{Tr::tr("the placeholder %1 is not closed with }}").arg(singleLine(match.captured()))};
            const FormValue& value = valueOf(match.captured(1));
            const QString own = textOf(value.cells.at(value.list.isEmpty() ? 0 : item));
            grow(own.size() * 2);
            text += whole.mid(copied, match.capturedStart() - copied) + (escape ? escape(own) : own);
            copied = match.capturedEnd();
        }
        if (copied < end) text += whole.mid(copied, end - copied);
        copied = std::max(copied, end);
        setPieceText(piece, text);
    }
    return true;
}

void Placeholders::willCopy(pugi::xml_node node, size_t times) {
    if (times > 0) grow(weightOf(node, 0) * static_cast<qint64>(times));
}

void Placeholders::grow(qint64 bytes) {
    if ((grown_ += bytes) > kMostGrowth) throw Refusal{Tr::tr("it would be too large once it is filled in")};
}

void Placeholders::finish() const {
    if (!unknown_.isEmpty()) throw Refusal{Tr::tr("these placeholders are not known: %1").arg(unknown_.join(' '))};
    if (known_.isEmpty()) throw Refusal{Tr::tr("it has no placeholder, such as {{Site}}")};
}

}  // namespace fsuscope::sheet
