#include <gmock/gmock.h>

#include <QDir>
#include <QTemporaryDir>

#include "core/base/findings/files.h"
#include "core/base/json_file.h"
#include "core/base/text.h"
#include "core/link/files/download.h"
#include "core/link/files/ftp_listing.h"
#include "core/link/files/unit_folders.h"
#include "core/link/files/upload.h"
#include "core/roles/files/transfer_queue.h"
#include "tests/support/helpers.h"

namespace fsuscope::test {
namespace {

using testing::ElementsAre;

/// A server that can do what no honest one would.
struct FakeLink : FileLink {
    std::map<RemotePath, QByteArray> files;
    std::map<RemotePath, std::vector<RemoteEntry>> folders;
    RemotePath login = "/PIC";
    std::function<QByteArray(QByteArray)> damage = [](QByteArray bytes) { return bytes; };

    bool usable() const override { return true; }
    const RemotePath& home() const override { return login; }
    FileResult<std::vector<RemoteEntry>> list(const RemotePath& folder) override {
        return folders.contains(folder) ? FileResult<std::vector<RemoteEntry>>(folders[folder])
                                        : fileFault(finding::kFilesNotFound);
    }
    FileResult<std::optional<RemoteEntry>> find(const RemotePath& path) override {
        return files.contains(path) ? std::optional(RemoteEntry{path, lastPartOf(path), files[path].size()})
                                    : std::nullopt;
    }
    FileResult<> fetch(std::span<const Fetch> wanted) override {
        for (const Fetch& each : wanted) each.done(each.take(asView(files[each.path].mid(each.offset))));
        return {};
    }
    FileResult<> store(const RemotePath& path, QIODevice& from, const std::function<void(qint64)>& sent) override {
        const QByteArray bytes = from.readAll();
        files[path] = damage(bytes);
        sent(bytes.size());
        return {};
    }
    // As SFTP version 3 has it.
    FileResult<> rename(const RemotePath& from, const RemotePath& to) override {
        if (files.contains(to)) return fileFault(finding::kFilesRefused);
        files[to] = files.extract(from).mapped();
        return {};
    }
    FileResult<> remove(const RemoteEntry& entry) override {
        files.erase(entry.path);
        return {};
    }
};

TEST(RemoteNames, AreMadeSafeForWindowsAndStayInTheirFolder) {
    for (const auto& [remote, local] : std::vector<std::pair<QString, QString>>{{"..", "__"},
                                                                                {".", "_"},
                                                                                {"", "_"},
                                                                                {"../a", ".._a"},
                                                                                {"C:\\a", "C__a"},
                                                                                {"a. ", "a__"},
                                                                                {"nul", "_nul"},
                                                                                {"Com1.log", "_Com1.log"},
                                                                                {"console.log", "console.log"},
                                                                                {"a\nb", "a_b"},
                                                                                {"机房 1.jpg", "机房 1.jpg"}}) {
        EXPECT_EQ(safeLocalName(remote), local);
    }
    const QString shortened = safeLocalName(QString(300, u'房') + ".log");
    EXPECT_LT(shortened.toUtf8().size(), 235);
    EXPECT_TRUE(shortened.endsWith("房.log"));
    EXPECT_EQ(shownPath("/\xBB\xFA\xB7\xBF/机房"), "/机房/机房");
}

TEST(FileAddresses, AreReadAsPeopleTypeThem) {
    const FileUrl url = parseFileUrl("SFTP://a%40b@[::1]:2222/logs/a #1?%BB%FA 5%.log").value();
    EXPECT_EQ(url.settings, (FileSettings{"sftp", "::1", 2222, "a@b"}));
    EXPECT_EQ(url.path, "/logs/a #1?\xBB\xFA 5%.log");
    for (const char* bad : {"http://h/", "sftp://h:70000/", "sftp:///a", "h/a"}) EXPECT_FALSE(parseFileUrl(bad)) << bad;
    for (const char* secret : {"ftp://u:hunter2@h/", "ftp://u:hunter2/x@h/"})
        EXPECT_FALSE(parseFileUrl(secret).error().contains("hunter2"));

    EXPECT_EQ(withTypedAddress({.host = "１０。0.0.1：21"}), (FileSettings{.host = "10.0.0.1", .port = 21}));
    EXPECT_EQ(withTypedAddress({.host = "ftp://u@h/x", .port = 7}), (FileSettings{"ftp", "h", 7, "u"}));
    EXPECT_EQ(withTypedAddress({.host = "fe80::1"})->host, "fe80::1");
    EXPECT_FALSE(withTypedAddress({.host = "10.0. 0.1"}));
}

TEST(FtpListings, AreReadInEachStyle) {
    const Instant now = WallTime::parse(u"2027-01-02 00:00:00")->asLocalInstant();
    const auto read = [&](const QByteArray& text) {
        QStringList lines;
        const auto entries = parseFtpListing(text, "/d", now).value().entries;
        for (const RemoteEntry& entry : entries)
            lines << shownPath(entry.path) +
                         (entry.link        ? "@"
                          : entry.directory ? "/"
                                            : ' ' + QString::number(entry.size)) +
                         ' ' + formatInstant(entry.modified.value()).left(16);
        return lines;
    };
    EXPECT_THAT(read("total 3\r\n"
                     "drwxr-xr-x    2 0   0   4096 Dec 31 23:59 .\r\n"
                     "-rw-r--r--    1 root root   12 Dec 31 23:59 last year 12 Jan 1.log\r\n"
                     "drwxr-xr-x    2 0      4096 Mar  4  2020 \xBB\xFA\r\n"
                     "lrwxrwxrwx    1 0   0   4 Jan  1 08:00 now -> a.log\r\n"),
                ElementsAre("/d/last year 12 Jan 1.log 12 2026-12-31 23:59", "/d/机/ 2020-03-04 00:00",
                            "/d/now@ 2027-01-01 08:00"));
    EXPECT_THAT(read("12-24-26  09:17PM       <DIR>          PIC\n12-24-26  12:05AM                  285 a b.csv\n"),
                ElementsAre("/d/PIC/ 2026-12-24 21:17", "/d/a b.csv 285 2026-12-24 00:05"));
    // The first lines of RFC 3659 §7.7.2's form. Its times are UTC.
    const auto facts =
        parseFtpListing("Type=cdir;Perm=el; tmp\r\nType=file;Size=25730;Modify=19940728095854;Perm=; cap;mux.tar.z\r\n",
                        "/", now)
            .value()
            .entries;
    ASSERT_EQ(facts.size(), 1U);
    EXPECT_EQ(std::tie(facts[0].path, facts[0].size, facts[0].modified),
              std::tuple(QByteArray("/cap;mux.tar.z"), 25730, 775'389'534'000));
}

TEST(FtpListings, AreReadWithAnyMonthAndAnyColumnMissing) {
    const Instant now = WallTime::parse(u"2027-01-02 00:00:00")->asLocalInstant();
    for (const char* line :
         {"-rw-r--r-- 1 root root 7 11月 23 09:41 a 1.log", "-rw-r--r-- 1 root root 7 11\xD4\xC2 23 09:41 a 1.log",
          "-rw-r--r-- 1 root root 7 十一月 23 09:41 a 1.log", "-rw-r--r-- 1 0 0 7 11月23日 09:41 a 1.log",
          "-rw-r--r-- 1 0 0 7 \xCA\xAE\xD2\xBB\xD4\xC2 23 09:41 a 1.log", "-rw-r--r-- 1 may may 7 NOV 23 09:41 a 1.log",
          "-rw-r--r-- 7 nov 23 09:41 a 1.log", "-rw-r--r-- 1 7 23 Nov 09:41 a 1.log",
          "-rw-r--r-- 1 0 0 7 Nov 23 09:41:00 2026 a 1.log", "-rw-r--r-- 1 0 0 7 2026-11-23 09:41 a 1.log",
          "       7    NOV-23-2026  09:41:00   a 1.log           "}) {
        const FtpListing listing = parseFtpListing("总用量 4\r\n" + QByteArray(line), "/", now).value();
        ASSERT_EQ(listing.entries.size(), 1U) << line;
        const RemoteEntry& entry = listing.entries[0];
        EXPECT_EQ(std::tuple(entry.name, entry.size, formatInstant(entry.modified.value()), listing.unread.size()),
                  std::tuple(QByteArray("a 1.log"), 7, QString("2026-11-23 09:41:00"), 0))
            << line;
    }
    const FtpListing odd = parseFtpListing("-rw-r--r-- 1 root root Nov 23 09:41 a\nb;1 7 23.11.26\n", "/", now).value();
    EXPECT_EQ(parseFtpListing("-rw-r--r-- 7 Mar 4 2020 a Jan 1 10:00 b", "/", now)->entries.at(0).name,
              "a Jan 1 10:00 b");
    EXPECT_EQ(parseFtpListing(QByteArray(70'000, 'x'), "/", now)->unread.size(), 1);
    EXPECT_FALSE(odd.entries.at(0).sized);
    EXPECT_THAT(odd.unread, ElementsAre("b;1 7 23.11.26"));
}

TEST(UnitFolders, AreFoundInAnyCaseFromTheLoginFolder) {
    FakeLink link;
    link.login = "/home/fsu/PIC";
    link.folders["/home/fsu"] = {{.path = "/home/fsu/config", .name = "config", .directory = true},
                                 {"/home/fsu/logs", "logs"}};
    link.folders["/"] = {{.path = "/LOGS", .name = "LOGS", .directory = true},
                         {.path = "/Config", .name = "Config", .directory = true}};
    EXPECT_EQ(findUnitFolders(link).value(),
              (UnitFolders{{UnitFolder::Config, "/home/fsu/config"}, {UnitFolder::Logs, "/LOGS"}}));
    EXPECT_EQ(findUnitFolder(link, UnitFolder::Upgrade).error().id.name(), "files.no-folder");
}

TEST(Download, KeepsAListingThatLiesInsideTheFolder) {
    const QTemporaryDir folder;
    FakeLink link;
    for (const QByteArray name : {"../escaped", "/etc/escaped", "..", "short", "fine"}) {
        link.folders["/d"].push_back({"/d/" + name, name, name == "short" ? 9 : 4});
        link.files["/d/" + name] = "text";
    }
    Findings notes;
    TransferProgress progress;
    const auto copies = walk(link, {{.path = "/d", .directory = true}, folder.filePath("in")}, notes).value();
    EXPECT_EQ(download(link, copies, "unit", progress, notes)->size(), 2U);
    EXPECT_THAT(QDir(folder.path()).entryList(QDir::AllEntries | QDir::NoDotAndDotDot), ElementsAre("in"));
    EXPECT_THAT(QDir(folder.filePath("in")).entryList(QDir::Files), ElementsAre("__", "fine"));
    EXPECT_THAT(idsOf(notes), ElementsAre("files.renamed", "files.left-out", "files.left-out", "files.wrong-size"));
}

TEST(Upload, ReadingBackIsNotCountedAsSent) {
    const QTemporaryDir folder;
    ASSERT_TRUE(writeWholeFile(folder.filePath("a"), "new bytes"));
    FakeLink link;
    TransferProgress progress;
    ASSERT_EQ(upload(link, folder.filePath("a"), "/a", true, progress).done, FileChange::Done::Yes);
    EXPECT_EQ(progress.bytes, 9);
    EXPECT_EQ(progress.totalBytes, 9);
    EXPECT_EQ(progress.readBackBytes, 9);
    const Transfer running{.state = Transfer::State::Running, .bytes = 9, .totalBytes = 9, .readBackBytes = 4};
    EXPECT_EQ(running.amountText(), "Reading back: " + formatSize(4) + " / " + formatSize(9));
}

TEST(Upload, GetsItsNameOnlyWhenWhole) {
    const QTemporaryDir folder;
    ASSERT_TRUE(writeWholeFile(folder.filePath("a"), "new bytes"));
    FakeLink link;
    link.files["/a"] = "old";
    const auto send = [&](bool mustBeRead) {
        TransferProgress progress;
        link.files.erase("/a.tmp");
        const auto sent = upload(link, folder.filePath("a"), "/a", mustBeRead, progress);
        return sent.why ? sent.why->id.name() : QString();
    };
    link.damage = [](const QByteArray& bytes) { return bytes.chopped(1); };
    EXPECT_EQ(send(false), "files.wrong-size");
    link.damage = [](const QByteArray& bytes) { return bytes.toUpper(); };
    EXPECT_EQ(send(true), "files.differs");
    EXPECT_EQ(send(false), "files.differs");
    EXPECT_EQ(link.files["/a"], "old");
    link.damage = [](QByteArray bytes) { return bytes; };
    EXPECT_EQ(send(true), "");
    EXPECT_EQ(link.files, (std::map<RemotePath, QByteArray>{{"/a", "new bytes"}}));
}

}  // namespace
}  // namespace fsuscope::test
