#include "app/cli/event_loop.h"
#include "app/cli/file_arguments.h"
#include "app/cli/site_visit.h"
#include "core/base/tr.h"
#include "core/commission/diagnosis/diagnosis.h"
#include "core/commission/hand_back.h"

namespace fsuscope::cli {
namespace {

using namespace commission;

struct DiagnoseArguments : FileArguments, VisitArguments {};

int run(const DiagnoseArguments& a, const Output& output) {
    const auto files = a.fileUrl();
    auto options = files.and_then([&](const FileUrl&) { return a.visitScOptions(a); });
    if (!options) return Output::fail(BadUsage, options.error());
    options->profile.files = files->settings;
    Diagnosis diagnosis({*options, passwordFor(files->settings, true), qRound(a.waitSeconds * 1000)});
    int code = Done;
    QObject::connect(&diagnosis, &Diagnosis::listening, [&](quint16 port) {
        if (output.json()) Output::line(JsonRecord("listening").integer("port", port));
    });
    QObject::connect(&diagnosis, &Diagnosis::stepped, [&](const Check& step) {
        printCheck("step", step, output);
        if (step.verdict == Verdict::Fail)
            code =
                QStringList{"local-address", "real-sc", "tcp", "caller-reached"}.contains(step.id) ? NoAnswer : Refused;
    });
    QObject::connect(&diagnosis, &Diagnosis::finished, [&] { QCoreApplication::exit(code); });
    if (options->profile.mode == Mode::Relay) Output::say(relayStopWarning());
    diagnosis.start();
    return runEventLoop(0, NoAnswer);
}

}  // namespace

Command diagnoseCommand() {
    const auto a = std::make_shared<DiagnoseArguments>();
    const std::vector<Option> own{{"--files", &a->filesUrl, "URL",
                                   Tr::tr("The file service, where it is not the usual port and GET_FTP's account")}};
    return {"diagnose", Tr::tr("Find out, step by step, why a unit is not connecting"),
            own + a->visitOptions(*a) + a->options(), [a](Output& output) { return run(*a, output); }};
}

}  // namespace fsuscope::cli
