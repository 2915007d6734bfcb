#pragma once

#include <QStringList>
#include <functional>
#include <string_view>

namespace fsuscope::frames {

/// How one check value is computed, a line for each step.
struct Working {
    QString title{};
    QString rule{};
    QStringList steps{};
    QString result{};  ///< In hex. Empty where it cannot be worked out.

    /// Runs `step` over the bytes from `value` on, lists the running value, and gives the last. It has `size` bytes.
    unsigned fold(std::string_view bytes, unsigned value, const char* sign, int size,
                  const std::function<unsigned(unsigned, char)>& step);
    unsigned foldCrc16(std::string_view bytes, unsigned start);
    /// Sets the result, and says whether the frame carries the same.
    void conclude(const QString& computed, const QString& carried);
};

}  // namespace fsuscope::frames
