#include "core/link/files/sftp_packet.h"

namespace fsuscope::sftp {
namespace {

enum Kind : quint32 { KindMask = 0170000, Folder = 0040000, Regular = 0100000, Link = 0120000 };

}  // namespace

std::string_view Reply::take(size_t count) {
    damaged_ = damaged_ || count > rest_.size();
    if (damaged_) return {};
    return std::exchange(rest_, rest_.substr(count)).substr(0, count);
}

void Reply::attributesInto(RemoteEntry& entry) {
    const auto has = number<quint32>();
    if (has & Size) entry.size = static_cast<qint64>(std::min<quint64>(number<quint64>(), 1ULL << 50));
    if (has & Owner) take(8);
    if (has & Mode) {
        const auto mode = number<quint32>();
        const quint32 kind = mode & KindMask;
        entry.mode = mode & 07777;
        entry.directory = kind == Folder;
        entry.link = entry.link || kind == Link;
        entry.special = kind != 0 && kind != Folder && kind != Regular;
    }
    if (has & Times) {
        take(4);
        entry.modified = Instant(number<quint32>()) * 1000;
    }
    for (quint32 pairs = has & Extensions ? number<quint32>() : 0; pairs > 0 && !damaged_; --pairs) {
        view();
        view();
    }
}

}  // namespace fsuscope::sftp
