#pragma once

#include <QString>
#include <concepts>
#include <functional>

#include "core/base/finding.h"
#include "core/base/tr.h"

namespace fsuscope::ui {

/// Words that are put into the user's language each time that they are asked for. A widget that is given one keeps it,
/// and so follows a change of language.
///
///     makeLabel(Text::tr("Rows: %1").arg(count));
///     makeLabel(Text::of(verdictLabel, verdict));  // A function that calls Tr::tr().
///     makeLabel(device.name);                      // A QString never changes.
class Text {
#ifdef FSUSCOPE_NEVER_DEFINED
    Q_DECLARE_TR_FUNCTIONS(Tr)  // Tells lupdate the context of Text::tr().
#endif

public:
    Text() = default;
    Text(QString verbatim) : verbatim_(std::move(verbatim)) {}
    Text(const char* verbatim) : verbatim_(verbatim) {}
    /// What `make` refers to must live as long as the widget that shows it.
    template <std::invocable Make>
    Text(Make make) : make_(std::move(make)) {}

    /// `source` is a literal, or one from a table of them.
    static Text tr(const char* source, const char* note = nullptr) {
        return [source, note] { return Tr::tr(source, note); };
    }

    /// It keeps copies of the arguments.
    template <typename Function, typename... Arguments>
    static Text of(Function function, Arguments... arguments) {
        return [=] { return QString(std::invoke(function, arguments...)); };
    }

    template <std::integral Number>
    Text arg(Number number) const {
        return arg(QString::number(number));
    }

    template <std::convertible_to<Text>... Parts>
    Text arg(const Parts&... parts) const {
        return of([](const Text& all, const auto&... each) { return all.toString().arg(each.toString()...); }, *this,
                  Text(parts)...);
    }

    friend Text operator+(const Text& left, const Text& right) {
        return [left, right] { return left.toString() + right.toString(); };
    }
    friend Text operator+(const Text& left, char right) {
        return left + QString(QChar(right));
    }

    QString toString() const {
        return make_ ? make_() : verbatim_;
    }
    bool isEmpty() const {
        return toString().isEmpty();
    }
    bool isVerbatim() const {
        return !make_;
    }

private:
    QString verbatim_;
    std::function<QString()> make_;
};

/// What was wrong, and then what to do.
inline Text withAdvice(const Finding& finding) {
    return [finding] { return finding.text() + ' ' + finding.advice(); };
}

}  // namespace fsuscope::ui
