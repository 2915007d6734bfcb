#include "core/base/worker.h"

#include <QCoreApplication>

namespace fsuscope {

Worker::Worker(const QString& name) : inside_(std::make_unique<QObject>()) {
    thread_.setObjectName(name);
    inside_->moveToThread(&thread_);
    thread_.start();
}

Worker::~Worker() {
    join();
}

void Worker::post(std::function<void()> job) {
    QMetaObject::invokeMethod(inside_.get(), std::move(job), Qt::QueuedConnection);
}

void Worker::finish() {
    join();
    QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
}

void Worker::join() {
    if (!thread_.isRunning()) return;
    post([this] { thread_.quit(); });
    thread_.wait();
}

}  // namespace fsuscope
