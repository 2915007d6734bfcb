#include "core/analysis/point_list_index.h"

#include <gtest/gtest.h>

#include <QRandomGenerator>

namespace fsuscope::commission {
namespace {

TEST(PointListIndex, GivesEachSiteWhatAPassOverAllRowsGives) {
    QRandomGenerator random(23);
    const auto oneOf = [&](const QStringList& all) { return all[random.bounded(int(all.size()))]; };
    for (int round = 0; round < 200; ++round) {
        PointList list{"points.xlsx"};
        for (const QString& sheet : {oneOf({"", "East!"}), oneOf({"West!", "All!"})}) {
            for (int n = 0; n < 6; ++n) {
                list.rows << DesignRow{sheet + 'A' + QString::number(n), oneOf({"", "", "01", "2"}),
                                       oneOf({"", "", "9"}), oneOf({"", "", "east", "West"})};
            }
        }
        const PointListIndex index(list);
        for (const auto& [unit, name] : {std::pair("1", "East"), {"2", "West"}, {"3", "North"}})
            ASSERT_TRUE(index.forSite(unit, name) == list.forSite(unit, name)) << round << name;
    }
}

}  // namespace
}  // namespace fsuscope::commission
