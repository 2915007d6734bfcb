#include "core/sheet/books/xls_records.h"

#include <QtEndian>

#include "core/sheet/books/refusal.h"

namespace fsuscope::sheet {
namespace {

constexpr qsizetype kRecordHead = 4;

}  // namespace

XlsRecord XlsRecords::next() {
    if (end_ + kRecordHead > stream_.size()) throw Refusal::damaged();
    const char* head = stream_.data() + end_;
    const qsizetype size = qFromLittleEndian<quint16>(head + 2);
    at_ = end_ + kRecordHead;
    end_ = at_ + size;
    if (end_ > stream_.size() || (unread_ -= kRecordHead + size) < 0) throw Refusal::damaged();
    return static_cast<XlsRecord>(qFromLittleEndian<quint16>(head));
}

quint8 XlsRecords::byte() {
    while (left() == 0) enterContinuation();
    return static_cast<quint8>(stream_[at_++]);
}

quint16 XlsRecords::word() {
    const quint8 low = byte();
    return static_cast<quint16>(low | byte() << 8);
}

quint32 XlsRecords::dword() {
    const quint32 low = word();
    return low | quint32(word()) << 16;
}

quint64 XlsRecords::qword() {
    const quint64 low = dword();
    return low | quint64(dword()) << 32;
}

QByteArray XlsRecords::bytes(qsizetype count) {
    QByteArray read;
    while (read.size() < count) read += static_cast<char>(byte());
    return read;
}

void XlsRecords::skip(qsizetype count) {
    for (; count > 0; --count) byte();
}

QString XlsRecords::unicode(qsizetype length) {
    constexpr quint8 kWide = 1;
    constexpr quint8 kPhonetic = 4;
    constexpr quint8 kRich = 8;
    // Some writers leave out the flags of an empty string.
    quint8 flags = length == 0 && atEnd() ? 0 : byte();
    const qsizetype runs = flags & kRich ? word() : 0;
    const qsizetype phonetics = flags & kPhonetic ? dword() : 0;
    QString text;
    while (text.size() < length) {
        if (left() == 0) {
            flags = byte();  // Each continuation says anew how wide its characters are.
        } else {
            text += QChar(flags & kWide ? word() : quint16(byte()));
        }
    }
    skip(runs * 4 + phonetics);
    return text;
}

bool XlsRecords::continues() const {
    return end_ + kRecordHead <= stream_.size() &&
           static_cast<XlsRecord>(qFromLittleEndian<quint16>(stream_.data() + end_)) == XlsRecord::Continue;
}

void XlsRecords::enterContinuation() {
    if (!continues()) throw Refusal::damaged();
    next();
}

}  // namespace fsuscope::sheet
