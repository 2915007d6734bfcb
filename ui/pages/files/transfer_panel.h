#pragma once

#include <QSettings>
#include "ui/common/table_panel.h"
#include "ui/common/widgets.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// The transfer queue. While it is empty it is one line. The unit's files can be dropped on it.
class TransferPanel : public QWidget {
    Q_OBJECT

public:
    explicit TransferPanel(SessionHandle& session, QSettings& settings);

signals:
    void remoteFilesDropped();

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    class Model;

    void refresh();
    /// The selected ones, or with none selected, all.
    std::vector<Transfer> chosen() const;
    void forChosen(void (*action)(SessionHandle&, qint64));
    void showDetails(int row);

    SessionHandle& session_;
    QSettings& settings_;
    Model* model_;
    TablePanel* table_;
    QLabel* hint_;
    QPushButton* cancel_;
    QPushButton* resume_;
};

}  // namespace fsuscope::ui
