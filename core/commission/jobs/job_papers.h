#pragma once

#include "core/analysis/chart.h"
#include "core/base/language.h"
#include "core/session/job.h"

/// A job's summary and hand-over. Both block, may run on any thread, and need a QGuiApplication for a PDF.
namespace fsuscope::commission {

class JobFolder;

struct PaperOptions {
    Language language = Language::Chinese;
    QString dataFolder{};  ///< For the imported names, where a session is too old to hold its own.
    DrawChart draw{};      ///< Required for a hand-over.
    /// Told before each site. If it returns false the work stops with a failure, and what was there before stays.
    std::function<bool(const JobProgress&)> goOn{};

    bool mayGoOn(size_t done, size_t all, const QString& doing) const {
        return !goOn || goOn({static_cast<int>(done), static_cast<int>(all), doing});
    }
};

/// A row for each site, the defects, and the faults that sites share. PDF, HTML or XLSX, by the name's ending.
Result<> writeJobSummary(const JobFolder& job, const QString& path, const PaperOptions& options);

struct HandedSite {
    QString name{};
    QString unit{};
    QString folder{};        ///< Its whole path.
    QStringList files{};     ///< The names of those that were written. A site that never answered has only a note.
    QStringList problems{};  ///< A sentence for each that should have been, and was not.
};

struct HandOver {
    QStringList summaries{};  ///< Whole paths.
    std::vector<HandedSite> sites{};
    QString earlier{};            ///< The folder to which files that were in the way have been moved, or empty.
    QStringList otherProblems{};  ///< Those that are about no one site.

    /// "Name (FSUID): cause" for each file that could not be written.
    QStringList problems() const;
};

/// Writes the summary, and a folder for each site. A site that cannot be written stops no other.
Result<HandOver> handOver(const JobFolder& job, const QString& folder, const PaperOptions& options);

}  // namespace fsuscope::commission
