#pragma once

#include <QByteArrayList>
#include <optional>
#include <vector>

#include "core/base/byte_range.h"

/// Passwords, SNMP communities, keys and tokens in any text: XML however often escaped, JSON, URLs, logs and prose.
/// It scans bytes instead of parsing, so that what is malformed, cut off or unknown leaks nothing either.
namespace fsuscope {

/// In a value that is kept. The bytes of a message keep their length instead.
inline constexpr QStringView kMask = u"******";
inline constexpr qsizetype kDigestDigits = 64;

struct Secret {
    ByteRange range{};
    std::string label{};  ///< The name that it stands under, in lower case.
};

/// In order, and none overlaps another. `quoted` are values that are secret wherever they stand.
std::vector<Secret> secretsIn(std::string_view bytes, const QByteArrayList& quoted = {});
std::vector<ByteRange> rangesOf(const std::vector<Secret>& secrets);
/// Those of a request, to be found again in its reply.
QByteArrayList secretValuesIn(const QByteArray& request);
bool namesSecret(const QString& name);

/// With `*`, at the same length.
void overwrite(QByteArray& bytes, const std::vector<ByteRange>& ranges);
QByteArray maskBytes(QByteArray bytes, const QByteArrayList& quoted = {});
/// With kMask. A digest keeps its length, by which its mask is known.
QString maskText(const QString& text, const QByteArrayList& quoted = {});

/// Whether asterisks stand where a secret should.
bool holdsMask(const QString& text);
/// Each mask replaced by the secret that `present` has under the same name. Nothing where it lacks one.
std::optional<QString> fillMasks(const QString& masked, const QString& present);

}  // namespace fsuscope
