#include "core/commission/forms/form_names.h"

#include "core/analysis/checks/catalogue.h"
#include "core/base/tr.h"
#include "core/commission/report/site_sections.h"

namespace fsuscope::commission {
namespace {

constexpr qsizetype kMostDetailsInForm = 12;

struct FormFact {
    FormName name;
    sheet::Cell value;
};

struct FormList {
    FormName name;
    std::vector<FormName> columns;
    std::vector<sheet::Row> rows{};
    QString note{};  ///< Why it is empty, or what it lacks. It gets a row of its own.
    size_t noteColumn = 0;
};

const FormName kItemNumber{"No", "序号"};

QString keyOfName(const QString& name) {
    return name.normalized(QString::NormalizationForm_KC).simplified().remove(' ').replace(u'。', '.').toLower();
}

std::vector<FormFact> factsOfForm(const ReportFacts& facts) {
    const Site& site = facts.evidence.site;
    const Section known = siteSection(site, facts.paperwork, facts.tested);
    const auto fact = [&](const char* field) {
        const qsizetype row = known.fields.indexOf(field);
        return row < 0 ? QString() : sheet::textOf(known.rows[static_cast<size_t>(row)][1]);
    };
    const auto marked = [&](const QString& text) {
        return site.unit().simulated ? Tr::tr("%1 (simulated site)").arg(text).trimmed() : text;
    };
    return {{{"Project", "项目名称"}, fact("project")},
            {{"Site", "站点名称"}, marked(fact("site"))},
            {{"Site address", "站点地址"}, fact("address")},
            {{"Site ID", "站点编码"}, fact("site-id")},
            {{"Room", "机房名称"}, fact("room")},
            {{"FSUID", "FSUID"}, fact("unit")},
            {{"Model", "FSU型号"}, fact("model")},
            {{"Firmware", "软件版本"}, fact("firmware")},
            {{"Dialect", "接口规范"}, fact("dialect")},
            {{"FSU address", "FSU地址"}, fact("url")},
            {{"Operator", "建设单位"}, fact("operator")},
            {{"Contractor", "施工单位"}, fact("contractor")},
            {{"Engineer", "调测人员"}, fact("engineer")},
            {{"Date", "测试日期"}, facts.tested.to == 0 ? QString() : formatInstant(facts.tested.to).left(10)},
            {{"Tested", "测试时间"}, fact("tested")},
            {{"Verdict", "验收结论"}, marked(facts.conclusion.label())},
            {{"Conclusion", "结论说明"}, marked(facts.conclusion.text)},
            {{"Checks", "检查情况"}, summaryOf(facts.checks)},
            {{"Walk test", "对点情况"}, facts.walk.items().empty() ? Tr::tr("Not done") : facts.walk.summary()},
            {{"Open defects", "遗留问题数"}, static_cast<double>(openDefects(facts.defects).size())},
            {{"Template", "门限模板"}, facts.paperwork.templateName},
            {{"Point list", "设计点表"}, facts.paperwork.points.name},
            {{"Remarks", "备注"}, facts.paperwork.remarks}};
}

FormList checksOfForm(const ReportFacts& facts) {
    FormList list{{"Checks", "检查"}, {{"Check", "检查项"}, {"Result", "结果"}, {"Found", "说明"}, {"Basis", "依据"}}};
    for (const Check& check : facts.checks)
        list.rows.push_back({check.title, check.label(), check.fullText(kMostDetailsInForm), check.basis});
    return list;
}

FormList walkOfForm(const ReportFacts& facts) {
    FormList list{{"Walk", "对点"}, {{"Point", "监控点"}, {"Result", "结果"}, {"Found", "说明"}, {"Note", "备注"}}};
    const Site& site = facts.evidence.site;
    for (const WalkItem& item : facts.walk.items())
        list.rows.push_back({pointLabel(site, item.key), walkStateLabel(item.state()), item.outcome(site), item.note});
    if (list.rows.empty()) list.note = Tr::tr("Not done");
    return list;
}

FormList defectsOfForm(const ReportFacts& facts) {
    FormList list{
        {"Defects", "遗留问题"},
        {{"Defect", "问题"}, {"Owner", "责任方"}, {"Due", "整改期限"}, {"Found", "发现日期"}, {"Note", "备注"}}};
    for (const Defect& defect : openDefects(facts.defects)) {
        list.rows.push_back({defect.text().isEmpty() ? defect.title() : defect.title() + '\n' + defect.text(),
                             defect.owner.value, defect.dueText(), defect.foundText(), defect.note.value});
    }
    if (list.rows.empty()) list.note = sections::noDefects(facts.conclusion);
    return list;
}

FormList listOfSection(FormName name, std::vector<FormName> columns, const Section& section, size_t noteColumn) {
    return {std::move(name), std::move(columns), section.rows, section.lead, noteColumn};
}

/// A point has as many limits as its dialect likes, so they share a column.
Section withLimitsJoined(Section section) {
    constexpr size_t kFirstLimit = 3;
    for (sheet::Row& row : section.rows) {
        QStringList limits;
        for (size_t i = kFirstLimit; i < row.size(); ++i) {
            if (const QString text = sheet::textOf(row[i]); !text.isEmpty())
                limits << Tr::tr("%1: %2").arg(section.headers[static_cast<qsizetype>(i)], text);
        }
        row.resize(kFirstLimit);
        row.emplace_back(limits.join('\n'));
    }
    return section;
}

std::vector<FormList> listsOfForm(const ReportFacts& facts) {
    const FormName device{"Device", "设备"};
    const FormName point{"Point", "监控点"};
    const FormName id{"ID", "编码"};
    Section alarms = sections::alarms(facts.evidence.site, facts.tested);
    if (!alarms.rows.empty()) alarms.lead.clear();
    return {checksOfForm(facts),
            walkOfForm(facts),
            defectsOfForm(facts),
            listOfSection({"Alarms", "告警"},
                          {{"Level", "级别"}, point, {"Text", "描述"}, {"Began", "开始时间"}, {"Ended", "结束时间"}},
                          alarms, 1),
            listOfSection({"Devices", "设备"}, {{"Name", "名称"}, id, {"Model", "型号"}, {"Points", "点数"}},
                          sections::devices(facts.evidence.site), 0),
            listOfSection({"Points", "点表"}, {device, point, id, {"Type", "类型"}, {"Value", "数值"}},
                          sections::points(facts.evidence), 1),
            listOfSection({"Thresholds", "门限"}, {device, point, id, {"Limits", "门限值"}},
                          withLimitsJoined(sections::thresholds(facts.evidence)), 1)};
}

using FormTable = QHash<QString, sheet::FormValue>;

void addColumn(FormTable& table, const FormList& list, const FormName& column, std::vector<sheet::Cell> cells) {
    const sheet::FormValue value{std::move(cells),
                                 currentLanguage() == Language::Chinese ? list.name.chinese : list.name.english};
    for (const QString& first : {list.name.english, list.name.chinese}) {
        for (const QString& second : {column.english, column.chinese}) table[keyOfName(first + '.' + second)] = value;
    }
}

void addList(FormTable& table, const FormList& list) {
    const size_t count = list.rows.size() + (list.rows.empty() || !list.note.isEmpty() ? 1 : 0);
    std::vector<sheet::Cell> numbers(count);
    for (size_t i = 0; i < list.rows.size(); ++i) numbers[i] = static_cast<double>(i + 1);
    addColumn(table, list, kItemNumber, numbers);
    for (size_t column = 0; column < list.columns.size(); ++column) {
        std::vector<sheet::Cell> cells(count);
        for (size_t i = 0; i < list.rows.size(); ++i) cells[i] = list.rows[i].at(column);
        if (column == list.noteColumn && !list.note.isEmpty()) cells.back() = list.note;
        addColumn(table, list, list.columns[column], cells);
    }
}

/// For a form with a fixed row for each thing that the operator wants seen.
void addSingleChecks(FormTable& table, const Checks& made) {
    const auto add = [&](const Check& check) {
        for (const char* word : {"result:", "结果:"}) table[word + check.id] = {{check.label()}};
        for (const char* word : {"found:", "说明:"}) table[word + check.id] = {{check.fullText(kMostDetailsInForm)}};
    };
    for (const CheckKind& kind : allChecks()) add({{}, kind.id});
    std::ranges::for_each(made, add);
}

}  // namespace

std::vector<FormName> formNames() {
    const ReportFacts none;
    std::vector<FormName> names;
    for (const FormFact& fact : factsOfForm(none)) names.push_back(fact.name);
    for (FormList& list : listsOfForm(none)) {
        list.columns.insert(list.columns.begin(), kItemNumber);
        for (const FormName& column : list.columns)
            names.push_back({list.name.english + '.' + column.english, list.name.chinese + '.' + column.chinese});
    }
    return names;
}

sheet::FormValues formValuesOf(const ReportFacts& facts) {
    FormTable table;
    for (const auto& [name, value] : factsOfForm(facts))
        table[keyOfName(name.english)] = table[keyOfName(name.chinese)] = {{value}};
    for (const FormList& list : listsOfForm(facts)) addList(table, list);
    addSingleChecks(table, facts.checks);
    return [table = std::move(table)](const QString& name) {
        const auto found = table.constFind(keyOfName(name));
        return found == table.cend() ? std::nullopt : std::optional(*found);
    };
}

}  // namespace fsuscope::commission
