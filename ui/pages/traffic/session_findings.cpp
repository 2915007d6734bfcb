#include "ui/pages/traffic/session_findings.h"

#include <QScrollBar>

#include "ui/common/widgets.h"

namespace fsuscope::ui {

QString linkHtml(const QString& target, const QString& text) {
    return QString(" <a href='%1'>%2</a>").arg(target.toHtmlEscaped(), text.toHtmlEscaped());
}

QString findingHtml(const Finding& finding, const QString& links, const QString& extent) {
    const QString source =
        finding.clause().isEmpty() ? finding.id.name() : finding.id.name() + " · " + finding.clause();
    return QString("<p><b style='color:%1'>%2</b> %3%4<br><span style='color:%5'>%6<br><small>%7</small></span></p>")
        .arg(color(toneOf(finding.severity())).name(), severityLabel(finding.severity()),
             finding.text().toHtmlEscaped(), links + (extent.isEmpty() ? QString() : "<br>" + extent.toHtmlEscaped()),
             color(Tone::Muted).name(), finding.advice().toHtmlEscaped(), source.toHtmlEscaped());
}

SessionFindings::SessionFindings(SessionHandle& session) : session_(session) {
    again_.setSingleShot(true);
    connect(&again_, &QTimer::timeout, this, &SessionFindings::readOn);
    const auto readSoon = [this] {
        if (!again_.isActive()) again_.start(300);
    };
    connect(&session, &SessionHandle::found, this, readSoon);
    connect(&session, &SessionHandle::saved, this, readSoon);
    connect(&session, &SessionHandle::reopened, this, [this] {
        ++opening_;
        groups_ = {};
        reading_ = false;
        clear();
        readOn();
    });
    onAppearanceChange(this, [this] {
        if (!document()->isEmpty()) list();
    });
}

void SessionFindings::showEvent(QShowEvent* event) {
    QTextBrowser::showEvent(event);
    readOn();
}

// A part at a time, so that the list's rows need not wait for a million findings.
void SessionFindings::readOn() {
    if (!isVisible() || session_.isEmpty()) return;
    if (std::exchange(reading_, true)) return again_.start(300);
    bindPlaceholder(this, Text::tr("Reading the findings…"));
    const auto job = [groups = groups_](SessionReader& file) { return file.groupMoreFindings(groups); };
    session_.query(this, job, [this, opening = opening_](FindingGroups groups) {
        if (opening != opening_) return;
        reading_ = false;
        const bool whole = groups.lastRow == groups_.lastRow;
        groups_ = std::move(groups);
        whole ? list() : readOn();
    });
}

void SessionFindings::list() {
    Findings kinds = session_.findingKinds();
    std::ranges::stable_sort(kinds, std::greater(), &Finding::severity);
    QString html;
    for (const Finding& kind : kinds) {
        // One that could not be saved, as when the disk is full, has no group.
        const FindingGroup* group = groups_.find(kind.id);
        const Finding finding = group ? group->merged() : kind;
        const QString id = QString::number(finding.message);
        QString links = finding.message ? linkHtml("message:" + id, '#' + id) : QString();
        if (finding.message && finding.count > 1)
            links += " ·" + linkHtml("finding:" + finding.id.name(), Tr::tr("List them all"));
        html += findingHtml(finding, links, group ? group->extent() : QString());
    }
    bindPlaceholder(this, Text::tr("This session has no findings."));
    const int scrolled = verticalScrollBar()->value();
    setHtml(html);
    verticalScrollBar()->setValue(scrolled);
}

}  // namespace fsuscope::ui
