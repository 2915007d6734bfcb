#include "ui/review/change_model.h"

#include <algorithm>
#include <array>

#include "core/base/tr.h"
#include "core/store/table_rows.h"

namespace fsuscope::ui {
namespace {

enum ChangeColumn {
    PlanNumberCell,
    TimeCell,
    StateCell,
    DeviceNameCell,
    PointNameCell,
    FieldNameCell,
    OldCell,
    NewCell,
    NotesCell,
    MessageCell
};

std::vector<TableColumn> columnsFor(bool journal) {
    const std::vector<TableColumn> all{{Text::tr("Plan"), 76, false, true},
                                       {Text::tr("Time"), 76},
                                       {Text::tr("State"), 135},
                                       {Text::tr("Device"), 135},
                                       {Text::tr("Point"), 170},
                                       {Text::tr("Field"), 110},
                                       {Text::tr("Old"), 80, false, true},
                                       {Text::tr("New"), 90},
                                       {Text::tr("Notes"), 200, true},
                                       {Text::tr("Message"), 66}};
    return journal ? all : std::vector(all.begin() + StateCell, all.begin() + MessageCell);
}

bool hasWarning(const Change& change) {
    return std::ranges::any_of(change.allNotes(),
                               [](const Finding& finding) { return finding.severity() != Severity::Info; });
}

TableCell stateCell(const Change& change) {
    // Indexed by ChangeState.
    constexpr std::array<std::pair<Icon, Tone>, 7> kLooks{{{Icon::Waiting, Tone::Accent},
                                                           {Icon::Info, Tone::Muted},
                                                           {Icon::Check, Tone::Good},
                                                           {Icon::Check, Tone::Good},
                                                           {Icon::Cross, Tone::Bad},
                                                           {Icon::Cross, Tone::Bad},
                                                           {Icon::Warning, Tone::Warning}}};
    auto [picture, tone] = kLooks.at(std::min(static_cast<size_t>(change.state), kLooks.size() - 1));
    if (change.state == ChangeState::Planned && hasWarning(change)) std::tie(picture, tone) = kLooks.back();
    // Changes that need attention sort first.
    const int order = tone == Tone::Bad || tone == Tone::Warning ? 0 : tone == Tone::Muted ? 2 : 1;
    return {.value = stateLabel(change.state), .order = order, .color = color(tone), .icon = picture};
}

}  // namespace

ChangeModel::ChangeModel(const Site& site, bool journal, QObject* parent)
    : TableModel(parent, columnsFor(journal)), site_(site), journal_(journal) {}

void ChangeModel::setPlan(Plan plan) {
    setRowCount(std::min(plan.size(), plan_.size()));
    plan_ = std::move(plan);
    allChanged();
    setRowCount(plan_.size());
}

TableCell ChangeModel::cell(int row, int column) const {
    const Change& change = plan_[static_cast<size_t>(row)];
    const PointKey& key = change.key;
    const QColor muted = color(Tone::Muted);
    switch (journal_ ? column : column + StateCell) {
        case PlanNumberCell: return {.value = static_cast<double>(change.plan), .order = change.plan};
        case TimeCell:
            return {.value = formatInstant(change.at),
                    .text = formatInstant(change.at).right(8),
                    .color = muted,
                    .toolTip = formatInstant(change.at)};
        case StateCell: return stateCell(change);
        case DeviceNameCell:
            return {.value = key.device.isEmpty() ? "FSU" : site_.deviceName(key.device), .toolTip = key.device};
        case PointNameCell:
            return {.value = key.signal.isEmpty() ? QString() : site_.pointName(key), .toolTip = key.toString()};
        case FieldNameCell: return {rows::describeField(change)};
        case OldCell:
            return {.value = rows::valueCell(change, change.before),
                    .text = change.before ? QString() : "?",
                    .color = muted,
                    .toolTip = change.before.value_or(QString())};
        case NewCell: {
            const bool secret = change.subject == Subject::Login || change.subject == Subject::FileLogin;
            return {.value = rows::valueCell(change, change.after),
                    .text = "→ " + change.after + (secret ? " / ******" : ""),
                    .bold = true,
                    .toolTip = change.after};
        }
        case NotesCell:
            return {.value = rows::notesOf(change), .color = hasWarning(change) ? color(Tone::Warning) : muted};
        default: return messageLink(change.message);
    }
}

}  // namespace fsuscope::ui
