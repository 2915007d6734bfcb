#include "ui/traffic/message_view.h"

#include <QScrollBar>
#include <QSplitter>
#include <QTabWidget>

#include "core/protocol/xml/document.h"
#include "ui/common/widgets.h"

namespace fsuscope::ui {
namespace {

constexpr qsizetype kLongestXmlShown = 400'000;

QString findingHtml(const Finding& finding, const QString& link, const QString& linkText) {
    const QString source = finding.clause().isEmpty() ? finding.id : finding.id + " · " + finding.clause();
    const QString anchor =
        link.isEmpty() ? QString() : QString(" <a href='%1'>%2</a>").arg(link, linkText.toHtmlEscaped());
    return QString("<p><b style='color:%1'>%2</b> %3%4<br><span style='color:%5'>%6<br><small>%7</small></span></p>")
        .arg(color(toneOf(finding.severity())).name(), severityLabel(finding.severity()),
             finding.text().toHtmlEscaped(), anchor, color(Tone::Muted).name(), finding.advice().toHtmlEscaped(),
             source.toHtmlEscaped());
}

QString credentialsNote(const StoredMessage& message) {
    const QString& verdict = message.summary.credentials;
    if (message.masked.empty()) return {};
    if (verdict == "verified") return Tr::tr("Credentials verified, then masked");
    return verdict == "wrong" ? Tr::tr("Credentials wrong, then masked") : Tr::tr("Secrets masked");
}

}  // namespace

MessageView::MessageView(Session& session)
    : session_(session),
      fields_(new FieldTree),
      xml_(new QPlainTextEdit),
      views_(new QComboBox),
      note_(makeLabel({}, Look::Muted, "credentials")),
      hex_(new HexView),
      findingTabs_(new QTabWidget),
      own_(makeFindingList("findings")),
      all_(makeFindingList("sessionFindings")) {
    xml_->setObjectName("xml");
    xml_->setReadOnly(true);
    xml_->setFont(monospaceFont());
    xml_->setLineWrapMode(QPlainTextEdit::NoWrap);
    auto* content = new QTabWidget;
    content->addTab(fields_, Tr::tr("Fields"));
    content->addTab(xml_, "XML");
    views_->addItems({Tr::tr("Wire bytes"), Tr::tr("HTTP body"), Tr::tr("Payload")});  // In the order of View.
    QVBoxLayout* bytes = makeColumn(nullptr);
    bytes->setSpacing(3);
    bytes->addLayout(makeRow({views_, nullptr, note_}));
    bytes->addWidget(hex_);
    note_->setMinimumWidth(10);
    findingTabs_->addTab(own_, Tr::tr("Findings"));
    findingTabs_->addTab(all_, {});
    own_->setPlaceholderText(Tr::tr("Choose a message above."));

    auto* splitter = new QSplitter;
    for (QWidget* part : std::initializer_list<QWidget*>{content, wrap(bytes), findingTabs_}) splitter->addWidget(part);
    splitter->setHandleWidth(10);
    splitter->setSizes({530, 350, 300});
    makeColumn(this)->addWidget(splitter);

    connect(views_, &QComboBox::currentIndexChanged, this,
            [this](int view) { hex_->setBytes(message_.bytes(static_cast<View>(view))); });
    connect(fields_, &FieldTree::fieldSelected, this, &MessageView::mark);
    connect(hex_, &HexView::byteClicked, this,
            [this](qint64 offset) { fields_->selectAt(static_cast<View>(views_->currentIndex()), offset); });
    relist_.setSingleShot(true);
    connect(&relist_, &QTimer::timeout, this, &MessageView::listSessionFindings);
    connect(&session, &Session::found, this, [this] {
        if (!relist_.isActive()) relist_.start(300);
    });
    listSessionFindings();
}

QTextBrowser* MessageView::makeFindingList(const char* name) {
    auto* list = new QTextBrowser;
    list->setObjectName(name);
    list->setOpenLinks(false);
    list->document()->setDocumentMargin(8);
    connect(list, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (link.scheme() == "message") return emit messageWanted(link.path().toLongLong());
        const ByteRange range = message_.stored.findings.at(link.path().toUInt()).range;
        fields_->selectAt(range.view, range.offset);
        mark(range);
    });
    return list;
}

void MessageView::load(qint64 id) {
    if (std::exchange(wanted_, id) == id) return;
    const auto job = [id](SessionReader& file) {
        return file.message(id).map([](StoredMessage stored) {
            OpenedMessage message = openMessage(std::move(stored));
            QString text = xml::formatted(message.payload);
            if (text.size() > kLongestXmlShown)
                text = text.left(kLongestXmlShown) + "\n" + Tr::tr("… The rest is in the fields and the bytes.");
            return std::pair(std::move(message), text);
        });
    };
    session_.query(this, job, [this](std::pair<OpenedMessage, QString> loaded) {
        if (loaded.first.stored.summary.id == wanted_) present(std::move(loaded.first), loaded.second);
    });
}

void MessageView::present(OpenedMessage message, const QString& xml) {
    message_ = std::move(message);
    hex_->setBytes(message_.bytes(static_cast<View>(views_->currentIndex())));
    fields_->setFields(std::move(message_.fields));
    xml_->setPlainText(xml);
    note_->setText(credentialsNote(message_.stored));
    QString html;
    for (int i = 0; const Finding& finding : message_.stored.findings) {
        html += findingHtml(finding, finding.range.length > 0 ? "bytes:" + QString::number(i) : QString(),
                            Tr::tr("Show the bytes"));
        ++i;
    }
    own_->setPlaceholderText(Tr::tr("Nothing is wrong with this message."));
    own_->setHtml(html);
    findingTabs_->setTabText(0, Tr::tr("Findings (%1)").arg(message_.stored.findings.size()));
}

void MessageView::mark(const ByteRange& range) {
    views_->setCurrentIndex(static_cast<int>(range.view));
    hex_->mark(range.offset, range.length);
}

void MessageView::listSessionFindings() {
    Findings kinds = session_.findingKinds();
    std::ranges::stable_sort(kinds, std::greater(), &Finding::severity);
    QString html;
    for (const Finding& finding : kinds) {
        const QString id = QString::number(finding.message);
        html += findingHtml(finding, finding.message ? "message:" + id : QString(), '#' + id);
    }
    const int scrolled = all_->verticalScrollBar()->value();
    all_->setHtml(html);
    all_->verticalScrollBar()->setValue(scrolled);
    findingTabs_->setTabText(1, Tr::tr("Whole session (%1)").arg(kinds.size()));
}

}  // namespace fsuscope::ui
