#pragma once

#include <QObject>

#include "ui/common/banner_bar.h"

namespace fsuscope::ui {

/// Tells the user something, in the banners of one tab.
class Notices : public QObject {
    Q_OBJECT

public:
    /// The answer to what the user just did. It replaces the last answer, even one with the same words.
    void answer(const Notice& notice);
    void fail(const Text& cause) { answer({"failure", Severity::Error, cause}); }
    void report(const Text& news) { answer({"done", Severity::Info, news}); }
    /// For a success that needs no words.
    void clearFailure() { withdraw("failure"); }

    /// A banner that stands until it is withdrawn or closed.
    void post(const Notice& notice) { emit posted(notice); }
    void withdraw(const QString& key) { emit withdrawn(key); }

signals:
    void posted(const fsuscope::ui::Notice& notice);
    void withdrawn(const QString& key);
};

}  // namespace fsuscope::ui
