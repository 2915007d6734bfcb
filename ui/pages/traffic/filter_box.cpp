#include "ui/pages/traffic/filter_box.h"

#include <QAbstractItemView>
#include <QKeyEvent>

#include "ui/common/widgets.h"

namespace fsuscope::ui {
namespace {

constexpr int kTypingPauseMs = 300;
constexpr qsizetype kFilterContext = 40;

/// The part of the filter around the fault, with the fault marked, and then what is wrong.
QString faultHtml(const QString& text, const FilterError& fault) {
    const QString before = text.left(fault.position);
    const QString after = text.mid(fault.position + fault.length);
    const QString wrong = text.mid(fault.position, std::min(fault.length, kFilterContext));
    return QString(
               "<span style='white-space:pre-wrap'>%1<b style='background:%2;color:%3'>%4</b>%5</span>"
               "&nbsp;&nbsp;│&nbsp;&nbsp;<span style='color:%2'>%6</span>")
        .arg(((before.size() > kFilterContext ? "…" : "") + before.right(kFilterContext)).toHtmlEscaped(),
             color(Tone::Bad).name(), color(Tone::Surface).name(), wrong.isEmpty() ? " ? " : wrong.toHtmlEscaped(),
             (after.left(kFilterContext) + (after.size() > kFilterContext ? "…" : "")).toHtmlEscaped(),
             (fault.text + ' ' + Tr::tr("The list is as it was.")).toHtmlEscaped());
}

}  // namespace

FilterBox::FilterBox(QLineEdit* edit)
    : QObject(edit), edit_(edit), error_(makeParagraph({}, Look::Plain, "filterError")) {
    bindPlaceholder(edit, Text::tr("Words, or a filter such as MEMUsage > 90"));
    bindAccessibleName(edit, Text::tr("Filter the messages"));
    bindToolTip(edit,
                Text::tr("Join words and conditions with and, or, not and brackets. The Down key lists the names."));
    error_->setTextFormat(Qt::RichText);
    error_->hide();

    completer_.setWidget(edit);
    completer_.setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    completer_.setMaxVisibleItems(12);
    completer_.popup()->installEventFilter(this);
    edit->installEventFilter(this);
    connect(&completer_, qOverload<const QString&>(&QCompleter::activated), this, &FilterBox::take);

    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &FilterBox::apply);
    connect(edit, &QLineEdit::returnPressed, this, [this] {
        apply();
        if (fault_) edit_->setSelection(static_cast<int>(fault_->position), static_cast<int>(fault_->length));
    });
    connect(edit, &QLineEdit::textChanged, this,
            [this](const QString& text) { pause_.start(text.isEmpty() ? 0 : kTypingPauseMs); });
    connect(edit, &QLineEdit::textEdited, this, [this] { offerChoices(false); });
    onAppearanceChange(this, [this] {
        if (fault_) apply();
    });
}

void FilterBox::setText(const QString& text) {
    edit_->setText(text);
    apply();
}

void FilterBox::narrow(const QString& condition) {
    setText(bothFilters(fault_ ? applied_ : edit_->text().trimmed(), condition));
}

void FilterBox::apply() {
    pause_.stop();
    const auto parsed = Filter::parse(edit_->text());
    fault_ = parsed ? std::nullopt : std::optional(parsed.error());
    showError();
    if (!parsed || std::exchange(applied_, edit_->text().trimmed()) == edit_->text().trimmed()) return;
    filter_ = *parsed;
    emit changed();
}

void FilterBox::showError() {
    error_->setText(fault_ ? faultHtml(edit_->text(), *fault_) : QString());
    error_->setVisible(fault_.has_value());
}

void FilterBox::offerChoices(bool asked) {
    completion_ = completeFilter(edit_->text(), edit_->cursorPosition(), kinds_);
    const QString typed = edit_->text().mid(completion_.position, completion_.length);
    const bool complete = completion_.choices.size() == 1 && completion_.choices.first() == typed;
    if (completion_.choices.isEmpty() || !edit_->hasFocus() || (!asked && (complete || edit_->text().isEmpty())))
        return completer_.popup()->hide();
    choices_.setStringList(completion_.choices);
    completer_.complete();
    // With none chosen, Enter applies the filter as it was typed.
    completer_.popup()->setCurrentIndex(asked ? completer_.completionModel()->index(0, 0) : QModelIndex());
}

void FilterBox::take(const QString& choice) {
    const QString rest = edit_->text().mid(completion_.position + completion_.length);
    edit_->setSelection(static_cast<int>(completion_.position), static_cast<int>(completion_.length));
    edit_->insert(rest.startsWith(' ') ? choice : choice + ' ');
    completer_.popup()->hide();
}

bool FilterBox::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress) return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (watched == edit_) {
        if (key == Qt::Key_Down) offerChoices(true);
        return key == Qt::Key_Down;
    }
    const QModelIndex chosen = completer_.popup()->currentIndex();
    if (key != Qt::Key_Tab && !((key == Qt::Key_Return || key == Qt::Key_Enter) && chosen.isValid())) return false;
    take(chosen.isValid() ? chosen.data().toString() : completion_.choices.value(0));
    return true;
}

}  // namespace fsuscope::ui
