#pragma once

#include <QByteArrayList>
#include <optional>
#include <vector>

#include "core/base/byte_range.h"

/// Passwords, SNMP communities, keys and tokens in any text: XML however often escaped, JSON, URLs, logs and prose.
/// It scans bytes instead of parsing, so that what is malformed, cut off or unknown leaks nothing either.
namespace fsuscope {

/// Replaces a secret in a decoded value. In a message's bytes, the asterisks keep the secret's length instead.
inline constexpr QStringView kMask = u"******";
inline constexpr qsizetype kDigestDigits = 64;

struct Secret {
    ByteRange range{};
    std::string label{};  ///< The name that it stands under, in lower case.
};

/// In order, and none overlaps another. `quoted` are values that are secret wherever they stand.
std::vector<Secret> secretsIn(std::string_view bytes, const QByteArrayList& quoted = {});
std::vector<ByteRange> rangesOf(const std::vector<Secret>& secrets);
/// The secrets in a request, so that they can be masked if its reply quotes them.
QByteArrayList secretValuesIn(const QByteArray& request);
bool namesSecret(const QString& name);

/// Overwrites the ranges with `*`, keeping the length.
void overwrite(QByteArray& bytes, const std::vector<ByteRange>& ranges);
QByteArray maskBytes(QByteArray bytes, const QByteArrayList& quoted = {});
/// Replaces each secret with kMask. A digest keeps its length, so that its mask can be recognised.
QString maskText(const QString& text, const QByteArrayList& quoted = {});

/// Whether asterisks stand where a secret should.
bool holdsMask(const QString& text);
/// Each mask replaced by the secret that `present` has under the same name. Nothing where it lacks one.
std::optional<QString> fillMasks(const QString& masked, const QString& present);

}  // namespace fsuscope
