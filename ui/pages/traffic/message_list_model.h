#pragma once

#include <QCache>

#include "core/store/search/message_search.h"
#include "ui/common/table_model.h"
#include "ui/pages/traffic/message_notes.h"

namespace fsuscope::ui {

/// Which messages are listed: those that all three let through.
struct MessageChoice {
    Filter filter{};
    MessageFilter among{};  ///< Its order is ignored: the list's sorting sets that.
    std::optional<QSet<qint64>> only{};
};

/// The session's messages. It holds only their ids, and reads the rows in sight from the file.
class MessageListModel : public TableModel {
    Q_OBJECT

public:
    enum Column { Number, Time, Direction, Device, Name, Outcome, RoundTrip, Size, Peer, Remarks, Place, Gap };

    MessageListModel(SessionHandle& session, const MessageNotes& notes, QObject* parent);

    void choose(MessageChoice choice);
    void sort(int column, Qt::SortOrder order) override;
    TableCell cell(int row, int column) const override;

    const std::vector<qint64>& ids() const { return ids_; }
    qint64 idAt(int row) const { return ids_[static_cast<size_t>(row)]; }
    /// Null until the row has been read from the file, which happens when it is first shown.
    const ListedMessage* summaryAt(int row) const { return rows_.object(idAt(row)); }
    /// -1 where the list does not have it.
    int rowOf(qint64 id) const;
    /// The rows are still those of the last choice, or only the first of this one's.
    bool isSearching() const { return searching_; }
    /// Whether the real SC is a party of its own.
    bool relays() const;
    /// Whether it is known that a relayed request got no further than us.
    bool stoppedHere(qint64 id) const { return stopped_.contains(id); }
    /// With its date where the session has more than one.
    QString timeOf(const MessageSummary& message) const;

signals:
    /// The list has more of what the file has. `rebuilt` says that its earlier rows may have changed too.
    void caughtUp(bool rebuilt);
    /// Why the list is not complete. It is empty once it is.
    void progressed(const fsuscope::ui::Text& state);
    void rowsRead(const std::vector<fsuscope::ListedMessage>& rows);

private:
    /// A new choice shows rows as they are found. Keeping up with a live session adds to the end, or in another order
    /// replaces the list once the search is over.
    enum class Fill { Afresh, Append, Swap };
    struct Run {
        MessageSearch search;
        Fill fill;
        std::vector<qint64> found{};
    };

    void startSearch(Fill fill);
    void searchOn(const std::shared_ptr<Run>& run);
    void giveUp(const Run& run, const QString& cause);
    void take(Run& run, MessageSearch::Step step);
    void fetchPage(int page);
    TableCell gapCell(int row, const MessageSummary& message) const;
    void markNote(TableCell& cell, qint64 id, int column) const;

    SessionHandle& session_;
    const MessageNotes& notes_;
    MessageChoice choice_;
    std::vector<qint64> ids_;
    QCache<qint64, ListedMessage> rows_{20'000};
    QSet<int> pagesComing_;
    QSet<qint64> stopped_;
    bool sawRelayed_ = false;
    std::shared_ptr<Run> run_;  ///< The search under way. Its `search` is touched on the file's thread only.
    qint64 searchedTo_ = 0;
    int edition_ = 0;  ///< Counts the times that all rows have changed.
    bool searching_ = false;
    QTimer catchUp_{this};
};

}  // namespace fsuscope::ui
