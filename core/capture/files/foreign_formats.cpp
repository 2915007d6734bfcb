#include "core/capture/files/foreign_formats.h"

#include <QDate>
#include <QtEndian>
#include <algorithm>
#include <array>

#include "core/base/byte_range.h"
#include "core/base/tr.h"
#include "core/capture/files/archive.h"
#include "core/sheet/books/book_reader.h"

namespace fsuscope::capture {
namespace {

using namespace std::string_view_literals;

constexpr std::array<std::pair<std::string_view, const char*>, 18> kCaptureSignatures{{
    {"GMBU", "Microsoft NetMon"},
    {"RTSS\1", "Microsoft NetMon"},
    {"snoop\0\0\0"sv, "Sun snoop"},
    {"btsnoop\0"sv, "btsnoop"},
    {"TRSNIFF data", "Sniffer"},
    {"XCP\0"sv, "Sniffer, NetXRay"},
    {"ObserverPktBuffer", "Viavi Observer"},
    {"\5VNF", "Visual Networks"},
    {"\x7Fver", "OmniPeek"},
    {"iptrace ", "AIX iptrace"},
    {"TR\0d\0\0\0"sv, "HP-UX nettl"},
    {"\1\x10\x4C\0"sv, "Novell LANalyzer"},
    {"\7\x10\x4C\0"sv, "Novell LANalyzer"},
    {"\xAA\xAA\xAA\xAA\x20\0\0\0"sv, "InfoVista 5View"},
    {"\0\0\2\0\x12\5\0\x10"sv, "Tektronix K12"},
    {"+---------+---------------+----------+", "Tektronix K12"},
    {"EyeSDN\xFF", "EyeSDN"},
    {"cpse\0"sv, "Colasoft Capsa"},
}};

bool hasDateAt(const QByteArray& head, qsizetype at) {
    const int year = qFromLittleEndian<quint16>(head.constData() + at);
    const auto below = [&](qsizetype offset, uchar limit) { return static_cast<uchar>(head[at + offset]) < limit; };
    return year >= 1970 && year <= 2100 && QDate::isValid(year, head[at + 2], head[at + 3]) && below(4, 24) &&
           below(5, 60) && below(6, 61);
}

/// It has no signature. Each record begins with its length and its date.
bool startsLikeCommView(const QByteArray& head) {
    if (head.size() < 38) return false;
    const quint32 first = qFromLittleEndian<quint32>(head.constData());
    return (head[4] == 0 && hasDateAt(head, 5)) || (first >= 14 && first <= 0xFFFF && hasDateAt(head, 4));
}

/// Nor has this. A record has 8 bytes of time, a type, flags, and its length, which leads to the next.
bool startsLikeErf(const QByteArray& head) {
    constexpr qint64 kDay = 86400;
    const auto secondsAt = [&](qsizetype at) { return qint64{qFromLittleEndian<quint32>(head.constData() + at + 4)}; };
    int records = 0;
    for (qsizetype at = 0; at + 16 <= head.size() && records < 8; ++records) {
        const int type = head[at + 8] & 0x7F;
        const quint16 size = qFromBigEndian<quint16>(head.constData() + at + 10);
        if (type == 0 || type > 28 || size < 16 || std::abs(secondsAt(at) - secondsAt(0)) > kDay) return false;
        at += size;
    }
    return records >= 3;
}

const char* foreignCaptureIn(const QByteArray& head) {
    for (const auto& [signature, name] : kCaptureSignatures) {
        if (asView(head).starts_with(signature)) return name;
    }
    return startsLikeCommView(head) ? "TamoSoft CommView" : startsLikeErf(head) ? "Endace ERF" : nullptr;
}

/// An .xls has bytes that pass for frames.
bool startsLikeWorkbook(const QByteArray& head) {
    const QByteArray start = head.left(4096);
    const auto marks = {"[Content_Types].xml", "docProps", "xl/", "opendocument", "office:spreadsheet"};
    return start.startsWith("\xD0\xCF\x11\xE0") ||
           (sheet::isWorkbook(start) &&
            std::ranges::any_of(marks, [&](const char* mark) { return start.contains(mark); }));
}

}  // namespace

Result<> refuseForeignFormat(const QByteArray& head) {
    if (const char* name = foreignCaptureIn(head))
        return failure(Tr::tr("it is a capture in the format of %1. Save it as pcapng in Wireshark, or run: "
                              "editcap -F pcapng FILE NEW.pcapng")
                           .arg(QLatin1String(name)));
    if (head.startsWith("SQLite format 3"))
        return failure(Tr::tr("it is a session or a database. Open it alone, unpacked"));
    if (startsLikeWorkbook(head))
        return failure(
            Tr::tr("it is a workbook or another Office file. For a table of settings, use \"Import a table\" on the "
                   "Configure page, or the command \"apply\""));
    const bool archive = packingOf(head) != Packing::None || head.startsWith("Rar!") || head.startsWith("7z\xBC\xAF") ||
                         head.startsWith("\x04\x22\x4D\x18") || head.startsWith("\x1F\x9D\x90");
    if (archive) return failure(Tr::tr("it is an archive. Unpack it first"));
    return {};
}

}  // namespace fsuscope::capture
