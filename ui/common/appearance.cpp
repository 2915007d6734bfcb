#include "ui/common/appearance.h"

namespace fsuscope::ui {
namespace {

class Follower : public QObject {
public:
    Follower(QObject* owner, QByteArray itsKey) : QObject(owner), key(std::move(itsKey)) {
        onAppearanceChange(this, &Follower::run);
    }

    // Calls a copy, since `apply` may replace itself.
    void run() const {
        if (const auto copy = apply) copy();
    }

    QByteArray key;
    std::function<void()> apply;
};

Follower* followerOf(const QObject* owner, const QByteArray& key) {
    for (QObject* child : owner->children()) {
        if (auto* follower = dynamic_cast<Follower*>(child); follower && follower->key == key) return follower;
    }
    return nullptr;
}

}  // namespace

Appearance* Appearance::instance() {
    static Appearance only;
    return &only;
}

void followAppearance(QObject* owner, const QByteArray& key, std::function<void()> apply) {
    Follower* follower = followerOf(owner, key);
    if (!follower && !apply) return;
    if (!follower) follower = new Follower(owner, key);
    follower->apply = std::move(apply);
    follower->run();
}

}  // namespace fsuscope::ui
