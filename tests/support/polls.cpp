#include "tests/support/polls.h"

#include <random>

#include "core/base/text.h"
#include "tests/support/helpers.h"

namespace fsuscope::test {

PointKey pollPoint(int point) {
    return {"0701000000002" + QString::number(10 + point / 100), "007303",
            PointKey::normalNumber(QString::number(point % 100 + 1))};
}

Entry pollEntry(int points, int index) {
    std::mt19937 random(static_cast<unsigned>(index));
    const Instant at = kFirstPollAt + index * 5000LL + static_cast<qint64>(random() % 40);
    const WallTime sampledAt{at / 1000};
    const QByteArray time = sampledAt.toString().toLatin1();
    Entry entry{.at = at};
    QByteArray list;
    for (int point = 0; point < points; ++point) {
        const PointKey key = pollPoint(point);
        const double value = static_cast<double>(2000 + random() % 400) / 1000;
        entry.update.samples.push_back(
            {key, PointType::AI, false, {.value = value, .sampledAt = sampledAt, .at = at, .message = index + 1}});
        if (point % 100 == 0)
            list += (point ? "</Device><Device ID=\"" : "<Device ID=\"") + key.device.toLatin1() + "\">";
        list += R"(<TSemaphore Type="3" ID="007303" SignalNumber=")" + key.number.toLatin1() + R"(" MeasuredVal=")" +
                formatNumber(value).toLatin1() + R"(" SetupVal="NULL" Status="0" Time=")" + time + "\"/>";
    }
    const QByteArray wire = response(
        xmlOf("GET_DATA_ACK", "<Result>1</Result><Values><DeviceList>" + list + "</Device></DeviceList></Values>"));
    entry.message = StoredMessage{
        {.id = index + 1, .at = at, .protocol = "b-interface", .name = "GET_DATA_ACK", .size = wire.size()}, wire};
    entry.update.coverage = {{kFirstPollAt, at}};
    return entry;
}

}  // namespace fsuscope::test
