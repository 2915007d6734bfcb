#pragma once

#include <QTextBrowser>

namespace fsuscope::ui {

/// Shows the pages of docs/ that are built into the program.
class ManualView : public QTextBrowser {
public:
    ManualView();

protected:
    void doSetSource(const QUrl& address, QTextDocument::ResourceType type) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void dress();
    void fitPictures();
};

}  // namespace fsuscope::ui
