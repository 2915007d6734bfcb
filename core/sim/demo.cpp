#include "core/sim/demo.h"

#include "core/base/language.h"

namespace fsuscope::sim {

Profile demoProfile() {
    return {.mode = Mode::BeSc, .user = UnitOptions().user, .pollSeconds = 2, .port = 0, .bind = "127.0.0.1"};
}

std::vector<PointKey> demoChartPoints() {
    return {{"170100000000101", "017301", "000"},
            {"060100000000101", "006308", "000"},
            {"060100000000101", "006309", "000"}};
}

QString hostKeyFileIn(const QString& dataFolder) {
    return dataFolder + "/simulator-host-key";
}

Result<Demo> startDemo(ScOptions options) {
    if (const auto checked = options.profile.manners(); checked.empty())
        return failure(options.profile.check().error());
    const UnitOptions unitOptions{.manner = options.profile.manners().front(),
                                  .chinese = currentLanguage() == Language::Chinese,
                                  .filesPort = 0,
                                  .hostKeyFile = hostKeyFileIn(options.dataFolder)};
    auto unit = SimulatedUnit::start(unitOptions);
    if (!unit) return failure(unit.error());
    options.profile = demoProfile();
    options.profile.callBackPort = (*unit)->port();
    options.profile.files = {.scheme = "sftp", .port = (*unit)->filesPort()};
    options.password = unitOptions.password;
    options.simulated = true;
    auto sc = MiniSc::start(options);
    if (!sc) return failure(sc.error());
    (*unit)->reportTo(QUrl("http://127.0.0.1:" + QString::number((*sc)->status().port)));
    return Demo{std::move(*unit), std::move(*sc)};
}

}  // namespace fsuscope::sim
