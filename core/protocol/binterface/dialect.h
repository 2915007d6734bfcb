#pragma once

#include "core/protocol/binterface/schema.h"
#include "core/protocol/binterface/wire_format.h"
#include "core/site/dictionary.h"

namespace fsuscope::binterface {

/// What a first message shows of its dialect.
struct Clues {
    Envelope envelope;
    bool hasToken;
    QString name;
    int code;  ///< 0 where it has none.
    QString xmlNamespace;
    pugi::xml_node info;
};

/// How a read names its devices.
enum class Naming {
    Optional,    ///< None means all.
    Preferred,   ///< The text does not say what none means, so they are named once the unit has listed them.
    OneAtATime,  ///< A read with none must never be sent.
};

enum class PasswordCheck { Right, Wrong, UnknownAlgorithm };

/// One operator's edition of the B interface. Above this folder, code asks a dialect what it can do, never which it is.
class Dialect {
public:
    struct Traits {
        QString id;
        const char* label;
        soap::Service scService;
        soap::Service unitService;
        Envelope envelope;
        QString bareScPath;  ///< Empty where the dialect is SOAP only.
        QString bareUnitPath;
        QByteArray tokenVersion;  ///< Empty where it has no token.
        int heartbeatSeconds;
        int offlineSeconds;
        int keepAliveSeconds;  ///< Between a unit's empty reports; 0 where there are none.
        QString fileScheme;    ///< "sftp" or "ftp".
        QString codes;         ///< The name of its dictionary, and of its simulated site, in resources/.
        Naming naming = Naming::Optional;
        bool unitFolders =
            true;  ///< The unit has Config, Measurement, Alarm and upgrade folders. If not, upgrades go to the root.
    };

    /// Per message, in every dialect.
    static constexpr size_t kMaxItems = 1000;
    static constexpr qint64 kMaxBytes = 1024 * 1024;
    static constexpr qint64 kAnswerMs = 10'000;

    virtual ~Dialect() = default;

    virtual const Traits& traits() const = 0;
    virtual std::span<const MessageSpec> messages() const = 0;
    virtual const Dictionary& dictionary() const = 0;
    /// How well the clues match this dialect: 0 for not at all, up to 3 for hints, 4 for its shape, and 5 or more for
    /// its own fields.
    virtual int likeness(const Clues& clues) const = 0;

    /// A finding's range may give just its record's offset; the decoder widens it to the element.
    virtual Content read(const MessageSpec& spec, bool isReply, Record record, Findings& findings) const = 0;
    virtual Record write(const MessageSpec& spec, bool isReply, const Content& content) const = 0;

    virtual PasswordCheck checkPassword(const Fields& login, const QString& password) const = 0;
    /// Puts the password into a LOGIN, with `hash` if the dialect offers a choice.
    virtual void putPassword(Fields& login, const QString& password, Hash hash) const = 0;

    /// As far as the signal's ID tells.
    virtual PointType typeOfSignal(const QString& id) const = 0;
    virtual bool isAlarmSignal(const QString& id) const = 0;
    /// The point's own ID, where the one that is sent also holds its state.
    virtual QString signalOf(const QString& sent) const { return sent; }
    virtual QString typeCode(PointType type) const = 0;
    /// The fields implied by a new signal's ID or, if the key has no signal, by a new device's ID.
    virtual Fields fieldsOfNew(const PointKey&) const { return {}; }
    /// The signals that a device is likely to have, for units that return only the points named in a request.
    virtual QStringList likelySignals(const QString&) const { return {}; }

    const MessageSpec* spec(Operation operation, PointType type = PointType::Unknown) const;
    /// All the messages that the operation needs.
    std::vector<const MessageSpec*> specs(Operation operation) const;
    /// Null where the request, or its reply, has no such field.
    const Field* field(Operation operation, bool isReply, Role role, PointType type = PointType::Unknown) const;
    /// Whether our answer to a LOGIN tells the unit where to report.
    bool redirectsAtLogin() const { return field(Operation::Login, true, Role::Collector) != nullptr; }
    QString label() const;
    bool signs() const { return !traits().tokenVersion.isEmpty(); }
    /// Those to begin with. The one firmware known to put a bare edition into SOAP registers only on ns:invokeResponse,
    /// and a reply to a LOGIN cannot be tried out first.
    soap::Prefixes prefixes() const { return {.nsInReplies = traits().envelope == Envelope::Bare}; }
    /// The ways in which its units are known to speak, the specified one first.
    std::vector<WireFormat> formats() const;
    QString scPath(Envelope envelope) const;
    QString unitPath(Envelope envelope) const;
};

/// In the order in which they are tried.
std::span<const Dialect* const> allDialects();
/// The likeliest, or null.
const Dialect* detectDialect(const Clues& clues);
const Dialect* findDialect(const QString& id);
/// The dialect that defines a unit's files. It also names the points of a session that has only files.
const Dialect& dialectOfFiles();
const Dictionary* dictionaryOf(const QString& dialectId);

}  // namespace fsuscope::binterface
