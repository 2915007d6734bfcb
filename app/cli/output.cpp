#include "app/cli/output.h"

#include <QFile>
#include <QProcess>
#include <QTextBoundaryFinder>
#include <array>
#include <cstdio>

#include "app/cli/command.h"
#include "app/cli/queued_stream.h"
#include "app/cli/records.h"
#include "core/base/findings/b_interface.h"
#include "core/base/text.h"
#include "core/base/tr.h"

namespace fsuscope::cli {
namespace {

constexpr qsizetype kMostFindingsRemembered = 10'000;

bool outlasting = false;
std::shared_ptr<QueuedStream> queuedOut;
std::shared_ptr<QueuedStream> queuedErr;

void write(std::FILE* stream, const QByteArray& bytes) {
    if (queuedOut) return (stream == stdout ? queuedOut : queuedErr)->write(bytes + '\n');
    std::fwrite(bytes.constData(), 1, static_cast<size_t>(bytes.size()), stream);
    std::fputc('\n', stream);
}

// A Chinese character takes two columns of a terminal.
qsizetype widthOf(const QString& text) {
    return text.size() + std::ranges::count_if(text, [](QChar c) { return c.unicode() >= 0x2E80; });
}

QString padded(const QString& text, qsizetype width) {
    return text + QString(qMax<qsizetype>(0, width - widthOf(text)), ' ');
}

}  // namespace

void Output::holdClosedStreams() {
    static std::array<QFile, 3> held;
    for (QFile& file : held) {
        // For reading only, so that writes to it still fail.
        file.setFileName(QProcess::nullDevice());
        if (file.open(QIODevice::ReadOnly) && file.handle() > 2) file.close();
    }
}

void Output::outlastFailure() {
    outlasting = true;
}

void Output::neverWait() {
    outlasting = true;
    if (queuedOut) return;
    queuedErr = QueuedStream::start(stderr);
    queuedOut = QueuedStream::start(stdout);
}

bool Output::broken() {
    return !outlasting && std::ferror(stdout) != 0;
}

void Output::flush() {
    static bool told = false;
    std::fflush(stdout);
    if (queuedOut && queuedOut->lostAny() && !std::exchange(told, true))
        write(stderr, Tr::tr("Standard output cannot be written, or is not read. Relaying goes on.").toUtf8());
    if (outlasting && std::ferror(stdout) != 0 && !std::exchange(told, true))
        write(stderr,
              Tr::tr("Standard output cannot be written. The run goes on, so that no write is cut short.").toUtf8());
}

int Output::conclude(int exitCode) {
    std::fflush(stdout);
    const bool whole = (!queuedOut || queuedOut->finish()) && std::ferror(stdout) == 0;
    if (!whole) write(stderr, Tr::tr("The output was cut short.").toUtf8());
    if (queuedErr) queuedErr->finish();
    if (whole) return exitCode;
    // If we stopped the run early, NoAnswer would wrongly blame the unit.
    const bool stopped = exitCode == NoAnswer && !outlasting;
    return exitCode == Done || stopped ? Refused : exitCode;
}

void Output::result(const JsonRecord& record, const QString& text) const {
    json_ ? line(record) : line(text);
}

void Output::line(const QString& text) {
    write(stdout, singleLine(text).toUtf8());
}

void Output::line(const JsonRecord& record) {
    if (queuedOut) return write(stdout, QByteArray::fromStdString('{' + std::string(record.members()) + '}'));
    std::fputc('{', stdout);
    std::fwrite(record.members().data(), 1, record.members().size(), stdout);
    std::fputs("}\n", stdout);
}

void Output::paragraph(const QString& text) {
    constexpr qsizetype kColumns = 76;
    QTextBoundaryFinder breaks(QTextBoundaryFinder::Line, text);
    QString row;
    for (qsizetype from = 0; breaks.toNextBoundary() > 0; from = breaks.position()) {
        const QString word = text.mid(from, breaks.position() - from);
        if (!row.isEmpty() && widthOf(row + word.trimmed()) > kColumns) line("    " + std::exchange(row, {}).trimmed());
        row += word;
    }
    if (!row.isEmpty()) line("    " + row.trimmed());
}

void Output::table(const QStringList& headers, const std::vector<sheet::Row>& rows) {
    std::vector<QStringList> lines{headers};
    for (const sheet::Row& row : rows) {
        QStringList& cells = lines.emplace_back();
        for (const sheet::Cell& cell : row) cells << sheet::textOf(cell);
    }
    QList<qsizetype> widths(headers.size());
    for (const QStringList& cells : lines) {
        for (qsizetype i = 0; i < cells.size(); ++i) widths[i] = qMax(widths[i], widthOf(cells[i]));
    }
    for (QStringList& cells : lines) {
        for (qsizetype i = 0; i + 1 < cells.size(); ++i) cells[i] = padded(cells[i], widths[i]);
        line(cells.join("  "));
    }
}

void Output::sample(const Site& site, const Sample& sample) const {
    if (json_) return line(sampleRecord(site, sample));
    const PointKey& key = sample.key;
    const Reading& reading = sample.reading;
    line(unitLabel_ +
         QStringList{formatInstant(reading.at), key.toString(), padded(site.deviceName(key.device), 18),
                     padded(site.pointName(key), 28),
                     site.valueText(key, reading) + (sample.alarmPoint ? QString() : ' ' + site.unitOf(key)),
                     reading.quality == Quality::Invalid || (reading.quality == Quality::Alarm && !sample.alarmPoint)
                         ? qualityLabel(reading.quality)
                         : QString()}
             .join("  ")
             .trimmed());
}

void Output::alarm(const Site& site, const Alarm& alarm) {
    const auto episode = book_.add(alarm);
    if (!alarm.sc.awaited()) tell(site, alarm, episode);
}

void Output::alarms(const Site& site, const SiteUpdate& update) {
    for (const Alarm& each : update.alarms) alarm(site, each);
    for (const Alarm& each : update.answered) tell(site, each, book_.setAnswer(each));
}

void Output::tell(const Site& site, const Alarm& alarm, std::optional<size_t> episode) {
    const qsizetype before = told_.size();
    if (episode) told_.insert({*episode, alarm.flag == AlarmFlag::Begin});
    const bool confirms = told_.size() == before;
    const QString event = confirms && alarm.sc.retried   ? Tr::tr("Sent again")
                          : confirms                     ? Tr::tr("Now reported too")
                          : alarm.flag == AlarmFlag::End ? Tr::tr("Alarm ends")
                          : alarm.alreadyStanding        ? Tr::tr("Alarm already standing")
                                                         : Tr::tr("Alarm begins");
    const Episode* ended = site.alarmBook().endedWith(alarm);
    QStringList parts{(ended ? ended->endTime() : alarm.shownTime()).toString(),
                      event,
                      levelLabel(site.levelOf(alarm)),
                      site.deviceName(alarm.key.device),
                      site.textOf(alarm),
                      alarm.key.toString()};
    if (ended && ended->timedByUs() && ended->seconds())
        parts << Tr::tr("Lasted %1 by our clock").arg(formatDuration(*ended->seconds()));
    if (ended && ended->ending() != Ending::Clean) parts << endingLabel(ended->ending());
    const bool saidByEnding = ended && ended->end->sc.failed();
    if (alarm.sc.receipt != Receipt::None && !saidByEnding) parts << Tr::tr("SC: %1").arg(alarm.sc.label());
    result(alarmRecord(site, alarm).flag("confirms", confirms), unitLabel_ + parts.join("  "));
    flush();
}

void Output::finding(const Finding& finding) {
    const QString identity =
        finding.severity() == Severity::Error
            ? finding.id.name() + finding.arguments.join('\n')
            : finding.id.name() + finding.arguments.value(finding.id == finding::kMessageNotSupported ? 1 : 0);
    if (findingsShown_.contains(identity)) return;
    if (findingsShown_.size() >= kMostFindingsRemembered) findingsShown_.clear();
    findingsShown_.insert(identity);
    findingAsItIs(finding);
}

void Output::findingAsItIs(const Finding& finding) const {
    if (json_) line(findingRecord(finding));
    if (!json_ || finding.severity() == Severity::Error) {
        say(Tr::tr("%1: %2").arg(severityLabel(finding.severity()), finding.text() + ' ' + finding.advice()) + " [" +
            finding.id.name() + ']');
    }
}

void Output::say(const QString& text) {
    flush();
    write(stderr, singleLine(text).toUtf8());
}

void Output::ring() {
    flush();
    if (queuedErr) return queuedErr->write("\a");
    std::fputc('\a', stderr);
}

int Output::fail(int exitCode, const QString& cause) {
    say(cause);
    return exitCode;
}

}  // namespace fsuscope::cli
