#pragma once

#include <QComboBox>

#include "ui/common/table_panel.h"
#include "ui/pages/traffic/filter_box.h"
#include "ui/pages/traffic/message_list_model.h"
#include "ui/pages/traffic/message_notes.h"

namespace fsuscope::ui {

/// The filter and the boxes above the list of messages, which offer the devices and types that the session has.
class MessageFilters : public QObject {
    Q_OBJECT
public:
    MessageFilters(SessionHandle& session, const MessageNotes& notes, TablePanel* table);

    MessageChoice choice() const;
    void clear();
    /// Adds a condition to the filter.
    void narrow(const QString& condition) { box_->narrow(condition); }

    // Each of these replaces all that was chosen.
    void showMatching(const QString& filter);
    /// The messages with a finding of this id.
    void showFinding(const QString& id);
    /// A button with the title stands above the list, and brings the other messages back.
    void showOnly(const std::vector<qint64>& ids, const Text& title);
    void showBookmarked();

signals:
    void changed();

private:
    QComboBox* addBox(const char* name, std::initializer_list<Text> items, int width);
    void fetchKinds();
    /// Clears everything, makes the change, and announces both at once.
    void replace(const std::function<void()>& change);

    SessionHandle& session_;
    const MessageNotes& notes_;
    TablePanel* table_;
    FilterBox* box_;
    QComboBox* device_;
    QComboBox* type_;
    QComboBox* direction_;
    QComboBox* shown_;
    QPushButton* scope_;
    std::optional<QSet<qint64>> only_;
    QTimer refetch_{this};
};

}  // namespace fsuscope::ui
