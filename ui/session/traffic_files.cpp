#include "ui/session/traffic_files.h"

#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>

#include "core/base/findings/frames.h"
#include "core/sim/demo_capture.h"
#include "core/store/session_export.h"
#include "core/store/session_writer.h"
#include "ui/common/dialogs.h"

namespace fsuscope::ui {
namespace {

Result<> readSource(TrafficSource& source, Progress& progress) {
    progress.total = source.path.isEmpty() ? source.bytes.size() : QFileInfo(source.path).size();
    auto input = source.path.isEmpty() ? capture::Input::ofBytes(source.bytes) : capture::Input::ofFile(source.path);
    const auto read = [&](capture::Input& opened) -> Result<> {
        if (!source.path.isEmpty() && isUnitFile(source.name, opened)) return {};
        opened.watch([&](qint64 bytes) {
            progress.bytes = bytes;
            return !progress.cancelled;
        });
        return importTraffic(opened, source.options).map([&](const ImportSummary& summary) {
            source.summary = summary;
        });
    };
    return input.and_then(read).map_error([&](const QString& cause) {
        return Tr::tr("Cannot read %1: %2")
            .arg(source.path.isEmpty() ? source.name : QDir::toNativeSeparators(source.path), cause);
    });
}

void announce(QWidget* window, Workspace& workspace) {
    const TrafficSource& source = *workspace.trafficSource();
    const ImportSummary& read = source.summary;
    const QString counts =
        Tr::tr("Messages in %1: %2. With errors: %3.").arg(source.name).arg(read.messages).arg(read.bad);
    if (read.messages == 0) {
        const Findings& found = workspace.session().findingKinds();
        const Finding* cause = findFinding(found, finding::kCaptureEncrypted);
        if (cause || !found.empty())
            workspace.fail((cause ? cause : &found.back())->text() + ' ' + (cause ? cause : &found.back())->advice());
    } else if (read.hasPoints) {
        emit workspace.noticed({"done", Severity::Info, counts, Tr::tr("Show the values"),
                                [&workspace] { emit workspace.pageWanted("live"); }});
    } else {
        workspace.report(counts);
    }
    if (read.units.size() > 1 && source.options.unitId.isEmpty()) chooseReading(window, workspace);
}

QComboBox* addChoice(QFormLayout* form, const QString& label, const char* name, const QStringList& choices,
                     qsizetype current) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->addItems(choices);
    box->setCurrentIndex(static_cast<int>(current));
    form->addRow(label, box);
    return box;
}

}  // namespace

void openTraffic(QWidget* parent, Workspace& workspace, TrafficSource source) {
    const QString superseded = source.options.sessionFile;
    source.options.attachments = workspace.paperworkFor(source).attachmentsSince({});
    source.options.names = namesToKeep(workspace.services().dataFolder);
    source.options.sessionFile =
        newSessionPath(workspace.sessionFolder(), QFileInfo(source.name).completeBaseName(), systemNow());
    source.summary = {};
    const auto shared = std::make_shared<TrafficSource>(std::move(source));
    QWidget* window = parent->window();
    runLongTask(
        window, Tr::tr("Reading %1").arg(shared->name),
        [shared](Progress& progress) { return readSource(*shared, progress); },
        [=, &workspace] {
            if (!shared->summary.recognised && !shared->options.keepEmpty) {
                workspace.showFile({shared->name, shared->path});
                if (shared->summary.skippedBytes > 0)
                    workspace.report(Tr::tr("It holds no message or frame that we know."));
                return emit workspace.pageWanted("files");
            }
            workspace.openImported(*shared, [=, &workspace] {
                if (!superseded.isEmpty()) QFile::remove(superseded);
                announce(window, workspace);
            });
        });
}

void openDemoCapture(QWidget* parent, Workspace& workspace) {
    openTraffic(parent, workspace,
                {.name = "demo-capture.pcap", .bytes = sim::demoCapture(systemNow()), .options = {.simulated = true}});
}

void chooseReading(QWidget* parent, Workspace& workspace) {
    const std::optional<TrafficSource> source = workspace.trafficSource();
    const QStringList units = source ? source->summary.units : QStringList();
    const frames::Options now = workspace.frameOptions();
    auto* dialog = new ActionDialog(
        parent->window(), "reading",
        units.size() > 1 ? Tr::tr("This has the traffic of several units") : Tr::tr("Read as"), Tr::tr("Apply"));
    auto* form = new QFormLayout;
    QComboBox* unit = units.isEmpty() ? nullptr
                                      : addChoice(form, Tr::tr("Show the values of"), "unitChoice", units,
                                                  units.indexOf(source->summary.unitId));
    QLineEdit* password =
        units.isEmpty() ? nullptr : makeEdit("tokenPassword", Tr::tr("To check its LOGIN and tokens"));
    if (password) {
        password->setEchoMode(QLineEdit::Password);
        password->setText(source->options.password.value_or(QString()));
        form->addRow(Tr::tr("Password"), password);
    }
    QComboBox* vendor = addChoice(form, Tr::tr("Door controller"), "doorVendor", frames::doorVendorLabels(),
                                  static_cast<int>(now.vendor));
    QComboBox* clock = addChoice(form, Tr::tr("Line monitors' time"), "deviceClock",
                                 {Tr::tr("Unix time"), Tr::tr("Their local wall clock")}, now.wallClock);
    QComboBox* camera =
        addChoice(form, Tr::tr("Camera action codes"), "cameraCodes",
                  {Tr::tr("As most devices have them"), Tr::tr("As the rows of table C8-3")}, now.cameraTableOrder);
    const SessionHandle& session = workspace.session();
    QLineEdit* zone = makeEdit("siteZone", "UTC+8");
    zone->setText(session.zone().name());
    zone->setEnabled(source || (!session.keepsZone() && !session.isRecording()));
    form->addRow(Tr::tr("Site's time zone"), zone);
    dialog->body()->addLayout(form);
    dialog->ask([=, &workspace, window = parent->window()] {
        const frames::Options chosen{static_cast<frames::DoorVendor>(vendor->currentIndex()),
                                     clock->currentIndex() == 1, camera->currentIndex() == 1};
        const Result<Zone> typed = zone->isEnabled() ? Zone::parse(zone->text()) : workspace.session().zone();
        if (!typed) return workspace.fail(typed.error());
        const bool sameZone = typed->name() == workspace.session().zone().name();
        workspace.setFrameOptions(chosen);
        if (!source) return sameZone ? void() : workspace.giveZone(*typed);
        TrafficSource again = *source;
        again.options.zone = *typed;
        again.options.reading = chosen;
        if (unit) again.options.unitId = unit->currentText();
        if (password)
            again.options.password = password->text().isEmpty() ? std::nullopt : std::optional(password->text());
        const bool same = sameZone && chosen == now && again.options.password == source->options.password &&
                          (!unit || again.options.unitId == source->summary.unitId);
        if (!same) openTraffic(window, workspace, again);
    });
}

}  // namespace fsuscope::ui
