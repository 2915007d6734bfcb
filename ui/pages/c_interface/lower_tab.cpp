#include "ui/pages/c_interface/lower_tab.h"

#include <QCheckBox>
#include <QPlainTextEdit>
#include <QSpinBox>

#include "core/base/tr.h"
#include "core/link/address.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/pages/c_interface/wire_format_boxes.h"
#include "ui/session/commands/lesson_commands.h"

namespace fsuscope::ui {
namespace {

using Serving = std::function<void(const sim::LowerOptions&, const QString&)>;

class LowerTab : public QWidget {
public:
    LowerTab(SessionHandle& session, Notices& notices, Serving serving)
        : session_(session),
          notices_(notices),
          serving_(std::move(serving)),
          where_(makeParagraph({}, Look::Plain, "lowerWhere")),
          log_(new QPlainTextEdit) {
        log_->setObjectName("lowerLog");
        bindAccessibleName(log_, Text::tr("Lower SC"));
        log_->setReadOnly(true);
        log_->setMaximumBlockCount(sim::LowerSc::kMostLogged);
        bindPlaceholder(
            log_,
            Text::tr("What upper SCs ask of it is listed here. Log in on the first tab, or from another program."));
        QVBoxLayout* column = makeColumn(this);
        column->setContentsMargins(0, 8, 0, 0);
        column->addWidget(makeServeCard());
        column->addWidget(log_, 1);
        serve({});
    }

private:
    QWidget* makeServeCard() {
        auto* bind = new QComboBox;
        bind->setObjectName("lowerBind");
        bindAccessibleName(bind, Text::tr("Address"));
        bind->addItem(sim::LowerOptions().bind);
        for (const LocalAddress& each : localAddresses()) {
            if (bind->findText(each.address.toString()) < 0) bind->addItem(each.address.toString());
        }
        auto* port = new QSpinBox;
        port->setObjectName("lowerPort");
        bindAccessibleName(port, Text::tr("Port"));
        port->setRange(0, 65535);
        port->setValue(ScLogin::kUsualPort);
        auto* format = new WireFormatBoxes;
        QCheckBox* longAlarms = makeCheckBox(Text::tr("197-byte alarms"), "longAlarms");
        QLineEdit* database =
            makeEdit("lowerDatabase", Text::tr("A new or empty database to fill; by default, a temporary SQLite file"));
        QLineEdit* password = makeEdit("lowerDatabasePassword", Text::tr("Password"));
        password->setEchoMode(QLineEdit::Password);
        setZoomedWidth(password, 140);
        QPushButton* restart = primary(makeButton(Text::tr("Serve it there"), "serveLower", this, [=, this] {
            sim::LowerOptions options{.bind = bind->currentText(),
                                      .port = port->value(),
                                      .crc = format->crc(),
                                      .charset = format->charset(),
                                      .longAlarms = longAlarms->isChecked()};
            if (!database->text().trimmed().isEmpty()) {
                const auto address = scdb::Address::parse(database->text());
                if (!address) return notices_.fail(address.error());
                options.database.emplace(*address).password = password->text();
            }
            serve(options);
        }));
        QFrame* card = makeCard(Text::tr("The simulated site's lower SC"));
        card->layout()->addWidget(where_);
        card->layout()->addWidget(wrap(makeRow(
            {makeLabel(Text::tr("Address")), bind, makeLabel(Text::tr("Port")), port, format, longAlarms, nullptr})));
        card->layout()->addWidget(wrap(makeRow({database, password, restart})));
        return card;
    }

    /// With no options, it only looks at the one that runs.
    void serve(const std::optional<sim::LowerOptions>& wanted) {
        const Callback<command::ServedLowerSc> done{
            this, [this, moved = wanted.has_value()](const command::ServedLowerSc& served) {
                if (moved) served.outcome ? notices_.clearFailure() : notices_.fail(served.outcome.error());
                if (!served.options) return where_->clear();
                const sim::LowerOptions& o = *served.options;
                bindText(where_, Text::tr("A simulated lower SC answers at %1, with site %2. Its database is %3.")
                                         .arg(authorityOf(o.bind, o.port), served.site, o.database->toString()) +
                                     '\n' +
                                     Text::tr("%1 may read and write, and %2 may only read. Their password is %3.")
                                         .arg(o.user, o.viewer, o.password));
                serving_(o, served.site);
            }};
        command::serveLowerSc(session_, wanted, done);
        if (!wanted) pollLog();
    }

    void pollLog() {
        const Callback<QStringList> done{this, [this](const QStringList& lines) {
                                             for (const QString& line : lines.mid(lines.lastIndexOf(lastLine_) + 1))
                                                 log_->appendPlainText(lastLine_ = line);
                                             QTimer::singleShot(500, this, &LowerTab::pollLog);
                                         }};
        command::readLowerScLog(session_, done);
    }

    SessionHandle& session_;
    Notices& notices_;
    Serving serving_;
    QLabel* where_;
    QPlainTextEdit* log_;
    QString lastLine_;
};

}  // namespace

QWidget* makeLowerTab(SessionHandle& session, Notices& notices, SessionOpener& opener, Serving serving) {
    if (session.isDemo() && session.isLive()) return new LowerTab(session, notices, std::move(serving));
    QLabel* about = makeParagraph(
        Text::tr(
            "The lower SC serves the simulated site, for testing an upper SC and for teaching. It runs with the demo."),
        Look::Muted);
    about->setAlignment(Qt::AlignCenter);
    QVBoxLayout* column = makeColumn(nullptr);
    column->addStretch();
    column->addWidget(about);
    column->addLayout(makeRow({nullptr,
                               primary(makeButton(Text::tr("Try the demo"), "lowerDemo", about,
                                                  [&opener] { opener.startDemo({}, nullptr); })),
                               nullptr}));
    column->addStretch();
    return wrap(column);
}

}  // namespace fsuscope::ui
