#pragma once

#include <QCoreApplication>
#include <QPointer>
#include <QThreadPool>

#include "core/scdb/connection.h"

namespace fsuscope::ui {

using CancelFlag = std::shared_ptr<std::atomic<bool>>;

/// Runs `job` on a read-only connection and a thread of its own, so that no connection is held between two clicks, and
/// no page waits for a server. `done` gets its Result here, unless it was cancelled or `context` has gone.
template <typename Job, typename Done>
CancelFlag readDatabase(const scdb::Address& address, QObject* context, Job job, Done done) {
    using Value = decltype(job(std::declval<scdb::Connection&>()));
    const auto cancelled = std::make_shared<std::atomic<bool>>(false);
    const auto cancelling = QObject::connect(context, &QObject::destroyed, [cancelled] { *cancelled = true; });
    // `done` may hold widgets, so it must be called and destroyed on the window's thread.
    const auto finish = std::make_shared<std::function<void(Value)>>(std::move(done));
    QThreadPool::globalInstance()->start([=] {
        Value value =
            scdb::Connection::open(address, scdb::Connection::Access::Read).and_then([&](const auto& database) {
                database->cancelBy(cancelled.get());
                return job(*database);
            });
        QMetaObject::invokeMethod(qApp, [=, value = std::move(value)] {
            QObject::disconnect(cancelling);
            const auto call = std::exchange(*finish, nullptr);
            if (!*cancelled) call(value);
        });
    });
    return cancelled;
}

}  // namespace fsuscope::ui
