#include "core/writes/row_matcher.h"

#include <algorithm>

#include "core/base/tr.h"
#include "core/sheet/table_reader.h"

namespace fsuscope {
namespace {

QString withoutZeros(const QString& id) {
    qsizetype zeros = 0;
    while (zeros + 1 < id.size() && id[zeros] == '0') ++zeros;
    return id.mid(zeros).toUpper();
}

/// The exact one, or else the only one that differs by its zeros.
Result<QString> choose(const QString& id, const QStringList& candidates) {
    if (candidates.contains(id)) return id;
    if (candidates.size() > 1) return failure(Tr::tr("\"%1\" may mean any of: %2").arg(id, candidates.join(", ")));
    return candidates.value(0);
}

}  // namespace

RowMatcher::RowMatcher(const std::vector<PointKey>& keys) {
    for (const PointKey& key : keys) {
        if (QStringList& same = devices_[withoutZeros(key.device)]; !same.contains(key.device)) same << key.device;
        signals_[withoutZeros(key.signal)].push_back(key);
    }
}

Result<QString> RowMatcher::device(const QString& id) const {
    auto found = choose(id, devices_.value(withoutZeros(id)));
    // 1.701E+14, saved again with a plain number's format.
    if (found && found->isEmpty() && id.size() >= 12 && id.endsWith("00000")) return failure(sheet::roundedId(id));
    return found;
}

Result<std::vector<PointKey>> RowMatcher::points(const QString& device, const QString& signal,
                                                 const QString& number) const {
    std::map<QString, std::vector<PointKey>> byDevice;
    QStringList spellings;
    for (const PointKey& key : signals_.value(withoutZeros(signal))) {
        if (!device.isEmpty() && key.device != device) continue;
        byDevice[key.device].push_back(key);
        if (!spellings.contains(key.signal)) spellings << key.signal;
    }
    const auto exact = choose(signal, spellings);
    if (!exact) return failure(exact.error());

    const QString wanted = number.isEmpty() ? number : PointKey::normalNumber(number);
    const auto isFirst = [](const QString& n) { return n == u"000" || n == u"001"; };
    std::vector<PointKey> found;
    for (auto& [id, keys] : byDevice) {
        std::erase_if(keys, [&](const PointKey& key) { return key.signal != *exact; });
        const auto named = std::ranges::find(keys, wanted, &PointKey::number);
        if (named != keys.end()) {
            found.push_back(*named);
        } else if (wanted.isEmpty() ||
                   (keys.size() == 1 && (wanted == u"000" || (isFirst(wanted) && isFirst(keys[0].number))))) {
            found.insert(found.end(), keys.begin(), keys.end());
        } else if (wanted == u"000" && !keys.empty()) {
            return failure(Tr::tr("%1 has %2 points on device %3. Give a number, or leave it blank for all.")
                               .arg(*exact, QString::number(keys.size()), id));
        }
    }
    return found;
}

}  // namespace fsuscope
