#include "ui/pages/configure/raw_tab.h"

#include <QGridLayout>

#include "core/protocol/binterface/raw_request.h"
#include "core/store/opened_message.h"
#include "core/writes/actions.h"
#include "ui/session/commands/unit_commands.h"
#include "ui/session/session_widgets.h"

namespace fsuscope::ui {
namespace {

QPlainTextEdit* makeXmlBox(const char* name) {
    auto* box = new QPlainTextEdit;
    box->setObjectName(name);
    useMonospaceFont(box);
    return box;
}

}  // namespace

void offerTemplates(QComboBox* box, const binterface::Dialect& dialect, const UnitInfo& unit) {
    box->clear();
    for (const binterface::MessageSpec& spec : dialect.messages())
        box->addItem(spec.fullName(false), requestTemplate(spec, unit));
    if (const auto* status = dialect.spec(binterface::Operation::ReadStatus))
        box->setCurrentText(status->fullName(false));
}

RawTab::RawTab(SessionHandle& session, Notices& notices, WriteReview& review, Navigator& navigator)
    : session_(session),
      notices_(notices),
      review_(review),
      templates_(new QComboBox),
      request_(makeXmlBox("rawRequest")),
      reply_(makeXmlBox("rawReply")),
      remark_(makeLabel({}, Look::Muted, "rawRemark")),
      send_(makeButton(Text::tr("Send"), "sendRaw", this, [this] { send(); })) {
    templates_->setObjectName("templates");
    templates_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    reply_->setReadOnly(true);
    bindPlaceholder(reply_, Text::tr("The reply shows here, with its secrets masked."));
    remark_->setMinimumWidth(40);
    QPushButton* details = makeButton(Text::tr("Show the message"), "rawDetails", this,
                                      [this, &navigator] { navigator.showMessage(replyId_); });
    details->setEnabled(false);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 8, 0, 0);
    grid->addLayout(makeRow({makeLabel(Text::tr("Template")), templates_, nullptr, send_}), 0, 0);
    grid->addLayout(makeRow({makeLabel(Text::tr("Reply")), nullptr, details}), 0, 1);
    grid->addWidget(request_, 1, 0);
    grid->addWidget(reply_, 1, 1);
    grid->addWidget(remark_, 2, 0, 1, 2);
    for (const int column : {0, 1}) grid->setColumnStretch(column, 1);

    connect(templates_, &QComboBox::currentIndexChanged, this, [this] {
        request_->selectAll();  // Unlike setting the text, this can be undone.
        request_->insertPlainText(templates_->currentData().toString());
    });
    connect(request_, &QPlainTextEdit::textChanged, this, &RawTab::inspect);
    connect(&session, &SessionHandle::updated, this, &RawTab::listTemplates);
    connect(&session, &SessionHandle::rawAnswered, this, [this, details](const StoredMessage& stored) {
        replyId_ = stored.summary.id;
        reply_->setPlainText(xml::formatted(openMessage(stored).payload));
        details->setEnabled(true);
    });
    enableWhileLive(send_, session);
    listTemplates();
    onAppearanceChange(this, &RawTab::inspect);
}

void RawTab::listTemplates() {
    if (!session_.dialect() || std::exchange(listed_, session_.dialect()) == session_.dialect()) return;
    offerTemplates(templates_, *listed_, session_.site().unit());
}

void RawTab::inspect() {
    if (!listed_) return;
    const binterface::RawRequest raw = inspectRaw(*listed_, request_->toPlainText().toUtf8());
    send_->setText(raw.isRead ? Tr::tr("Send") : Tr::tr("Review…"));
    QStringList words{raw.isRead ? Tr::tr("This is a read.")
                                 : Tr::tr("This counts as a write, and needs the lock open.")};
    if (!raw.findings.empty()) words << raw.findings.back().text();
    remark_->setText(words.join(' '));
}

void RawTab::send() {
    const QString text = request_->toPlainText();
    reply_->clear();
    if (!inspectRaw(*listed_, text.toUtf8()).isRead) {
        const auto change = actions::raw(*listed_, text);
        return change ? review_.offer(this, subjectLabel(Subject::Raw), {*change}) : notices_.fail(change.error());
    }
    const Callback<UnitReply> done{this, [this](const UnitReply& reply) {
                                       if (reply.problem) notices_.fail(withAdvice(*reply.problem));
                                   }};
    command::sendRaw(session_, text.toUtf8(), done);
}

}  // namespace fsuscope::ui
