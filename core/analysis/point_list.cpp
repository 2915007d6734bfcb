#include "core/analysis/point_list.h"

#include "core/sheet/table_reader.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <algorithm>

namespace fsuscope::commission {
namespace {

/// Sessions store a row's fields in this order: add to the end only.
constexpr std::array kDesignFields{&DesignRow::place,      &DesignRow::unitId, &DesignRow::siteId,
                                   &DesignRow::siteName,   &DesignRow::device, &DesignRow::deviceName,
                                   &DesignRow::deviceKind, &DesignRow::signal, &DesignRow::number,
                                   &DesignRow::name,       &DesignRow::type,   &DesignRow::quantity};

/// Tells a site's rows from those of others, by the surest thing that both give.
class SiteFilter {
public:
    SiteFilter(const PointList& list, const QString& unitId, const QString& siteName, const QString& siteId)
        : unitId_(plainId(unitId)), siteName_(plainName(siteName)), siteId_(plainId(siteId)) {
        QStringView last;
        for (const DesignRow& row : list.rows) {
            if (std::exchange(last, row.sheet()) != last && isOurName(last.toString())) ownSheet_ = last.toString();
        }
    }

    /// A site's rows are adjacent, so most rows get the answer of the one before.
    std::optional<bool> owns(const DesignRow& row) {
        const DesignRow* before = std::exchange(last_, &row);
        if (!before || !row.namesSite() ||
            std::tie(row.unitId, row.siteId, row.siteName) !=
                std::tie(before->unitId, before->siteId, before->siteName))
            answer_ = decide(row);
        return answer_;
    }

private:
    std::optional<bool> decide(const DesignRow& row) {
        if (!row.unitId.isEmpty() && !unitId_.isEmpty()) return plainId(row.unitId) == unitId_;
        if (!row.siteId.isEmpty() && !siteId_.isEmpty()) return plainId(row.siteId) == siteId_;
        if (!row.siteName.isEmpty() && !siteName_.isEmpty()) return isOurName(row.siteName);
        if (row.namesSite()) return std::nullopt;
        return ownSheet_.isEmpty() || row.sheet() == ownSheet_;
    }

    bool isOurName(const QString& name) {
        if (!ours_.contains(name)) ours_[name] = !siteName_.isEmpty() && plainName(name) == siteName_;
        return ours_[name];
    }

    QString unitId_;
    QString siteName_;
    QString siteId_;
    QString ownSheet_;  ///< Where a sheet has the site's name, the others are those of other sites.
    QHash<QString, bool> ours_;
    const DesignRow* last_ = nullptr;
    std::optional<bool> answer_;
};

}  // namespace

QStringView DesignRow::sheet() const {
    return QStringView(place).left(std::max<qsizetype>(0, place.lastIndexOf('!')));
}

void PointList::dropOtherUnits(const QString& unitId) {
    const QString ours = plainId(unitId);
    rows.removeIf([&](const DesignRow& row) { return !row.unitId.isEmpty() && plainId(row.unitId) != ours; });
}

PointList PointList::forSite(const QString& unitId, const QString& siteName, const QString& siteId) const {
    SiteFilter filter(*this, unitId, siteName, siteId);
    PointList own{name, {}, leftOut};
    for (const DesignRow& row : rows) {
        const std::optional<bool> owned = filter.owns(row);
        if (owned == false) continue;
        DesignRow& kept = own.rows.emplace_back(row);
        if (owned) kept.unitId = kept.siteId = kept.siteName = QString();
    }
    return own;
}

QByteArray PointList::toBytes() const {
    QJsonArray all;
    for (const DesignRow& row : rows) {
        QJsonArray cells;
        for (const auto field : kDesignFields) cells.append(row.*field);
        all.append(cells);
    }
    return QJsonDocument(QJsonObject{{"rows", all}, {"leftOut", QJsonArray::fromStringList(leftOut)}})
        .toJson(QJsonDocument::Compact);
}

PointList PointList::fromBytes(const QString& name, const QByteArray& bytes) {
    const QJsonObject json = QJsonDocument::fromJson(bytes).object();
    PointList list{name, {}, json["leftOut"].toVariant().toStringList()};
    for (const QJsonValue stored : json["rows"].toArray()) {
        const QJsonArray cells = stored.toArray();
        DesignRow& row = list.rows.emplace_back();
        for (size_t i = 0; i < kDesignFields.size(); ++i) row.*kDesignFields.at(i) = cells.at(qsizetype(i)).toString();
    }
    return list;
}

PointType typeNamed(const QString& word) {
    static const std::pair<PointType, QStringList> kWords[] = {
        {PointType::AI, {"ai", "yc", "遥测", "模拟输入", "模拟量输入", "模拟量", "analog", "analogue"}},
        {PointType::DI,
         {"di", "yx", "遥信", "数字输入", "数字量输入", "开关量输入", "开关量", "状态", "告警", "报警", "alarm",
          "digital", "status"}},
        {PointType::AO, {"ao", "yt", "遥调", "模拟输出", "模拟量输出", "setpoint"}},
        {PointType::DO, {"do", "yk", "遥控", "数字输出", "数字量输出", "开关量输出", "控制", "control"}}};
    const QString plain = plainName(word);
    for (const auto& [type, words] : kWords) {
        // A word may go on, as in 遥测量 or "AI (遥测)".
        const auto begins = [&](const QString& each) {
            const QChar next = plain.size() > each.size() ? plain[each.size()] : QChar();
            return plain.startsWith(each) && (next < u'a' || next > u'z') && !plain.mid(each.size()).startsWith("输出");
        };
        if (std::ranges::any_of(words, begins)) return type;
    }
    return PointType::Unknown;
}

QString plainName(const QString& name) {
    return sheet::halfWidth(name).simplified().remove(' ').toCaseFolded();
}

QString plainId(const QString& id) {
    qsizetype zeros = 0;
    while (zeros + 1 < id.size() && id[zeros] == '0') ++zeros;
    return id.mid(zeros).toUpper();
}

}  // namespace fsuscope::commission
