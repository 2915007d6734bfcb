#pragma once

#include <QTextBrowser>
#include <vector>

namespace fsuscope::ui {

/// Shows the pages of docs/ that are built into the program.
class ManualView : public QTextBrowser {
    Q_OBJECT
public:
    ManualView();

    /// The address may be relative to the page on show, and may name a heading.
    void open(const QUrl& address);
    const QUrl& page() const { return page_; }
    /// Shows `page`, which is this one or its translation, in the present theme and scrolled as far.
    void showAgain(const QUrl& page);
    void goBack();
    bool canGoBack() const { return !trail_.empty(); }

signals:
    void opened(const QUrl& page);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void load(const QUrl& page);

    QUrl page_;
    std::vector<std::pair<QUrl, int>> trail_;  ///< The pages before, and how far each was scrolled.
};

}  // namespace fsuscope::ui
