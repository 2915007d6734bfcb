#include "core/commission/test_period.h"

#include <QJsonArray>

namespace fsuscope::commission {
namespace {

constexpr char kTestPeriodKind[] = "test-period";

}  // namespace

Attachment TestPeriod::toAttachment() const {
    QJsonObject json{{"from", span.from}, {"to", span.to}};
    if (provoked) json["provoked"] = keyToJson(*provoked);
    return {kTestPeriodKind, QString::number(span.from), json};
}

Result<std::vector<TestPeriod>> readTestPeriods(SessionReader& session) {
    return session.attachments(kTestPeriodKind).map([](const std::vector<Attachment>& stored) {
        std::vector<TestPeriod> periods;
        for (const Attachment& each : stored) {
            periods.push_back({{each.json["from"].toInteger(), each.json["to"].toInteger()}});
            if (each.json.contains("provoked")) periods.back().provoked = keyFromJson(each.json["provoked"]);
        }
        return periods;
    });
}

}  // namespace fsuscope::commission
