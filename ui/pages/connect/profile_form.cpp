#include "ui/pages/connect/profile_form.h"

#include <QDoubleSpinBox>
#include <QRadioButton>
#include <QRegularExpression>
#include <QToolButton>
#include <algorithm>

#include "ui/common/dialogs.h"

namespace fsuscope::ui {
namespace {

using binterface::Envelope;
using binterface::TokenForm;

QFormLayout* makeForm() {
    auto* form = new QFormLayout;
    form->setContentsMargins({});
    form->setHorizontalSpacing(12);
    form->setVerticalSpacing(7);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    return form;
}

}  // namespace

ProfileForm::ProfileForm(Draft& draft) : draft_(draft), form_(makeForm()) {
    QVBoxLayout* column = makeColumn(this);
    addMode();
    addBasics();
    column->addLayout(form_);

    form_ = makeForm();
    addAdvanced();
    QWidget* advanced = wrap(form_);
    auto* more = new QToolButton;
    more->setObjectName("more");
    more->setText(Tr::tr("More settings"));
    more->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    more->setArrowType(Qt::RightArrow);
    more->setAutoRaise(true);
    connect(more, &QToolButton::clicked, this, [more, advanced] {
        advanced->setVisible(advanced->isHidden());
        more->setArrowType(advanced->isHidden() ? Qt::RightArrow : Qt::DownArrow);
    });
    column->addWidget(more);
    column->addWidget(advanced);
    advanced->hide();
    column->addStretch();
    reload();
}

void ProfileForm::reload() {
    for (const auto& load : loaders_) load();
    changed();
}

void ProfileForm::changed() {
    const bool asSc = draft_.profile.mode == Mode::BeSc;
    for (const auto& [form, field] : scOnly_) form->setRowVisible(field, asSc);
    url_->setPlaceholderText(asSc ? Tr::tr("Optional: by default, where its LOGIN comes from") : "192.168.1.10:8080");
    id_->setPlaceholderText(asSc ? Tr::tr("Optional: by default, the first unit to log in")
                                 : Tr::tr("On the unit's label or web page"));
    emit edited();
}

void ProfileForm::addRow(const QString& label, QWidget* field, Shown shown) {
    QLabel* caption = makeLabel(label);
    caption->setMinimumWidth(118);
    caption->setBuddy(field);
    form_->addRow(caption, field);
    if (shown == Shown::AsSc) scOnly_.emplace_back(form_, field);
}

QLineEdit* ProfileForm::text(const char* name, QString& value, const QString& placeholder) {
    QLineEdit* edit = makeEdit(name, placeholder);
    loaders_.emplace_back([edit, &value] { edit->setText(QString(value)); });
    connect(edit, &QLineEdit::textChanged, this, [this, edit, &value](const QString& typed) {
        value = edit->echoMode() == QLineEdit::Normal ? typed.trimmed() : typed;
        emit edited();
    });
    return edit;
}

QWidget* ProfileForm::file(const char* name, QString& value, const QString& placeholder) {
    QLineEdit* edit = text(name, value, placeholder);
    return wrap(makeRow({edit, makeButton("…", "", this, [this, edit] {
                             chooseFileToOpen(this, "PEM, DER (*.pem *.crt *.cer *.key *.der)",
                                              [edit](const QString& path) { edit->setText(path); });
                         })}));
}

QWidget* ProfileForm::number(const char* name, int& value, int lowest, int highest, const QString& whenLowest) {
    auto* spin = new QSpinBox;
    spin->setObjectName(name);
    spin->setRange(lowest, highest);
    spin->setSpecialValueText(whenLowest);
    loaders_.emplace_back([spin, &value] { spin->setValue(value); });
    connect(spin, &QSpinBox::valueChanged, this, [this, &value](int typed) {
        value = typed;
        emit edited();
    });
    return spin;
}

QCheckBox* ProfileForm::flag(const char* name, bool& value, const QString& label) {
    auto* box = new QCheckBox(label);
    box->setObjectName(name);
    loaders_.emplace_back([box, &value] { box->setChecked(value); });
    connect(box, &QCheckBox::toggled, this, [&value](bool on) { value = on; });
    return box;
}

template <typename T>
QComboBox* ProfileForm::choice(const char* name, T& value, const std::vector<std::pair<QString, T>>& items) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    for (const auto& item : items) box->addItem(item.first);
    loaders_.emplace_back([box, items, &value] {
        box->setCurrentIndex(
            static_cast<int>(std::ranges::find(items, value, &std::pair<QString, T>::second) - items.begin()));
    });
    connect(box, &QComboBox::currentIndexChanged, this, [this, items, &value](int index) {
        if (index >= 0) value = items[static_cast<size_t>(index)].second;
        emit edited();
    });
    return box;
}

void ProfileForm::addMode() {
    const auto add = [this](Mode mode, const char* name, const QString& title, const QString& explanation) {
        auto* button = new QRadioButton(title);
        button->setObjectName(name);
        button->setStyleSheet("font-weight: 600;");
        loaders_.emplace_back([this, button, mode] { button->setChecked(draft_.profile.mode == mode); });
        connect(button, &QRadioButton::clicked, this, [this, mode] {
            draft_.profile.mode = mode;
            changed();
        });
        button->setMinimumWidth(118);
        form_->addRow(button, makeParagraph(explanation, Look::Muted));
    };
    add(Mode::Watch, "modeWatch", Tr::tr("Watch"), Tr::tr("We poll the unit. The real SC keeps its reports."));
    add(Mode::BeSc, "modeSc", Tr::tr("Be the SC"), Tr::tr("The unit is pointed at us. The real SC gets no alarms."));
}

void ProfileForm::addBasics() {
    Profile& p = draft_.profile;
    addRow(Tr::tr("Our port"), number("port", p.port, 0, 65535, Tr::tr("Any free port")), Shown::AsSc);
    addRow(Tr::tr("Unit's address"), url_ = text("url", p.url));
    addRow("FSUID", id_ = text("unitId", p.unitId));
    addRow(Tr::tr("User name"), text("user", p.user));
    QLineEdit* password = text("password", draft_.password);
    password->setEchoMode(QLineEdit::Password);
    addRow(Tr::tr("Password"),
           wrap(makeRow({password, flag("savePassword", p.savePassword, Tr::tr("Keep in the keychain"))})));
    addRow({}, flag("acceptAny", p.acceptAny, Tr::tr("Accept any credentials")), Shown::AsSc);
    addRow(Tr::tr("Call back on"),
           wrap(makeRow({choice<QString>("callBackScheme", p.callBackScheme,
                                         {{Tr::tr("As LOGIN"), {}}, {"HTTP", "http"}, {"HTTPS", "https"}}),
                         number("callBackPort", p.callBackPort, 1, 65535),
                         text("callBackPath", p.callBackPath, Tr::tr("The edition's path"))})),
           Shown::AsSc);
    addRow(Tr::tr("Real SC"), text("realSc", p.realSc, Tr::tr("Its address, to put back afterwards")), Shown::AsSc);
    std::vector<std::pair<QString, QString>> dialects{{Tr::tr("Detect"), {}}};
    for (const auto* dialect : binterface::allDialects()) dialects.emplace_back(dialect->label(), dialect->traits().id);
    addRow(Tr::tr("Edition"), choice("dialect", p.dialect, dialects));

    auto* poll = new QDoubleSpinBox;
    poll->setObjectName("poll");
    poll->setRange(0.1, 86400);
    poll->setDecimals(1);
    loaders_.emplace_back([poll, &p] { poll->setValue(p.pollSeconds); });
    connect(poll, &QDoubleSpinBox::valueChanged, this, [&p](double seconds) { p.pollSeconds = seconds; });
    addRow(Tr::tr("Poll every (s)"), poll);
}

void ProfileForm::addAdvanced() {
    Profile& p = draft_.profile;
    const QString detect = Tr::tr("Detect");
    addRow(Tr::tr("Envelope"),
           choice<std::optional<Envelope>>(
               "envelope", p.envelope, {{detect, {}}, {Tr::tr("Bare XML"), Envelope::Bare}, {"SOAP", Envelope::Soap}}));
    addRow(Tr::tr("Token"), choice<std::optional<TokenForm>>("token", p.token,
                                                             {{detect, {}},
                                                              {Tr::tr("Over the MD5's bytes"), TokenForm::Raw},
                                                              {Tr::tr("Over the MD5's hex text"), TokenForm::Hex},
                                                              {Tr::tr("None"), TokenForm::None}}));
    addRow(Tr::tr("Text encoding"), choice<std::optional<TextEncoding>>("encoding", p.encoding,
                                                                        {{detect, {}},
                                                                         {"UTF-8", TextEncoding::Utf8},
                                                                         {"GBK", TextEncoding::Gbk},
                                                                         {"GB18030", TextEncoding::Gb18030}}));
    addRow(Tr::tr("Site's time zone"),
           text("zone", p.zone, Tr::tr("This computer's: %1").arg(Zone::ofComputer().labelAt(systemNow()))));
    addRow({}, flag("typedPart", p.typedPart, Tr::tr("Put xsi:type on the SOAP part")));
    addRow({}, flag("omitSetValue", p.omitSetValue, Tr::tr("Unicom: send limits without the set value")));
    QLineEdit* devices = makeEdit("devices", Tr::tr("All; or their IDs, with commas between"));
    loaders_.emplace_back([devices, &p] { devices->setText(p.devices.join(", ")); });
    connect(devices, &QLineEdit::textChanged, this, [&p](const QString& typed) {
        p.devices = typed.split(QRegularExpression("[\\s,;，；、]+"), Qt::SkipEmptyParts);
    });
    addRow(Tr::tr("Devices to poll"), devices);
    addRow(Tr::tr("Heartbeat (s)"), number("heartbeat", p.heartbeatSeconds, 0, 86400, Tr::tr("The edition's")));
    addRow(Tr::tr("Listen on"), text("bind", p.bind, Tr::tr("All addresses")), Shown::AsSc);
    addRow(Tr::tr("Certificate"), file("certificate", p.certificateFile, Tr::tr("Made on first use")), Shown::AsSc);
    addRow(Tr::tr("Private key"), file("key", p.keyFile, Tr::tr("In the certificate's file")), Shown::AsSc);
    addRow({}, flag("syncAfterLogin", p.syncAfterLogin, Tr::tr("After LOGIN, set clock and heartbeat, even if locked")),
           Shown::AsSc);
}

}  // namespace fsuscope::ui
