#pragma once

#include <QSettings>

#include "ui/common/widgets.h"
#include "ui/session/callback.h"
#include "ui/session/navigator.h"
#include "ui/session/notices.h"
#include "ui/session/session_handle.h"
#include "ui/session/session_opener.h"

/// What the pages for the links beside the B interface share: doors, line monitors, a lower SC and the serial tap.
namespace fsuscope::ui {

using Opened = Callback<Result<>>;

/// Opens such links, and remembers their settings for the next time.
class InstrumentLinks {
public:
    InstrumentLinks(QSettings& settings, const SessionHandle& session, SessionOpener& opener)
        : settings_(settings), session_(session), opener_(opener) {}

    QJsonObject remembered(const QString& name) const;
    /// The demo's are not remembered.
    void remember(const QString& name, const QJsonObject& link) const;
    /// In the running session, or else in a new one with no B interface, at that page. A failure is shown.
    void open(const Page& page, const std::function<void(SessionHandle&, const Opened&)>& command) const;

private:
    QSettings& settings_;
    const SessionHandle& session_;
    SessionOpener& opener_;
};

/// One write to a door, a line monitor or a lower SC, as the window offers it.
struct Offer {
    QString title{};
    Write write{};
    /// What will be sent and to whom, from its review.
    std::function<QStringList(const Write&)> lines{};
    /// Told when the device is being asked, and when that is over. It is not called once `parent` has gone.
    std::function<void(bool)> busy = [](bool) {};
};

/// Takes such a write from its review to the banner that says what came of it.
class InstrumentWrites {
public:
    InstrumentWrites(SessionHandle& session, Notices& notices, Navigator& navigator)
        : session_(session), notices_(notices), navigator_(navigator) {}

    /// Reviews it, shows it with its warnings, and sends it if the user agrees.
    void offer(QWidget* parent, const Offer& offer) const;
    void report(const Write& ended) const;
    void reportProblem(const Finding& problem) const;

private:
    void confirm(QWidget* parent, const Offer& offer, const Write& reviewed) const;
    void send(QWidget* parent, const Offer& offer, const Write& reviewed, Consent consent) const;

    SessionHandle& session_;
    Notices& notices_;
    Navigator& navigator_;
};

/// Asks for a serial port, and decodes what passes on it.
void chooseLineToTap(QWidget* parent, const InstrumentLinks& links, Navigator& navigator);

}  // namespace fsuscope::ui
