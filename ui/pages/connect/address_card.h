#pragma once

#include <QTreeWidget>

#include "ui/common/widgets.h"
#include "ui/session/profiles.h"

namespace fsuscope::ui {

/// This computer's addresses. As the SC, it has the URL that a unit of each edition is to be given.
class AddressCard : public QFrame {
public:
    AddressCard(const SessionHandle& session, const Draft& draft);

    /// By the live session's profile, or else by the draft.
    void refresh();

protected:
    // A cable may have been plugged in meanwhile.
    void showEvent(QShowEvent*) override { refresh(); }

private:
    const Profile& profile() const { return session_.isLive() ? session_.profile() : draft_.profile; }
    void offerHosts();
    void list();
    void addUrls();

    const SessionHandle& session_;
    const Draft& draft_;
    QLabel* hint_ = makeParagraph({}, Look::Muted);
    QComboBox* host_ = new QComboBox;
    QLabel* hostLabel_ = makeLabel(Text::tr("Our address"));
    QTreeWidget* list_ = new QTreeWidget;
};

}  // namespace fsuscope::ui
