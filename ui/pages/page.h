#pragma once

#include <QWidget>

#include "ui/common/icons.h"
#include "ui/common/text.h"

namespace fsuscope {
struct MessageKinds;
}

namespace fsuscope::ui {

class Commissioning;
class Navigator;
class Notices;
class OpenJob;
class Profiles;
class SessionAnalysis;
class SessionHandle;
class SessionOpener;
class ShownFile;
class WriteReview;
struct Services;

/// The collaborators of one tab. A page's registration picks from them; the page itself names those that it uses.
struct PageContext {
    QWidget& view;  ///< The tab, as a parent for dialogs and connections.
    const Services& services;
    SessionHandle& session;
    Commissioning& commissioning;
    Notices& notices;
    Navigator& navigator;
    Profiles& profiles;
    SessionOpener& opener;
    WriteReview& review;
    ShownFile& shownFile;
    SessionAnalysis& analysis;
    OpenJob& job;  ///< The window's, which all tabs share.
};

/// The headings of the list of pages. The first has none.
enum class PageGroup { Begin, Monitor, Commission, Diagnose, OtherLinks, Teach };

/// A page's registration. pages.h lists them.
struct Page {
    const char* id;  ///< Its widget's object name is this with "Page", and its pane sizes are saved under that.
    Text (*title)();
    Icon icon;
    PageGroup group;
    const char* guide;  ///< The page of the manual that F1 opens.
    /// Whether to list it, given the session and the kinds of message in it. Once listed or visited, it stays listed.
    bool (*applies)(const SessionHandle& session,
                    const MessageKinds& traffic) = [](const SessionHandle&, const MessageKinds&) { return true; };
    /// Called on the first visit.
    QWidget* (*make)(const PageContext& tab) = nullptr;
    /// Called as the tab opens, for what must work whether or not the page is ever visited. It may be null.
    void (*attend)(const PageContext& tab) = nullptr;
    /// It shows all of a session's units. Any other page is made anew when another unit is chosen.
    bool spansUnits = false;
};

}  // namespace fsuscope::ui
