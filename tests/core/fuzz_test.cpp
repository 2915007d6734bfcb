#include "core/base/json_file.h"
#include "tests/fuzz/targets.h"
#include "tests/support/helpers.h"

#include <QDirIterator>

namespace fsuscope::test {

TEST(Fuzzing, TheSeedsAndEveryInputThatOnceFailedKeepTheRules) {
    int kept = 0;
    for (const FuzzTarget& target : fuzzTargets()) {
        for (const QByteArray& seed : target.seeds()) EXPECT_NO_THROW(target.run(seed)) << qPrintable(target.name);
        for (QDirIterator files(sourcePath("tests/fuzz/kept/" + target.name), QDir::Files); files.hasNext(); ++kept)
            EXPECT_NO_THROW(target.run(readWholeFile(files.next()).value())) << qPrintable(files.filePath());
    }
    for (QDirIterator all(sourcePath("tests/fuzz/kept"), QDir::Files, QDirIterator::Subdirectories); all.hasNext();
         all.next())
        --kept;
    EXPECT_EQ(kept, 0) << "some are in a folder that names no target";
}

}  // namespace fsuscope::test
