#pragma once

#include <QIcon>

#include "ui/common/theme.h"

namespace fsuscope::ui {

enum class Icon {
    Home,
    Plug,
    Gauge,
    Chart,
    Bell,
    Traffic,
    Sliders,
    Play,
    Folder,
    Locked,
    Unlocked,
    Clock,
    Check,
    Warning,
    Cross,
    Info,
    Waiting,
    File,
    Picture,
    Download,
    Upload,
    Search,
    Door,
    Tower,
    Checklist,
    Board,
    CInterface,
};

QIcon icon(Icon which, const QColor& color);
QIcon icon(Icon which, Tone tone = Tone::Muted);
Icon iconOf(Severity severity);

}  // namespace fsuscope::ui
