#include "core/store/search/filter_writing.h"
#include "core/store/search/message_matcher.h"
#include "tests/fuzz/targets.h"

namespace fsuscope::test {
namespace {

/// A filter, and after its line a B-interface message to try it on.
void readFilter(const QByteArray& input) {
    const qsizetype end = (input + '\n').indexOf('\n');
    const QString text = QString::fromUtf8(input.left(end));
    const FilterCompletion completion = completeFilter(text, input.size() % (text.size() + 1));
    require(completion.position + completion.length <= text.size(), "a completion replaces a part of the text");
    require(Filter::parse(conditionFor(FieldNode{text.left(8), text})).has_value(), "any field has a condition");

    const auto filter = Filter::parse(text);
    if (!filter) {
        const FilterError& error = filter.error();
        require(error.position >= 0 && error.position + error.length <= text.size(), "an error lies in the text");
        return require(!error.text.isEmpty() && error.markedIn(text).size() == 2, "an error says what and where");
    }
    const StoredMessage message{{.protocol = "b-interface", .dialect = "cmcc-4.5"}, input.mid(end + 1)};
    const bool matches = MessageMatcher(*filter, {}).matches(message, {});
    if (const auto opposite = Filter::parse("not (" + text + ')'))
        require(MessageMatcher(*opposite, {}).matches(message, {}) != matches, "not gives the opposite");
}

QByteArrayList filterSeeds() {
    const QByteArray message =
        "\n<Request><PK_Type><Name>SEND_ALARM</Name></PK_Type><Info><FSUID>7</FSUID><Values><TAlarmList><TAlarm><ID>"
        "017010</ID><AlarmFlag>END</AlarmFlag><AlarmDesc>&amp;#x6e29;度</AlarmDesc></TAlarm></TAlarmList></Values>"
        "</Info></Request>";
    QByteArrayList seeds{"unit = 44032026000017 and MEMUsage > 90",
                         "type = SEND_ALARM 温度 not AlarmFlag = END",
                         "(time >= 2026-03-04 02:00 or reply_ms<0x10) && !finding ~ 'xml'",
                         R"("Vendor \"x\"" != “a b” || Voltage1_2 ＜＝ 4AH)",
                         "direction = up",
                         "(MEMUsag >"};
    for (QByteArray& seed : seeds) seed += message;
    return seeds;
}

}  // namespace

std::vector<FuzzTarget> filterTargets() {
    return {{"filter", readFilter, filterSeeds}};
}

}  // namespace fsuscope::test
