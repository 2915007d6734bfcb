#include "core/roles/line/model_parameters.h"

#include <QRegularExpression>
#include <algorithm>

#include "core/base/tr.h"

namespace fsuscope::model {
namespace {

struct Parameter {
    QString name{};
    QString type{};
    QString value{};
    bool isRow = false;  ///< So that a mistyped name does not add a parameter.
};
using Parameters = std::vector<Parameter>;

Parameter rowOf(const QVariantMap& list, int row) {
    const auto cell = [&](const char* field) { return list.value(field + QString::number(row)).toString().trimmed(); };
    return {cell("Config_Name"), cell("Config_DataType"), cell("Config_Data"), true};
}

Parameters rowsOf(const QVariantMap& list) {
    Parameters rows;
    for (int row = 1; row <= std::min(255, list.value("Config_Total").toInt()); ++row) rows.push_back(rowOf(list, row));
    return rows;
}

Result<Parameters> wantedIn(const QVariantMap& given, const Parameters& device) {
    static const QRegularExpression cell(R"(^Config_(?:Name|DataType|Data)([1-9]\d{0,2})$)");
    std::map<int, Parameter> rows;
    Parameters wanted;
    for (auto each = given.begin(); each != given.end(); ++each) {
        if (const int row = cell.match(each.key()).captured(1).toInt()) {
            rows[row] = rowOf(given, row);
        } else if (!QStringList{"Config_Total", "Request_Set_Flag", "Request_Type"}.contains(each.key())) {
            wanted.push_back({each.key(), {}, each->toString().trimmed()});
        }
    }
    for (auto& [row, parameter] : rows) {
        if (!given.contains("Config_Name" + QString::number(row)) && row <= std::ssize(device))
            parameter.name = device[static_cast<size_t>(row - 1)].name;
        if (parameter.name.isEmpty()) return failure(Tr::tr("Parameter %1 has no name.").arg(row));
        wanted.push_back(parameter);
    }
    return wanted;
}

Result<> put(const Parameter& wanted, Parameters& all, bool typed) {
    const auto known = std::ranges::find(all, wanted.name, &Parameter::name);
    if (known == all.end() && ((typed ? wanted.type.isEmpty() : !wanted.isRow) || wanted.value.isEmpty())) {
        QStringList names;
        for (const Parameter& each : all) names << each.name;
        return failure(
            (typed ? Tr::tr("The device has no parameter \"%1\". It has: %2. A new one needs its name, type and value.")
                   : Tr::tr("The device has no parameter \"%1\". It has: %2. Give a new one as a row, with "
                            "Config_Name1 and Config_Data1."))
                .arg(wanted.name, names.join(", ")));
    }
    if (wanted.value.compare(u"NULL", Qt::CaseInsensitive) == 0) {
        if (known != all.end()) all.erase(known);
    } else if (known == all.end()) {
        all.push_back(wanted);
    } else {
        if (!wanted.type.isEmpty()) known->type = wanted.type;
        if (!wanted.value.isEmpty()) known->value = wanted.value;
    }
    return {};
}

}  // namespace

Result<QVariantMap> merged(const QVariantMap& given, const std::optional<QVariantMap>& device, bool typed) {
    if (!device) return failure(Tr::tr("The parameters are sent as one list, so the device's own must be read first."));
    Parameters all = rowsOf(*device);
    const auto wanted = wantedIn(given, all);
    if (!wanted) return failure(wanted.error());
    for (const Parameter& each : *wanted) {
        if (std::ranges::count(*wanted, each.name, &Parameter::name) > 1)
            return failure(Tr::tr("Parameter \"%1\" is given twice.").arg(each.name));
        if (const Result<> done = put(each, all, typed); !done) return failure(done.error());
    }
    QVariantMap list{{"Config_Total", static_cast<int>(all.size())}};
    for (int row = 0; const Parameter& each : all) {
        const QString number = QString::number(++row);
        list.insert({{"Config_Name" + number, each.name}, {"Config_Data" + number, each.value}});
        if (!each.type.isEmpty()) list["Config_DataType" + number] = each.type;
    }
    if (given.contains("Request_Type")) list["Request_Type"] = given["Request_Type"];
    return list;
}

QVariantMap byName(const QVariantMap& list) {
    QVariantMap named;
    for (const Parameter& each : rowsOf(list)) {
        named[each.name] = each.value;
        if (!each.type.isEmpty()) named[each.name + " type"] = each.type;
    }
    return named;
}

}  // namespace fsuscope::model
