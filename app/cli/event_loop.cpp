#include "app/cli/event_loop.h"

#include <QAbstractEventDispatcher>
#include <QDeadlineTimer>
#include <QTimer>

#include "app/cli/output.h"
#include "core/base/platform.h"
#include "core/base/tr.h"

namespace fsuscope::cli {

Option forOption(double& seconds) {
    return {"--for", &seconds, "SECONDS", Tr::tr("Stop after this long; without it, Ctrl+C stops"), false, {}, 0.001};
}

int runEventLoop(double seconds, int whenStopped) {
    platform::catchInterrupts();
    const QDeadlineTimer end =
        seconds > 0 ? QDeadlineTimer(qRound64(seconds * 1000)) : QDeadlineTimer(QDeadlineTimer::Forever);
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, [&] {
        if (platform::interrupted() || Output::broken() || end.hasExpired()) QCoreApplication::exit(whenStopped);
    });
    watch.start(50);
    QObject::connect(QAbstractEventDispatcher::instance(), &QAbstractEventDispatcher::aboutToBlock, &watch,
                     &Output::flush);
    return QCoreApplication::exec();
}

}  // namespace fsuscope::cli
