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

    /// Before anything is opened. A stream that was closed would lend its number to the next file or socket.
    static void holdClosedStreams();
    /// For a run that may write to a device: nothing that befalls standard output stops it.
    static void outlastFailure();
    /// The run should stop, since whoever was reading has gone, or the disk is full.
    static bool broken();
    static void flush();
    /// The program's exit code: never 0 if some of standard output was lost.
    static int conclude(int exitCode);

    void result(const JsonRecord& record, const QString& text) const;
    static void line(const QString& text);
    static void line(const JsonRecord& record);
    /// Aligned in columns.
    static void table(const QStringList& headers, const std::vector<sheet::Row>& rows);

    void sample(const Site& site, const Sample& sample) const;
    /// The report of what an alarm point has shown already is marked as confirming it.
    void alarm(const Site& site, const Alarm& alarm);
    void findingAsItIs(const Finding& finding) const;
    /// A finding that says the same as an earlier one is left out: a unit repeats its habits in every reply.
    void finding(const Finding& finding);

    static void say(const QString& text);
    /// Says it, and gives back the exit code.
    static int fail(int exitCode, const QString& cause);

private:
    bool json_;
    OutputGuard guard_;
    QSet<QString> findingsShown_;
    AlarmBook book_;
    QSet<std::pair<size_t, bool>> told_;
};

}  // namespace fsuscope::cli
