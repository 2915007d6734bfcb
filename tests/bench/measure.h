#pragma once

#include <QElapsedTimer>
#include <QString>

#include <functional>
#include <vector>

namespace fsuscope::test {

double millisecondsOf(const std::function<void()>& work);
double median(std::vector<double> values);
double residentMiB();
/// Records that many polls, 5 s apart, and gives the bytes that they took on the wire.
qint64 recordPolls(const QString& path, int points, int polls);

}  // namespace fsuscope::test
