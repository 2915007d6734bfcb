#include "core/protocol/http/parser.h"
#include "core/roles/relay/sc_writes.h"
#include "core/roles/relay/steering.h"
#include "tests/fuzz/targets.h"
#include "tests/support/helpers.h"

namespace fsuscope::test {
namespace {

void steerCall(const QByteArray& body) {
    const http::Message message = http::parse(post(body));
    const binterface::Decoded decoded = binterface::decode(message);
    changesAskedIn(decoded);
    const QUrl ours("//192.0.2.1:8080");
    if (steersPastUs(decoded, ours).isEmpty()) return;
    const auto steered = steeredToUs(message, decoded, ours, {});
    require(!steered || steered->message.header("Content-Length").toLongLong() == steered->message.body.size(),
            "a rewritten message has the right length");
}

QByteArrayList steeringSeeds() {
    QByteArrayList seeds;
    for (const QByteArray address : {"10.1.1.1", "<![CDATA[ [fd00::1]:80 ]]>", "http://sc.example/a"}) {
        const QByteArray call =
            "<Request><PK_Type><Name>SET_IP</Name><Code>105</Code></PK_Type><Info><SUId>1</SUId><SCIP>" + address +
            "</SCIP></Info></Request>";
        seeds << call
              << "<Envelope><Body><invoke><xmlData>" + QString(call).toHtmlEscaped().toUtf8() +
                     "</xmlData></invoke></Body></Envelope>";
    }
    return seeds;
}

}  // namespace

std::vector<FuzzTarget> callBackTargets() {
    return {{"sc-call", steerCall, steeringSeeds}};
}

}  // namespace fsuscope::test
