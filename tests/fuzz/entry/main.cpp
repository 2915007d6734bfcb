// libFuzzer's way in. FSUSCOPE_FUZZ names the target; without it, the targets are listed. With FSUSCOPE_SEEDS, the
// target's first inputs are written into that folder.

#include "core/base/json_file.h"
#include "tests/fuzz/targets.h"

#include <QCoreApplication>

#include <cstdint>
#include <cstdio>

namespace {

std::function<void(const QByteArray&)> run;

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
    static const auto* application = new QCoreApplication(*argc, *argv);
    Q_UNUSED(application)
    const QString wanted = qEnvironmentVariable("FSUSCOPE_FUZZ");
    const QString folder = qEnvironmentVariable("FSUSCOPE_SEEDS");
    for (const fsuscope::test::FuzzTarget& target : fsuscope::test::fuzzTargets()) {
        if (wanted.isEmpty()) std::puts(qPrintable(target.name));
        if (target.name != wanted) continue;
        run = target.run;
        for (int n = 0; const QByteArray& seed : folder.isEmpty() ? QByteArrayList() : target.seeds())
            fsuscope::test::require(
                fsuscope::writeWholeFile(folder + "/seed-" + QString::number(++n), seed).has_value(),
                "the seeds can be written");
    }
    if (!run) std::exit(wanted.isEmpty() ? 0 : 2);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    run(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
