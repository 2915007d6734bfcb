#pragma once

#include <QMimeData>
#include <QTreeWidget>

#include "ui/session/session.h"

namespace fsuscope::ui {

QMimeData* pointsAsMime(const std::vector<PointKey>& keys);
std::vector<PointKey> pointsFromMime(const QMimeData* mime);

/// Site, devices and points. Ticking a point charts it, and points can be dragged.
class PointTree : public QTreeWidget {
    Q_OBJECT

public:
    PointTree(Session& session, const char* name);

    /// Hides the points that do not match.
    void search(const QString& text);

signals:
    /// An empty device is the whole site, and an empty signal the whole device.
    void scopeChosen(const fsuscope::PointKey& scope);

protected:
    QMimeData* mimeData(const QList<QTreeWidgetItem*>& items) const override;

private:
    void grow();
    void rename();
    void showTicks();
    PointKey keyOf(const QTreeWidgetItem* item) const;

    Session& session_;
    QTreeWidgetItem* root_;
    QHash<QString, QTreeWidgetItem*> devices_;
    std::vector<QTreeWidgetItem*> points_;  ///< Indexed as the site's.
    QString search_;
    bool filling_ = false;
};

}  // namespace fsuscope::ui
