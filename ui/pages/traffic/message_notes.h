#pragma once

#include <QWidget>

#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// The session's notes and bookmarks on messages. A message with a note counts as bookmarked.
class MessageNotes : public QObject {
    Q_OBJECT

public:
    MessageNotes(SessionHandle& session, QObject* parent);

    bool has(qint64 id) const { return texts_.contains(id); }
    QString textOf(qint64 id) const { return texts_.value(id); }
    QSet<qint64> ids() const { return {texts_.keyBegin(), texts_.keyEnd()}; }

    /// It asks before it removes a note with the bookmark.
    void toggle(QWidget* parent, qint64 id);
    void edit(QWidget* parent, qint64 id);

signals:
    void changed();

private:
    void read();

    SessionHandle& session_;
    QHash<qint64, QString> texts_;
};

}  // namespace fsuscope::ui
