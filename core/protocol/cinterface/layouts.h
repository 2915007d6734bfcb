#pragma once

#include <functional>

#include "core/protocol/cinterface/message.h"
#include "core/protocol/frames/layout.h"

namespace fsuscope::cinterface {

// The sizes of 5.1.6 and 5.1.8.
inline constexpr int kScIdSize = 7;
inline constexpr int kSiteIdSize = 20;
inline constexpr int kDeviceIdSize = 26;
inline constexpr int kSignalIdSize = 20;
inline constexpr int kNumberSize = 3;
inline constexpr int kCredentialSize = 20;
inline constexpr int kTimeSize = 19;
inline constexpr int kDescriptionSize = 60;
inline constexpr int kTidSize = 73;
inline constexpr int kValueSize = 77;
inline constexpr int kAlarmSize = 177;
inline constexpr int kLongAlarmSize = 197;

/// Visits a message's fields in their order on the wire. A reader fills them, and a writer takes them.
class Walker {
public:
    /// Only words may be shortened to fit.
    enum class Text { Id, Words, Secret };

    virtual ~Walker() = default;

    virtual void whole(const char* name, const char* label, int& value, frames::Choices choices = {}, int size = 4) = 0;
    virtual void real(const char* name, const char* label, float& value) = 0;
    virtual void reading(const char* name, const char* label, Value& value) = 0;
    virtual void text(const char* name, const char* label, QString& value, int size, Text kind = Text::Id) = 0;
    virtual void record(const char* name, const char* label, const std::function<void()>& members) = 0;
    /// How many items of `each` bytes follow, of which a writer has `held`. With no name, no count travels.
    virtual size_t count(const char* name, size_t held, int each) = 0;
};

struct MessageSpec {
    Code code;
    const char* name;
    const char* label;
    void (*content)(Walker&, Message&, const WireFormat&);
};

std::span<const MessageSpec> messageSpecs();
/// Null for a code that 4.0 does not have.
const MessageSpec* findSpec(int code);
/// The specification's name, or else the number.
QString nameOf(int code);

/// Those of all messages' content.
QStringList contentNames();

frames::Choices rights();
frames::Choices results();
frames::Choices nodeTypes();
frames::Choices dataModes();
frames::Choices alarmModes();
frames::Choices states();
frames::Choices alarmFlags();

}  // namespace fsuscope::cinterface
