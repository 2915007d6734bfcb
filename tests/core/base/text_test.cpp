#include "core/base/text.h"

#include <QLocale>
#include <random>
#include "core/base/findings/logins.h"
#include "tests/support/helpers.h"

namespace fsuscope {

TEST(Text, ReadsEachEncodingByContent) {
    const QByteArray utf8 = "温度";
    for (const auto& [bytes, encoding] : {std::pair(utf8, Encoding::Utf8),
                                          {"\xEF\xBB\xBF" + utf8, Encoding::Utf8},
                                          {QByteArray::fromHex("cec2b6c8"), Encoding::Gb18030},
                                          {QByteArray::fromHex("fffe296ea65e"), Encoding::Utf16}}) {
        EXPECT_EQ(decodeText(bytes).utf8, utf8);
        EXPECT_EQ(decodeText(bytes).encoding, encoding);
    }
}

TEST(Text, NumbersAreFiniteAndWhole) {
    EXPECT_EQ(parseNumber(u"-48.5"), -48.5);
    for (const char* bad : {"", "nan", "inf", "1e999", "5V"}) EXPECT_EQ(parseNumber(QString(bad)), std::nullopt) << bad;
    EXPECT_EQ(formatNumber(1200000), "1200000");
}

TEST(Time, ParsesWhatUnitsWriteAndRefusesImpossibleDates) {
    for (const char* text : {"2024-02-29 01:02:03", "2024/2/29 1:2:3", "20240229010203"}) {
        EXPECT_EQ(WallTime::parse(QString(text)), WallTime{1709168523}) << text;
    }
    EXPECT_EQ(WallTime::parse(u"2023-02-29 01:02:03"), std::nullopt);
    EXPECT_EQ(WallTime{1709168523}.toString(), "2024-02-29 01:02:03");
}

TEST(Finding, ADevicesTextIsNotAPlaceholder) {
    EXPECT_EQ(makeFinding(finding::kReplyOtherUnit, {"%2", "B"}).text(),
              "The reply is from unit %2, not B. Its data was not used.");
}

TEST(Text, NumbersAreReadAndWrittenAsQtDoes) {
    std::mt19937 random(3);
    for (int round = 0; round < 20'000; ++round) {
        QString text;
        for (auto size = random() % 18; size > 0; --size) text += QLatin1Char("0123456789012345678.-"[random() % 21]);
        bool isNumber = false;
        const double value = text.toDouble(&isNumber);
        ASSERT_EQ(parseNumber(text), isNumber ? std::optional(value) : std::nullopt) << qPrintable(text);
        if (std::abs(value) < 1e-6 || std::abs(value) >= 1e15) continue;
        ASSERT_EQ(formatNumber(value), QString::number(value, 'f', QLocale::FloatingPointShortest));
    }
    EXPECT_EQ(formatNumber(-0.0), "0");
}

TEST(Text, ADigestIsFoundWhereverItStandsAndOnlyAtItsOwnLength) {
    for (size_t before = 0; before < 140; ++before) {
        const std::string text = std::string(before, '>') + std::string(64, 'a') + '<' + std::string(65, '1') + ' ' +
                                 std::string(63, 'F') + ' ' + std::string(64, '0');
        const std::vector<ByteRange> found = findDigests(text);
        ASSERT_EQ(found.size(), 2U) << before;
        EXPECT_EQ(found[0].offset, static_cast<qint64>(before));
        EXPECT_EQ(found[1].end(), std::ssize(text));
    }
}

}  // namespace fsuscope
