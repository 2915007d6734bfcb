#include "core/base/secrets.h"

#include <random>

#include "tests/support/helpers.h"

namespace fsuscope {

TEST(Secrets, EachSpellingAndWrappingIsMaskedAndNothingRoundIt) {
    for (const QByteArray text : {
             R"(<Cam User="u" Pwd="Z9-q.x" Port="1"/>)",
             R"(<Snmp ReadCommunity = 'Z9-q.x'/>)",
             "<v:passwd>Z9-q.x</v:passwd><Port>1</Port>",
             R"(<Cam FtpPass="Z9-q.x"/>)",
             R"(<Param Name="Password" Value="Z9-q.x"/><Param Name="Port" Value="2"/>)",
             R"(<Param value="Z9-q.x" key="pwd"/>)",
             R"(<Param name="pwd">Z9-q.x</Param>)",
             R"(<Password Value="Z9-q.x"/>)",
             "<Name>Password</Name> <Value>Z9-q.x</Value>",
             R"(<Cam Url="rtsp://u:Z9-q.x@cam:554/a" B="c@d"/>)",
             "<Url>http://h/a?user=u&amp;password=Z9-q.x&amp;b=1</Url>",
             R"(<Cam Url="http://h/?pwd=Z9-q.x" B="1"/>)",
             "u:Z9-q.x@10.1.1.1",
             "Server=a;Pwd=Z9-q.x;Db=b",
             R"({"password": "Z9-q.x", "a": 1})",
             R"({"e":"{\"password\":\"Z9-q.x\"}"})",
             "<a>bad &amp;lt;PassWord&amp;gt;Z9-q.x&amp;lt;/PassWord&amp;gt;</a>",
             "<a>bad &lt;Cam Password=&quot;Z9-q.x&quot; B=&quot;1&quot;</a>",
             "<Cause>bad &lt;PassWord&gt;Z9-q.x</Cause><Result>0</Result>",
             R"(<Cause>bad Password="Z9-q.x</Cause><Result a="1">0</Result>)",
             "<Cause><![CDATA[bad <PassWord>Z9-q.x]]></Cause>",
             "refused, password: Z9-q.x for u",
             "<摄像机密码>Z9-q.x</摄像机密码>",
             "password 'Z9-q.x' is weak",
             "摄像机密码：Z9-q.x 已改",
             "\xC3\xDC\xC2\xEB=Z9-q.x",
             "USER u\r\nPASS Z9-q.x\r\n",
             "got Authorization: Basic Z9-q.x\r\n",
             "\x30\x20\x02\x01\x01\x04\x06Z9-q.x\xA0\x13",
         }) {
        EXPECT_EQ(maskBytes(text).toStdString(), QByteArray(text).replace("Z9-q.x", "******").toStdString());
    }
    EXPECT_EQ(maskText("ftp://u:a@b/c@h/x"), "ftp://u:******@b/c@h/x");
    EXPECT_EQ(maskText("ftp://u:a/b@c@h/x"), "ftp://u:******@h/x");
}

TEST(Secrets, WhatOnlyLooksLikeOneStays) {
    for (const QByteArray text :
         {R"(<Ups Bypass="1" SignalName="Password error"/>)", R"(<A Url="http://h:80/m?to=a@b" Pwd="" B="1"/>)",
          R"(<A Url="http://h/?password=" B="1"/><C/>)", "门禁密码：错误", "wrong password", "(using password: YES)",
          "Self test pass: 3", "<Password/><A>1</A>", "12:30:00 a@b"})
        EXPECT_EQ(maskBytes(text).toStdString(), text.toStdString());
}

TEST(Secrets, ARequestsSecretIsFoundInItsReplyUnlessItIsPublic) {
    const QByteArrayList quoted = secretValuesIn("<Id>4401</Id><Pwd>4401</Pwd><PassWord>a&amp;b-7</PassWord>");
    EXPECT_EQ(maskText("4401 will not take a&b-7.", quoted), "4401 will not take ******.");
}

TEST(Secrets, AMaskIsFilledFromTheSecretOfTheSameName) {
    EXPECT_TRUE(holdsMask("<Pwd>**</Pwd>"));
    EXPECT_TRUE(holdsMask("rtsp://u:******@h"));
    EXPECT_FALSE(holdsMask("****** 2*3 pwd=a*b"));
    EXPECT_EQ(fillMasks(R"(<A Pwd="******" N="1" Community="******"/>)", R"(<A Community="c" N="2" Pwd="p"/>)"),
              R"(<A Pwd="p" N="1" Community="c"/>)");
    EXPECT_EQ(fillMasks(R"(<A Pwd="******" Community="******"/>)", R"(<A Pwd="p"/>)"), std::nullopt);
}

TEST(Secrets, RangesLieInOrderWithinAnyText) {
    const QByteArrayList pieces{"<",
                                "</",
                                ">",
                                "/>",
                                "pwd",
                                "name",
                                "=",
                                "\"",
                                "'",
                                ":",
                                "://",
                                "@",
                                " ",
                                "&lt;",
                                "&amp;",
                                "&#",
                                "value=",
                                "<![CDATA[",
                                "]]>",
                                "密码",
                                "\\",
                                "1.",
                                "\x02\x01\x01\x04\x01",
                                "\xA0",
                                "<val",
                                "pass"};
    std::mt19937 random(5);
    for (int round = 0; round < 20'000; ++round) {
        QByteArray text;
        for (auto size = random() % 12; size > 0; --size) text += pieces[qsizetype(random() % pieces.size())];
        qint64 end = 0;
        for (const Secret& secret : secretsIn(asView(text), {"1."})) {
            ASSERT_GE(secret.range.offset, end) << text.toStdString();
            ASSERT_LE(end = secret.range.end(), text.size()) << text.toStdString();
        }
    }
}

}  // namespace fsuscope
