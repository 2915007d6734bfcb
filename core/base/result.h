#pragma once

#include <QString>
#include <tl/expected.hpp>

namespace fsuscope {

/// A value, or a sentence for the user that names the cause.
template <typename T = void>
using Result = tl::expected<T, QString>;

inline tl::unexpected<QString> failure(QString cause) {
    return tl::unexpected(std::move(cause));
}

}  // namespace fsuscope
