#pragma once

#include <QImage>
#include <QWidget>

#include "core/protocol/frames/assembly.h"

namespace fsuscope::ui {

/// An assembly, with its picture decoded. Any thread may make one.
struct ShownAssembly {
    frames::Assembly assembly{};
    QImage picture{};

    static ShownAssembly of(frames::Assembly assembly);
};

/// The photo, waveform or track, what is known of its pieces, and a button that saves it.
QWidget* makeAssemblyView(const ShownAssembly& shown);

}  // namespace fsuscope::ui
