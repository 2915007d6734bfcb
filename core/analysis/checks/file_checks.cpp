#include "core/analysis/checks/catalogue.h"
#include "core/writes/difference.h"

namespace fsuscope::commission {
namespace {

using enum Verdict;

Judgement fileLogin(const Evidence& e) {
    const FileSurvey& files = *e.run->files;
    const qint64 message = lastReplyTo(e, binterface::Operation::ReadFileAccount);
    if (!files.problem) return {Pass, Tr::tr("Logged in to %1.").arg(files.url), message};
    return {Fail, files.problem->text(), message, {files.problem->advice()}};
}

template <Judgement (*judge)(const Evidence&, const FileSurvey&)>
Judgement surveyed(const Evidence& e) {
    return judge(e, *e.run->files);
}

Judgement folders(const Evidence&, const FileSurvey& files) {
    return Faults{files.missingFolders}.judge(Fail, Tr::tr("Missing folders: %1."),
                                              Tr::tr("All six folders are there."), 0);
}

Judgement names(const Evidence&, const FileSurvey& files) {
    if (files.fileCount == 0) return skipped(Tr::tr("The folders are empty."));
    Faults faults;
    for (const QString& name : files.badNames) faults.add(name);
    return faults.judge(Warn, Tr::tr("Names that are not as specified: %1."),
                        Tr::tr("All %1 names are as specified.").arg(files.fileCount), 0);
}

Judgement config(const Evidence& e, const FileSurvey& files) {
    if (!files.configProblem.isEmpty()) return {Fail, files.configProblem};
    if (!files.configured) return {Fail, Tr::tr("There is no Config/devices_%1.xml.").arg(e.site.unit().id)};
    if (e.site.settings().devices.empty()) return {};
    const ReadCoverage read = e.read(binterface::Operation::ReadDevices);
    Faults faults;
    for (const Difference& each : compareDevices(*files.configured, e.site.settings())) {
        if (!isInRun(e, each.key.device)) continue;
        if (!read.saw(each.key.device)) continue;
        faults.add(Tr::tr("%1 %2: %3 in the file, %4 in the unit")
                       .arg(pointLabel(e.site, each.key), each.field, each.inFile.value_or(Tr::tr("(missing)")),
                            each.inUnit.value_or(Tr::tr("(missing)"))));
    }
    return faults.judge(Fail, Tr::tr("Differences between the file and the unit: %1."),
                        Tr::tr("The file and the unit agree."), lastReplyTo(e, binterface::Operation::ReadDevices));
}

Judgement performance(const Evidence& e, const FileSurvey& files) {
    if (!files.newestMeasurements) return {Fail, Tr::tr("There is no performance file.")};
    constexpr qint64 kDay = 86'400;
    // A file from the future would look new for ever.
    const bool stale = StampAge(e.site).seconds(files.newestMeasurements, files.at) > kDay ||
                       e.site.unit().instantOf(*files.newestMeasurements) > files.at + kDay * 1000;
    return {stale ? Fail : Pass, Tr::tr("The newest of %1 performance files is from %2.")
                                     .arg(files.measurementFiles)
                                     .arg(files.newestMeasurements->toString())};
}

constexpr char kMakerAdvice[] =
    QT_TRANSLATE_NOOP("Tr", "The SC looks for these exact names. Ask the unit's maker to correct them.");

constexpr CheckKind kFileChecks[] = {
    {"files-login", Needs(need::fileService), fileLogin, QT_TRANSLATE_NOOP("Tr", "File service login"),
     QT_TRANSLATE_NOOP("Tr", "The SC fetches and sends files through this service."),
     QT_TRANSLATE_NOOP("Tr",
                       "Connect on the Files page, which can change the address, the account and the algorithms."),
     "4.5 §5.6; 4.0 §5.7"},
    {"files-folders", Needs(need::folders), surveyed<folders>, QT_TRANSLATE_NOOP("Tr", "File service folders"),
     QT_TRANSLATE_NOOP("Tr", "The SC fetches the unit's files by fixed folders and names."), kMakerAdvice,
     "4.5 §5.6; 4.0 §5.7"},
    {"files-names", Needs(need::folders), surveyed<names>, QT_TRANSLATE_NOOP("Tr", "File names"),
     QT_TRANSLATE_NOOP("Tr", "The SC fetches the unit's files by fixed folders and names."), kMakerAdvice,
     "4.5 §5.6; 4.0 §5.7"},
    {"files-config", Needs(need::configFile, need::toPass<need::configuration>), surveyed<config>,
     QT_TRANSLATE_NOOP("Tr", "Configuration file matches"),
     QT_TRANSLATE_NOOP("Tr", "The SC may take the configuration from this file."),
     QT_TRANSLATE_NOOP("Tr", "Have the unit write the file again. A restart usually does it."),
     "4.5 §5.6.1; 4.0 §5.7.1"},
    {"files-performance", Needs(need::folders), surveyed<performance>,
     QT_TRANSLATE_NOOP("Tr", "Performance files are written"),
     QT_TRANSLATE_NOOP("Tr", "The SC takes the site's history from these files."),
     QT_TRANSLATE_NOOP("Tr",
                       "Check the storage rules, and the unit's free space. There should be a file from the last day."),
     "4.5 §5.6.5"},
};

}  // namespace

std::span<const CheckKind> fileChecks() {
    return kFileChecks;
}

}  // namespace fsuscope::commission
