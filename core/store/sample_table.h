#pragma once

#include <functional>

#include "core/store/database.h"
#include "core/store/packing.h"

namespace fsuscope::store {

/// Samples are appended a message at a time, which is fast to write, and later folded into a block for each point,
/// which is fast to chart. Call these inside a transaction.
class SampleTable {
public:
    static constexpr qint64 kFoldAt = 256'000;

    explicit SampleTable(Database& database) : database_(database) {}

    void append(const std::vector<Sample>& samples);
    /// Historic readings come in any order, so they have a table of their own, in which a second one for a time is
    /// dropped.
    void addHistory(const std::vector<Sample>& samples);
    /// Those of the historic samples whose point has no reading of that sample time yet, each once.
    std::vector<Sample> lacking(std::vector<Sample> samples);
    void fold();
    /// After a rollback: what it remembers of the file may not be there.
    void forget();
    /// Drops every reading outside the span.
    void trim(Span keep);

    /// In order of time.
    std::vector<Reading> series(const PointKey& key);
    /// The last reading of each point, in the order in which the points first came.
    std::vector<Sample> latest();
    /// Every sample: the historic ones by time, then the others in order of arrival. It stops when `visit` returns
    /// false.
    void forEach(const std::function<bool(const Sample&)>& visit);

private:
    struct Known {
        qint64 id;
        PointType type;
        bool alarmPoint;
    };

    qint64 idOf(const Sample& sample);
    qint64 storedIdOf(const PointKey& key);
    std::map<qint64, Sample> points();
    void forEachUnfolded(const std::function<void(PointReading&)>& visit);
    void putBlock(std::optional<qint64> id, qint64 fold, const std::vector<PointReading>& readings);

    Database& database_;
    QHash<PointKey, Known> known_;
    std::optional<qint64> unfolded_;
};

}  // namespace fsuscope::store
