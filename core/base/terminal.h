#pragma once

namespace fsuscope::platform {

/// Whether someone is there to read standard error and to press keys.
bool atTerminal();

/// Where Ctrl+C alone made interrupted() true, makes it false again, so that the next one can be told.
bool takeCtrlC();

}  // namespace fsuscope::platform
