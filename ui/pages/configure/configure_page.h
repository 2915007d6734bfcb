#pragma once

#include <QWidget>

#include <QTabWidget>
#include "ui/pages/configure/template_use.h"
#include "ui/review/review_dialog.h"
#include "ui/session/navigator.h"
#include "ui/session/point_menu.h"

namespace fsuscope::ui {

/// Everything that writes to the unit's settings, and the journal of it.
class ConfigurePage : public QWidget {
public:
    ConfigurePage(SessionHandle& session, Notices& notices, WriteReview& review, Navigator& navigator,
                  const Commissioning& work, const TemplateUse& thresholds, const QString& sessionFolder);

protected:
    /// Storage rules are not polled, so they are read when someone first comes to look.
    void showEvent(QShowEvent*) override;

private:
    /// Adds a tab for each kind of setting that the unit's dialect can write.
    void showEditors(QTabWidget& tabs);
    QWidget* makeStagingBar(const Commissioning& work);
    void offerAsTemplate(const QString& file);

    SessionHandle& session_;
    Notices& notices_;
    WriteReview& review_;
    TemplateUse template_;
    PointMenu menu_;
    bool rulesAsked_ = false;
    const binterface::Dialect* dialect_ = nullptr;
    int editors_ = 0;
};

}  // namespace fsuscope::ui
