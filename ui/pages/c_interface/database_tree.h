#pragma once

#include <QTreeWidget>

#include "core/scdb/browse.h"
#include "ui/common/text.h"

namespace fsuscope::ui {

/// Area, site, room, device and signal. Each level is read when it is opened, a page at a time.
class DatabaseTree : public QTreeWidget {
    Q_OBJECT

public:
    DatabaseTree();

    void open(const scdb::Address& address);
    /// Lists the site at the top and chooses it, wherever its area is.
    void goToSite(const QString& id);
    /// Of the chosen item.
    scdb::Scope scope() const;
    Text place() const { return nodes_.value(currentItem()).name; }

signals:
    void chosen();
    void failed(const QString& cause);

private:
    struct Node {
        scdb::Scope scope{};
        std::vector<scdb::Table> below{};
        qint64 more = 0;  ///< For the item that stands for the next page: where that starts.
        Text name{};
    };

    QTreeWidgetItem* add(QTreeWidgetItem* parent, const Text& text, Node node);
    void addRow(QTreeWidgetItem* parent, scdb::Table table, const scdb::Row& row);
    void read(QTreeWidgetItem* parent, scdb::Table table, qint64 offset);
    void choose(QTreeWidgetItem* item);

    scdb::Address address_;
    QHash<const QTreeWidgetItem*, Node> nodes_;
    QObject* reading_ = nullptr;  ///< The context of this database's jobs.
};

}  // namespace fsuscope::ui
