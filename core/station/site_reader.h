#pragma once

#include "core/station/unit_client.h"

namespace fsuscope {

/// Reads one kind of thing from the whole site, in as many requests as that takes. Some units answer a request for
/// everything with nothing, so it then finds the devices and asks for them by name.
class SiteReader : public QObject {
public:
    SiteReader(UnitClient& client, const UnitTracker& tracker, Priority priority)
        : client_(client), tracker_(tracker), priority_(priority) {}

    /// With no devices, all. The reply holds all that was read, and the first problem.
    void read(binterface::Operation operation, const QStringList& devices, UnitClient::Done done);

private:
    struct Task;
    using TaskPtr = std::shared_ptr<Task>;

    void askForAll(const TaskPtr& task);
    void askByName(const TaskPtr& task, const QStringList& devices);
    void askNext(const TaskPtr& task);

    UnitClient& client_;
    const UnitTracker& tracker_;
    Priority priority_;
    QSet<int> answersForAll_;  ///< The operations for which asking for everything has worked.
    int pollsByName_ = 0;      ///< How many more polls go by name before we try asking for all again.
};

}  // namespace fsuscope
