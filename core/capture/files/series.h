#pragma once

#include "core/capture/files/runs.h"

namespace fsuscope::capture {

/// One file or several, packed or not, that are read as one in order of time.
class Series {
public:
    /// Is told the bytes read and the bytes there are, and cancels by returning false.
    using Watcher = std::function<bool(qint64 done, qint64 total)>;
    /// A file, or with a stream only its name.
    struct Source {
        QString path{};
        std::optional<Input> stream{};
    };

    static Result<Series> open(std::vector<Source> sources, Watcher watcher = {});
    static Result<Series> ofFiles(const QStringList& paths, Watcher watcher = {});
    /// Of an input that is not packed, and that outlives it.
    explicit Series(Input& input);
    Series(Series&&) = default;
    Series(const Series&) = delete;

    /// Null where there are several.
    Input* only() const { return only_.get(); }
    /// The file name of the only one, as it is once unpacked.
    QString name() const;
    bool packed() const;
    /// What could not be unpacked, or is left out. read() passes these on too.
    const Findings& findings() const { return findings_; }

    /// Looks at each file and puts them in order. It comes once, before read().
    Result<Preview> prepare();
    Result<> read(const Sink& sink);
    void cancel();
    bool cancelled() const;

private:
    struct Progress {
        Watcher watcher{};
        qint64 done = 0;
        qint64 total = 0;
        bool cancelled = false;

        bool goOn();
    };

    Series() = default;
    Result<> add(Source source, bool alone);
    Result<> settleParts();
    Result<Input> openPart(const Part& part) const;
    Result<Preview> prepareRuns();

    std::shared_ptr<Progress> progress_ = std::make_shared<Progress>();
    std::shared_ptr<Input> only_;
    Format format_ = Format::Text;  ///< Of the only one.
    std::vector<Part> parts_;
    std::vector<Run> runs_;
    Findings findings_;
};

/// Of an input's first bytes. A pipe may be slow, so they are not waited for longer than they have to be.
Preview previewOf(Input& input);

}  // namespace fsuscope::capture
