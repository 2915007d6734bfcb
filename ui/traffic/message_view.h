#pragma once

#include <QComboBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTextBrowser>

#include "core/store/b_messages.h"
#include "ui/common/field_tree.h"
#include "ui/common/hex_view.h"
#include "ui/session/session.h"

namespace fsuscope::ui {

/// One message: its fields and XML, its bytes, and its findings beside those of the whole session.
class MessageView : public QWidget {
    Q_OBJECT

public:
    explicit MessageView(Session& session);

    void load(qint64 id);
    qint64 shownId() const { return wanted_; }

signals:
    void messageWanted(qint64 id);

private:
    QTextBrowser* makeFindingList(const char* name);
    void present(OpenedMessage message, const QString& xml);
    void mark(const ByteRange& range);
    void listSessionFindings();

    Session& session_;
    qint64 wanted_ = 0;
    OpenedMessage message_;
    FieldTree* fields_;
    QPlainTextEdit* xml_;
    QComboBox* views_;
    QLabel* note_;
    HexView* hex_;
    QTabWidget* findingTabs_;
    QTextBrowser* own_;
    QTextBrowser* all_;
    QTimer relist_;
};

}  // namespace fsuscope::ui
