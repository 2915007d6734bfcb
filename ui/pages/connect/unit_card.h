#pragma once

#include <QFormLayout>
#include <QFrame>
#include <QProgressBar>

#include "ui/common/widgets.h"
#include "ui/review/review_dialog.h"

namespace fsuscope::ui {

/// Who the unit is, how loaded it is, and where we call it.
class UnitCard : public QFrame {
public:
    UnitCard(SessionHandle& session, WriteReview& review);

private:
    struct Meter {
        Role role;
        QProgressBar* bar;
        QLabel* figure;
    };

    QLabel* addFact(const Text& label, const char* name, std::function<QString()> value);
    QLayout* makeMeters();
    void refresh();
    void changeAddress();

    SessionHandle& session_;
    WriteReview& review_;
    QLabel* empty_;
    QWidget* details_;
    QFormLayout* facts_;
    std::vector<std::pair<QLabel*, std::function<QString()>>> values_;
    std::vector<Meter> meters_;
    QWidget* actions_;
};

}  // namespace fsuscope::ui
