#pragma once

#include <QVariantMap>
#include <any>
#include <memory>

#include "core/base/finding.h"
#include "core/protocol/field_node.h"
#include "core/protocol/frames/options.h"
#include "core/site/model.h"

/// What the binary protocols share.
namespace fsuscope::frames {

/// What a frame's neighbours tell of it.
struct Context {
    Options options{};
    QString edition{};              ///< The one that its device is known to speak.
    std::optional<bool> isReply{};  ///< Where the frame itself may not say.
    QByteArray request{};           ///< The frame that it answers.
};

struct Decoded {
    QString name{};  ///< Its type, which scripts rely on.
    QString device{};
    QString edition{};
    bool isReply = false;
    bool fromDevice = false;
    bool intact = false;  ///< Its checks hold. Nothing is taken from one that is not.
    QString summary{};    ///< In the current language.
    Findings findings{};
    std::vector<FieldNode> fields{};
    QVariantMap values{};  ///< By field name.
    QByteArray payload{};
    std::vector<Sample> samples{};  ///< These and the alarms get their instants when they are stored.
    std::vector<Alarm> alarms{};
    /// The protocol's own structures, so that a role need not parse the frame again. Its protocol.h names them.
    std::vector<std::any> layers{};

    int integer(const char* field) const { return values.value(field).toInt(); }

    template <typename T>
    const T& addLayer(T value) {
        const auto shared = std::make_shared<const T>(std::move(value));
        layers.emplace_back(shared);
        return *shared;
    }
    /// Null where the frame has none of that type.
    template <typename T>
    const T* layer() const {
        for (const std::any& each : layers) {
            if (const auto* found = std::any_cast<std::shared_ptr<const T>>(&each)) return found->get();
        }
        return nullptr;
    }
};

/// Whether a frame starts at the first of some bytes.
struct Cut {
    enum Verdict { No, NeedMore, Yes };
    Verdict verdict = No;
    size_t size = 0;
    bool intact = false;
};

inline unsigned byteAt(std::string_view bytes, size_t at) {
    return static_cast<uchar>(bytes[at]);
}

inline unsigned wordAt(std::string_view bytes, size_t at, bool highFirst) {
    return byteAt(bytes, at + (highFirst ? 0 : 1)) << 8 | byteAt(bytes, at + (highFirst ? 1 : 0));
}

inline QByteArray wordBytes(unsigned word, bool highFirst) {
    const char high = static_cast<char>(word >> 8);
    const char low = static_cast<char>(word);
    return QByteArray(1, highFirst ? high : low) + (highFirst ? low : high);
}

/// -1 for any other character.
inline int hexDigit(char c) {
    return c >= '0' && c <= '9'   ? c - '0'
           : c >= 'A' && c <= 'F' ? c - 'A' + 10
           : c >= 'a' && c <= 'f' ? c - 'a' + 10
                                  : -1;
}

/// CRC-16/MODBUS, or from 0 CRC-16/ARC.
unsigned crc16(std::string_view bytes, unsigned crc = 0xFFFF);

/// In upper case, with no prefix.
QString hexOf(qint64 number, int bytes);
/// "A5 5A".
QString spacedHex(const QByteArray& bytes);
/// A fixed-width ID without its padding. One that is not text is given in hex.
QString idText(const QByteArray& bytes);
/// A node whose number reads best in hex.
FieldNode codeNode(const char* name, qint64 code, const QString& meaning, ByteRange range, int bytes = 1);

}  // namespace fsuscope::frames
