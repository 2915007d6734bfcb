#include "ui/pages/configure/raw_tab.h"

#include <QGridLayout>

#include "core/protocol/binterface/raw_request.h"
#include "core/store/opened_message.h"
#include "core/writes/actions.h"
#include "ui/review/review_dialog.h"
#include "ui/session/commands/unit_commands.h"

namespace fsuscope::ui {
namespace {

QPlainTextEdit* makeXmlBox(const char* name) {
    auto* box = new QPlainTextEdit;
    box->setObjectName(name);
    box->setFont(monospaceFont());
    return box;
}

}  // namespace

RawTab::RawTab(Workspace& workspace)
    : workspace_(workspace),
      templates_(new QComboBox),
      request_(makeXmlBox("rawRequest")),
      reply_(makeXmlBox("rawReply")),
      remark_(makeLabel({}, Look::Muted, "rawRemark")),
      send_(makeButton(Tr::tr("Send"), "sendRaw", this, [this] { send(); })) {
    templates_->setObjectName("templates");
    templates_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    reply_->setReadOnly(true);
    reply_->setPlaceholderText(Tr::tr("The reply shows here, with its secrets masked."));
    remark_->setMinimumWidth(40);
    QPushButton* details =
        makeButton(Tr::tr("Show the message"), "rawDetails", this, [this] { emit workspace_.messageWanted(replyId_); });
    details->setEnabled(false);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 8, 0, 0);
    grid->addLayout(makeRow({makeLabel(Tr::tr("Template")), templates_, nullptr, send_}), 0, 0);
    grid->addLayout(makeRow({makeLabel(Tr::tr("Reply")), nullptr, details}), 0, 1);
    grid->addWidget(request_, 1, 0);
    grid->addWidget(reply_, 1, 1);
    grid->addWidget(remark_, 2, 0, 1, 2);
    for (const int column : {0, 1}) grid->setColumnStretch(column, 1);

    SessionHandle& session = workspace.session();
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
    workspace.enableWhileLive(send_);
    listTemplates();
}

void RawTab::listTemplates() {
    const SessionHandle& session = workspace_.session();
    if (!session.dialect() || std::exchange(listed_, session.dialect()) == session.dialect()) return;
    templates_->clear();
    for (const binterface::MessageSpec& spec : listed_->messages())
        templates_->addItem(spec.fullName(false), requestTemplate(spec, session.site().unit()));
    templates_->setCurrentText(listed_->spec(binterface::Operation::ReadStatus)->fullName(false));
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
    SessionHandle& session = workspace_.session();
    const QString text = request_->toPlainText();
    reply_->clear();
    if (!inspectRaw(*listed_, text.toUtf8()).isRead) {
        const auto change = actions::raw(*listed_, text);
        return change ? reviewAndSend(this, workspace_, subjectLabel(Subject::Raw), {*change})
                      : workspace_.fail(change.error());
    }
    const Callback<UnitReply> done{this, [this](const UnitReply& reply) {
                                       if (reply.problem)
                                           workspace_.fail(reply.problem->text() + ' ' + reply.problem->advice());
                                   }};
    command::sendRaw(session, text.toUtf8(), done);
}

}  // namespace fsuscope::ui
