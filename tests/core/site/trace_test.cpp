#include "core/site/trace.h"

#include "tests/support/helpers.h"

namespace fsuscope {
namespace {

Trace traceOf(const std::vector<std::pair<Instant, std::optional<double>>>& values, const std::vector<Span>& coverage,
              bool changesOnly = false) {
    Trace trace;
    for (const auto& [at, value] : values)
        trace.append({.value = value, .at = at, .message = at}, coverage, changesOnly);
    return trace;
}

}  // namespace

TEST(Trace, BreaksWhereThePollsFailedOrTheValueWasMissing) {
    const Trace trace = traceOf({{10, 1}, {20, 2}, {50, 3}, {60, {}}, {70, 4}}, {{10, 20}, {50, 70}});
    EXPECT_EQ(trace.lines({0, 100}, 100, false).size(), 3U);
    EXPECT_EQ(trace.at(15)->value, 1);
    EXPECT_EQ(trace.at(35), nullptr);
}

TEST(Trace, BreaksWhereAPointDropsOutUnlessTheUnitSendsOnlyChanges) {
    const std::vector<std::pair<Instant, std::optional<double>>> values{{1000, 1}, {11'000, 1}, {900'000, 2}};
    EXPECT_EQ(traceOf(values, {{0, 900'000}}).lines({0, 900'000}, 100, false).size(), 2U);
    EXPECT_EQ(traceOf(values, {{0, 900'000}}, true).at(500'000)->value, 1);
}

TEST(Trace, AStateChangesInAStep) {
    EXPECT_THAT(traceOf({{10, 0}, {20, 1}}, {{0, 20}}).lines({0, 20}, 20, true).at(0),
                testing::ElementsAre(QPointF(10, 0), QPointF(20, 0), QPointF(20, 1)));
}

TEST(Trace, ReducingKeepsASpike) {
    Trace trace;
    for (Instant at = 1; at <= 100'000; ++at)
        trace.append({.value = at == 54'321 ? 99 : at % 3, .at = at, .message = at}, {{0, 100'000}}, false);
    const auto line = trace.lines({0, 100'000}, 100, false).at(0);
    EXPECT_LE(line.size(), 404U);
    EXPECT_THAT(line, testing::Contains(QPointF(54'321, 99)));
}

}  // namespace fsuscope
