#pragma once

#include <QtEndian>

#include "core/base/byte_range.h"
#include "core/link/files/remote_entry.h"

/// SFTP version 3 (draft-ietf-secsh-filexfer-02), as far as we speak it.
namespace fsuscope::sftp {

enum class Type : quint8 {
    Init = 1,
    Version = 2,
    Open = 3,
    Close = 4,
    Read = 5,
    Write = 6,
    SetStat = 9,
    OpenFolder = 11,
    ReadFolder = 12,
    Remove = 13,
    RemoveFolder = 15,
    RealPath = 16,
    Stat = 17,
    Rename = 18,
    Status = 101,
    Handle = 102,
    Data = 103,
    Name = 104,
    Attributes = 105,
    Extended = 200
};
enum Status : quint32 { Ok = 0, EndOfFile = 1, NoSuchFile = 2, PermissionDenied = 3, Failure = 4 };
enum Has : quint32 { Size = 1, Owner = 2, Mode = 4, Times = 8, Extensions = 0x80000000 };
enum OpenFlag : quint32 { ForReading = 1, ForWriting = 2, Create = 8, Truncate = 16 };

class Request {
public:
    explicit Request(Type type) : bytes_(9, '\0') { bytes_[4] = static_cast<char>(type); }

    template <typename Number>
    Request& number(Number value) {
        const Number big = qToBigEndian(value);
        bytes_.append(reinterpret_cast<const char*>(&big), sizeof big);
        return *this;
    }
    Request& text(const QByteArray& value) {
        number(static_cast<quint32>(value.size())).bytes_ += value;
        return *this;
    }
    /// In Init, the version stands in the id's place.
    const QByteArray& finish(quint32 id) {
        qToBigEndian(static_cast<quint32>(bytes_.size() - 4), bytes_.data());
        qToBigEndian(id, bytes_.data() + 5);
        return bytes_;
    }

private:
    QByteArray bytes_;
};

/// Reading past its end gives zeros, and marks it as damaged.
class Reply {
public:
    explicit Reply(std::string_view packet)
        : rest_(packet), type_(static_cast<Type>(number<quint8>())), id_(number<quint32>()) {}

    Type type() const { return type_; }
    quint32 id() const { return id_; }
    bool damaged() const { return damaged_; }

    template <typename Number>
    Number number() {
        const std::string_view bytes = take(sizeof(Number));
        return damaged_ ? 0 : qFromBigEndian<Number>(bytes.data());
    }
    std::string_view view() { return take(number<quint32>()); }
    QByteArray text() {
        const std::string_view bytes = view();
        return {bytes.data(), static_cast<qsizetype>(bytes.size())};
    }
    void attributesInto(RemoteEntry& entry);

private:
    std::string_view take(size_t count);

    std::string_view rest_;
    bool damaged_ = false;
    Type type_;
    quint32 id_;
};

}  // namespace fsuscope::sftp
