#pragma once

#include <QSet>

#include "app/cli/json_record.h"
#include "core/base/finding.h"
#include "core/base/output_guard.h"
#include "core/site/site.h"

namespace fsuscope::cli {

/// Results on standard output, as text or JSON; everything else on standard error.
class Output {
public:
    Output(bool json, OutputGuard guard) : json_(json), guard_(std::move(guard)) {}

    bool json() const { return json_; }
    /// What the command's files may replace.
    const OutputGuard& guard() const { return guard_; }

    /// Call before opening anything, or the next file or socket would reuse a closed stream's descriptor.
    static void holdClosedStreams();
    /// Keeps the run going if standard output fails. For runs that may write to a device.
    static void outlastFailure();
    /// The same, and from now on nothing waits for a reader of either stream.
    static void neverWait();
    /// The run should stop, since whoever was reading has gone, or the disk is full.
    static bool broken();
    static void flush();
    /// The program's exit code: never 0 if some of standard output was lost.
    static int conclude(int exitCode);

    void result(const JsonRecord& record, const QString& text) const;
    static void line(const QString& text);
    static void line(const JsonRecord& record);
    /// Indented, and broken into lines that fit a terminal.
    static void paragraph(const QString& text);
    /// Aligned in columns.
    static void table(const QStringList& headers, const std::vector<sheet::Row>& rows);

    /// What the text of each sample and alarm begins with, where those of several units are printed.
    void setUnitLabel(const QString& label) { unitLabel_ = label.isEmpty() ? label : label + "  "; }
    void sample(const Site& site, const Sample& sample) const;
    /// If an alarm point has already shown this alarm, the report is marked as a confirmation.
    void alarm(const Site& site, const Alarm& alarm);
    /// A relayed alarm is printed once the real SC's answer is known, and again if a resend gets another.
    void alarms(const Site& site, const SiteUpdate& update);
    void findingAsItIs(const Finding& finding) const;
    /// Skips a finding that repeats an earlier one, since a unit makes the same mistakes in every reply.
    void finding(const Finding& finding);

    static void say(const QString& text);
    /// The terminal's bell, on standard error.
    static void ring();
    /// Prints `cause`, and returns `exitCode`.
    static int fail(int exitCode, const QString& cause);

private:
    void tell(const Site& site, const Alarm& alarm, std::optional<size_t> episode);
    bool json_;
    OutputGuard guard_;
    QString unitLabel_;
    QSet<QString> findingsShown_;
    AlarmBook book_;
    QSet<std::pair<size_t, bool>> told_;
};

}  // namespace fsuscope::cli
