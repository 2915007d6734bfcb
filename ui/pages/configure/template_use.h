#pragma once

#include <QSettings>
#include <QWidget>

#include "ui/review/review_dialog.h"
#include "ui/session/commissioning.h"

namespace fsuscope::ui {

/// The session's one threshold template, which the checks compare with and the Configure page applies.
class TemplateUse {
public:
    using Then = std::function<void()>;

    TemplateUse(SessionHandle& session, Commissioning& work, Notices& notices, WriteReview& review, QSettings& settings)
        : session_(session), work_(work), notices_(notices), review_(review), settings_(settings) {}

    /// Empty where the session has none.
    const QString& name() const { return work_.paperwork().templateName; }
    /// The file that was last chosen on this computer, if it is still there.
    QString lastFile() const;

    void choose(QWidget* parent, const Then& then = {}) const;
    void take(QWidget* parent, const QString& file, const Then& then = {}) const;
    void drop() const;
    /// Opens the review of what it would change. It is asked for first, if the session has none.
    void apply(QWidget* parent, const Then& settled = {}) const;

private:
    SessionHandle& session_;
    Commissioning& work_;
    Notices& notices_;
    WriteReview& review_;
    QSettings& settings_;
};

}  // namespace fsuscope::ui
