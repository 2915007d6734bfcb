#include "app/cli/traffic_printer.h"

#include <QDir>

#include "app/cli/records.h"
#include "core/base/json_file.h"
#include "core/base/platform.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/protocol/device_label.h"
#include "core/protocol/dictionaries.h"
#include "core/store/session_export.h"

namespace fsuscope::cli {
namespace {

void printFields(const std::vector<FieldNode>& nodes, int depth) {
    for (const FieldNode& node : nodes) {
        const QString value = node.valueText().left(100);
        Output::line(QString(2 * depth, ' ') + node.name + (value.isEmpty() ? "" : " = " + value) +
                     (node.meaning.isEmpty() ? "" : "  · " + node.meaning));
        printFields(node.children, depth + 1);
    }
}

/// It never overwrites another file.
Result<QString> saveIn(const QString& folder, const frames::Assembly& assembly) {
    const QByteArray bytes = assembly.fileBytes();
    const QFileInfo name(assembly.fileName());
    QString path = QDir(folder).filePath(name.fileName());
    for (int n = 2; QFile::exists(path) && readWholeFile(path) != bytes; ++n)
        path = QDir(folder).filePath(name.completeBaseName() + '_' + QString::number(n) + '.' + name.suffix());
    return writeWholeFile(path, bytes).map([&] { return path; });
}

}  // namespace

Option ReadingArguments::modelOption() {
    return {
        "--model", &modelArguments, "ADDRESS=NAME|TABLE",
        Tr::tr("What the bus device at an address is: a name from \"bus models\", a register list or a model file")};
}

Result<> ReadingArguments::readModels() {
    return devices::Assignments::parse(modelArguments).map([this](devices::Assignments read) {
        models = std::move(read);
    });
}

Option ReadingArguments::vendorOption() {
    return {"--door-vendor",          &vendor, "", Tr::tr("Whose meanings a door record's remark has"), false,
            frames::doorVendorNames()};
}

std::vector<Option> ReadingArguments::lineOptions() {
    return {{"--device-clock",
             &clock,
             "",
             Tr::tr("Whether line monitors count Unix time or their local wall clock"),
             false,
             {"unix", "local"}},
            {"--camera-codes",
             &cameraCodes,
             "",
             Tr::tr("Camera actions as most devices number them, or as the table's rows"),
             false,
             {"common", "table"}}};
}

frames::Options ReadingArguments::options() const {
    return {static_cast<frames::DoorVendor>(frames::doorVendorNames().indexOf(vendor)), clock == u"local",
            cameraCodes == u"table", models};
}

TrafficPrinter::TrafficPrinter(Wanted wanted, Output& output)
    : wanted_(std::move(wanted)), output_(output), names_(importedNames()) {}

void TrafficPrinter::printSite(const Entry& entry) {
    if (wanted_.unitId.isEmpty()) wanted_.unitId = entry.unit;
    const bool first = entry.unit.isEmpty() || entry.unit == wanted_.unitId;
    if (!first && !wanted_.allUnits) return;
    const auto [place, isNew] = units_.try_emplace(first ? QString() : entry.unit, output_);
    UnitPrinter& unit = place->second;
    if (isNew) {
        unit.site.setImported(names_);
        useBuiltInNames(unit.site);
    }
    if (wanted_.allUnits) unit.output.setUnitLabel(singleLine(entry.unit));
    const SiteUpdate& update = entry.update;
    mirror(unit.site, update);
    unit.records.follow(update);
    for (const auto* samples : {&update.samples, &update.history}) {
        for (size_t i = 0; wanted_.samples && i < samples->size(); ++i)
            output_.json() ? Output::line(unit.records.of((*samples)[i]))
                           : unit.output.sample(unit.site, (*samples)[i]);
    }
    if (wanted_.alarms) unit.output.alarms(unit.site, update);
}

Result<> TrafficPrinter::print(const Entry& entry) {
    if (wanted_.findingGroups) group(entry);
    if (entry.message && !wanted_.findingGroups) printMessage(*entry.message);
    if (wanted_.samples || wanted_.alarms) printSite(entry);
    for (size_t i = 0; !wanted_.findingGroups && i < entry.findings.size(); ++i)
        output_.findingAsItIs(entry.findings[i]);
    for (const frames::Assembly& assembly : entry.assemblies) {
        if (auto printed = printAssembly(assembly); !printed) return printed;
    }
    return {};
}

void TrafficPrinter::group(const Entry& entry) {
    const MessageSummary* message = entry.message ? &entry.message->summary : nullptr;
    const bool dated = message ? message->timing == Timing::Exact : entry.at != 0;
    const auto at = dated ? std::optional(entry.at) : std::nullopt;
    for (size_t i = 0; message && i < entry.message->findings.size(); ++i)
        groups_.add(entry.message->findings[i], message->device, at);
    for (const Finding& finding : entry.findings) groups_.add(finding, {}, at);
}

void TrafficPrinter::finish() {
    for (const FindingGroup& group : groups_.groups) {
        const Finding all = group.merged();
        const QString text = Tr::tr("%1: %2").arg(severityLabel(all.severity()), all.text());
        output_.result(findingGroupRecord(group), (text + " [" + all.id.name() + "]  " + group.extent()).trimmed());
    }
}

void TrafficPrinter::printMessage(const StoredMessage& message) {
    const MessageSummary& m = message.summary;
    if (!wanted_.messages) {
        for (const Finding& finding : message.findings) output_.finding(finding);
        return;
    }
    if (output_.json()) return Output::line(messageRecord(openMessage(message, wanted_.reading)));
    const QString label = frames::labelOfType(m.name);
    const QString holds = m.isFrame() ? m.result : listMessage(message).holds;
    QStringList parts{'#' + QString::number(m.id),
                      formatAsKnown(m.at, m.timing),
                      m.isSkipped() ? ""
                      : m.relayed   ? (m.outgoing ? "SC → FSU" : "FSU → SC")
                      : m.outgoing  ? "→"
                                    : "←",
                      deviceLabel(m.device),
                      m.isFrame() && holds.startsWith(label) ? QString() : label,
                      m.isSkipped() ? "" : holds,
                      m.request ? Tr::tr("(answers #%1)").arg(m.request) : QString()};
    parts.removeAll(QString(""));
    Output::line(parts.join("  "));
    if (wanted_.fields) printFields(openMessage(message, wanted_.reading).fields, 2);
    for (const Finding& finding : message.findings)
        Output::line("    " + Tr::tr("%1: %2").arg(severityLabel(finding.severity()), finding.text()) + " [" +
                     finding.id.name() + ']');
}

Result<> TrafficPrinter::printAssembly(const frames::Assembly& assembly) {
    const bool saves = !wanted_.imageFolder.isEmpty();
    if (!saves && !wanted_.messages) return {};
    const bool photo = assembly.kind == frames::Assembly::Kind::Photo;
    const Result<QString> file =
        saves && photo && !assembly.runs.empty() ? saveIn(wanted_.imageFolder, assembly) : QString();
    if (!file) return failure(file.error());
    output_.result(
        assemblyRecord(assembly).cell("file", file->isEmpty() ? sheet::Cell() : sheet::Cell(*file)),
        QStringList{assembly.kindLabel(), assembly.device, assembly.describePieces(), QDir::toNativeSeparators(*file)}
            .join("  ")
            .trimmed());
    return {};
}

}  // namespace fsuscope::cli
