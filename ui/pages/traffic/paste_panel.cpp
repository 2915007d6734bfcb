#include "ui/pages/traffic/paste_panel.h"

#include <QUuid>

#include "core/store/schema.h"
#include "ui/common/containers.h"

namespace fsuscope::ui {
namespace {

constexpr int kPauseMs = 150;

QString verdictOn(const ImportSummary& read, bool blank) {
    QStringList says{Tr::tr("Messages: %1. With errors: %2.").arg(read.messages).arg(read.bad)};
    if (read.messages == 0) says = QStringList{blank ? QString() : Tr::tr("No whole header of a frame yet.")};
    if (read.skippedBytes > 0) says << Tr::tr("Bytes skipped: %1").arg(read.skippedBytes);
    return says.join(' ');
}

}  // namespace

PastePanel::PastePanel(const SessionHandle& session, SessionOpener& opener, Notices& notices, QString& text,
                       QString scratchFolder)
    : session_(session),
      scratchFolder_(std::move(scratchFolder)),
      editor_(new QPlainTextEdit),
      verdict_(makeParagraph({}, Look::Muted, "pasteVerdict")),
      keep_(makeButton(
          Text::tr("Open as a session"), "keepPasted", this,
          [this, &opener] {
              opener.openTraffic(
                  {.name = "pasted",
                   .bytes = editor_->toPlainText().toUtf8(),
                   .options = {.reading = session_.frameOptions(), .keepEmpty = true, .zone = Zone::inForce()}});
          })),
      view_(new TrafficView(scratch_, notices, "pastedMessages", 230)) {
    editor_->setObjectName("pasted");
    useMonospaceFont(editor_);
    bindPlaceholder(editor_, Text::tr("Paste hex, a serial log, a hex dump, door frames, XML or HTTP here."));
    editor_->setPlainText(text);
    editor_->setAcceptDrops(false);  // A file that is dropped on it is the window's to open.
    bindToolTip(keep_, Text::tr("Its values can then be charted, and it is kept."));
    keep_->setEnabled(false);
    view_->table()->setEmptyText(Text::tr("Frames appear here as you type."));
    view_->setFileName("pasted");

    QVBoxLayout* side = makeColumn(nullptr);
    side->addWidget(verdict_, 1, Qt::AlignTop);
    side->addLayout(
        makeRow({keep_, makeButton(Text::tr("Clear"), "clearPasted", editor_, [this] { editor_->clear(); })}));
    QWidget* beside = wrap(side);
    setZoomedWidth(beside, 250);
    QHBoxLayout* top = makeRow({editor_, beside});
    editor_->setMinimumHeight(50);
    QSplitter* splitter = makeSplitter("pasteSplit", Qt::Vertical, {{wrap(top), 90}, {view_, 520}});
    makeColumn(this)->addWidget(splitter);

    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &PastePanel::decode);
    connect(editor_, &QPlainTextEdit::textChanged, this, [this, &text] {
        text = editor_->toPlainText();
        pause_.start(kPauseMs);
    });
    connect(&session, &SessionHandle::frameOptionsChanged, this, [this] { pause_.start(0); });
    if (!text.isEmpty()) pause_.start(0);
}

// The view refers to the scratch session, so it must go first.
PastePanel::~PastePanel() {
    delete view_;
}

void PastePanel::decode() {
    if (std::exchange(busy_, true)) return pause_.start(kPauseMs);
    const QString file = scratchFolder_ + '/' + QUuid::createUuid().toString(QUuid::Id128) + store::kSessionSuffix;
    const auto job = [bytes = editor_->toPlainText().toUtf8(),
                      options =
                          ImportOptions{.reading = session_.frameOptions(), .sessionFile = file, .keepEmpty = true}] {
        capture::Input input = capture::Input::ofBytes(bytes);
        return importTraffic(input, options);
    };
    worker_.run(this, job, [this, file](const Result<ImportSummary>& read) { show(file, read); });
}

void PastePanel::show(const QString& file, const Result<ImportSummary>& read) {
    if (!read) {
        busy_ = false;
        return verdict_->setText(read.error());
    }
    scratch_.open(file, [this, read, before = scratch_.path()](const Result<>& opened) {
        busy_ = false;
        if (!opened) return verdict_->setText(opened.error());
        if (!before.isEmpty()) QFile::remove(before);
        bindText(verdict_, Text::of(verdictOn, *read, editor_->document()->isEmpty()));
        setTextColor(verdict_, read->bad > 0 ? Tone::Bad : Tone::Muted);
        keep_->setEnabled(read->messages > 0);
    });
}

}  // namespace fsuscope::ui
