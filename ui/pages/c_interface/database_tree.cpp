#include "ui/pages/c_interface/database_tree.h"

#include "core/base/text.h"
#include "core/base/tr.h"
#include "ui/common/widgets.h"
#include "ui/pages/c_interface/database_jobs.h"

namespace fsuscope::ui {
namespace {

using scdb::Table;
using scdb::textIn;

constexpr qint64 kNodesAtOnce = 500;

}  // namespace

DatabaseTree::DatabaseTree() {
    setObjectName("databaseTree");
    bindAccessibleName(this, Text::tr("Areas"));
    setHeaderHidden(true);
    setIndentation(14);
    connect(this, &QTreeWidget::currentItemChanged, this, &DatabaseTree::choose);
    connect(this, &QTreeWidget::itemExpanded, this, [this](QTreeWidgetItem* item) {
        for (const Table table : std::exchange(nodes_[item].below, {})) read(item, table, 0);
    });
}

void DatabaseTree::open(const scdb::Address& address) {
    delete std::exchange(reading_, new QObject(this));
    address_ = address;
    nodes_.clear();
    clear();
    QTreeWidgetItem* all = add(invisibleRootItem(), Text::tr("All areas"), {{}, {Table::Area}});
    all->setExpanded(true);
    setCurrentItem(all);
}

void DatabaseTree::goToSite(const QString& id) {
    if (!reading_ || id.isEmpty()) return;
    QTreeWidgetItem* site = nullptr;
    for (int i = 0; i < topLevelItemCount(); ++i)
        site = nodes_[topLevelItem(i)].scope.site == id ? topLevelItem(i) : site;
    if (!site) site = add(invisibleRootItem(), Text::tr("Site") + ' ' + singleLine(id), {{.site = id}, {Table::Room}});
    site->setExpanded(true);
    setCurrentItem(site);
}

scdb::Scope DatabaseTree::scope() const {
    return nodes_.value(currentItem()).scope;
}

QTreeWidgetItem* DatabaseTree::add(QTreeWidgetItem* parent, const Text& text, Node node) {
    auto* item = new QTreeWidgetItem(parent);
    node.name = text;
    bindItem(model(), indexFromItem(item), text);
    if (!node.below.empty() && node.more == 0) item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
    nodes_[item] = std::move(node);
    return item;
}

void DatabaseTree::addRow(QTreeWidgetItem* parent, Table table, const scdb::Row& row) {
    const auto addNamed = [&](const char* name, const QString& id, const Node& node) {
        add(parent, singleLine(textIn(row, name).isEmpty() ? id : textIn(row, name)), node)
            ->setToolTip(0, plainToolTip(id));
    };
    scdb::Scope scope{.sc = textIn(row, "SCID"), .site = textIn(row, "SiteID")};
    const PointKey key = scdb::keyIn(row);
    switch (table) {
        case Table::Area:
            scope.area = textIn(row, "AreaID");
            return addNamed("AreaName", scope.area, {scope, {Table::Area, Table::Site}});
        case Table::Site: return addNamed("SiteName", scope.site, {scope, {Table::Room}});
        case Table::Room:
            scope.room = textIn(row, "RoomID");
            return addNamed("RoomName", scope.room, {scope, {Table::Device}});
        case Table::Device:
            scope.device = key.device;
            return addNamed("DeviceName", key.device, {scope, {Table::Signal}});
        default:
            return addNamed("SignalName", key.signal + '.' + key.number,
                            {{scope.sc, {}, scope.site, {}, key.device, key.signal, key.number}});
    }
}

void DatabaseTree::read(QTreeWidgetItem* parent, Table table, qint64 offset) {
    scdb::Scope scope = nodes_[parent].scope;
    scope.withSubAreas = false;
    if (table == Table::Area && scope.area.isEmpty()) scope.area = "0";
    readDatabase(
        address_, reading_,
        [=](scdb::Connection& database) { return scdb::browse(database, table, scope, offset, kNodesAtOnce); },
        [=, this](const Result<scdb::Page>& page) {
            parent->setChildIndicatorPolicy(QTreeWidgetItem::DontShowIndicatorWhenChildless);
            if (!page) return emit failed(page.error());
            for (const scdb::Row& row : page->rows) addRow(parent, table, row);
            if (page->more) add(parent, Text::tr("More…"), {nodes_[parent].scope, {table}, offset + kNodesAtOnce});
            if (page->rows.size() == 1 && table <= Table::Room)
                parent->child(parent->childCount() - 1)->setExpanded(true);
        });
}

void DatabaseTree::choose(QTreeWidgetItem* item) {
    if (!nodes_.contains(item)) return;
    Node& node = nodes_[item];
    if (node.more == 0) return emit chosen();
    if (node.below.empty()) return;
    const Table table = std::exchange(node.below, {}).front();
    read(item->parent(), table, node.more);
    item->setHidden(true);
}

}  // namespace fsuscope::ui
