#include "core/site/trace.h"

#include <random>
#include "core/site/site.h"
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

TEST(Trace, EachColumnShowsItsFirstLowestHighestAndLastReadingAtAnyZoom) {
    std::mt19937 random(7);
    const auto below = [&](int limit) { return static_cast<int>(random() % static_cast<unsigned>(limit)); };
    std::vector<std::pair<Instant, std::optional<double>>> values;
    for (int i = 1; i <= 5000; ++i)
        values.emplace_back(i * 10, below(700) == 0 ? std::nullopt : std::optional<double>(below(1000)));
    const Trace trace = traceOf(values, {{0, 50'000}});
    for (int round = 0; round < 60; ++round) {
        const int columns = 1 + below(40);
        const int width = 10 * (1 + below(5000 / columns));
        const Instant from = 10LL * below(5001 - columns * width / 10);
        const Span span{from, from + qint64{columns} * width};
        // By unbroken run, and then by column.
        using Columns = std::map<qint64, std::vector<double>>;
        const auto extremes = [](std::vector<Columns> runs) {
            std::erase(runs, Columns());
            for (Columns& run : runs) {
                for (auto& [column, all] : run)
                    all = {all.front(), std::ranges::min(all), std::ranges::max(all), all.back()};
            }
            return runs;
        };
        const auto add = [&](std::vector<Columns>& runs, Instant at, double value) {
            if (span.contains(at)) runs.back()[(at - from) / width].push_back(value);
        };
        std::vector<Columns> expected(1);
        for (const auto& [at, value] : values) value ? add(expected, at, *value) : void(expected.emplace_back());
        std::vector<Columns> drawn;
        for (const auto& line : trace.lines(span, columns, false)) {
            drawn.emplace_back();
            for (const QPointF& point : line) add(drawn, static_cast<Instant>(point.x()), point.y());
        }
        ASSERT_EQ(extremes(drawn), extremes(expected)) << round;
    }
}

TEST(Trace, KeepsTheReadingsOfBothSidesWhenOurClockIsSetBack) {
    Site site;
    site.apply({.coverage = {{500'000, 600'000}, {100'000, 100'000}, {100'000, 110'000}, {590'000, 650'000}}});
    ASSERT_EQ(site.coverage(), (std::vector<Span>{{100'000, 110'000}, {500'000, 650'000}}));
    std::vector<Reading> readings;
    for (const Instant at : {500'000, 510'000, 100'000, 110'000})
        readings.push_back({.value = readings.size(), .at = at, .message = std::ssize(readings) + 1});
    Trace live;
    for (const Reading& reading : readings) live.append(reading, site.coverage(), false);
    Trace stored;
    stored.append(readings, site.coverage(), false);
    const std::vector<std::vector<QPointF>> lines{{{100'000, 2}, {110'000, 3}}, {{500'000, 0}, {510'000, 1}}};
    EXPECT_EQ(live.lines({0, 700'000}, 700, false), lines);
    EXPECT_EQ(stored.lines({0, 700'000}, 700, false), lines);
}

}  // namespace fsuscope
