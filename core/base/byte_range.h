#pragma once

#include <QByteArray>
#include <QString>
#include <string_view>

namespace fsuscope {

/// The wire is what the socket carried; the body is the wire without framing; the payload is the UTF-8 message inside.
enum class View { Wire, Body, Payload };

struct ByteRange {
    View view = View::Wire;
    qint64 offset = 0;
    qint64 length = 0;

    qint64 end() const { return offset + length; }
    bool operator==(const ByteRange&) const = default;
};

inline QString viewName(View view) {
    return view == View::Wire ? "wire" : view == View::Body ? "body" : "payload";
}

inline std::string_view asView(const QByteArray& bytes) {
    return {bytes.constData(), static_cast<size_t>(bytes.size())};
}

inline QString asString(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

}  // namespace fsuscope
