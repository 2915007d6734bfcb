#pragma once

#include <QComboBox>

#include "ui/common/table_panel.h"
#include "ui/instruments/instruments.h"
#include "ui/pages/c_interface/database_jobs.h"
#include "ui/pages/c_interface/database_tree.h"
#include "ui/session/navigator.h"
#include "ui/session/notices.h"
#include "ui/session/profiles.h"
#include "ui/session/session_handle.h"

namespace fsuscope::ui {

/// Reads an intermediate database, and never writes to it.
class DatabaseTab : public QWidget {
public:
    explicit DatabaseTab(SessionHandle& session, Profiles& profiles, Notices& notices, Navigator& navigator,
                         const InstrumentLinks& links);

    /// The demo's, which is opened when the tab is shown.
    void suggest(const scdb::Address& address);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* makeOpenBar();
    QLayout* makeTools();
    void open(const scdb::Address& address);
    void list(qint64 page);
    void audit();
    void compare();
    void passOnTypes();
    /// Runs the job in place of any other, with Cancel.
    template <typename Job, typename Show>
    void read(Job job, Show show);
    TablePanel* showTable(const Text& summary, std::vector<TableColumn> columns, size_t rows,
                          ComputedModel::Cells cells);

    SessionHandle& session_;
    Profiles& profiles_;
    Notices& notices_;
    Navigator& navigator_;
    InstrumentLinks links_;
    std::optional<scdb::Address> waiting_;  ///< To be opened when the tab is next shown.
    std::optional<scdb::Address> open_;
    QLineEdit* address_;
    QLineEdit* password_;
    QLineEdit* site_;
    DatabaseTree* tree_;
    QComboBox* listing_;
    QLabel* summary_;
    QPushButton* cancel_ = nullptr;
    QWidget* body_ = nullptr;
    QLabel* empty_;
    QVBoxLayout* results_;
    TablePanel* table_ = nullptr;
    CancelFlag running_;
    QSet<QString> typedSites_;
};

}  // namespace fsuscope::ui
