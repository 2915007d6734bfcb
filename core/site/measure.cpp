#include "core/site/measure.h"

#include <QRegularExpression>
#include <array>

namespace fsuscope {
namespace {

/// Each has a group in the pattern below.
constexpr std::array kMeasures{"℃", "%RH", "%", "V", "A", "Hz"};

QString measureAtEnd(const QString& text) {
    static const QRegularExpression form(
        R"((?:^|[\d ])(?:(℃|[°º]C|摄氏度)|([%％] ?RH|RH%?)|([%％])|(V(?: ?[AD]C)?|伏特?)|(A|安培?)|(Hz|赫兹))$)",
        QRegularExpression::CaseInsensitiveOption);
    const int group = form.match(text.trimmed()).lastCapturedIndex();
    return group > 0 ? QString::fromUtf8(kMeasures.at(group - 1)) : QString();
}

}  // namespace

QString contraryMeasure(const QString& sent, const SignalEntry* described) {
    if (!described || sent.isEmpty()) return {};
    const QString theirs = measureAtEnd(sent);
    const QString ours = measureAtEnd(described->unit);
    // Humidity is often given with a bare %.
    return theirs.isEmpty() || ours.isEmpty() || theirs.front() == ours.front() ? QString() : theirs;
}

}  // namespace fsuscope
