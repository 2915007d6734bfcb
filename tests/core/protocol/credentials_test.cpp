#include "core/protocol/binterface/secrets.h"
#include "core/protocol/http/parser.h"
#include "tests/support/helpers.h"

namespace fsuscope::binterface {

// The vectors for "abc" in RFC 1321, FIPS 180 and GB/T 32905.
TEST(Credentials, HashesMatchTheirStandards) {
    EXPECT_EQ(hashPassword(Hash::Md5, "abc"), "900150983CD24FB0D6963F7D28E17F72");
    EXPECT_EQ(hashPassword(Hash::Sha256, "abc"), "BA7816BF8F01CFEA414140DE5DAE2223B00361A396177A9CB410FF61F20015AD");
    EXPECT_EQ(hashPassword(Hash::Sm3, "abc"), "66C7F0F462EEEDD9D1F2D46BDC10E4E24167C4875CF2F7A2297DA02B8F4BA8E0");
}

TEST(Credentials, BothTokenFormsMatchFirmwareInEitherCase) {
    const QByteArray raw = "3F3B09031735CDC7FFF33A72EE8FC4887A3DEE51D5C0B5D5D5A13E6F22E35738";
    const QByteArray hex = "016bf333cb0f125890dcfbe3583c34633a95b40e2fd1d8d5fe85f64596569cc3";
    EXPECT_EQ(computeToken(TokenForm::Raw, "testpass", "<Request/>"), raw);
    EXPECT_EQ(computeToken(TokenForm::Hex, "testpass", "<Request/>"), hex);
    EXPECT_EQ(verifyToken(raw.toLower(), "testpass", "<Request/>"), TokenForm::Raw);
    EXPECT_EQ(verifyToken(hex.toUpper(), "testpass", "<Request/>"), TokenForm::Hex);
    EXPECT_EQ(verifyToken(raw, "testpass", "<Request />"), TokenForm::None);
}

TEST(Credentials, SecretsAreMaskedAtTheSameLengthInEveryWrapping) {
    for (const QByteArray body :
         {"<a><PassWord>s3cret</PassWord></a>", "<a>&lt;PassWord&gt;s3cret&lt;/PassWord&gt;</a>",
          "<a><![CDATA[<password>s3cret</password>]]></a>", "<a Password='s3cret'/>", "<broken><PassWord>s3cret"}) {
        const QByteArray wire = test::post(body, "Authorization: appid=\"u\",token=\"s3cret\"\r\n");
        const MaskedWire masked = maskSecrets(http::parse(wire));
        EXPECT_EQ(masked.bytes, QByteArray(wire).replace("s3cret", "******"));
        EXPECT_EQ(masked.ranges.size(), 2U);
    }
}

TEST(Credentials, AnEchoedTokenAndAPasswordWithMarkupAreMasked) {
    const QByteArray token = computeToken(TokenForm::Raw, "p", "b");
    const QByteArray wire = test::response("bad token " + token);
    EXPECT_FALSE(maskSecrets(http::parse(wire)).bytes.contains(token));
    EXPECT_FALSE(test::decodeWire(wire).problem.value().text().contains(token));
    EXPECT_FALSE(maskSecrets(http::parse(test::post("<PassWord>ab</s3cret</PassWord>"))).bytes.contains("s3cret"));
}

TEST(Credentials, ASecretSplitOverChunksIsMaskedAndTheFramingKept) {
    const QByteArray wire =
        "HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\nd\r\n<PassWord>s3c\r\ne\r\nret</PassWord>\r\n0\r\n\r\n";
    EXPECT_EQ(http::parse(maskSecrets(http::parse(wire)).bytes).body, "<PassWord>******</PassWord>");
}

}  // namespace fsuscope::binterface
