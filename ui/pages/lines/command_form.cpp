#include "ui/pages/lines/command_form.h"

#include <QComboBox>
#include <QDateTimeEdit>
#include <QFormLayout>
#include <QHeaderView>

#include "core/sheet/table_reader.h"
#include "ui/common/widgets.h"

namespace fsuscope::ui {
namespace {

using frames::Field;
using frames::Type;

QVariant valueOf(const QWidget* editor, const frames::Options& options) {
    if (const auto* box = qobject_cast<const QComboBox*>(editor)) return box->currentData();
    if (const auto* time = qobject_cast<const QDateTimeEdit*>(editor))
        return time->isEnabled() ? options.secondsOf(timeIn(*time)) : 0;
    const QString text = sheet::halfWidth(static_cast<const QLineEdit*>(editor)->text()).trimmed();
    return text.isEmpty() ? QVariant() : text;
}

void setValue(QWidget* editor, const QVariant& value) {
    if (auto* box = qobject_cast<QComboBox*>(editor)) box->setCurrentIndex(box->findData(value.toInt()));
    if (auto* edit = qobject_cast<QLineEdit*>(editor)) edit->setText(value.toString());
}

Text hintFor(const Field& field) {
    if (field.type == Type::Unsigned) return QString("%1 – %2").arg(field.lowest).arg(field.most());
    if (field.type == Type::Digits) return Text::tr("%1 hex digits").arg(2 * field.size);
    return field.type == Type::Text ? Text::tr("Up to %1 characters").arg(field.size) : QString();
}

}  // namespace

CommandForm::CommandForm(const linemonitor::Packet& packet, const frames::Options& options)
    : packet_(packet), options_(options) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    QComboBox* period = nullptr;
    for (const Field& field : packet.layout(false, options)) {
        if (LineCommand::isAutomatic(field)) continue;
        if (field.type == Type::Counted) {
            form->addRow(makeGroup(field));
            continue;
        }
        if (field.type == Type::Epoch && packet.kind == linemonitor::History && !period) {
            period = new QComboBox;
            addItems(period, {Text::tr("The present value"), Text::tr("History")});
            addRow(form, Text::tr("Period"), period);
        }
        QWidget* editor = editors_
                              .emplace_back(&field, makeEditor(field, LineCommand::isSetting(packet) &&
                                                                          !LineCommand::selects(packet, field)))
                              .second;
        editor->setMaximumWidth(280);
        // Values read for one kind of data, or one camera, must not be sent for another.
        if (auto* box = qobject_cast<QComboBox*>(editor); box && LineCommand::selects(packet, field))
            connect(box, &QComboBox::currentIndexChanged, this, &CommandForm::forgetRead);
        if (auto* edit = qobject_cast<QLineEdit*>(editor); edit && LineCommand::selects(packet, field))
            connect(edit, &QLineEdit::textEdited, this, &CommandForm::forgetRead);
        addRow(form, Text::tr(field.label) + (*field.unit ? QString(" (%1)").arg(field.unit) : QString()), editor);
        if (field.type != Type::Epoch || !period) continue;
        period->setMaximumWidth(280);
        editor->setEnabled(false);
        connect(period, &QComboBox::currentIndexChanged, editor, &QWidget::setEnabled);
    }
}

QWidget* CommandForm::makeEditor(const Field& field, bool blank) {
    const std::string_view name = field.name;
    if (field.type == Type::Epoch)
        return makeTimeEdit(field.name, systemNow() - (name == "Data_Start_Time" ? 3'600'000 : 0));
    if (field.type == Type::Choice) {
        auto* box = new QComboBox;
        box->setObjectName(field.name);
        for (const frames::Choice& each : field.choices) addItem(box, Text::tr(each.label), each.code);
        if (blank) box->setCurrentIndex(-1);
        return box;
    }
    QLineEdit* edit = makeEdit(field.name, hintFor(field));
    if (name == "Channel_No") edit->setText("1");
    if (name == "Presetting_No") edit->setText(packet_.kind == linemonitor::Camera ? "0" : "255");
    if (name == "Presetting_No")
        bindToolTip(edit, [choices = field.choices] { return "255: " + frames::labelIn(choices, 255); });
    return edit;
}

QWidget* CommandForm::makeGroup(const Field& field) {
    group_ = &field;
    rows_ = new QTableWidget(0, static_cast<int>(field.members().size()));
    rows_->setObjectName("groupRows");
    followAppearance(rows_, [this] {
        QStringList headers;
        for (const Field& member : group_->members()) headers << Tr::tr(member.label);
        rows_->setHorizontalHeaderLabels(headers);
    });
    rows_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    rows_->setMinimumHeight(110);
    QVBoxLayout* buttons = makeColumn(nullptr);
    buttons->addWidget(makeButton(Text::tr("Add a row"), "addRow", this, [this] {
        setRows(static_cast<int>(std::min<qint64>(rows_->rowCount() + 1, group_->most())));
    }));
    buttons->addWidget(makeButton(Text::tr("Remove the row"), "removeRow", this, [this] {
        int row = rows_->rowCount() - 1;
        if (rows_->currentRow() >= 0) row = rows_->currentRow();
        rows_->removeRow(row);
    }));
    buttons->addStretch();
    QHBoxLayout* both = makeRow({rows_});
    both->addLayout(buttons);
    return wrap(both);
}

void CommandForm::setRows(int count) {
    groupKnown_ = true;
    const int before = rows_->rowCount();
    rows_->setRowCount(count);
    for (int row = before; row < count; ++row) {
        for (int column = 0; const Field& member : group_->members()) {
            QWidget* editor = makeEditor(member, true);
            editor->setObjectName(member.name + QString::number(row + 1));
            rows_->setCellWidget(row, column++, editor);
        }
        // A parameter's type goes with its name. Left empty, it is the one that the device has for that name.
        auto* name = qobject_cast<QLineEdit*>(rows_->cellWidget(row, 0));
        if (auto* type = qobject_cast<QComboBox*>(rows_->cellWidget(row, 1)); name && type)
            connect(name, &QLineEdit::textEdited, type, [type] { type->setCurrentIndex(-1); });
    }
}

QVariantMap CommandForm::values() const {
    QVariantMap all;
    for (const auto& [field, editor] : editors_) {
        if (const QVariant value = valueOf(editor, options_); value.isValid()) all[field->name] = value;
    }
    if (groupKnown_) all[group_->name] = rows_->rowCount();
    for (int row = 0; groupKnown_ && row < rows_->rowCount(); ++row) {
        // An empty cell is an error here, since another row may have had its place.
        for (int column = 0; const Field& member : group_->members())
            all[member.name + QString::number(row + 1)] =
                valueOf(rows_->cellWidget(row, column++), options_).toString();
    }
    // A model's parameter that is not mentioned stays as it is.
    QStringList removed = namesRead_;
    for (int row = 1; row <= (rows_ ? rows_->rowCount() : 0); ++row)
        removed.removeAll(all.value("Config_Name" + QString::number(row)).toString());
    for (const QString& name : removed) all[name] = "NULL";
    return all;
}

void CommandForm::forgetRead() {
    namesRead_.clear();
    if (!std::exchange(showsRead_, false)) return;
    for (const auto& [field, editor] : editors_) {
        if (LineCommand::selects(packet_, *field)) continue;
        if (auto* box = qobject_cast<QComboBox*>(editor)) box->setCurrentIndex(-1);
        if (auto* edit = qobject_cast<QLineEdit*>(editor)) edit->clear();
    }
    if (group_) setRows(0);
    groupKnown_ = false;
}

void CommandForm::setValues(const QVariantMap& values) {
    showsRead_ = false;
    for (const auto& [field, editor] : editors_) {
        if (values.contains(field->name)) setValue(editor, values[field->name]);
    }
    showsRead_ = true;
    if (!group_) return;
    setRows(values.value(group_->name).toInt());
    namesRead_.clear();
    for (int row = 0; row < rows_->rowCount(); ++row) {
        if (const QString name = values.value("Config_Name" + QString::number(row + 1)).toString(); !name.isEmpty())
            namesRead_ << name.trimmed();
        for (int column = 0; const Field& member : group_->members())
            setValue(rows_->cellWidget(row, column++), values.value(member.name + QString::number(row + 1)));
    }
}

}  // namespace fsuscope::ui
