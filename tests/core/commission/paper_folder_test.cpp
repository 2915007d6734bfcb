#include "core/commission/jobs/paper_folder.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <random>

#include "core/base/json_file.h"
#include "core/commission/jobs/paper_names.h"
#include "tests/support/helpers.h"

namespace fsuscope::commission {
namespace {

using testing::ElementsAre;

TEST(PaperNames, KeepWhatAPathCanHold) {
    EXPECT_EQ(nameForPath("山顶站 (2号)"), "山顶站 (2号)");
    EXPECT_EQ(nameForPath("1#/2#机房"), "1#_2#机房");
    EXPECT_EQ(nameForPath("../..\\a: b?. "), "_.._a_ b_");
    EXPECT_EQ(nameForPath(".."), "_");
    EXPECT_EQ(nameForPath("nul.站"), "_nul.站");
    EXPECT_EQ(nameForPath("COM1"), "_COM1");
    EXPECT_EQ(nameForPath("Console"), "Console");
}

TEST(PaperNames, AreLegalAndDistinctWhateverTheSitesAreCalled) {
    const QStringList pieces{"a", "A", "站", "𠮷",  "/",  "\\",          ".",
                             " ", ":", "\n", "CON", "_2", QChar(0x202E), QChar(0)};
    const QRegularExpression illegal(R"([<>:"/\\|?*\x00-\x1f\x{202E}]|^[. ]|[. ]$|^CON *(\.|$))");
    std::mt19937 random(23);
    const auto text = [&](unsigned most) {
        QString made;
        for (auto left = random() % most; left > 0; --left) made += pieces[qsizetype(random() % size_t(pieces.size()))];
        return made;
    };
    std::vector<JobSite> sites;
    for (int i = 0; i < 2000; ++i) sites.push_back({text(i % 2 ? 3 : 300), text(3)});
    QSet<QString> seen;
    for (const QString& name : siteFolderNames(sites)) {
        EXPECT_FALSE(name.contains(illegal)) << name.toStdString();
        EXPECT_TRUE(name.isValidUtf16());
        EXPECT_LE(name.toUtf8().size(), 255);
        seen << name.toLower();
    }
    EXPECT_EQ(seen.size(), 2000);
}

struct PaperFolders : testing::Test {
    QTemporaryDir root;
    QString out = root.filePath("out");

    void put(const QString& name, const QByteArray& bytes) { ASSERT_TRUE(writeWholeFile(out + '/' + name, bytes)); }

    void hand(const QStringList& names, const QByteArray& bytes, bool whole = true, const QString& job = "job") {
        const auto folder = PaperFolder::open(out, job).value();
        for (const QString& name : names) ASSERT_TRUE(writeWholeFile(folder->draftOf(name), bytes));
        EXPECT_EQ(folder->retireEarlier(whole), QStringList());
        ASSERT_TRUE(folder->remember(names));
        for (const QString& name : names) ASSERT_TRUE(folder->publish(name));
    }

    /// "name=content", with the folder of what was set aside as "old".
    QStringList listing() const {
        QStringList all;
        for (QDirIterator each(out, QDir::Files, QDirIterator::Subdirectories); each.hasNext();) {
            const QString path = each.next();
            all << QDir(out).relativeFilePath(path).replace(QRegularExpression("^Superseded[^/]*"), "old") + '=' +
                       readWholeFile(path).value();
        }
        all.sort();
        return all;
    }
};

TEST_F(PaperFolders, ReplacesItsOwnFilesAndRemovesTheStaleOnes) {
    hand({"a/1", "b/1", "sum"}, "first");
    hand({"a/1", "sum"}, "second");
    EXPECT_THAT(listing(), ElementsAre("a/1=second", "sum=second"));
    EXPECT_FALSE(QFile::exists(out + "/b"));
}

TEST_F(PaperFolders, KeepsWhatAPersonAddedOrChanged) {
    put("sum", "mine");
    put("c", "a file");
    hand({"a/1", "b/1", "c/1", "sum"}, "first");
    put("a/1", "signed");
    put("b/photo", "mine");
    hand({"a/1"}, "second");
    EXPECT_THAT(listing(), ElementsAre("a/1=second", "b/photo=mine", "old/a/1=signed", "old/c=a file", "old/sum=mine"));
}

TEST_F(PaperFolders, SetsAsideWhatItCannotMakeAgain) {
    hand({"a/1", "b/1"}, "first");
    hand({"a/1"}, "second", false);
    hand({"a/1"}, "third", true, "another job");
    EXPECT_THAT(listing(), ElementsAre("a/1=third", "old/a/1=second", "old/b/1=first"));
}

TEST_F(PaperFolders, ChangesNothingUntilItPublishesAndAdmitsOneWriter) {
    hand({"a/1"}, "first");
    {
        const auto folder = PaperFolder::open(out, "job").value();
        ASSERT_TRUE(writeWholeFile(folder->draftOf("a/1"), "second"));
        EXPECT_FALSE(PaperFolder::open(out, "job"));
        EXPECT_TRUE(QFile::exists(folder->draftOf("a/1")));
    }
    EXPECT_THAT(listing(), ElementsAre("a/1=first"));
    EXPECT_THAT(QDir(out).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot, QDir::Name),
                ElementsAre(".hand-over.json", "a"));
}

TEST_F(PaperFolders, TouchesNothingOutsideItself) {
    hand({"a/1"}, "first");
    const QString outside = root.filePath("outside");
    ASSERT_TRUE(writeWholeFile(outside, "first"));
    const QJsonValue digest = readJsonFile(out + "/.hand-over.json", 1).value()["files"].toObject().value("a/1");
    ASSERT_TRUE(writeJsonFile(out + "/.hand-over.json", 1,
                              {{"job", "job"}, {"files", QJsonObject{{"../outside", digest}, {outside, digest}}}}));
    hand({"b/1"}, "second");
    EXPECT_TRUE(QFile::exists(outside));
}

}  // namespace
}  // namespace fsuscope::commission
