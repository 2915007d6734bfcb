#include "ui/pages/c_interface/sc_write_dialogs.h"

#include <QComboBox>
#include <QFormLayout>

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/cinterface/readings.h"
#include "ui/common/dialogs.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"
#include "ui/instruments/instruments.h"

namespace fsuscope::ui {
namespace {

using namespace cinterface;

QStringList linesOf(const SessionHandle& session, const Write& write) {
    const Change& change = write.plan.front();
    const Site& site = session.site();
    QStringList lines{Tr::tr("To the lower SC at %1").arg(session.instruments().upper.server)};
    if (change.subject == Subject::ScControl)
        lines << singleLine(site.deviceName(change.key.device) + " · " + site.pointName(change.key))
              << std::any_cast<Message>(write.order).values.front().id.toString()
              << (change.before.value_or("?") + " → " + change.after + ' ' + site.unitOf(change.key)).trimmed();
    return lines;
}

/// Gives a function to call whenever the form changes.
std::function<void()> reviewWhenValid(QWidget* parent, SessionHandle& session, const InstrumentWrites& writes,
                                      ActionDialog* dialog, const QString& hint,
                                      const std::function<Result<Write>()>& make) {
    QLabel* note = makeParagraph(hint, Look::Muted, "hint");
    dialog->body()->addWidget(note);
    dialog->actionButton()->setEnabled(make().has_value());
    dialog->ask([=, &session] { offerScWrite(parent, session, writes, *make()); });
    return [=] {
        const Result<Write> write = make();
        note->setText(write ? hint : write.error());
        dialog->actionButton()->setEnabled(write.has_value());
    };
}

}  // namespace

void offerScWrite(QWidget* parent, SessionHandle& session, const InstrumentWrites& writes, const Write& write) {
    writes.offer(parent,
                 {subjectLabel(write.plan.front().subject), write, std::bind_front(linesOf, std::cref(session))});
}

void offerScControl(QWidget* parent, SessionHandle& session, const InstrumentWrites& writes, const Point* point) {
    const Site& site = session.site();
    auto* dialog = new ActionDialog(parent, "scControl",
                                    point ? singleLine(site.pointName(point->key)) : subjectLabel(Subject::ScControl),
                                    Text::tr("Review…"));
    QLineEdit* id = makeEdit("point", Text::tr("Site/device/signal.number"));
    QLineEdit* value = makeEdit("value");
    auto* type = new QComboBox;
    type->setObjectName("type");
    addItem(type, Text::tr("As its ID says"));
    type->addItem(typeLabel(PointType::DO), DoNode);
    type->addItem(typeLabel(PointType::AO), AoNode);
    id->setMinimumWidth(zoomed(360));
    QStringList hints;
    if (point) {
        id->setText(Tid::of(point->key.site(), point->key.withoutSite()).toString());
        type->setCurrentIndex(type->findData(nodeTypeOf(point->type, false)));
        id->setEnabled(false);
        type->setEnabled(false);
        value->setText(point->type == PointType::DO            ? "1"
                       : point->latest && point->latest->value ? formatNumber(*point->latest->value)
                                                               : QString());
        value->selectAll();
        hints << site.unitOf(point->key) << site.statesOf(point->key);
    }
    auto* form = new QFormLayout;
    addRow(form, Text::tr("Point"), id);
    addRow(form, Text::tr("Type"), type);
    addRow(form, Text::tr("Value to set"), value);
    dialog->body()->addLayout(form);
    const auto changed = reviewWhenValid(parent, session, writes, dialog, hints.join(' ').trimmed(), [=] {
        return Tid::parse(id->text()).and_then([&](const Tid& named) {
            const auto chosen = type->currentIndex() > 0 ? std::optional(type->currentData().toInt()) : std::nullopt;
            return lower_sc::control(named, chosen, type->isEnabled() ? typeInDictionary(named) : chosen,
                                     value->text());
        });
    });
    for (QLineEdit* edit : {id, value}) QObject::connect(edit, &QLineEdit::textChanged, dialog, changed);
    QObject::connect(type, &QComboBox::currentIndexChanged, dialog, changed);
    (point ? value : id)->setFocus();
}

void offerScPassword(QWidget* parent, SessionHandle& session, const InstrumentWrites& writes) {
    auto* dialog = new ActionDialog(parent, "scPassword", subjectLabel(Subject::ScPassword), Text::tr("Review…"));
    QLineEdit* password = makeEdit("password");
    QLineEdit* again = makeEdit("again");
    auto* form = new QFormLayout;
    addRow(form, Text::tr("New password"), password);
    addRow(form, Text::tr("Once more"), again);
    dialog->body()->addLayout(form);
    const auto changed =
        reviewWhenValid(parent, session, writes, dialog, {}, [=, user = session.instruments().upper.user] {
            return password->text() == again->text() ? lower_sc::password(user, password->text())
                                                     : failure(Tr::tr("The two passwords differ."));
        });
    for (QLineEdit* edit : {password, again}) {
        edit->setEchoMode(QLineEdit::Password);
        QObject::connect(edit, &QLineEdit::textChanged, dialog, changed);
    }
    password->setFocus();
}

}  // namespace fsuscope::ui
