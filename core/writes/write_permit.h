#pragma once

#include <functional>
#include <memory>
#include <optional>

#include "core/base/finding.h"
#include "core/base/findings/writes.h"

namespace fsuscope {

/// Lets one write leave, once. Only the pipeline makes them, and no link sends a write without one.
class WritePermit {
public:
    /// Call it just before the bytes leave. A finding says why they must not.
    std::optional<Finding> use() { return check_ ? std::exchange(check_, {})() : makeFinding(finding::kChangeNotSent); }

private:
    friend class WriteRun;
    explicit WritePermit(std::function<std::optional<Finding>()> check) : check_(std::move(check)) {}

    std::function<std::optional<Finding>()> check_;
};

using PermitPtr = std::shared_ptr<WritePermit>;

}  // namespace fsuscope
