#include <QRegularExpression>

#include "core/base/findings/files.h"
#include "core/base/secrets.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/unitfiles/readers.h"
#include "core/sheet/table_reader.h"

namespace fsuscope::unitfiles {
namespace {

// In the order of 4.5 §5.6.3.
enum LogField { Serial, SignalId, DeviceId, Code, Time, Level, Flag, Description, Value, Number, Remark };

/// Without the quotes and the empty cells that a spreadsheet puts round a line.
QString bare(QString line) {
    static const QRegularExpression emptyCells(R"([,;\t\s\x1A\x00]+$|^[\s\x00\x{FEFF}]+)");
    line.remove(emptyCells);
    return line.size() > 1 && line.startsWith('"') && line.endsWith('"') ? line.mid(1).chopped(1).replace("\"\"", "\"")
                                                                         : line;
}

int levelIn(const QString& text) {
    const QChar first = sheet::halfWidth(text).append(' ').front();
    const int level = text.size() > 1 && text[1].isDigit()
                          ? 0
                          : std::max<int>(first.digitValue(), int(QStringView(u"一二三四").indexOf(first)) + 1);
    return level >= 1 && level <= 4 ? level : 0;
}

Result<Alarm> alarmIn(QStringList fields) {
    if (fields.size() <= Number) return failure(Tr::tr("It has %1 of the 11 fields.").arg(fields.size()));
    for (QString& field : fields) field = field.trimmed();
    const auto key = readKey(fields[DeviceId], fields[SignalId], fields[Number]);
    const auto time = readTime(fields[Time]);
    if (!key || !time) return failure(time ? key.error() : time.error());
    const QString flag = fields[Flag].toUpper();
    const bool ends = flag == u"END" || flag == u"结束";
    if (!ends && flag != u"BEGIN" && flag != u"开始")
        return failure(Tr::tr("\"%1\" is not one of: %2").arg(fields[Flag], "BEGIN, END"));
    return Alarm{.serial = fields[Serial],
                 .key = *key,
                 .flag = ends ? AlarmFlag::End : AlarmFlag::Begin,
                 .level = levelIn(fields[Level]),
                 .text = maskText(fields[Description]),
                 .value = parseNumber(fields[Value]),
                 .time = *time,
                 .code = fields[Code],
                 .remark = maskText(fields.mid(Remark).join("|@")),
                 .source = AlarmSource::Logged};
}

}  // namespace

Result<> readAlarms(const QString& text, UnitFile& file) {
    // The specification ends a line with \n\r, which firmware may write as those four literal characters.
    static const QRegularExpression lineEnd(R"((?:\\n\\r|\\r\\n)(?:\r?\n)?|\r*\n\r?(?!\n)|\r*\n|\r)");
    int number = 0;
    for (const QString& written : text.split(lineEnd)) {
        ++number;
        const QString line = bare(written);
        if (line.isEmpty() || line.startsWith("SerialNo", Qt::CaseInsensitive)) continue;
        const QStringList fields = line.split("|@");
        const auto alarm = alarmIn(fields);
        alarm ? file.alarms.push_back(*alarm) : file.reject(number, alarm.error());
        if (alarm && alarm->level == 0 && file.findings.size() < UnitFile::kMostListed)
            file.findings.push_back({number, makeFinding(finding::kUnitfileNoLevel, {fields[Level]})});
    }
    return {};
}

}  // namespace fsuscope::unitfiles
