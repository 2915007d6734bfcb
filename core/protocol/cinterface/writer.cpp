#include "core/protocol/cinterface/writer.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/cinterface/envelope.h"
#include "core/protocol/cinterface/layouts.h"

namespace fsuscope::cinterface {
namespace {

/// The most that a message has beside its lists.
constexpr size_t kLongestFixedPart = 20;

QByteArray bytesOf(const QString& text, Charset charset) {
    return charset == Charset::Gbk ? encodeGb18030(text) : text.toUtf8();
}

class Writer : public Walker {
public:
    explicit Writer(const WireFormat& format) : format_(format) {}

    Result<QByteArray> content() const { return fault_.isEmpty() ? Result<QByteArray>(out_) : failure(fault_); }

    void whole(const char*, const char*, int& value, frames::Choices, int size) override {
        out_ += longBytes(static_cast<quint32>(value), size);
    }
    void real(const char*, const char*, float& value) override { out_ += longBytes(std::bit_cast<quint32>(value)); }
    void reading(const char*, const char*, Value& value) override { out_ += longBytes(value.bits); }
    void record(const char*, const char*, const std::function<void()>& members) override { members(); }

    void text(const char* name, const char*, QString& value, int size, Text kind) override {
        const QByteArray bytes =
            kind == Text::Words ? fitted(value, size, format_.charset) : bytesOf(value, format_.charset);
        if (bytes.size() > size && fault_.isEmpty())
            fault_ =
                Tr::tr("%1 takes %2 bytes, and the C interface has room for %3.").arg(name).arg(bytes.size()).arg(size);
        out_ += bytes.leftJustified(size, format_.padding);
    }

    size_t count(const char* name, size_t held, int) override {
        if (name) out_ += longBytes(static_cast<quint32>(held));
        return held;
    }

private:
    const WireFormat& format_;
    QByteArray out_;
    QString fault_;
};

}  // namespace

QByteArray fitted(const QString& text, int size, Charset charset) {
    for (QString kept = text.left(size + 1);; kept.chop(1)) {
        if (!kept.isEmpty() && kept.back().isHighSurrogate()) continue;
        if (QByteArray bytes = bytesOf(kept, charset); bytes.size() <= size) return bytes;
    }
}

Result<QByteArray> encode(Message message, const WireFormat& format) {
    Writer writer(format);
    if (const MessageSpec* spec = findSpec(message.code)) spec->content(writer, message, format);
    return writer.content().and_then([&](const QByteArray& content) -> Result<QByteArray> {
        if (const size_t size = asView(content).size() + kOverhead; size > kLongestFrame)
            return failure(Tr::tr("A frame of %1 bytes is over the limit of 64 KB.").arg(size));
        return wrap(message.code, message.serial, content, format.crc);
    });
}

std::vector<Message> split(const Message& message, const WireFormat& format) {
    Message bare = message;
    bare.values.clear();
    bare.alarms.clear();
    bare.ids.clear();
    std::vector<Message> parts{bare};
    size_t used = 0;
    const auto share = [&](auto list, size_t each) {
        for (const auto& item : message.*list) {
            // Below the limit, for peers that keep Length in 16 bits.
            if (kOverhead + kLongestFixedPart + used + each >= kLongestFrame) {
                parts.push_back(bare);
                used = 0;
            }
            (parts.back().*list).push_back(item);
            used += each;
        }
    };
    share(&Message::values, kValueSize);
    share(&Message::alarms, format.longAlarms ? kLongAlarmSize : kAlarmSize);
    share(&Message::ids, kTidSize);
    return parts;
}

}  // namespace fsuscope::cinterface
