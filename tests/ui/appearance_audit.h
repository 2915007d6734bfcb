#pragma once

#include <QPointer>
#include <QSet>
#include <QWidget>

namespace fsuscope::test {

/// A line for each text, colour, font and fixed size in sight, and for each flaw of the layout. Numbers in texts are
/// masked, since two runs of the demo differ in their times, ports and readings.
QSet<QString> appearanceOf(QWidget* window);
QStringList differencesOf(const QSet<QString>& seen, const QSet<QString>& wanted);

/// What was typed, chosen, sorted, selected or scrolled to in a widget.
struct Input {
    QPointer<QWidget> widget;
    QString name;
    QString state;
};
using Inputs = std::vector<Input>;

Inputs inputsOf(const QWidget* window);
/// The widgets that have been deleted since, or hold something else.
QStringList lostSince(const Inputs& before);

}  // namespace fsuscope::test
