#include <QApplication>
#include <QCommandLineParser>

#include "core/base/platform.h"
#include "core/base/tr.h"
#include "ui/shell/main_window.h"
#include "ui/shell/session_tabs.h"

int main(int argc, char** argv) {
    using namespace fsuscope;
    platform::prepareProcess();
    const QApplication application(argc, argv);
    QApplication::setApplicationName("FSU Scope");
    QApplication::setDesktopFileName("fsuscope");
    QApplication::setApplicationVersion(FSUSCOPE_VERSION);

    QSettings settings(platform::dataFolder() + "/settings.ini", QSettings::IniFormat);
    ui::PasswordVault vault;
    ui::MainWindow window({settings, vault, platform::dataFolder(), &QApplication::beep});

    QCommandLineParser parser;
    const QCommandLineOption demo("demo", Tr::tr("Be the SC for a simulated base station"));
    const QCommandLineOption dialect("dialect", Tr::tr("The operator and edition"), "ID");
    const QCommandLineOption relay("relay", Tr::tr("Relay to a simulated real SC"));
    parser.addOptions({demo, dialect, relay});
    parser.addPositionalArgument("file", Tr::tr("A session, a packet capture, a serial log, or one of a unit's files."),
                                 "[file...]");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.process(application);
    ui::SessionOpener& opener = window.tabs().current().context().opener;
    if (!parser.positionalArguments().isEmpty()) {
        opener.openFiles(parser.positionalArguments());
    } else if (parser.isSet(demo) || parser.isSet(relay)) {
        opener.startDemoAs(parser.isSet(relay) ? Mode::Relay : Mode::BeSc, parser.value(dialect), nullptr);
    }
    window.show();
    return QApplication::exec();
}
