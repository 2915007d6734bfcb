#pragma once

#include <QSet>

#include "app/cli/json_record.h"
#include "core/base/finding.h"
#include "core/site/site.h"

namespace fsuscope::cli {

/// Results on standard output, as text or JSON; everything else on standard error.
class Output {
public:
    explicit Output(bool json) : json_(json) {}

    bool json() const { return json_; }
    /// Whoever was reading has gone, or the disk is full.
    static bool broken();
    static void flush();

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
    QSet<QString> findingsShown_;
    AlarmBook book_;
    QSet<std::pair<size_t, bool>> told_;
};

}  // namespace fsuscope::cli
