#include "core/protocol/unitfiles/unit_file.h"

#include <QDir>
#include <QRegularExpression>

#include "core/base/findings/files.h"
#include "core/base/json_file.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/unitfiles/readers.h"
#include "core/sheet/table_reader.h"

namespace fsuscope::unitfiles {
namespace {

constexpr qint64 kHeadBytes = 4096;
constexpr qint64 kLargestFile = 64L * 1024 * 1024;
constexpr qsizetype kSignalDigits = 6;
constexpr qsizetype kDeviceDigits = 15;
constexpr auto kAnyCase = QRegularExpression::CaseInsensitiveOption;

QString unitIdIn(const QString& name) {
    static const QRegularExpression form(R"(^(?|devices_(\d{8,})\b|PM_(\d{8,})_\d{12}|(\d{8,})_alarm))", kAnyCase);
    return form.match(name).captured(1);
}

QString cannotRead(const QString& path, const QString& cause) {
    return Tr::tr("Cannot read %1: %2").arg(QDir::toNativeSeparators(path), cause);
}

}  // namespace

QString LineFinding::text() const {
    return line > 0 ? Tr::tr("Line %1: %2").arg(line).arg(finding.text()) : finding.text();
}

void UnitFile::reject(int line, const QString& cause) {
    ++badLines;
    if (findings.size() < kMostListed)
        findings.push_back({line, makeFinding(finding::kUnitfileBadLine, {singleLine(cause)})});
}

Result<PointKey> readKey(const QString& device, const QString& signal, const QString& number) {
    auto deviceId = sheet::readId(device);
    auto signalId = sheet::readId(signal);
    const auto ordinal = sheet::readId(number);
    for (const auto& id : {deviceId, signalId, ordinal}) {
        if (!id) return failure(id.error());
    }
    if (signalId->toInt() > 0) signalId = signalId->rightJustified(kSignalDigits, '0');
    // A device's ID begins with its type, as its signals' do.
    if (deviceId->size() == kDeviceDigits - 1 && signalId->startsWith("00" + deviceId->left(1))) deviceId->prepend('0');
    return PointKey{*deviceId, *signalId, signalId->isEmpty() ? QString() : PointKey::normalNumber(*ordinal)};
}

Result<WallTime> readTime(const QString& text) {
    if (const auto time = text.size() == 14 || text.size() == 19 ? WallTime::parse(text) : std::nullopt;
        time && text.back().isDigit())
        return *time;
    if (text.contains("E+", Qt::CaseInsensitive))
        return failure(
            Tr::tr("The time \"%1\" has been rounded by a spreadsheet. Use the file as the unit wrote it.").arg(text));
    static const QRegularExpression noSeconds(R"(^\d{4}[-/.]\d\d?[-/.]\d\d?[ T]\d\d?:\d\d$|^\d{12}$)");
    const QString plain = sheet::halfWidth(text);
    const QString digits = sheet::readId(plain).value_or(plain);
    const auto time = WallTime::parse(digits.contains(noSeconds) ? digits + ":00" : digits);
    if (!time || digits.size() == 13 || digits.back().isLetter())
        return failure(Tr::tr("\"%1\" is not a time.").arg(text));
    return *time;
}

std::optional<WallTime> timeInName(const QString& name) {
    static const QRegularExpression form(R"(^PM_.*_(\d{12})(\d\d)?\.csv$)", kAnyCase);
    return WallTime::parse(form.match(name).captured(1) + "00");
}

Kind kindOf(const QString& name, const QByteArray& head) {
    static const QRegularExpression devices(R"(^[^\n]*<Devices[\s>/]|^\s*(<\?[^>]*>\s*|<!--.*?-->\s*)*<Devices[\s>/])",
                                            kAnyCase | QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression alarms(R"(^(.*\R){0,3}[\w"',; ]*(\|@.*?){7})");
    static const QRegularExpression devicesName(R"(^devices_.*\.xml$)", kAnyCase);
    static const QRegularExpression measurementsName(R"(^PM_.*\.(csv|xlsx?|ods|txt)$)", kAnyCase);
    static const QRegularExpression alarmsName(R"(_alarm\d*\.log$)", kAnyCase);
    if (head.startsWith("\xFF\xD8\xFF") || head.startsWith("\x89PNG")) return Kind::Picture;
    // The head may end in mid-character, so its last line is left out.
    const qsizetype lines = head.size() < kHeadBytes ? 0 : head.lastIndexOf('\n') + 1;
    const QString text = textOfFile(lines > 0 ? head.left(lines) : head);
    if (text.contains(devices)) return Kind::Devices;
    if (text.contains(alarms)) return Kind::Alarms;
    if (name.contains(measurementsName) || looksLikeMeasurements(text)) return Kind::Measurements;
    if (text.contains(QChar::Null) && !name.endsWith(".log", Qt::CaseInsensitive)) return Kind::Other;
    return name.contains(devicesName) ? Kind::Devices : name.contains(alarmsName) ? Kind::Alarms : Kind::Text;
}

Result<UnitFile> parse(const QString& name, const QByteArray& bytes) {
    UnitFile file{kindOf(name, bytes.left(kHeadBytes)), unitIdIn(name)};
    const Result<> read = file.kind == Kind::Devices        ? readDevices(bytes, file)
                          : file.kind == Kind::Measurements ? readMeasurements(bytes, file)
                          : file.kind == Kind::Alarms
                              ? readAlarms(textOfFile(bytes), file)
                              : failure(Tr::tr("it is not a unit's configuration, performance or alarm file"));
    std::ranges::stable_sort(file.findings, {}, &LineFinding::line);
    return read.map([&] { return std::move(file); });
}

Result<UnitFile> read(const QString& path) {
    if (QFileInfo(path).size() > kLargestFile) return failure(cannotRead(path, Tr::tr("it is too large")));
    return readWholeFile(path).and_then([&](const QByteArray& bytes) {
        return parse(QFileInfo(path).fileName(), bytes).map_error([&](const QString& cause) {
            return cannotRead(path, cause);
        });
    });
}

}  // namespace fsuscope::unitfiles
