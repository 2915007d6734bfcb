#pragma once

#include "core/roles/sc/unit_client.h"

namespace fsuscope {

/// Reads one kind of thing from the whole site, in as many requests as that takes. Some units answer a request for
/// everything with nothing, so it then finds the devices and asks for them by name.
class SiteReader : public QObject {
public:
    SiteReader(UnitClient& client, const UnitTracker& tracker, Priority priority)
        : client_(client), tracker_(tracker), priority_(priority) {}

    /// With no devices, all. The reply holds all that was read, and the first problem.
    void read(binterface::Operation operation, const QStringList& devices, UnitClient::Done done);
    /// Every point, with the controls and set values that a poll may leave out.
    void readPoints(const QStringList& devices, UnitClient::Done done);
    /// Reads the points first if that request's form depends on the edition, and we have heard nothing that shows it.
    /// `then` is given the failed read, if the form is still unknown.
    void learnFormOf(binterface::Operation operation, const QStringList& devices,
                     const std::function<void(const std::optional<UnitReply>&)>& then);

private:
    struct Task;
    using TaskPtr = std::shared_ptr<Task>;

    bool knowsFormOf(binterface::Operation operation) const;
    void start(const TaskPtr& task);
    void nextMessage(const TaskPtr& task);
    void send(const TaskPtr& task, std::vector<PointKey> selection, UnitClient::Done done);
    std::vector<PointKey> likelyPoints(const QString& device) const;
    void askForAll(const TaskPtr& task);
    void askByName(const TaskPtr& task, const QStringList& devices);
    void askNext(const TaskPtr& task);

    UnitClient& client_;
    const UnitTracker& tracker_;
    Priority priority_;
    QSet<const binterface::MessageSpec*> answersForAll_;  ///< Messages for which asking for everything has worked.
    QSet<QString> wantsIds_;  ///< The messages and devices that gave points only when those were listed.
    bool listAsked_ = false;
    bool formAsked_ = false;
    int pollsByName_ = 0;  ///< How many more polls go by name before we try asking for all again.
};

}  // namespace fsuscope
