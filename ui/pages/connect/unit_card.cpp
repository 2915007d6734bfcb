#include "ui/pages/connect/unit_card.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/link/address.h"
#include "core/writes/actions.h"
#include "ui/common/dialogs.h"
#include "ui/session/commands/unit_commands.h"

namespace fsuscope::ui {
namespace {

QString joined(QStringList parts) {
    parts.removeAll(QString());
    return parts.join(" · ");
}

}  // namespace

UnitCard::UnitCard(SessionHandle& session, WriteReview& review)
    : session_(session), review_(review), facts_(new QFormLayout) {
    setProperty("card", true);
    const Site& site = session_.site();
    const auto fact = [&site](Role role) { return site.unit().facts.text(role); };
    facts_->setHorizontalSpacing(14);
    facts_->setVerticalSpacing(5);
    addFact("FSUID", "factId", [&site] { return site.unit().id; });
    addFact(Text::tr("Site"), "factSite", [&site, fact] {
        return joined({site.siteName(), fact(Role::RoomName), fact(Role::SiteId)});
    });
    addFact(Text::tr("Edition"), "factEdition", [&site, fact] {
        const auto* dialect = binterface::findDialect(site.unit().dialect);
        return joined({dialect ? dialect->label() : QString(), fact(Role::Version)});
    });
    addFact(Text::tr("IP and MAC"), "factAddress", [fact] { return joined({fact(Role::Address), fact(Role::Mac)}); });
    addFact(Text::tr("We call it at"), "factUrl", [&site] { return site.unit().url; });
    addFact(Text::tr("Habits"), "factHabits", [this] {
        const ScStatus& status = session_.status();
        return status.formatWorks ? joined(status.format.describe()) : QString();
    })->setWordWrap(true);
    addFact(Text::tr("Clock offset"), "factClock", [&site] {
        const auto& clock = site.unit().clock;
        return clock ? Tr::tr("%1 (from %2)").arg(clock->text(), clock->sourceLabel()) : QString();
    });

    QPushButton* sync = makeButton(Text::tr("Set its clock…"), "setClock", this, [this] {
        review_.offer(this, Tr::tr("Set the unit's clock to this computer's"), {actions::syncClock()});
    });
    actions_ = wrap(makeRow(
        {makeButton(Text::tr("Change address…"), "changeAddress", this, [this] { changeAddress(); }), nullptr, sync}));
    QVBoxLayout* details = makeColumn(nullptr);
    details->setSpacing(12);
    details->addLayout(facts_);
    details->addLayout(makeMeters());
    details->addWidget(actions_);
    QVBoxLayout* column = makeColumn(this, 14);
    column->addWidget(makeLabel(Text::tr("The unit"), Look::Heading));
    column->addWidget(empty_ = makeParagraph({}, Look::Muted));
    column->addWidget(details_ = wrap(details));
    connect(&session_, &SessionHandle::statusChanged, this, &UnitCard::refresh);
    connect(&session_, &SessionHandle::updated, this, [this](const SiteUpdate& update) {
        if (update.unit || !update.devices.empty()) refresh();
    });
    followAppearance(this, &UnitCard::refresh);
}

QLabel* UnitCard::addFact(const Text& label, const char* name, std::function<QString()> value) {
    QLabel* field = makeLabel({}, Look::Plain, name);
    field->setTextInteractionFlags(Qt::TextSelectableByMouse);
    field->setMinimumWidth(40);
    facts_->addRow(makeLabel(label, Look::Muted), field);
    values_.emplace_back(field, std::move(value));
    return field;
}

QLayout* UnitCard::makeMeters() {
    QHBoxLayout* row = makeRow({});
    row->setSpacing(18);
    for (const auto& [role, label] :
         {std::pair(Role::Cpu, Text::tr("CPU")), {Role::Memory, Text::tr("Memory")}, {Role::Disk, Text::tr("Disk")}}) {
        const Meter& meter = meters_.emplace_back(Meter{role, new QProgressBar, makeLabel({})});
        meter.figure->setObjectName(roleName(role));
        meter.bar->setTextVisible(false);
        QVBoxLayout* column = makeColumn(nullptr);
        column->setSpacing(3);
        column->addLayout(makeRow({makeLabel(label, Look::Muted), nullptr, meter.figure}));
        column->addWidget(meter.bar);
        row->addLayout(column, 1);
    }
    return row;
}

void UnitCard::refresh() {
    const UnitInfo& unit = session_.site().unit();
    empty_->setText(session_.isLive() ? Tr::tr("Waiting for a unit to log in. Type one of the addresses below into it; "
                                               "a unit may take a minute to try again.")
                                      : Tr::tr("Once you connect, the unit's identity and load show here."));
    empty_->setVisible(unit.id.isEmpty());
    details_->setVisible(!unit.id.isEmpty());
    for (const auto& [label, value] : values_) {
        label->setText(value().isEmpty() ? "—" : singleLine(value()));
        label->setToolTip(plainToolTip(value()));
    }
    for (const Meter& meter : meters_) {
        const auto percent = unit.facts.number(meter.role);
        meter.figure->setText(percent ? formatNumber(*percent) + " %" : "—");
        meter.bar->setValue(qRound(std::clamp(percent.value_or(0), 0.0, 100.0)));
    }
    actions_->setVisible(session_.isLive());
}

void UnitCard::changeAddress() {
    auto* dialog =
        new ActionDialog(this, "addressDialog", Tr::tr("Where should we call the unit?"), Tr::tr("Use this address"));
    QLineEdit* edit = makeEdit("newUrl");
    QLabel* problem = makeParagraph({}, Look::Muted);
    connect(edit, &QLineEdit::textChanged, dialog, [dialog, problem](const QString& text) {
        const auto url = parseServiceUrl(text);
        problem->setText(url ? Tr::tr("With no path, the edition's own is used.") : url.error());
        dialog->actionButton()->setEnabled(url.has_value());
    });
    edit->setText(session_.site().unit().url);
    dialog->body()->addWidget(edit);
    dialog->body()->addWidget(problem);
    edit->setFocus();
    dialog->ask([this, edit] { command::setUnitUrl(session_, *parseServiceUrl(edit->text())); });
}

}  // namespace fsuscope::ui
