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
    column->setContentsMargins(0, 0, 6, 0);  // Clear of a scroll bar.
    addMode();
    addBasics();
    column->addLayout(form_);

    form_ = makeForm();
    addAdvanced();
    QWidget* advanced = wrap(form_);
    auto* more = new QToolButton;
    more->setObjectName("more");
    bindText(more, Text::tr("More settings"));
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
    const bool listens = draft_.profile.listens();
    const bool relays = draft_.profile.mode == Mode::Relay;
    for (const auto& [form, field, shown] : optionalRows_)
        form->setRowVisible(field, listens && (shown == Shown::Listening || (shown == Shown::Relaying) == relays));
    bindPlaceholder(password_, relays ? Text::tr("Optional: to poll, and check tokens") : Text());
    bindPlaceholder(url_,
                    listens ? Text::tr("Optional: by default, where its LOGIN comes from") : Text("192.168.1.10:8080"));
    bindPlaceholder(id_, listens ? Text::tr("Optional: by default, the first unit to log in")
                                 : Text::tr("On the unit's label or web page"));
    emit edited();
}

void ProfileForm::addRow(const Text& label, QWidget* field, Shown shown) {
    QLabel* caption = makeLabel(label);
    caption->setMinimumWidth(118);
    caption->setBuddy(field);
    form_->addRow(caption, field);
    if (shown != Shown::Always) optionalRows_.push_back({form_, field, shown});
}

QLineEdit* ProfileForm::text(const char* name, QString& value, const Text& placeholder) {
    QLineEdit* edit = makeEdit(name, placeholder);
    loaders_.emplace_back([edit, &value] { edit->setText(QString(value)); });
    connect(edit, &QLineEdit::textChanged, this, [this, edit, &value](const QString& typed) {
        value = edit->echoMode() == QLineEdit::Normal ? typed.trimmed() : typed;
        emit edited();
    });
    return edit;
}

QWidget* ProfileForm::file(const char* name, QString& value, const Text& placeholder) {
    QLineEdit* edit = text(name, value, placeholder);
    return wrap(makeRow({edit, makeButton("…", "", this, [this, edit] {
                             chooseFileToOpen(this, "PEM, DER (*.pem *.crt *.cer *.key *.der)",
                                              [edit](const QString& path) { edit->setText(path); });
                         })}));
}

QWidget* ProfileForm::number(const char* name, int& value, int lowest, int highest, const Text& whenLowest) {
    auto* spin = new QSpinBox;
    spin->setObjectName(name);
    spin->setRange(lowest, highest);
    bindProperty(spin, "specialValueText", whenLowest);
    loaders_.emplace_back([spin, &value] { spin->setValue(value); });
    connect(spin, &QSpinBox::valueChanged, this, [this, &value](int typed) {
        value = typed;
        emit edited();
    });
    return spin;
}

QCheckBox* ProfileForm::flag(const char* name, bool& value, const Text& label) {
    QCheckBox* box = makeCheckBox(label, name);
    loaders_.emplace_back([box, &value] { box->setChecked(value); });
    connect(box, &QCheckBox::toggled, this, [&value](bool on) { value = on; });
    return box;
}

template <typename T>
QComboBox* ProfileForm::choice(const char* name, T& value, const std::vector<std::pair<Text, T>>& items) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    for (const auto& item : items) addItem(box, item.first);
    loaders_.emplace_back([box, items, &value] {
        box->setCurrentIndex(
            static_cast<int>(std::ranges::find(items, value, &std::pair<Text, T>::second) - items.begin()));
    });
    connect(box, &QComboBox::currentIndexChanged, this, [this, items, &value](int index) {
        if (index >= 0) value = items[static_cast<size_t>(index)].second;
        emit edited();
    });
    return box;
}

void ProfileForm::addMode() {
    const auto add = [this](Mode mode, const char* name, const Text& title, const Text& explanation) {
        auto* button = new QRadioButton;
        bindText(button, title);
        button->setObjectName(name);
        button->setStyleSheet("QRadioButton { font-weight: 600; }");
        loaders_.emplace_back([this, button, mode] { button->setChecked(draft_.profile.mode == mode); });
        connect(button, &QRadioButton::clicked, this, [this, mode] {
            draft_.profile.mode = mode;
            changed();
        });
        button->setMinimumWidth(118);
        form_->addRow(button, makeParagraph(explanation, Look::Muted));
    };
    add(Mode::Relay, "modeRelay", Text::tr("Relay"),
        Text::tr(
            "Recommended wherever the real SC can be reached. The unit is pointed at us, and we pass everything on."));
    add(Mode::Watch, "modeWatch", Text::tr("Watch"), Text::tr("We poll the unit. The real SC keeps its reports."));
    add(Mode::BeSc, "modeSc", Text::tr("Be the SC"),
        Text::tr("The unit is pointed at us. The real SC gets no alarms."));
}

void ProfileForm::addBasics() {
    Profile& p = draft_.profile;
    addRow(Text::tr("Real SC"), text("scUrl", p.scUrl, Text::tr("The SC address that is set in the unit now")),
           Shown::Relaying);
    addRow(Text::tr("Our port"), number("port", p.port, 0, 65535, Text::tr("Any free port")), Shown::Listening);
    addRow(Text::tr("Unit's address"), url_ = text("url", p.url));
    addRow("FSUID", id_ = text("unitId", p.unitId));
    addRow(Text::tr("User name"), text("user", p.user));
    password_ = text("password", draft_.password);
    password_->setEchoMode(QLineEdit::Password);
    addRow(Text::tr("Password"),
           wrap(makeRow({password_, flag("savePassword", p.savePassword, Text::tr("Keep in the keychain"))})));
    addRow({}, flag("acceptAny", p.acceptAny, Text::tr("Accept any credentials")), Shown::AsSc);
    addCallBack();
    addRow(Text::tr("Real SC"), text("realSc", p.realSc, Text::tr("Its address, to put back afterwards")), Shown::AsSc);
    std::vector<std::pair<Text, QString>> dialects{{Text::tr("Detect"), {}}};
    for (const auto* dialect : binterface::allDialects())
        dialects.emplace_back(Text::of(&binterface::Dialect::label, dialect), dialect->traits().id);
    addRow(Text::tr("Edition"), choice("dialect", p.dialect, dialects));

    auto* poll = new QDoubleSpinBox;
    poll->setObjectName("poll");
    poll->setRange(0.1, 86400);
    poll->setDecimals(1);
    loaders_.emplace_back([poll, &p] { poll->setValue(p.pollSeconds); });
    connect(poll, &QDoubleSpinBox::valueChanged, this, [&p](double seconds) { p.pollSeconds = seconds; });
    addRow(Text::tr("Poll every (s)"), poll);
}

void ProfileForm::addCallBack() {
    Profile& p = draft_.profile;
    addRow(Text::tr("Call back on"),
           wrap(makeRow({choice<QString>("callBackScheme", p.callBackScheme,
                                         {{Text::tr("As LOGIN"), {}}, {"HTTP", "http"}, {"HTTPS", "https"}}),
                         number("callBackPort", p.callBackPort, 1, 65535),
                         text("callBackPath", p.callBackPath, Text::tr("The edition's path"))})),
           Shown::Listening);
    addRow(Text::tr("SC calls us on"), number("scCallPort", p.scCallPort, 0, 65535, Text::tr("The unit's usual port")),
           Shown::Relaying);
    addRow({}, flag("rewritesSteering", p.rewritesSteering, Text::tr("Rewrite SCIP and SET_IP to our address")),
           Shown::Relaying);
}

void ProfileForm::addLearnt() {
    QLabel* habits = makeParagraph({}, Look::Muted);
    habits->setObjectName("learnt");
    QPushButton* forget = makeButton(Text::tr("Forget"), "forgetHabits", this, [this] {
        draft_.profile.learnt = {};
        reload();
    });
    const auto show = [this, habits, forget] {
        const binterface::WireFormat& format = draft_.profile.learnt.format;
        habits->setText(format.dialect ? (QStringList(format.dialect->label()) + format.describe()).join(" · ")
                                       : Tr::tr("Learnt once the unit answers, and saved with the profile."));
        forget->setVisible(format.dialect != nullptr);
    };
    QHBoxLayout* row = makeRow({habits, forget});
    row->setStretch(0, 1);
    addRow(Text::tr("Habits"), wrap(row));
    loaders_.emplace_back(show);
    followAppearance(habits, show);
}

void ProfileForm::addAdvanced() {
    Profile& p = draft_.profile;
    const Text detect = Text::tr("Detect");
    addLearnt();
    addRow(Text::tr("Envelope"), choice<std::optional<Envelope>>(
                                     "envelope", p.envelope,
                                     {{detect, {}}, {Text::tr("Bare XML"), Envelope::Bare}, {"SOAP", Envelope::Soap}}));
    addRow(Text::tr("Token"), choice<std::optional<TokenForm>>("token", p.token,
                                                               {{detect, {}},
                                                                {Text::tr("Over the MD5's bytes"), TokenForm::Raw},
                                                                {Text::tr("Over the MD5's hex text"), TokenForm::Hex},
                                                                {Text::tr("None"), TokenForm::None}}));
    addRow(Text::tr("Text encoding"), choice<std::optional<TextEncoding>>("encoding", p.encoding,
                                                                          {{detect, {}},
                                                                           {"UTF-8", TextEncoding::Utf8},
                                                                           {"GBK", TextEncoding::Gbk},
                                                                           {"GB18030", TextEncoding::Gb18030}}));
    addRow(Text::tr("Site's time zone"),
           text("zone", p.zone, Text::tr("This computer's: %1").arg(Zone::ofComputer().labelAt(systemNow()))));
    addRow({}, flag("typedPart", p.typedPart, Text::tr("Put xsi:type on the SOAP part")));
    addRow({}, flag("oldTls", p.oldTls, Text::tr("Allow old TLS (1.0 and 1.1)")));
    addRow({}, flag("omitSetValue", p.omitSetValue, Text::tr("Unicom: send limits without the set value")));
    QLineEdit* devices = makeEdit("devices", Text::tr("All; or their IDs, with commas between"));
    loaders_.emplace_back([devices, &p] { devices->setText(p.devices.join(", ")); });
    connect(devices, &QLineEdit::textChanged, this, [&p](const QString& typed) {
        p.devices = typed.split(QRegularExpression("[\\s,;，；、]+"), Qt::SkipEmptyParts);
    });
    addRow(Text::tr("Devices to poll"), devices);
    addRow(Text::tr("Heartbeat (s)"), number("heartbeat", p.heartbeatSeconds, 0, 86400, Text::tr("The edition's")));
    addRow(Text::tr("Listen on"), text("bind", p.bind, Text::tr("All addresses")), Shown::Listening);
    addRow(Text::tr("Certificate"), file("certificate", p.certificateFile, Text::tr("Made on first use")),
           Shown::Listening);
    addRow(Text::tr("Private key"), file("key", p.keyFile, Text::tr("In the certificate's file")), Shown::Listening);
    addRow({},
           flag("syncAfterLogin", p.syncAfterLogin, Text::tr("After LOGIN, set clock and heartbeat, even if locked")),
           Shown::AsSc);
}

}  // namespace fsuscope::ui
