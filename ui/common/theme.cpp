#include "ui/common/theme.h"

#include <QApplication>
#include <QFontDatabase>
#include <QPalette>
#include <QWidget>

#include "ui/common/style.h"

namespace fsuscope::ui {
namespace {

constexpr char kStyleSheet[] = R"(
QFrame[card="true"] { background: @surface; border: 1px solid @border; border-radius: 8px; }
QLabel[look="title"] { font-size: @titlept; font-weight: 600; }
QLabel[look="heading"] { font-size: @headingpt; font-weight: 600; }
QLabel[look="muted"] { color: @muted; }
QPushButton { background: @surface; border: 1px solid @border; border-radius: 5px; padding: 4px 12px; outline: none; }
QPushButton:hover { border-color: @accent; }
QPushButton:focus { border: 2px solid @accent; padding: 3px 11px; }
QPushButton:checked, QPushButton:pressed { background: @wash; border-color: @accent; }
QPushButton[primary="true"] { background: @accent; border-color: @accent; color: @surface; font-weight: 600; }
QPushButton[primary="true"]:focus { border-color: @text; }
QPushButton:disabled { background: transparent; border-color: @border; color: @muted; }
QPushButton::menu-indicator { image: url(:/resources/icon/down.svg); width: 10px; height: 10px;
    subcontrol-position: right center; right: 7px; }
QLineEdit { background: @surface; border: 1px solid @border; border-radius: 5px; padding: 3px 5px; }
QLineEdit:focus { border-color: @accent; }
QLineEdit:disabled { background: transparent; }
QAbstractSpinBox > QLineEdit, QComboBox > QLineEdit,
QAbstractItemView QLineEdit { border: none; border-radius: 0; padding: 0; }
QTableView, QTreeView, QListWidget, QPlainTextEdit, QTextBrowser, #hexView { border: 1px solid @border; }
QHeaderView::section { background: @surface; color: @muted; border: none; border-bottom: 1px solid @border; padding: 4px 6px; }
QTabWidget::pane { border: none; }
QTabBar::tab { color: @muted; border: none; border-bottom: 2px solid transparent; padding: 7px 12px; }
QTabBar::tab:selected { color: @accent; border-bottom-color: @accent; }
QProgressBar { background: @border; border: none; border-radius: 4px; max-height: 8px; }
QProgressBar::chunk { background: @accent; border-radius: 4px; }
QSplitter::handle { background: transparent; }
#manualPages::item { border: none; padding: 0 8px; }
#manualPages::item:selected { background: @wash; color: @accent; }
#strip { background: @surface; border-bottom: 1px solid @border; }
#pages { background: @surface; border: none; border-right: 1px solid @border; padding: 8px 6px; outline: none; }
#pages::item { padding: 0 6px; border-radius: 6px; }
#pages::item:selected { background: @wash; color: @accent; }
)";

// Fusion's own input boxes are shaded, and their outlines cannot be seen on a dark window.
constexpr char kInputs[] = R"(
QComboBox, QAbstractSpinBox { background: @surface; border: 1px solid @border; border-radius: 5px; }
QComboBox { padding: 4px 2px 4px 7px; combobox-popup: 0; }
QAbstractSpinBox { padding: 3px 0 3px 4px; }
QComboBox:focus, QAbstractSpinBox:focus { border-color: @accent; }
QComboBox:disabled, QAbstractSpinBox:disabled { background: transparent; }
QAbstractItemView QComboBox { border-radius: 0; padding: 0 4px; }
QComboBox::drop-down, QDateEdit::drop-down,
QAbstractSpinBox::up-button, QAbstractSpinBox::down-button { border: none; width: 18px; }
QComboBox::down-arrow, QAbstractSpinBox::down-arrow { image: url(:/resources/icon/down.svg); width: 10px; height: 10px; }
QAbstractSpinBox::up-arrow { image: url(:/resources/icon/up.svg); width: 10px; height: 10px; }
QCheckBox::indicator, QRadioButton::indicator, QAbstractItemView::indicator {
    width: 12px; height: 12px; background: @surface; border: 1px solid @muted; border-radius: 3px; }
QCheckBox::indicator:checked, QAbstractItemView::indicator:checked {
    background: #2f78dc; border-color: #2f78dc; image: url(:/resources/icon/tick.svg); }
QCheckBox::indicator:checked:disabled { background: @muted; border-color: @muted; }
QRadioButton::indicator { border-radius: 7px; }
QRadioButton::indicator:checked { width: 6px; height: 6px; background: white; border: 4px solid #2f78dc; }
)";

}  // namespace

void applyTheme(bool dark, int zoomPercent) {
    static const QFont usual = QApplication::font();
    const bool first = qApp->styleSheet().isEmpty();
    if (!first && dark == colors().dark && zoomPercent == zoomed(100)) return;

    if (first) QApplication::setStyle(makeStyle());
    qApp->setStyleSheet({});  // Under a style sheet, widgets take no notice of a new font or palette.
    QFont font = usual;
    font.setPointSizeF(usual.pointSizeF() * zoomPercent / 100);
    QApplication::setFont(font);
    // The new font does not reach Qt's own child widgets, such as a tab widget's bar.
    for (QWidget* widget : QApplication::allWidgets()) {
        if (!widget->testAttribute(Qt::WA_SetFont) && widget->font().pointSizeF() != font.pointSizeF())
            widget->setFont({});
    }
    qApp->setProperty("zoom", zoomPercent);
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

    QString sheet = QString(kStyleSheet) + kInputs;
    for (const auto& [name, tone] : {std::pair("@text", Tone::Text),
                                     {"@muted", Tone::Muted},
                                     {"@accent", Tone::Accent},
                                     {"@border", Tone::Border},
                                     {"@surface", Tone::Surface}}) {
        sheet.replace(name, color(tone).name());
    }
    sheet.replace("@title", QString::number(zoomed(20))).replace("@heading", QString::number(zoomed(11)));
    qApp->setStyleSheet(sheet.replace("@wash", tint(color(Tone::Accent)).name()));
}

int zoomed(int size) {
    return size * std::max(100, qApp->property("zoom").toInt()) / 100;
}

Colors colors() {
    return {QApplication::palette().color(QPalette::Window).lightness() < 128};
}

QColor color(Tone tone) {
    return colors().of(tone);
}

QColor levelColor(int level) {
    return colors().ofLevel(level);
}

ThemeColor ThemeColor::ofLevel(int level) {
    ThemeColor result(Tone::Text);
    result.lookUp_ = [level] { return levelColor(level); };
    return result;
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
               zoomed(9));
    font.setStyleHint(QFont::Monospace);
    return font;
}

}  // namespace fsuscope::ui
