#pragma once

#include <QByteArray>

namespace fsuscope::capture {

/// A line in which one of our documents was logged as a string of JSON, Python, CSV, syslog or HTML, with that undone.
/// Any other line comes back as it is.
QByteArray withMarkupUnescaped(const QByteArray& line);

}  // namespace fsuscope::capture
