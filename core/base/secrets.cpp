#include "core/base/secrets.h"

#include <algorithm>
#include <map>

#include "core/base/secret_scan.h"
#include "core/base/text.h"

namespace fsuscope {
namespace {

QByteArray valueOf(const QByteArray& bytes, const Secret& secret) {
    return bytes.mid(secret.range.offset, secret.range.length);
}

bool isMask(const QByteArray& value) {
    const QByteArray stars = value.trimmed();
    return stars.count('*') == stars.size() || stars.contains(kMask.toLatin1());
}

/// A digest, and the mask of one.
void addDigests(std::string_view bytes, std::vector<Secret>& secrets) {
    for (const ByteRange& range : findDigests(bytes)) secrets.push_back({range, "digest"});
    for (size_t at = bytes.find('*'); at != std::string_view::npos;) {
        const size_t end = std::min(bytes.find_first_not_of('*', at), bytes.size());
        if (end - at == kDigestDigits)
            secrets.push_back({{View::Body, static_cast<qint64>(at), kDigestDigits}, "digest"});
        at = bytes.find('*', end);
    }
}

/// SNMP's own packet: the version, the community and a PDU, each with its tag.
void addCommunities(std::string_view bytes, std::vector<Secret>& secrets) {
    for (size_t at = bytes.find("\x02\x01"); at != std::string_view::npos; at = bytes.find("\x02\x01", at + 1)) {
        const auto byte = [&](size_t i) -> size_t {
            return at + i < bytes.size() ? static_cast<uchar>(bytes[at + i]) : 0;
        };
        if (byte(2) <= 1 && byte(3) == 4 && byte(4) > 0 && (byte(5 + byte(4)) & 0xF0U) == 0xA0)
            secrets.push_back({{View::Body, static_cast<qint64>(at + 5), static_cast<qint64>(byte(4))}, "community"});
    }
}

}  // namespace

std::vector<Secret> secretsIn(std::string_view bytes, const QByteArrayList& quoted) {
    std::vector<Secret> found = scanForSecrets(bytes, quoted);
    addDigests(bytes, found);
    addCommunities(bytes, found);
    std::ranges::stable_sort(found, {}, [](const Secret& secret) { return secret.range.offset; });
    std::vector<Secret> apart;
    for (Secret& secret : found) {
        if (apart.empty() || apart.back().range.end() <= secret.range.offset) {
            apart.push_back(std::move(secret));
        } else {
            ByteRange& last = apart.back().range;
            last.length = std::max(last.end(), secret.range.end()) - last.offset;
        }
    }
    return apart;
}

std::vector<ByteRange> rangesOf(const std::vector<Secret>& secrets) {
    std::vector<ByteRange> ranges;
    std::ranges::transform(secrets, std::back_inserter(ranges), &Secret::range);
    return ranges;
}

QByteArrayList secretValuesIn(const QByteArray& request) {
    constexpr qsizetype kShortest = 3;
    constexpr qsizetype kMost = 64;
    const std::vector<Secret> secrets = secretsIn(asView(request));
    QByteArray rest = request;
    overwrite(rest, rangesOf(secrets));
    QByteArrayList values;
    for (size_t i = 0; i < std::min<size_t>(secrets.size(), kMost); ++i) {
        const QByteArray value = valueOf(request, secrets[i]).trimmed();
        // A password that equals the unit's ID or the user name is left out, or masking it would hide those too.
        if (value.size() < kShortest || !findDigests(asView(value)).empty() || isMask(value) ||
            holdsWord(asView(rest), asView(value)))
            continue;
        values << value;
        if (!value.isValidUtf8()) values << decodeText(value).utf8;
    }
    return values;
}

bool namesSecret(const QString& name) {
    return isSecretName(name.toLower().toStdString());
}

void overwrite(QByteArray& bytes, const std::vector<ByteRange>& ranges) {
    for (const ByteRange& range : ranges) {
        // NULs stay, so that UTF-16 still reads as asterisks.
        char* first = bytes.data() + range.offset;
        std::replace_if(
            first, first + range.length, [](char c) { return c != '\0'; }, '*');
    }
}

QByteArray maskBytes(QByteArray bytes, const QByteArrayList& quoted) {
    overwrite(bytes, rangesOf(secretsIn(asView(bytes), quoted)));
    return bytes;
}

QString maskText(const QString& text, const QByteArrayList& quoted) {
    const QByteArray bytes = text.toUtf8();
    QByteArray masked;
    qsizetype copied = 0;
    for (const Secret& secret : secretsIn(asView(bytes), quoted)) {
        masked += bytes.mid(copied, secret.range.offset - copied);
        masked.append(secret.range.length == kDigestDigits ? kDigestDigits : kMask.size(), '*');
        copied = secret.range.end();
    }
    return copied == 0 ? text : QString::fromUtf8(masked + bytes.mid(copied));
}

bool holdsMask(const QString& text) {
    if (!text.contains('*')) return false;
    const QByteArray bytes = text.toUtf8();
    return std::ranges::any_of(secretsIn(asView(bytes)),
                               [&](const Secret& secret) { return isMask(valueOf(bytes, secret)); });
}

std::optional<QString> fillMasks(const QString& masked, const QString& present) {
    const QByteArray clear = present.toUtf8();
    std::multimap<std::string, QByteArray> values;
    for (const Secret& secret : secretsIn(asView(clear))) values.emplace(secret.label, valueOf(clear, secret));
    const QByteArray bytes = masked.toUtf8();
    QByteArray filled;
    qsizetype copied = 0;
    for (const Secret& secret : secretsIn(asView(bytes))) {
        const auto value = values.lower_bound(secret.label);
        const bool has = value != values.end() && value->first == secret.label;
        if (isMask(valueOf(bytes, secret))) {
            if (!has) return std::nullopt;
            filled += bytes.mid(copied, secret.range.offset - copied) + value->second;
            copied = secret.range.end();
        }
        if (has) values.erase(value);
    }
    if (copied == 0) return std::nullopt;
    return QString::fromUtf8(filled + bytes.mid(copied));
}

}  // namespace fsuscope
