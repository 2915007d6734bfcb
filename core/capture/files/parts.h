#pragma once

#include <QIODevice>
#include <memory>
#include <vector>

#include "core/capture/input.h"

namespace fsuscope::capture {

/// A file, or a member of a packed one, as it is once unpacked. It can be read more than once.
struct Part {
    QString name{};
    Instant written = 0;
    qint64 size = 0;
    std::function<Result<Input::Reader>()> open{};
    bool packed = false;
    QString damage{};  ///< Why it ends early, if it does.
};

/// Gives a file's bytes from their start, each time anew.
using DeviceOpener = std::function<Result<std::shared_ptr<QIODevice>>()>;

/// The file itself, or what is packed in it. That is unpacked once here, and thrown away, so that a bomb is refused
/// before any time goes into decoding it. `goOn` cancels by returning false.
Result<std::vector<Part>> partsOf(const QString& name, Instant written, const DeviceOpener& device,
                                  const std::function<bool()>& goOn);

}  // namespace fsuscope::capture
