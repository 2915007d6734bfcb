#pragma once

#include <QByteArrayList>
#include <QStringList>
#include <optional>

/// The names that a filter knows, and the values that they are known to take.
namespace fsuscope::search {

enum class BuiltIn { Unit, Type, Protocol, Direction, Time, ReplyMs, Finding };

/// Indexed by BuiltIn.
const QStringList& builtInNames();
std::optional<BuiltIn> builtInNamed(const QString& name);
/// Empty where they depend on the session.
QStringList valuesOf(BuiltIn name);

struct FieldName {
    struct Code {
        QString text{};
        QByteArray label{};
    };

    QStringList written{};       ///< As the specifications have it. They may differ in case.
    QByteArrayList spellings{};  ///< In lower case, with those that firmware uses in its place.
    std::vector<Code> codes{};   ///< The B interface's, where it is a choice.

    /// The words that mean the same in another dialect, as 结束 does for END.
    QStringList synonymsOf(const QString& code) const;
};

/// In any case. Null where no specification has it.
const FieldName* fieldNamed(const QString& name);
/// Without the number that a frame's list gives each of its fields: Voltage for Voltage2_1.
QString withoutListNumber(const QString& name);
/// The built-in names, and then the fields' in order.
const QStringList& allNames();

/// The choice that takes the fewest keys to turn the text into.
QString nearestTo(const QString& text, const QStringList& choices);

/// UTF-8 with its ASCII letters in lower case, in which form all text is compared.
inline QByteArray folded(const QString& text) {
    return text.toUtf8().toLower();
}

}  // namespace fsuscope::search
