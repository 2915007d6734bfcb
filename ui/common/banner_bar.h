#pragma once

#include <QHash>
#include <QWidget>
#include <functional>

#include "ui/common/text.h"

namespace fsuscope::ui {

/// Trouble, with its cause and the next step.
struct Notice {
    QString key{};  ///< A notice replaces the one with the same key.
    Severity severity = Severity::Error;
    Text text{};
    Text actionLabel{};
    std::function<void()> action{};
};

/// The notices above the page. One that the user has closed stays closed until it says something else.
class BannerBar : public QWidget {
public:
    BannerBar();

    void post(const Notice& notice);
    void withdraw(const QString& key);
    std::vector<Notice> notices() const;

private:
    struct Shown : Notice {
        QWidget* widget;
    };

    void remove(const QString& key);

    std::vector<Shown> shown_;
    QHash<QString, Text> closed_;
};

}  // namespace fsuscope::ui
