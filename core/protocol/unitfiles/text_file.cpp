#include "core/protocol/unitfiles/text_file.h"

#include <QDir>
#include <algorithm>

#include "core/base/json_file.h"
#include "core/base/text.h"
#include "core/base/tr.h"

namespace fsuscope::unitfiles {
namespace {

constexpr size_t kLongestLine = 4096;
constexpr qsizetype kSearchedAtOnce = 4L * 1024 * 1024;

QByteArray lowered(QByteArray bytes) {
    for (char& c : bytes) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c + ('a' - 'A')) : c;
    return bytes;
}

}  // namespace

Result<std::shared_ptr<const TextFile>> TextFile::read(const QString& path) {
    return readWholeFile(path).map([](QByteArray bytes) { return std::make_shared<const TextFile>(std::move(bytes)); });
}

TextFile::TextFile(QByteArray bytes) : bytes_(std::move(bytes)) {
    if (bytes_.startsWith("\xFF\xFE") || bytes_.startsWith("\xFE\xFF")) bytes_ = decodeText(bytes_).utf8;
    const std::string_view text = asView(bytes_);
    const char lineEnd = text.find('\n') == std::string_view::npos ? '\r' : '\n';
    for (size_t at = 0; at < text.size();) {
        starts_.push_back(static_cast<qint32>(at));
        const size_t length = text.substr(at, kLongestLine).find(lineEnd);
        at += length == std::string_view::npos ? kLongestLine : length + 1;
        if (length != std::string_view::npos || at >= text.size()) continue;
        for (int back = 0; back < 3 && (static_cast<unsigned char>(text[at]) & 0xC0U) == 0x80; ++back) --at;
        continuations_.push_back(static_cast<int>(starts_.size()));
    }
    starts_.push_back(static_cast<qint32>(text.size()));
}

QString TextFile::line(int index) const {
    const auto at = static_cast<size_t>(index);
    QByteArray bytes = bytes_.mid(starts_[at], starts_[at + 1] - starts_[at]);
    while (bytes.endsWith('\n') || bytes.endsWith('\r')) bytes.chop(1);
    return singleLine(QString::fromUtf8(decodeText(bytes.startsWith('\r') ? bytes.mid(1) : bytes).utf8));
}

int TextFile::numberOf(int index) const {
    return index + 1 - static_cast<int>(std::ranges::upper_bound(continuations_, index) - continuations_.begin());
}

std::vector<int> TextFile::search(const QString& text, const std::function<bool()>& cancelled) const {
    std::vector<int> found;
    QByteArrayList needles{lowered(text.toUtf8())};
    if (!isAscii(asView(needles.first()))) needles << lowered(encodeGb18030(text));
    for (qsizetype from = 0; !text.isEmpty() && from < bytes_.size() && !(cancelled && cancelled());
         from += kSearchedAtOnce) {
        const QByteArray part = lowered(bytes_.mid(from, kSearchedAtOnce + 4 * text.size()));
        for (const QByteArray& needle : needles) {
            for (qsizetype at = part.indexOf(needle); at >= 0;) {
                const auto next = std::ranges::upper_bound(starts_, from + at);
                const auto index = static_cast<int>(next - starts_.begin()) - 1;
                // GBK bytes may turn up by chance in UTF-8, or across two characters.
                if (&needle == &needles.first() || line(index).contains(text, Qt::CaseInsensitive))
                    found.push_back(index);
                at = part.indexOf(needle, *next - from);
            }
        }
    }
    std::ranges::sort(found);
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

}  // namespace fsuscope::unitfiles
