#include "ui/pages/traffic/message_filters.h"

#include <QAbstractItemView>

#include "core/protocol/frames/registry.h"

namespace fsuscope::ui {
namespace {

using Show = MessageFilter::Show;
constexpr std::array kShown{Show::All, Show::WithNotes, Show::WithFindings, Show::WithErrors, Show::Unregistered};
constexpr int kFindingRow = kShown.size();

/// Lists the values below the first item, "All". The choice stays if it is still among them.
void offer(QComboBox* box, const QStringList& values, QString (*label)(const QString&)) {
    for (int row = box->count() - 1; row > 0; --row) {
        if (!values.contains(box->itemData(row).toString())) {
            if (row == box->currentIndex()) box->setCurrentIndex(0);
            box->removeItem(row);
        }
    }
    for (int row = 1; const QString& value : values) {
        if (box->itemData(row) != value) {
            box->insertItem(row, label(value), value);
            bindItem(box->model(), box->model()->index(row, 0), Text::of(label, value));
        }
        ++row;
    }
    box->view()->setMinimumWidth(box->view()->sizeHintForColumn(0) + 24);
}

}  // namespace

MessageFilters::MessageFilters(SessionHandle& session, TablePanel* table)
    : QObject(table),
      session_(session),
      table_(table),
      device_(addBox("deviceFilter", {Text::tr("All devices")}, 165)),
      type_(addBox("typeFilter", {Text::tr("All types")}, 165)),
      direction_(addBox("directionFilter", {Text::tr("Both directions"), Text::tr("Received"), Text::tr("Sent")}, 130)),
      shown_(addBox("shownMessages",
                    {Text::tr("All messages"), Text::tr("With any finding"), Text::tr("With warnings or errors"),
                     Text::tr("With errors"), Text::tr("Unregistered traffic")},
                    180)) {
    connect(table->searchBox(), &QLineEdit::textChanged, this, &MessageFilters::changed);
    refetch_.setSingleShot(true);
    connect(&refetch_, &QTimer::timeout, this, &MessageFilters::fetchKinds);
    connect(&session, &SessionHandle::saved, this, [this] {
        if (!refetch_.isActive()) refetch_.start(1000);
    });
    connect(&session, &SessionHandle::reopened, this, &MessageFilters::fetchKinds);
    fetchKinds();
}

QComboBox* MessageFilters::addBox(const char* name, std::initializer_list<Text> items, int width) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    addItems(box, items);
    box->setMaxVisibleItems(24);
    followAppearance(box, [box, width] {
        box->setMinimumWidth(zoomed(width * 3 / 4));
        box->setMaximumWidth(zoomed(width));
    });
    table_->addTool(box);
    connect(box, &QComboBox::currentTextChanged, this, &MessageFilters::changed);
    return box;
}

void MessageFilters::fetchKinds() {
    session_.query(
        this, [](SessionReader& file) { return file.messageKinds(); },
        [this](const MessageKinds& kinds) {
            offer(device_, kinds.devices, [](const QString& device) { return device; });
            offer(type_, kinds.names, frames::labelOfType);
        });
}

MessageFilter MessageFilters::filter() const {
    const int direction = direction_->currentIndex();
    return {.text = table_->searchBox()->text().trimmed(),
            .show = kShown.at(static_cast<size_t>(shown_->currentIndex() % kFindingRow)),
            .device = device_->currentData().toString(),
            .name = type_->currentData().toString(),
            .finding = shown_->currentData().toString(),
            .outgoing = direction == 0 ? std::nullopt : std::optional(direction == 2)};
}

void MessageFilters::clear() {
    table_->searchBox()->clear();
    for (QComboBox* box : {device_, type_, direction_, shown_}) box->setCurrentIndex(0);
}

void MessageFilters::showFinding(const QString& id) {
    clear();
    shown_->removeItem(kFindingRow);
    shown_->addItem(id, id);
    shown_->setCurrentIndex(kFindingRow);
}

}  // namespace fsuscope::ui
