#include "ui/common/theme.h"

#include <QApplication>
#include <QFontDatabase>
#include <QPalette>
#include <array>

namespace fsuscope::ui {
namespace {

struct Pair {
    QRgb light;
    QRgb dark;
};

// Indexed by Tone, by level, and by trace.
constexpr std::array<Pair, 8> kTones{{{0x1c2430, 0xe3e8ef},
                                      {0x647084, 0x97a3b6},
                                      {0x1563d0, 0x6aaaff},
                                      {0x16794a, 0x4fca8b},
                                      {0x9a5b00, 0xf0b445},
                                      {0xc42b2b, 0xff7b72},
                                      {0xd7dce4, 0x353e4c},
                                      {0xffffff, 0x1d232d}}};
constexpr std::array<Pair, 5> kLevels{
    {{0x647084, 0x97a3b6}, {0xc42b2b, 0xff7b72}, {0xc75300, 0xff9f57}, {0x8f6c00, 0xe8c547}, {0x1563d0, 0x6aaaff}}};
constexpr std::array<Pair, 8> kTraces{{{0x1563d0, 0x6aaaff},
                                       {0x0e8a6a, 0x3fd0a8},
                                       {0x8445c9, 0xc39bff},
                                       {0xc2377f, 0xff8ac2},
                                       {0x0b87a8, 0x55cdee},
                                       {0x6b7f13, 0xb5cf4a},
                                       {0x91572b, 0xd9a273},
                                       {0x4a5568, 0xb8c2d2}}};

constexpr char kStyleSheet[] = R"(
QFrame[card="true"] { background: @surface; border: 1px solid @border; border-radius: 8px; }
QLabel[look="title"] { font-size: 20pt; font-weight: 600; }
QLabel[look="heading"] { font-size: 11pt; font-weight: 600; }
QLabel[look="muted"] { color: @muted; }
QPushButton { background: @surface; border: 1px solid @border; border-radius: 5px; padding: 4px 12px; }
QPushButton:hover, QPushButton:focus { border-color: @accent; }
QPushButton:checked, QPushButton:pressed { background: @wash; border-color: @accent; }
QPushButton[primary="true"] { background: @accent; border-color: @accent; color: @surface; font-weight: 600; }
QPushButton[primary="true"]:focus { border-color: @text; }
QPushButton:disabled { background: transparent; border-color: @border; color: @muted; }
QLineEdit { background: @surface; border: 1px solid @border; border-radius: 5px; padding: 3px 5px; }
QLineEdit:focus { border-color: @accent; }
QLineEdit:disabled { background: transparent; }
QAbstractSpinBox > QLineEdit, QAbstractItemView QLineEdit { border: none; border-radius: 0; padding: 0; }
QTableView, QTreeView, QListWidget, QPlainTextEdit, QTextBrowser, #hexView { border: 1px solid @border; }
QHeaderView::section { background: @surface; color: @muted; border: none; border-bottom: 1px solid @border; padding: 4px 6px; }
QTabWidget::pane { border: none; }
QTabBar::tab { color: @muted; border: none; border-bottom: 2px solid transparent; padding: 5px 12px; }
QTabBar::tab:selected { color: @accent; border-bottom-color: @accent; }
QProgressBar { background: @border; border: none; border-radius: 4px; max-height: 8px; }
QProgressBar::chunk { background: @accent; border-radius: 4px; }
QSplitter::handle { background: transparent; }
#strip { background: @surface; border-bottom: 1px solid @border; }
#pages { background: @surface; border: none; border-right: 1px solid @border; padding: 8px 6px; outline: none; }
#pages::item { padding: 0 6px; border-radius: 6px; }
#pages::item:selected { background: @wash; color: @accent; }
)";

// Fusion outlines these in a darker shade of the window, which cannot be seen on a dark one.
constexpr char kDarkIndicators[] = R"(
QCheckBox::indicator:unchecked, QRadioButton::indicator:unchecked, QAbstractItemView::indicator:unchecked {
    width: 11px; height: 11px; background: @surface; border: 1px solid @muted; border-radius: 2px; }
QRadioButton::indicator:unchecked { border-radius: 6px; }
)";

QColor pick(const Pair& pair) {
    return QApplication::palette().color(QPalette::Window).lightness() < 128 ? pair.dark : pair.light;
}

}  // namespace

void applyTheme(bool dark) {
    qApp->setStyleSheet({});
    QApplication::setStyle("Fusion");
    const QColor window = dark ? QRgb(0x151a22) : QRgb(0xf3f5f8);
    QPalette palette(dark ? QColor(0x2a323f) : QColor(Qt::white), window);
    QApplication::setPalette(palette);  // From here, color() knows the theme.
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::HighlightedText,
                            QPalette::ToolTipText}) {
        palette.setColor(role, color(Tone::Text));
        palette.setColor(QPalette::Disabled, role, color(Tone::Muted));
    }
    palette.setColor(QPalette::Base, color(Tone::Surface));
    palette.setColor(QPalette::ToolTipBase, color(Tone::Surface));
    palette.setColor(QPalette::AlternateBase, dark ? QRgb(0x212834) : QRgb(0xf8f9fb));
    palette.setColor(QPalette::Highlight, dark ? QRgb(0x2c4a75) : QRgb(0xcfe1fb));
    palette.setColor(QPalette::Link, color(Tone::Accent));
    palette.setColor(QPalette::PlaceholderText, color(Tone::Muted));
    QApplication::setPalette(palette);

    QString sheet = QString(kStyleSheet) + (dark ? kDarkIndicators : "");
    for (const auto& [name, tone] : {std::pair("@text", Tone::Text),
                                     {"@muted", Tone::Muted},
                                     {"@accent", Tone::Accent},
                                     {"@border", Tone::Border},
                                     {"@surface", Tone::Surface}}) {
        sheet.replace(name, color(tone).name());
    }
    qApp->setStyleSheet(sheet.replace("@wash", tint(color(Tone::Accent)).name()));
}

QColor color(Tone tone) {
    return pick(kTones.at(static_cast<size_t>(tone)));
}

QColor levelColor(int level) {
    return pick(kLevels.at(static_cast<size_t>(std::clamp(level, 0, 4))));
}

QColor traceColor(size_t index) {
    return pick(kTraces.at(index % kTraces.size()));
}

QColor tint(const QColor& c) {
    const QColor base = color(Tone::Surface);
    const auto mix = [](int over, int under) { return (over * 13 + under * 87) / 100; };
    return {mix(c.red(), base.red()), mix(c.green(), base.green()), mix(c.blue(), base.blue())};
}

Tone toneOf(Severity severity) {
    return severity == Severity::Info ? Tone::Accent : severity == Severity::Warning ? Tone::Warning : Tone::Bad;
}

QFont monospaceFont() {
    QFont font({"Consolas", "DejaVu Sans Mono", "Noto Sans Mono CJK SC",
                QFontDatabase::systemFont(QFontDatabase::FixedFont).family()},
               9);
    font.setStyleHint(QFont::Monospace);
    return font;
}

}  // namespace fsuscope::ui
