#pragma once

#include "core/roles/sc/site_reader.h"

namespace fsuscope {

/// What a fresh read gave.
struct Fresh {
    Settings settings{};
    std::vector<Sample> samples{};
    std::optional<UnitReply> failed{};  ///< The first read that did not succeed.
    bool givesData = false;             ///< It understood the request for present values.
};

/// Reads the unit's settings afresh, ahead of the polls.
class SettingsReader {
public:
    SettingsReader(UnitClient& client, const UnitTracker& tracker)
        : client_(client), reader_(client, tracker, Priority::User) {}

    SiteReader& requests() { return reader_; }

    /// Those of `subjects` that the dialect has a request for.
    std::vector<Subject> offered(std::vector<Subject> subjects) const;
    /// Subject::Control stands for present values. With no devices, all.
    void read(std::vector<Subject> subjects, const QStringList& devices, std::function<void(Fresh)> done);
    /// All that the planned changes touch, with their devices' present values.
    void readFor(const Plan& plan, std::function<void(Fresh)> done);

private:
    void readNext(const std::shared_ptr<Fresh>& fresh, std::vector<binterface::Operation> operations,
                  const QStringList& devices, std::function<void(Fresh)> done);

    UnitClient& client_;
    SiteReader reader_;
};

binterface::Operation readOperationOf(Subject subject);
/// Whether the device came with all its signals, as far as its Count and the unit's data show.
bool isWhole(const Device& device, const UnitTracker& tracker);

}  // namespace fsuscope
