#include "core/protocol/binterface/cmcc/cmcc.h"

#include "core/protocol/binterface/cmcc/mapping.h"
#include "core/protocol/binterface/cmcc/messages.h"

namespace fsuscope::binterface::cmcc {
namespace {

constexpr Hash kHashByAlgType[] = {Hash::Md5, Hash::Sha256, Hash::Sm3};

Dialect::Traits traitsOf(Edition edition) {
    const soap::Service sc{"LSCService", "chinamobile.com"};
    const soap::Service unit{"FSUService", "chinamobile.com"};
    if (edition == Edition::V40) {
        // The text has no rule for going offline, so it is three missed heartbeats.
        return {"cmcc-4.0",
                QT_TRANSLATE_NOOP("Tr", "China Mobile 4.0"),
                sc,
                unit,
                Envelope::Soap,
                {},
                {},
                {},
                600,
                1800,
                0,
                "ftp",
                "cmcc"};
    }
    return {"cmcc-4.5",
            QT_TRANSLATE_NOOP("Tr", "China Mobile 4.5"),
            sc,
            unit,
            Envelope::Bare,
            "/v1/services/newLSCService",
            "/v1/services/newFSUService",
            "4.5.0",
            120,
            360,
            300,
            "sftp",
            "cmcc"};
}

class Cmcc : public Dialect {
public:
    explicit Cmcc(Edition edition) : edition_(edition), traits_(traitsOf(edition)), messages_(messagesOf(edition)) {}

    const Traits& traits() const override { return traits_; }
    std::span<const MessageSpec> messages() const override { return messages_; }

    const Dictionary& dictionary() const override {
        static const Dictionary shared = Dictionary::builtIn("cmcc");
        return shared;
    }

    int likeness(const Clues& clues) const override {
        const bool newer = clues.envelope == Envelope::Bare || clues.hasToken || clues.name.startsWith("SEND_DATA") ||
                           clues.name.startsWith("SET_ACCEPT_IP_CONF") || xml::child(clues.info, "AlgType");
        if (newer != (edition_ == Edition::V45)) return 0;
        // Other operators number their messages.
        return (clues.code == 0 ? 4 : 0) + (clues.xmlNamespace.endsWith(traits_.scService.domain) ? 3 : 0);
    }

    Content read(const MessageSpec& spec, bool isReply, Record record, Findings& findings) const override {
        return toContent({edition_, spec, isReply, dictionary()}, std::move(record), findings);
    }

    Record write(const MessageSpec& spec, bool isReply, const Content& content) const override {
        return toRecord({edition_, spec, isReply, dictionary()}, content);
    }

    PasswordCheck checkPassword(const Fields& login, const QString& password) const override {
        const QString algorithm = login.text(Role::HashAlgorithm);
        bool numeric = true;
        const uint index = algorithm.isEmpty() ? 0 : algorithm.toUInt(&numeric);
        if (!numeric || index >= std::size(kHashByAlgType)) return PasswordCheck::UnknownAlgorithm;
        const QString expected = hashPassword(kHashByAlgType[index], password);
        if (expected.isEmpty()) return PasswordCheck::UnknownAlgorithm;
        return sameDigest(login.text(Role::Password).toUtf8(), expected.toUtf8()) ? PasswordCheck::Right
                                                                                  : PasswordCheck::Wrong;
    }

    void putPassword(Fields& login, const QString& password, Hash hash) const override {
        login.set(Role::Password, hashPassword(edition_ == Edition::V45 ? hash : Hash::Md5, password));
        if (edition_ == Edition::V45) {
            login.set(Role::HashAlgorithm, QString::number(std::ranges::find(kHashByAlgType, hash) - kHashByAlgType));
        }
    }

    PointType typeOfSignal(const QString& id) const override { return cmcc::typeOfSignal(id); }
    QString typeCode(PointType type) const override { return cmcc::typeCode(type); }

    bool isAlarmSignal(const QString& id) const override { return cmcc::isAlarmSignal(id); }

    Fields fieldsOfNew(const PointKey& key) const override {
        if (key.signal.isEmpty()) {
            return {{Role::DeviceType, QString::number(key.device.left(2).toInt())},
                    {Role::DeviceSubType, QString::number(key.device.mid(2, 2).toInt())}};
        }
        const SignalEntry* entry = dictionary().signal(key.signal);
        const PointType type = typeOfSignal(key.signal);
        return {{Role::Type, typeCode(type == PointType::Unknown ? PointType::AI : type)},
                {Role::SignalName, entry ? entry->nameFor(key.number, true) : QString()}};
    }

private:
    Edition edition_;
    Traits traits_;
    std::vector<MessageSpec> messages_;
};

}  // namespace

const Dialect& edition45() {
    static const Cmcc dialect(Edition::V45);
    return dialect;
}

const Dialect& edition40() {
    static const Cmcc dialect(Edition::V40);
    return dialect;
}

}  // namespace fsuscope::binterface::cmcc
