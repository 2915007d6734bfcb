#pragma once

#include <QHash>
#include <pugixml.hpp>

#include "core/sheet/forms/form.h"

namespace fsuscope::sheet {

/// The elements that hold one paragraph's or one cell's text. An editor cuts a word across them wherever it likes.
using TextPieces = std::vector<pugi::xml_node>;

/// The `t` elements below it, but for those of phonetic guides and of paragraphs within it, as in a text box.
TextPieces piecesOf(pugi::xml_node paragraph);
QString textOfPieces(const TextPieces& pieces);
/// With its spaces kept, and without the characters that XML cannot hold.
void setPieceText(pugi::xml_node piece, QString text);
/// The outermost elements below `parent` that have one of these names.
std::vector<pugi::xml_node> outermost(pugi::xml_node parent, std::initializer_list<std::string_view> names);
/// `local` with the prefix that `node` has.
std::string nameLike(pugi::xml_node node, std::string_view local);

/// The list that a row repeats for.
struct Repeat {
    QString list{};
    size_t count = 1;
};

/// Fills in the placeholders of one form. It throws a Refusal.
class Placeholders {
public:
    /// What a value's text needs, to stay text in this place.
    using Escape = QString (*)(QString);

    explicit Placeholders(const FormValues& values) : values_(values) {}

    static bool mayBeIn(const QString& text);
    /// Adds the list that the text names, if any.
    void addRepeat(Repeat& repeat, const QString& text);
    /// Nothing unless the text is one placeholder alone, and stands for a number.
    std::optional<double> numberFor(const QString& text, size_t item);
    /// A value takes the look of its placeholder's first character. True if there was one.
    bool fill(const TextPieces& pieces, size_t item, Escape escape = nullptr);
    /// To be told before `node` is copied, so that a small form cannot grow without bound.
    void willCopy(pugi::xml_node node, size_t times);
    /// Refuses the form if any placeholder could not be filled, or there was none.
    void finish() const;

private:
    const FormValue& valueOf(const QString& name);
    void grow(qint64 bytes);

    const FormValues& values_;
    QHash<QString, FormValue> known_;
    QStringList unknown_;
    qint64 grown_ = 0;
};

}  // namespace fsuscope::sheet
