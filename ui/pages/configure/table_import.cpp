#include "ui/pages/configure/table_import.h"

#include <QProgressBar>

#include "core/store/session_export.h"
#include "core/writes/plan.h"
#include "core/writes/table_plan.h"
#include "ui/common/dialogs.h"
#include "ui/common/table_filter.h"
#include "ui/session/commands/unit_commands.h"

namespace fsuscope::ui {

void readAfresh(QWidget* parent, SessionHandle& session, Notices& notices, const std::vector<Subject>& subjects,
                std::function<void(const Settings&)> then) {
    if (!session.isLive() || !session.dialect()) return notices.fail(Text::tr("Connect to the unit first."));
    auto* waiting = new ActionDialog(parent, "reading", Tr::tr("Reading the unit afresh…"), {});
    auto* bar = new QProgressBar;
    bar->setRange(0, 0);
    waiting->body()->addWidget(bar);
    waiting->cancelButton()->setText(Tr::tr("Cancel"));
    waiting->ask({});
    const Callback<Fresh> done{waiting, [waiting, &notices, then = std::move(then)](const Fresh& fresh) {
                                   if (!waiting->isVisible()) return;
                                   waiting->close();
                                   if (fresh.failed) return notices.fail(withAdvice(*fresh.failed->problem));
                                   if (fresh.settings.empty())
                                       return notices.fail(Text::tr("The unit answered, but gave nothing."));
                                   if (then) then(fresh.settings);
                               }};
    command::readSettings(session, subjects, {}, done);
}

void reviewStaged(QWidget* parent, const SessionHandle& session, WriteReview& review, const Plan& skipped,
                  const QString& remark, const std::function<void()>& settled) {
    Plan plan = session.staging().plan();
    const QStringList problems = problemsIn(*session.dialect(), session.site().settings(), plan);
    if (!problems.isEmpty()) return listLines(parent, "badRows", Tr::tr("Mend the marked cells first"), problems);
    plan.insert(plan.end(), skipped.begin(), skipped.end());
    review.offer(parent, Tr::tr("Review the changes"), plan, remark, settled);
}

void importTables(QWidget* parent, SessionHandle& session, Notices& notices, WriteReview& review,
                  const sheet::Tables& tables, const std::function<void()>& settled) {
    const binterface::Dialect* dialect = session.dialect();
    const auto subjects = dialect ? subjectsToRead(tables, *dialect) : std::vector<Subject>();
    readAfresh(
        parent, session, notices, subjects, [parent, &session, &review, tables, settled](const Settings& settings) {
            TablePlan planned = planFromTables(tables, settings, *session.dialect(), session.site());
            if (!planned.badRows.isEmpty())
                return listLines(parent, "badRows", Tr::tr("Nothing was imported: the table has bad rows"),
                                 planned.badRows);
            Plan asked = planned.plan;
            asked.insert(asked.end(), planned.unchanged.begin(), planned.unchanged.end());
            session.edit([&](Staging& staging) { staging.stage(asked); });
            std::erase_if(planned.plan, [](const Change& change) { return change.state != ChangeState::Skipped; });
            reviewStaged(parent, session, review, planned.plan, planned.remarks.join('\n'), settled);
        });
}

void chooseTableToImport(QWidget* parent, SessionHandle& session, Notices& notices, WriteReview& review,
                         const std::function<void(const QString&)>& applied) {
    chooseFileToOpen(parent, tablesToOpen(), [parent, &session, &notices, &review, applied](const QString& path) {
        const auto tables = std::make_shared<sheet::Tables>();
        runLongTask(
            parent, Tr::tr("Import a table"),
            [path, tables](Progress&) {
                return sheet::readTables(path, settingsLayout()).map([&](sheet::Tables found) {
                    *tables = std::move(found);
                });
            },
            [=, &session, &notices, &review] {
                importTables(parent, session, notices, review, *tables, [=] { applied(path); });
            });
    });
}

}  // namespace fsuscope::ui
