#pragma once

#include <QListWidget>
#include <QStackedWidget>

#include "ui/common/icons.h"
#include "ui/session/workspace.h"

namespace fsuscope::ui {

/// The strip, the banners, the list of pages and the pages, all for one session in one language and theme.
class PageHost : public QWidget {
public:
    PageHost(Workspace& workspace, QWidget* parent);

    BannerBar& banners() const { return *banners_; }
    QString currentPage() const;
    void showPage(const QString& name);
    /// Goes to the page's search box, or from there to its next.
    void focusSearch();

protected:
    /// Points dragged over the list open the chart, so that they can be dropped on it.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void add(const char* name, Icon picture, const QString& title, QWidget* page);
    QListWidgetItem* itemOf(const QString& name) const;
    /// They are listed once they have been opened, or the session holds their traffic.
    void offerOccasionalPages(SessionHandle& session);

    BannerBar* banners_;
    QListWidget* list_;
    QStackedWidget* stack_;
};

}  // namespace fsuscope::ui
