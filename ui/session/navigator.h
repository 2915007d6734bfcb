#pragma once

#include <QObject>

#include "core/roles/sc/profile.h"
#include "ui/pages/pages.h"

namespace fsuscope::ui {

/// Leads from one page of a tab to another.
class Navigator : public QObject {
    Q_OBJECT

public:
    /// The page has been built by the time this returns.
    void show(const Page& page) { emit pageWanted(&page); }

    /// An `id` of 0 shows the list of messages.
    void showMessage(qint64 id) {
        show(pages::kTraffic);
        emit messageWanted(id);
    }

    /// Decodes the text. With none, it only opens the box to paste into.
    void paste(const QString& text) {
        show(pages::kTraffic);
        emit pasteWanted(text);
    }

    /// A Connect page that can be typed into, filled in from the profile if there is one.
    void prepareConnection(const std::optional<Profile>& profile) { emit connectionWanted(profile); }

signals:
    /// The tab has come to the front. What other tabs have changed meanwhile can be shown now.
    void cameForward();
    void pageWanted(const fsuscope::ui::Page* page);
    void connectionWanted(const std::optional<fsuscope::Profile>& profile);
    void messageWanted(qint64 id);
    void pasteWanted(const QString& text);
};

}  // namespace fsuscope::ui
