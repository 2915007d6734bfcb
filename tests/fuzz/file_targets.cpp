#include "core/analysis/design/design_comparison.h"
#include "core/analysis/evidence.h"
#include "core/analysis/incidents/engine.h"
#include "core/link/files/ftp_listing.h"
#include "core/link/files/ssh_algorithms.h"
#include "core/protocol/frames/cutter.h"
#include "core/protocol/unitfiles/unit_file.h"
#include "core/protocol/ydt1363/envelope.h"
#include "core/roles/import/traffic_import.h"
#include "core/sheet/table_reader.h"
#include "core/sim/demo_capture.h"
#include "tests/fuzz/targets.h"
#include "tests/support/helpers.h"

#include <QDataStream>
#include <QtEndian>

#include <zlib.h>

namespace fsuscope::test {
namespace {

constexpr Instant kNow = 1'790'000'000'000;

void readTraffic(const QByteArray& bytes) {
    capture::Input input = capture::Input::ofBytes(bytes);
    incidents::Engine engine;
    const auto read = importTraffic(input, {}, [&](const Entry& entry) {
        engine.add(entry);
        if (entry.message) formatAsKnown(entry.at, entry.message->summary.timing);
        return true;
    });
    require(read || !read.error().isEmpty(), "a failure has a cause");
    for (const incidents::Incident& incident : engine.finish().incidents)
        require(!incident.text().isEmpty(), "an incident has a text");
}

/// Two NULs and a bar part one file from the next.
void readSeries(const QByteArray& bytes) {
    std::vector<capture::Series::Source> sources;
    for (qsizetype at = 0, end = 0; end >= 0; at = end + 3) {
        end = bytes.indexOf(QByteArrayView("\0\0|", 3), at);
        sources.push_back({QString::number(at), capture::Input::ofBytes(bytes.mid(at, end < 0 ? -1 : end - at))});
    }
    auto series = capture::Series::open(std::move(sources));
    const auto read = series ? importTraffic(*series, {}) : failure(series.error());
    require(read || !read.error().isEmpty(), "a failure has a cause");
}

QByteArrayList textSeeds() {
    const QByteArray frame = ydt1363::encode({.code = 0x4A, .info = "\xF2\xE2"});
    const QByteArray xml = xmlOf("LOGIN", "<FSUID>1</FSUID><PassWord>a</PassWord>");
    return {
        "[12:00:01.250] 发→◇" + frame.toHex(' ') + "\n2026-03-04 05:06:07 RX 10.0.0.1:80 " + frame + frame,
        "00000000: 7e31 3030 3138 3034 4143 3030 3446 3245  ~1001804AC004F2E\n*\n00000040: 3246 0d  2F.\n",
        "0000   45 00 00 1e 00 00 00 00 40 11 00 00 0a 00 00 01\n0010   0a 00 00 02 00 50 00 50 00 0a 00 00 a5 5a\n",
        R"(b'\xa5\x5a\x00~10' {0xFF, 0x01} // a comment)",
        "> POST /x HTTP/1.1\n> Content-Length: 9\n>\n* sent\n" + xml +
            "\n< HTTP/1.1 200 OK\n< Transfer-Encoding: chunked\n\n3\n<a>\n0\n",
        "Mar  4 05:06:07 fsu send: " + QString(xml).toHtmlEscaped().toUtf8() + "\n{\"body\":\"" + xml + "\\r\\n\"}",
        post(xml) + response(xml),
        "[2026-03-04 05:06:07.001]\r\nRX：" + frame.left(9) + "\r\n[2026-03-04 05:06:07.002]\r\nRX：" + frame.mid(9),
        "[05:06:07.001]# RECV ASCII>\n" + post(xml).left(30) + "\n\n[05:06:07.002]# RECV ASCII>\n" + post(xml).mid(30),
        QByteArray(R"({"log":"RX ~1001804A\n","stream":"stdout","time":"2026-03-04T05:06:07Z"})"
                   "\n"
                   R"({"ts":1790000000.5,"dir":"in","data":[165,90,0,0],"peer":"10.0.0.1:80"})"),
        QByteArray(R"(wire - http-outgoing-0 >> "GET / HTTP/1.1[\r][\n]")"
                   "\n"
                   R"(wire - http-outgoing-0 << "[0xe6][EOL]")"),
        "  1 0.000000 10.0.0.1 → 10.0.0.2 TCP 54 x\nFrame (2 bytes):\n0000  45 00\n0000000 327e 3031\n0000004\n",
        "TX 7E.31.30.30.31.38.30 {34}{41}\nRX \xA5\x5A\x01\n\x02\xFF\x01\xFE",
        QByteArray("\xFF\xFE"
                   "A\0"
                   "5\0 \0"
                   "5\0"
                   "A\0",
                   12)};
}

/// Little-endian numbers of 32 bits.
QByteArray longs(std::initializer_list<qint64> numbers) {
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    for (const qint64 number : numbers) out << static_cast<quint32>(number);
    return bytes;
}

QByteArrayList captureSeeds() {
    const QByteArray request = post(xmlOf("LOGIN", "<FSUID>1</FSUID>"));
    const auto segment = [&](char sequence, char flags, const QByteArray& data) {
        return QByteArray::fromHex("1f901f90 000000") + sequence + QByteArray::fromHex("00000000 50") + flags +
               QByteArray(6, '\0') + data;
    };
    const auto v4 = [](const QByteArray& payload, const char* fragment = "0000") {
        return QByteArray::fromHex("4500") + frames::wordBytes(static_cast<unsigned>(20 + payload.size()), true) +
               QByteArray::fromHex("0001" + QByteArray(fragment) + "4006 0000 0a000001 0a000002") + payload;
    };
    const QByteArray whole = segment(1, 0x19, request);
    const QByteArray v6 = QByteArray::fromHex("60000000") +
                          frames::wordBytes(static_cast<unsigned>(whole.size()), true) + "\6\x40" +
                          QByteArray(16, '\1') + QByteArray(16, '\2') + whole;
    QByteArrayList all{sim::demoCapture(kNow).left(3000)};
    for (const QByteArrayList& packets : {QByteArrayList{v4(segment(0, 2, {})), v4(segment(41, 0x18, request.mid(40))),
                                                         v4(segment(1, 0x18, request.left(48)))},
                                          {v4(whole.left(32), "2000"), v4(whole.mid(32), "0004")},
                                          {v6}}) {
        QByteArray classic = longs({0xA1B2C3D4, 0x40002, 0, 0, 65535, 101});
        QByteArray next = longs({0x0A0D0D0A, 28, 0x1A2B3C4D, 1, -1, -1, 28, 1, 32, 101, 65535, 0x10009, 6, 0, 32});
        for (const QByteArray& packet : packets) {
            const QByteArray padded = packet + QByteArray(-packet.size() & 3, '\0');
            classic += longs({kNow / 1000, 0, packet.size(), packet.size()}) + packet;
            next += longs({6, 32 + padded.size(), 0, 400'000, 0, packet.size(), packet.size()}) + padded +
                    longs({32 + padded.size()});
        }
        all << classic << next;
    }
    return all;
}

/// A datagram in each kind of tunnel.
QByteArrayList tunnelSeeds() {
    const auto v4 = [](const char* protocol, const QByteArray& payload) {
        return QByteArray::fromHex("4500") + frames::wordBytes(static_cast<unsigned>(20 + payload.size()), true) +
               QByteArray::fromHex("0001 0000 40" + QByteArray(protocol) + "0000 0a000001 0a000002") + payload;
    };
    const QByteArray inner = v4("11", QByteArray::fromHex("07d0 07d0 0000 0000") + ydt1363::encode({.code = 0x4F}));
    const QByteArray ethernet = "020000000001 020000000002 ";
    QByteArrayList all;
    for (const auto& [protocol, head] : std::initializer_list<std::pair<const char*, QByteArray>>{
             {"04", ""},
             {"32", ""},
             {"11", "06a5 06a5 0000 0000 0202 0001 0002 0000 ff03 0021"},
             {"11", "12b5 12b5 0000 0000 08000000 00000100" + ethernet + "8100 0001 0800"},
             {"73", "00000005 11223344" + ethernet + "8864 1100 0001 0000 0021"},
             {"2f", "3081 880b 0000 0001 00000001 00000001 21"},
             {"2f", "1000 88be 00000001 10000001 00000000" + ethernet + "0800"},
             {"2f", "0000 22eb 20000001 00000000 00000800"},
             {"89", "00010040 00011140 00000000" + ethernet + "0800"}}) {
        const QByteArray packet = v4(protocol, QByteArray::fromHex(head) + inner);
        all << longs({0xA1B2C3D4, 0x40002, 0, 0, 65535, 101, kNow / 1000, 0, packet.size(), packet.size()}) + packet;
    }
    return all;
}

qint64 crc32Of(const QByteArray& bytes) {
    return static_cast<qint64>(
        crc32(0, reinterpret_cast<const Bytef*>(bytes.constData()), static_cast<uInt>(bytes.size())));
}

/// With its content stored as it is, so that a change to it still unpacks.
QByteArray gzipOf(const QByteArray& bytes) {
    return QByteArray::fromHex("1f8b0800 00000000 0003") + qCompress(bytes, 0).mid(6).chopped(4) +
           longs({crc32Of(bytes), bytes.size()});
}

QByteArrayList seriesSeeds() {
    const QByteArray next("\0\0|", 3);
    const QByteArray capture = tunnelSeeds().at(2);
    const QByteArray log = textSeeds().first();
    const QByteArray member = QByteArray::fromHex("504b0304 1400 0000 0000") +
                              longs({0x210000, crc32Of(capture), capture.size(), capture.size(), 1}) + 'a' + capture;
    const QByteArray zstd =
        QByteArray::fromHex("28b52ffd a0") + longs({log.size()}) + longs({log.size() << 3 | 1}).left(3) + log;
    return {gzipOf(capture),
            member + member,
            zstd,
            capture + next + gzipOf(capture) + next + log,
            log.left(40) + next + log.mid(40) + next + log,
            gzipOf(response(gzipOf(xmlOf("LOGIN", "<PassWord>a</PassWord>")), "Content-Encoding: gzip\r\n"))};
}

/// What is read must survive a session, and be comparable with any unit.
void readDesign(const QByteArray& bytes) {
    const auto list = commission::pointListInBytes("list", bytes);
    if (!list) return require(!list.error().isEmpty(), "a failure has a cause");
    require(commission::PointList::fromBytes("list", list->toBytes()).rows.size() == list->rows.size(),
            "it is kept whole");
    for (const binterface::Dialect* dialect : binterface::allDialects()) {
        commission::Evidence e{.dialect = dialect, .design = *list};
        e.site.apply({.unit = UnitInfo{.dialect = dialect->traits().id},
                      .samples = {{{"170100000000001", "017301", "000"}, PointType::AI, false, {21}}}});
        e.site.setDictionary(&dialect->dictionary());
        for (const auto& difference : commission::compareWithDesign(e).differences) {
            require(difference.kind != commission::DesignDifference::Kind::Missing, "nothing is missing unread");
            require(!difference.line().isEmpty(), "a difference has words");
        }
    }
}

QByteArrayList designSeeds() {
    return {"DeviceID,ID,SignalNumber,SignalName,Type\n170100000000001,17301,1-3,T,AI\n,017002,,,0\n",
            "点表\n站点名称;设备名称;设备类型;监控点名称;类型\n甲;1#空调;15;温度;遥测\n;同上;;烟雾告警;遥信\n注：无\n"};
}

void readTable(const QByteArray& bytes) {
    const sheet::Layout layout{
        {{0, {"ID", "信号"}}, {1, {"Value"}}}, [](const QSet<int>& ids) { return ids.contains(0); }, "ID"};
    const auto read = sheet::tablesInBytes(bytes, layout);
    if (!read) return require(!read.error().isEmpty(), "a failure has a cause");
    for (const sheet::Table& table : read->tables) {
        for (const sheet::TableRow& row : table.rows) {
            std::ignore = sheet::readId(table.cell(row, 0).text);
            table.cell(row, 1);
            require(!table.place(row, 0).isEmpty(), "a cell has a place");
        }
    }
}

/// A workbook of five parts, which the input gives with a bar between each and the next.
QByteArray workbookOf(const QByteArray& input) {
    const QByteArrayList names{"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/sharedStrings.xml", "xl/styles.xml",
                               "xl/s.xml"};
    const QByteArrayList parts = input.split('|');
    QByteArray zip;
    QByteArray directory;
    for (qsizetype i = 0; i < names.size(); ++i) {
        const QByteArray part = parts.value(i);
        const auto crc = static_cast<qint64>(
            crc32(0, reinterpret_cast<const Bytef*>(part.constData()), static_cast<uInt>(part.size())));
        const QByteArray head =
            QByteArray::fromHex("1400 0000 0000") + longs({0x210000, crc, part.size(), part.size(), names[i].size()});
        directory +=
            QByteArray::fromHex("504b0102 1400") + head + QByteArray(10, '\0') + longs({zip.size()}) + names[i];
        zip += "PK\3\4" + head + names[i] + part;
    }
    return zip + directory + "PK\5\6" + longs({0, names.size() * 0x10001, directory.size(), zip.size()}) +
           QByteArray(2, '\0');
}

QByteArrayList workbookSeeds() {
    const QByteArray parts =
        R"(<workbook><sheets><sheet name="A" state="visible" r:id="1"/></sheets></workbook>|)"
        R"(<Relationships><Relationship Id="1" Target="s.xml"/></Relationships>|)"
        R"(<sst><si><t>ID</t></si><si><r><t>Val_x0075_e</t></r><rPh><t>x</t></rPh></si></sst>|)"
        R"(<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000%"/></numFmts><cellXfs><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>|)"
        R"(<worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c><c t="s"><v>1</v></c></row><row hidden="1">)"
        R"(<c r="A2" t="inlineStr"><is><t>7</t></is></c><c s="1"><f>1</f><v>1.5E3</v></c><c t="e"/></row></sheetData>)"
        R"(<mergeCells><mergeCell ref="A2:A4"/></mergeCells></worksheet>)";
    require(
        sheet::tablesInBytes(workbookOf(parts), {{{0, {"ID"}}}, [](const QSet<int>& ids) { return !ids.empty(); }, {}})
            .has_value(),
        "the seed is a workbook");
    return {parts, workbookOf(parts)};
}

/// Its first line is the file's name.
void readUnitFile(const QByteArray& input) {
    const qsizetype end = input.indexOf('\n');
    const QString name = QString::fromUtf8(input.left(end));
    unitfiles::timeInName(name);
    parseFtpListing(input, {}, kNow);
    ssh::parseGreeting(input);
    const auto read = unitfiles::parse(name, input.mid(end + 1));
    if (!read) return require(!read.error().isEmpty(), "a failure has a cause");
    for (const unitfiles::LineFinding& finding : read->findings)
        require(!finding.text().isEmpty(), "a finding has words");
}

QByteArrayList unitFileSeeds() {
    return {
        ("PM_1_202603040506.csv\n序号,性能数据采集时间,DeviceID,监控点ID,SignalNumber,监控点描述,监控点数据类型,"
         "监测值\n1,20260304050607,060100000000009,006308,001,电压,AI,53.5\n"),
        "总用量 4\n-rw-r--r-- 1 0 0 7 11月 23 09:41 a\n     512    NOV-23-2026  09:41:00   b    <DIR>\n",
        "SSH-2.0-x\r\n" + QByteArray::fromHex("0000004004 14") + QByteArray(16, 'c') +
            QByteArray::fromHex("00000003 612c62").repeated(6),
        "PM_1.csv\n1;2026/3/4 5:06:07;60100000000009;6308;1;a;3;53,5\r\n",
        "1_alarm01.log\n7|@017010|@170100000000009|@x|@2026-03-04 05:06:07|@2|@BEGIN|@过高|@41|@0|@\n",
        ("devices_1.xml\n<Devices><Device DeviceID='060100000000009' DeviceName='a' DeviceType='6'><Signals Count='1'>"
         "<Signal Type='3' ID='006308' SignalName='b' AlarmLevel='1' Threshold='2' "
         "SignalNumber='001'/></Signals></Device></Devices>"),
        ("\n-rw-r--r-- 1 root root 12 Mar  4 05:06 a -> b\r\n03-04-26  05:06PM  <DIR> "
         "c\r\ntype=file;size=1;modify=20260304050607; d\r\n")};
}

}  // namespace

std::vector<FuzzTarget> fileTargets() {
    return {{"text", readTraffic, textSeeds},
            {"pcap", readTraffic, captureSeeds},
            {"tunnels", readTraffic, tunnelSeeds},
            {"series", readSeries, seriesSeeds},
            {"csv", readTable,
             [] {
                 return QByteArrayList{"A title\n\nID,Value\n=\"007\",\"1,\"\"5\n\"\n",
                                       "sep=;\r\n\xD0\xC5\xBA\xC5;Value (V)\r\n6.01E+13;'2\r\n",
                                       "\xEF\xBB\xBFid\tvalue\n１\t2\t3"};
             }},
            {"xlsx", [](const QByteArray& input) { readTable(input.startsWith("PK") ? input : workbookOf(input)); },
             workbookSeeds},
            {"point-list", readDesign, designSeeds},
            {"unit-files", readUnitFile, unitFileSeeds}};
}

}  // namespace fsuscope::test
