#pragma once

#include <QWidget>

#include "core/protocol/unitfiles/text_file.h"

namespace fsuscope::ui {

/// A log's lines, of which only those in sight are ever decoded. Searching leaves those that match.
QWidget* makeTextView(std::shared_ptr<const unitfiles::TextFile> text);

}  // namespace fsuscope::ui
