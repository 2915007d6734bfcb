#pragma once

#include <span>
#include <string_view>

#include "core/base/finding.h"
#include "core/protocol/binterface/content.h"

/// The vocabulary of the message tables. One table drives reading, writing, validation and the field tree.
namespace fsuscope::binterface {

enum class Format { Text, Integer, Real, Time, Choice, Secret, NumberOrText };

/// Where two editions share a dialect, both forms are read, and the unit's own is written.
enum class Form { Both, Earlier, Later };

struct Choice {
    std::string_view code;
    const char* label;
    const FindingKind* finding = nullptr;  ///< Raised for a value that firmware sends and the specification lacks.
};

/// A kind of value, shared by the fields that carry it.
struct Datum {
    Role role = Role::Unknown;
    Format format = Format::Text;
    const char* label = nullptr;
    int maxBytes = 0;
    std::span<const Choice> choices{};
};

/// What each element of a list stands for.
enum class Item {
    Message,
    DeviceGroup,
    Sample,
    Control,
    Threshold,
    StorageRule,
    Selected,
    Succeeded,
    Failed,
    Alarm,
    Device,
    Signal,
    AddressGroup,
    Address,
};

struct Field {
    enum class Shape {
        Attribute,
        Element,  ///< Holds text.
        Group,    ///< Holds other fields, which belong to the item around it.
        List,     ///< Repeats. Each is an item of its own, with fields or with text.
    };

    std::string_view name;
    Shape shape;
    Datum datum{};
    Item item = Item::Message;
    const Field* first = nullptr;
    size_t count = 0;
    std::string_view alias{};
    bool required = true;
    bool nullWhenEmpty = false;
    std::string_view slip{};
    Form form = Form::Both;

    constexpr std::span<const Field> children() const { return {first, count}; }

    /// May be absent, and is written only when there is something to write.
    constexpr Field optional() const {
        Field field = *this;
        field.required = false;
        return field;
    }
    constexpr Field orNull() const {
        Field field = *this;
        field.nullWhenEmpty = true;
        return field;
    }
    /// Another spelling that is read without a finding.
    constexpr Field also(std::string_view spelling) const {
        Field field = *this;
        field.alias = spelling;
        return field;
    }
    /// Firmware's misspelling, which is read with a finding.
    constexpr Field misspelt(std::string_view spelling) const {
        Field field = *this;
        field.slip = spelling;
        return field;
    }
    constexpr Field in(Form only) const {
        Field field = optional();
        field.form = only;
        return field;
    }
};

constexpr Field attribute(std::string_view name, Datum datum) {
    return {name, Field::Shape::Attribute, datum};
}

constexpr Field element(std::string_view name, Datum datum) {
    return {name, Field::Shape::Element, datum};
}

constexpr Field group(std::string_view name, std::span<const Field> children) {
    return {name, Field::Shape::Group, {}, Item::Message, children.data(), children.size()};
}

constexpr Field list(std::string_view name, Item item, std::span<const Field> children) {
    return Field{name, Field::Shape::List, {}, item, children.data(), children.size()}.optional();
}

constexpr Field list(std::string_view name, Item item, Datum text) {
    return Field{name, Field::Shape::List, text, item}.optional();
}

/// The first field with that role, at any depth.
constexpr const Field* findField(std::span<const Field> fields, Role role) {
    for (const Field& field : fields) {
        if (field.datum.role == role) return &field;
        if (const Field* inner = findField(field.children(), role)) return inner;
    }
    return nullptr;
}

/// A request and its reply.
struct MessageSpec {
    std::string_view name;
    Operation operation;
    std::span<const Field> request;
    std::span<const Field> reply;
    int code = 0;                         ///< The request's, where messages are numbered. The reply's is one more.
    PointType part = PointType::Unknown;  ///< Where each type of point has a message of its own.
    std::string_view alias{};
    std::optional<Operation> alsoServes{};
    bool resent = false;  ///< The specification has this write sent once more if it fails.

    constexpr MessageSpec resentOnce() const {
        MessageSpec spec = *this;
        spec.resent = true;
        return spec;
    }
    bool serves(Operation wanted) const { return operation == wanted || alsoServes == wanted; }
    bool carries(PointType type) const {
        return part == PointType::Unknown || type == PointType::Unknown || part == type;
    }
    std::span<const Field> fields(bool isReply) const { return isReply ? reply : request; }
    QString fullName(bool isReply) const {
        return QString::fromLatin1(name.data(), static_cast<qsizetype>(name.size())) + (isReply ? "_ACK" : "");
    }
};

/// A message as its table shapes it: halfway between XML and Content.
struct Record {
    Item item = Item::Message;
    Fields fields{};
    std::vector<Record> children{};
    qint64 offset = 0;      ///< Of its element in the payload.
    bool fromUnit = false;  ///< Written back as it came: missing attributes are not added.
};

}  // namespace fsuscope::binterface
