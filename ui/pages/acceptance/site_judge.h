#pragma once

#include <QWidget>

#include "core/analysis/conclusion.h"
#include "core/commission/remedy.h"
#include "core/commission/visit.h"
#include "ui/session/commissioning.h"

namespace fsuscope::ui {

/// What the session's evidence comes to, in the current language.
struct JudgedSite {
    commission::Checks checks{};  ///< Empty in a live session, until they have been run.
    commission::Conclusion conclusion{};
    QHash<QString, commission::Remedy> remedies{};
    commission::VisitSteps steps{};
    std::optional<Finding> newHostKey{};
};

/// Judges the session for the steps and the checks together, since gathering its evidence is slow. Except after a run,
/// it works only while its parent is in sight.
class SiteJudge : public QObject {
    Q_OBJECT

public:
    SiteJudge(SessionHandle& session, Commissioning& work, QString dataFolder);

    /// It becomes the page's child, and judges whenever that comes into sight.
    void serve(QWidget* page);
    /// Asked again while at work, it goes over the session once more afterwards.
    void judge();

signals:
    void judged(const fsuscope::ui::JudgedSite& site, bool afterRun);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void judgeIfInSight();
    void notice(const SiteUpdate& update);

    SessionHandle& session_;
    Commissioning& work_;
    QString dataFolder_;
    QWidget* page_ = nullptr;
    bool busy_ = false;
    bool again_ = false;
    bool runEnded_ = false;
    std::array<size_t, 3> seen_{};
};

}  // namespace fsuscope::ui
