#pragma once

#include "core/roles/door/door_console.h"
#include "core/roles/door/door_replies.h"
#include "core/session/session.h"

namespace fsuscope::door {

struct Read {
    enum class What {
        Status,
        Clock,
        StatusAndClock,
        Users,
        Records,  ///< The newest, each by its position, so that the real SC's read pointer stays where it is.
        Scan,     ///< A reading for each address that answers, even with a refusal.
    };

    What what = What::Status;
    int address = 1;
    int mostRecords = 0;
    int lastAddress = 0;  ///< For a scan, as is deviceClass. Devices other than doors are asked their version.
    int deviceClass = 0;
};

/// What was read, even if the rest could not be.
struct Outcome {
    std::vector<DoorReading> readings{};
    std::optional<Finding> problem{};
    bool answered = true;  ///< False where the problem is silence.
};

/// A door command's frame, by the command's name.
Result<QByteArray> requestOf(QStringView command, int address, const QVariantMap& values = {{"Filler", 0}});

/// Reads a door controller, or scans its bus, in as many requests as it takes.
class ReadJob : public JobOf<Outcome> {
public:
    ReadJob(Session& session, const Read& wanted);

private:
    /// Not called if the read failed for good. A refusal is passed as nullopt.
    using Next = std::function<void(const std::optional<QVariantMap>&)>;

    void begin() override;
    void read(QStringView command, const QVariantMap& values, bool mayBeRefused, const Next& next);
    void ask(DoorRequest request, const DoorConsole::Done& then);
    void keep(const DoorReply& reply, const QVariantMap& values);
    void end(const std::optional<Finding>& problem = {}, bool answered = true);
    void readStatus();
    void readClock();
    void readUsers(int position, int left);
    void readLogState();
    void readRecords(int after, int left, int first, int capacity, bool mayStartThere = false);
    void probe(int address);

    DoorConsole& console_;
    Read wanted_;
    std::vector<DoorReading> readings_;
    QByteArrayList doubted_;
};

}  // namespace fsuscope::door
