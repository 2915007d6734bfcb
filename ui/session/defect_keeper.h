#pragma once

#include <QObject>

#include "core/commission/defects/defect_log.h"

namespace fsuscope::commission {
struct Paperwork;
class WalkTest;
}  // namespace fsuscope::commission

namespace fsuscope::ui {

class SessionHandle;

/// The defects of a tab's unit. It brings in those of earlier visits, and has the session keep each change.
class DefectKeeper : public QObject {
    Q_OBJECT
public:
    DefectKeeper(SessionHandle& session, QString dataFolder);

    const commission::DefectLog& log() const { return shown_; }
    /// Whether log() has the results of the session's checks. Until then, no defect does not mean that there is none.
    bool isJudged() const { return judged_; }

    /// Takes those of the site's earlier visits, such as a job knows. What this computer remembers comes by itself.
    void carry(const commission::DefectLog& earlier);
    /// Adds defects, or takes the changes that were made to copies of them.
    void put(const commission::Defects& defects);

    /// Looking changes no file. What is `Kept` stays a defect even if a later run skips its check.
    enum class Results { Shown, Kept };
    void judge(const commission::Paperwork& paperwork, Results results);
    void takeWalk(const commission::WalkTest& walk, Results results);

signals:
    void changed();

private:
    void readKept();
    void recall();
    void keep(commission::DefectLog log);
    void remember();
    void show();

    SessionHandle& session_;
    QString dataFolder_;
    Instant began_ = systemNow();
    commission::DefectLog kept_;
    commission::DefectLog shown_;
    std::vector<commission::Sighting> ofChecks_;
    std::vector<commission::Sighting> ofWalk_;
    /// Changes that came before the session's own defects had been read.
    std::vector<std::function<void()>> waiting_;
    bool read_ = false;
    bool judged_ = false;
    bool recalled_ = false;
};

}  // namespace fsuscope::ui
