#pragma once

#include "ui/common/dialog_owner.h"
#include "ui/session/commissioning.h"
#include "ui/session/navigator.h"
#include "ui/session/session_opener.h"
#include "ui/session/session_widgets.h"
#include "ui/session/shown_file.h"

namespace fsuscope::ui {

/// Forwards to a tab's collaborators, for the pages that do not yet name their own. It goes with its last use.
class Workspace : public QObject {
    Q_OBJECT

public:
    static Workspace& of(const PageContext& tab);
    static Workspace& of(const Recording& recording);

    static const Page& pageNamed(const QString& id);

    const PageContext& tab;

    const Services& services() const { return tab.services; }
    SessionHandle& session() const { return tab.session; }
    Commissioning& commissioning() const { return tab.commissioning; }
    Draft& draft() { return tab.profiles.draft(); }
    QString sessionFolder() const { return tab.services.sessionFolder(); }
    QString scratchFolder() const { return tab.services.scratchFolder(); }
    void startDemo(const QString& dialect = {}, const std::shared_ptr<const sim::Scenario>& scenario = {}) {
        tab.opener.startDemo(dialect, scenario);
    }
    ProfileStore profiles() const { return ProfileStore(tab.services.dataFolder + "/profiles.json"); }
    void connectDraft() { tab.opener.connectDraft(); }
    void leave(std::function<void()> then) { tab.opener.leave(SessionOpener::Ask::First, std::move(then)); }
    QString& pastedText() { return draft().pastedText; }
    frames::Options frameOptions() const { return tab.session.frameOptions(); }
    void showFile(FileToShow file) { tab.shownFile.show(std::move(file)); }
    const FileToShow& shownFile() const { return tab.shownFile.file(); }
    void amendProfile(const std::function<void(Profile&)>& change) { tab.profiles.amend(change); }
    void enableWhileLive(QWidget* widget) const { ui::enableWhileLive(widget, tab.session); }
    void fail(const Text& cause) { tab.notices.fail(cause); }
    void report(const Text& news) { tab.notices.report(news); }
    Text emptyText(const Text& whenOpen) const { return ui::emptyText(tab.session, whenOpen); }

signals:
    void pageWanted(const QString& name);
    void messageWanted(qint64 id);
    void draftChanged();
    void shownFileChanged();
    void settled();
    void noticed(const fsuscope::ui::Notice& notice);

private:
    explicit Workspace(const PageContext& context);
};

inline void chooseFileToShow(QWidget*, Workspace& workspace) {
    workspace.tab.opener.chooseFile();
}

void reviewAndSend(QWidget* parent, Workspace& workspace, const QString& title, const Plan& plan,
                   const QString& remark = {});

}  // namespace fsuscope::ui
