#pragma once

#include <gmock/gmock.h>

#include <QTemporaryDir>

#include "core/protocol/binterface/decoder.h"

void PrintTo(const QString& text, std::ostream* out);
void PrintTo(const QByteArray& bytes, std::ostream* out);

namespace fsuscope::test {

/// Runs the event loop until the condition holds. The limit only stops a test that would hang.
bool eventually(const std::function<bool()>& condition, int limitMs = 20'000);
/// Runs the event loop for a while, to show that something does not happen.
void letTimePass(int ms);

/// A file of other people's bytes from beside the checkout. Empty where that folder is absent.
QByteArray sharedFile(const QString& path);
QString sourcePath(const QString& path);

QByteArray xmlOf(const QByteArray& name, const QByteArray& info);
QByteArray post(const QByteArray& body, const QByteArray& headers = {});
QByteArray response(const QByteArray& body, const QByteArray& headers = {});
binterface::Decoded decodeWire(const QByteArray& wire, const QString& dialect = {});
QStringList idsOf(const Findings& findings);

/// Sends the bytes to a port on loopback, and gives all that comes back before it closes.
QByteArray exchange(quint16 port, const QByteArray& bytes);

}  // namespace fsuscope::test

#define NEEDS_SHARED(bytes) \
    if ((bytes).isEmpty()) GTEST_SKIP() << "../shared is absent"
