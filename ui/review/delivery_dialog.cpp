#include "ui/review/delivery_dialog.h"

#include <QFormLayout>
#include <QTimer>
#include <algorithm>

#include "core/conversation/b_messages.h"
#include "core/link/address.h"
#include "core/roles/relay/relay_findings.h"
#include "core/store/session_export.h"
#include "ui/common/dialog_owner.h"
#include "ui/common/dialogs.h"
#include "ui/common/table_panel.h"
#include "ui/common/throttle.h"
#include "ui/review/delivery_review.h"

namespace fsuscope::ui {
namespace {

using commission::OwedAlarm;

class OwedAlarmModel : public TableModel {
public:
    enum Column { Name, DeviceName, Began, Events, Notes };

    OwedAlarmModel(const Site& site, QObject* parent)
        : TableModel(parent, {{Text::tr("Alarm"), 230},
                              {Text::tr("Device"), 130},
                              {Text::tr("Time"), 170},
                              {Text::tr("To send"), 130},
                              {Text::tr("Notes"), 260, true}}),
          site_(site) {}

    /// What the user has ticked or cleared stays so, unless `afresh`.
    void setAlarms(std::vector<OwedAlarm> all, bool afresh) {
        if (afresh) chosen_.clear();
        setRowCount(std::min(all.size(), all_.size()));
        all_ = std::move(all);
        allChanged();
        setRowCount(all_.size());
    }

    std::vector<OwedAlarm> picked() const {
        std::vector<OwedAlarm> some;
        std::ranges::copy_if(all_, std::back_inserter(some), [this](const OwedAlarm& each) { return isPicked(each); });
        return some;
    }

    void pickNone() {
        for (const OwedAlarm& each : all_) chosen_[each.episode] = false;
        allChanged();
    }

    TableCell cell(int row, int column) const override {
        const OwedAlarm& owed = all_[static_cast<size_t>(row)];
        const Alarm& first = owed.events.front();
        switch (column) {
            case Name:
                return {.value = site_.textOf(first),
                        .checked = isPicked(owed),
                        .toolTip = Tr::tr("No. %1").arg(first.serial)};
            case DeviceName: return {.value = site_.deviceName(first.key.device), .toolTip = first.key.device};
            case Began: return {first.shownTime().toString()};
            case Events: return {eventsOf(owed)};
            default: {
                const QString notes = Change{.notes = owed.notes}.notesText();
                return {.value = notes, .color = color(owed.usual ? Tone::Muted : Tone::Warning), .toolTip = notes};
            }
        }
    }

    Qt::ItemFlags flags(const QModelIndex& index) const override {
        const bool tickable = index.column() == Name && all_[static_cast<size_t>(index.row())].possible;
        return TableModel::flags(index).setFlag(Qt::ItemIsUserCheckable, tickable);
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override {
        if (role != Qt::CheckStateRole) return false;
        chosen_[all_[static_cast<size_t>(index.row())].episode] = value.toInt() == Qt::Checked;
        emit dataChanged(index, index);
        return true;
    }

private:
    bool isPicked(const OwedAlarm& owed) const { return owed.possible && chosen_.value(owed.episode, owed.usual); }

    static QString eventsOf(const OwedAlarm& owed) {
        if (!owed.possible) return Tr::tr("Cannot be sent");
        if (owed.events.size() > 1) return Tr::tr("BEGIN and END");
        return owed.events.front().flag == AlarmFlag::Begin ? Tr::tr("BEGIN only") : Tr::tr("END only");
    }

    const Site& site_;
    std::vector<OwedAlarm> all_;
    QHash<size_t, bool> chosen_;
};

QString likelySc(const SessionHandle& session) {
    QString last;
    for (const Change& change : session.site().journal()) {
        if (change.subject == Subject::Delivery) last = change.item.text(Role::Collector);
    }
    for (const QString& each : {last, session.site().unit().relayedTo, session.profile().realSc}) {
        if (!each.isEmpty()) return each;
    }
    return {};
}

class DeliveryDialog : public ActionDialog {
public:
    DeliveryDialog(QWidget* parent, SessionHandle& session)
        : ActionDialog(dialogOwner(parent), "delivery", Tr::tr("Deliver alarms to the real SC"), Tr::tr("Review…")),
          session_(session),
          model_(new OwedAlarmModel(session.site(), this)),
          table_(new TablePanel(model_, "owedAlarms")),
          address_(makeEdit("deliverySc", Text::tr("For example, 10.0.0.1:8080"))),
          password_(makeEdit("deliveryPassword", Text::tr("For the token, and for a LOGIN"))),
          logIn_(makeCheckBox(Tr::tr("Log in first"), "deliveryLogin")),
          replaced_(makeCheckBox(Tr::tr("The SC was replaced: pin its new certificate"), "deliveryReplaced")),
          status_(makeParagraph({}, Look::Plain, "deliveryStatus")) {
        address_->setText(likelySc(session));
        password_->setEchoMode(QLineEdit::Password);
        password_->setText(session.tokenKey().password.value_or(QString()));
        logIn_->setToolTip(Tr::tr("An SC that calls back where a LOGIN came from will then call this computer."));
        table_->setEmptyText(Text::tr("Reading the session…"));
        table_->addTool(makeButton(Tr::tr("Pick none"), "pickNone", this, [this] { model_->pickNone(); }));
        layOut();
        connect(model_, &OwedAlarmModel::dataChanged, this, &DeliveryDialog::refresh);
        connect(address_, &QLineEdit::textChanged, this, &DeliveryDialog::refresh);
        connect(&session, &SessionHandle::updated, this,
                [soon = throttled(this, 1000, [this] { load(false); })](const SiteUpdate& update) {
                    if (!update.alarms.empty() || !update.answered.empty()) soon();
                });
        refresh();
        load(true);
    }

    void accept() override {
        if (!actionButton()->isEnabled()) return;
        const auto url = parseServiceUrl(address_->text());
        if (!url) return say(url.error(), Tone::Bad);
        const commission::DeliveryTarget target{
            .sc = *url,
            .password = password_->text().isEmpty() ? std::nullopt : std::optional(password_->text()),
            .logInFirst = logIn_->isChecked(),
            .oldTls = session_.profile().oldTls,
            .scReplaced = replaced_->isChecked()};
        offerDelivery(this, session_, model_->picked(), target, [this](const Write& ended) {
            replaced_->setChecked(false);
            replaced_->setVisible(ended.problem && ended.problem->id == finding::kScCertificateChanged);
            load(!ended.problem);
        });
    }

private:
    void layOut() {
        auto* form = new QFormLayout;
        form->addRow(Tr::tr("Real SC's address"), address_);
        form->addRow(Tr::tr("Unit's password"), makeRow({password_, logIn_}));
        body()->addWidget(
            makeParagraph(Tr::tr("The real SC lacks these alarms. Each may raise a work order there, so tick only "
                                 "those that it should have.")));
        body()->addWidget(table_, 1);
        body()->addLayout(form);
        body()->addWidget(replaced_);
        body()->addWidget(status_);
        replaced_->hide();
        cancelButton()->setText(Tr::tr("Close"));
        resize(1040, 540);
    }

    void load(bool afresh) {
        const auto read = [](SessionReader& file) {
            return loadSite(file).and_then([&](const Site& site) { return commission::readOwedAlarms(file, site); });
        };
        const auto show = [this, afresh](Result<std::vector<OwedAlarm>> all) {
            table_->setEmptyText(all ? Text::tr("No alarm is left to deliver.") : Text(all.error()));
            model_->setAlarms(std::move(all).value_or(std::vector<OwedAlarm>()), afresh);
            refresh();
        };
        session_.whenSaved(this, [=, this] { session_.attempt(this, read, show); });
    }

    void refresh() {
        const size_t picked = model_->picked().size();
        actionButton()->setEnabled(picked > 0 && !address_->text().trimmed().isEmpty());
        say(Tr::tr("Picked: %1 of %2").arg(picked).arg(model_->rowCount()), Tone::Muted);
    }

    void say(const QString& words, Tone tone) {
        status_->setText(words);
        setTextColor(status_, color(tone));
    }

    SessionHandle& session_;
    OwedAlarmModel* model_;
    TablePanel* table_;
    QLineEdit* address_;
    QLineEdit* password_;
    QCheckBox* logIn_;
    QCheckBox* replaced_;
    QLabel* status_;
};

/// A stored session records again for as long as the dialog is open.
void openDelivery(QWidget* parent, SessionHandle& session, const QString& dataFolder) {
    if (session.isRecording()) return (new DeliveryDialog(parent, session))->ask({});
    session.reopenForFiles(dataFolder, [parent = QPointer(parent), &session](const Result<>& reopened) {
        if (!parent) return;
        if (!reopened) return tell(parent, Tr::tr("Deliver alarms to the real SC"), reopened.error());
        auto* dialog = new DeliveryDialog(parent, session);
        QObject::connect(dialog, &QDialog::finished, &session, [&session] {
            session.stop([&session](const Result<>& saved) {
                if (!saved) emit session.failed(saved.error());
            });
        });
        dialog->ask({});
    });
}

}  // namespace

QPushButton* makeDeliverButton(SessionHandle& session, const QString& dataFolder) {
    QPushButton* button = makeButton(Text::tr("Deliver to the real SC…"), "deliver", &session, [] {});
    QObject::connect(button, &QPushButton::clicked, button,
                     [=, &session] { openDelivery(button, session, dataFolder); });
    button->hide();
    const auto follow = [button, &session] {
        const auto& episodes = session.site().episodes();
        const auto missed = std::ranges::find_if(episodes, [](const Episode& each) { return each.missedBySc(); });
        const bool any = missed != episodes.end() && !session.replay();
        if (!any || session.isLive()) return button->setVisible(any);
        // What a capture shows never came to us.
        const qint64 report = (Episode::missedBySc(missed->begin) ? missed->begin : missed->end)->message;
        session.attempt(
            button, [report](SessionReader& file) { return file.message(report); },
            [button](const Result<StoredMessage>& stored) { button->setVisible(stored && cameLive(stored->summary)); });
    };
    QObject::connect(&session, &SessionHandle::updated, button,
                     [soon = throttled(button, 300, follow)](const SiteUpdate& update) {
                         if (!update.alarms.empty() || !update.answered.empty()) soon();
                     });
    QTimer::singleShot(0, button, follow);  // By then it has a parent.
    return button;
}

}  // namespace fsuscope::ui
