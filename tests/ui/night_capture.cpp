#include "tests/ui/night_capture.h"

#include <cstdlib>

#include "tests/support/helpers.h"

namespace fsuscope::test {

QString writeNight(const QString& path, double hours, int units, int heartbeat) {
    // Not by QProcess, whose clone() stops ThreadSanitizer 16.
    const QString command = QString(R"(cd "%1" && python3 -B -m support.night "%2" %3 %4 %5)")
                                .arg(sourcePath("tests"), path)
                                .arg(hours)
                                .arg(units)
                                .arg(heartbeat);
    if (std::system(qPrintable(command)) != 0) throw std::runtime_error("Failed: " + command.toStdString());
    return path;
}

}  // namespace fsuscope::test
