#include <QDir>

#include "app/cli/drawing.h"
#include "app/cli/job.h"
#include "app/cli/output.h"
#include "core/base/platform.h"
#include "core/base/tr.h"
#include "core/commission/jobs/job_folder.h"
#include "core/commission/jobs/job_papers.h"

namespace fsuscope::cli {
namespace {

struct HandOverArguments {
    QString folder{};
    QString out{};
};

void printHandOver(const commission::HandOver& handed, const Output& output) {
    for (const commission::HandedSite& site : handed.sites) {
        const QString folder = QDir::toNativeSeparators(site.folder);
        output.result(JsonRecord("hand-over")
                          .text("name", site.name)
                          .text("unit", site.unit)
                          .text("folder", folder)
                          .texts("files", site.files)
                          .texts("problems", site.problems),
                      folder);
        for (const QString& file : output.json() ? QStringList() : site.files) Output::line("    " + file);
    }
    for (const QString& summary : handed.summaries) {
        const QString file = QDir::toNativeSeparators(summary);
        output.result(JsonRecord("report").text("file", file), Tr::tr("Saved %1").arg(file));
    }
    if (handed.earlier.isEmpty()) return;
    const QString aside = QDir::toNativeSeparators(handed.earlier);
    output.result(JsonRecord("superseded").text("folder", aside),
                  Tr::tr("Files that were in the way, or are out of date, have been moved to %1").arg(aside));
}

int runHandOver(const HandOverArguments& a, const Output& output) {
    platform::catchInterrupts();
    const auto goOn = [](const JobProgress& now) {
        Output::say(QString("%1/%2  %3").arg(now.done + 1).arg(now.all + 1).arg(now.doing));
        return !platform::interrupted();
    };
    const auto handed = commission::JobFolder::open(a.folder).and_then([&](const commission::JobFolder& job) {
        return handOver(job, a.out, {currentLanguage(), platform::dataFolder(), drawChart, goOn});
    });
    if (!handed) return Output::fail(BadUsage, handed.error());
    printHandOver(*handed, output);
    const QStringList problems = handed->problems();
    if (problems.isEmpty()) return Done;
    return Output::fail(BadUsage, Tr::tr("The hand-over is not complete.") + '\n' + problems.join('\n'));
}

}  // namespace

Command jobHandOverCommand() {
    const auto a = std::make_shared<HandOverArguments>();
    return {"job hand-over",
            Tr::tr("Write the summary, and each site's report, configuration and masked session"),
            {jobFolderOption(&a->folder), {"--out", &a->out, "DIR", Tr::tr("The folder to write them in"), true}},
            [a](const Output& output) { return runHandOver(*a, output); }};
}

}  // namespace fsuscope::cli
