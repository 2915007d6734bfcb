#pragma once

#include "core/base/finding.h"
#include "core/conversation/note.h"
#include "core/conversation/vitals.h"
#include "core/protocol/frames/assembly.h"
#include "core/protocol/frames/options.h"
#include "core/site/site.h"

namespace fsuscope {

/// A message as lists show it.
struct MessageSummary {
    qint64 id = 0;
    Instant at = 0;
    QString protocol{};
    QString dialect{};
    QString name{};
    bool outgoing = false;
    QString peer{};
    qint64 request = 0;  ///< For a reply, the message that it answers.
    std::optional<qint64> roundTripMs{};
    QString result{};  ///< The Result number and FailureCause, or a frame's summary.
    /// The verdict on its secrets, reached before they were masked: "verified", "wrong", "unchecked" or empty.
    QString credentials{};
    bool unregistered = false;  ///< It is from a stranger or the wrong unit, and nothing in it was used.
    qint64 size = 0;
    std::optional<Severity> worst{};
    QString device{};      ///< The FSUID, or a frame's device.
    bool isReply = false;  ///< For a frame, which may not show it.
    Timing timing = Timing::Exact;
    qint64 place = 0;     ///< The line or packet of the file that it was read from, or 0.
    qint64 assembly = 0;  ///< The photo, waveform or track that it is a part of, or 0.
    QString unit{};       ///< The FSUID of the unit whose traffic it is, where that is known. A frame may have one too.
    bool relayed =
        false;  ///< It went between the unit and its real SC, through us. `outgoing` is then towards the unit.

    /// It is in a binary protocol, or in none.
    bool isFrame() const;
    bool isSkipped() const;
};

struct StoredMessage {
    MessageSummary summary{};
    QByteArray wire{};
    std::vector<ByteRange> masked{};
    Findings findings{};
    QByteArray requestWire{};  ///< That of the frame that it answers, which is stored once, as that frame's own.
};

/// A piece of the commissioning's paperwork. It replaces the one of the same kind and key; with no JSON, it removes it.
struct Attachment {
    QString kind{};
    QString key{};
    QJsonObject json{};
    QByteArray bytes{};
    bool shared = false;  ///< It holds for every unit of the session.
};

/// What is saved in one step.
struct Entry {
    Instant at = 0;
    std::optional<StoredMessage> message{};
    Findings findings{};  ///< Those that belong to no message.
    SiteUpdate update{};
    bool durable = false;  ///< It must survive a power cut before we go on.
    bool quiet = false;    ///< Its findings are expected, so they are stored but not announced.
    std::vector<frames::Assembly> assemblies{};
    std::optional<frames::Options> reading{};  ///< How the session's frames are read from now on.
    std::optional<ListScope> listScope{};      ///< Its alarms are all that stand on these devices.

    std::vector<Attachment> attachments{};
    std::optional<QJsonObject> names{};  ///< Imported names, which the session goes by from now on.
    std::vector<Note> notes{};
    QString unit{};                  ///< The FSUID of the unit that it is about. Empty stands for the session's first.
    std::optional<Vitals> vitals{};  ///< Of an overheard message, which saves decoding it again. It is not stored.

    /// Drops secrets and resent alarms, adds the alarms that points show, and ties the message's findings to it.
    void settle(AlarmBook& book);
};

}  // namespace fsuscope
