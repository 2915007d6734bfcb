#include "core/sheet/sheet_writer.h"

#include "core/base/json_file.h"
#include "tests/support/helpers.h"

namespace fsuscope::sheet {

TEST(SheetWriter, CsvKeepsIdsAsTextAndMakesNoFormula) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("a.CSV");
    ASSERT_TRUE(writeTable(path, {"ID", "名称", "V"},
                           {{QString("017010"), QString("=1+1"), -48.5}, {QString("a,\"b\""), {}, 0.0}}));
    EXPECT_EQ(*readWholeFile(path), "\xEF\xBB\xBFID,名称,V\r\n\"017010\t\",'=1+1,-48.5\r\n\"a,\"\"b\"\"\",,0\r\n");
}

TEST(SheetWriter, AnUnfinishedTableLeavesTheOldFile) {
    const QTemporaryDir folder;
    for (const QString& path : {folder.filePath("a.csv"), folder.filePath("a.xlsx")}) {
        ASSERT_TRUE(writeWholeFile(path, "old"));
        createWriter(path, {"ID"}).value()->add({1.0});
        EXPECT_EQ(*readWholeFile(path), "old");
    }
}

TEST(SheetWriter, NamesAnEndingThatItCannotWrite) {
    EXPECT_TRUE(writeTable("a.xls", {"ID"}, {}).error().contains(".csv or .xlsx"));
}

}  // namespace fsuscope::sheet
