#pragma once

#include <QCache>

#include "ui/common/table_model.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// The session's messages. It holds only their ids, and reads the rows in sight from the file.
class MessageListModel : public TableModel {
    Q_OBJECT

public:
    enum Column { Number, Time, Direction, Device, Name, Outcome, RoundTrip, Size, Peer, Remarks };

    MessageListModel(SessionHandle& session, QObject* parent);

    /// The filter's order is ignored: sort() sets that.
    void setFilter(MessageFilter filter);
    void sort(int column, Qt::SortOrder order) override;
    TableCell cell(int row, int column) const override;

    qint64 idAt(int row) const { return ids_[static_cast<size_t>(row)]; }
    /// Null until the row has been read from the file, which happens when it is first shown.
    const MessageSummary* summaryAt(int row) const { return rows_.object(idAt(row)); }
    /// -1 where the list does not have it.
    int rowOf(qint64 id) const;

signals:
    /// The list is now as the file has it.
    void caughtUp(bool rebuilt);

private:
    void fetchIds(bool rebuild);
    void fetchPage(int page);

    SessionHandle& session_;
    MessageFilter filter_;
    std::vector<qint64> ids_;
    QCache<qint64, ListedMessage> rows_{20'000};
    QSet<int> pagesComing_;
    int generation_ = 0;
    int edition_ = 0;  ///< Counts the times that all rows have changed.
    bool fetching_ = false;
    QTimer catchUp_{this};
};

}  // namespace fsuscope::ui
