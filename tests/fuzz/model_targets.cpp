#include <QJsonDocument>
#include <QTemporaryDir>

#include "core/base/json_file.h"
#include "core/commission/defects/defect_log.h"
#include "core/protocol/devices/catalogue.h"
#include "core/protocol/devices/register_list.h"
#include "tests/fuzz/targets.h"

#include <cmath>

namespace fsuscope::test {
namespace {

/// Answers each of the model's reads with some of the input.
void useModel(const Result<devices::ModelPtr>& model, const QByteArray& input) {
    if (!model) return require(!model.error().isEmpty(), "a failure has a cause");
    require(devices::modelFromJson((*model)->file).has_value(), "a session can read the model that it keeps");
    const auto* map = (*model)->bodyAs<devices::RegisterMap>();
    for (const devices::RegisterRead& read : map ? map->reads : std::vector<devices::RegisterRead>()) {
        require(read.function >= 1 && read.function <= 4, "a model only reads");
        const QByteArray data =
            input.leftJustified(read.function <= 2 ? (read.count + 7) / 8 : 2 * read.count, 1, true);
        const devices::RegisterValues values = readRegisters(**model, read, data, "modbus:1");
        for (const Sample& sample : values.samples)
            require(std::isfinite(sample.reading.value.value_or(0)), "a value is finite");
        for (const FieldNode& field : values.fields)
            require(field.range.offset >= 0 && field.range.end() <= data.size(), "a field lies within the data");
    }
}

void readModelJson(const QByteArray& input) {
    useModel(devices::modelFromJson(QJsonDocument::fromJson(input).object()), input);
}

void readListOfRegisters(const QByteArray& input) {
    static const QTemporaryDir folder;
    const QString path = folder.filePath("list.csv");
    require(writeWholeFile(path, input).has_value(), "the input is saved");
    useModel(devices::readRegisterList(path), input);
}

QByteArrayList modelFileSeeds() {
    QByteArrayList seeds;
    for (const devices::ModelPtr& model : devices::builtInModels().models)
        seeds << QJsonDocument(model->file).toJson(QJsonDocument::Compact);
    return seeds;
}

QByteArrayList registerListSeeds() {
    return {
        "Name,Function,Register,Type,Order,Scale,Offset,Unit,Bit,Meaning\nU,3,0x64,f32,CDAB,0.1,-40,V,,dc-voltage\n"
        "Door,4,64H,bit,,,,,3,\nRun,1,7,bit,,,,,,\n",
        "点表\n名称;功能码;寄存器;类型;系数\n模拟量\n温度;03;１;s16;0,1\n温度;03H;2;u32;1e3\n"};
}

void readDefectLog(const QByteArray& input) {
    using commission::DefectLog;
    const DefectLog log = DefectLog::fromJson(QJsonDocument::fromJson(input).object());
    require(DefectLog::fromJson(log.toJson()).toJson() == log.toJson(), "what was read can be kept");
    DefectLog next;
    next.carry(log, 1'780'000'000'000);
    require(next.defects.size() == log.defects.size(), "no defect is lost on the way to the next visit");
    for (const commission::Defect& defect : next.defects)
        require(defect.foundText().isEmpty() == (defect.found == 0), "a date can be shown");
}

QByteArrayList defectLogSeeds() {
    commission::DefectLog log;
    log.see({{"check:cpu", commission::Defect::State::Open, 1'780'000'000'000, {{"en", "CPU load"}}},
             {"check:disk", commission::Defect::State::Fixed, 1'780'000'000'000}});
    log.defects[0].due.set({2027, 1, 31}, 1);
    log.defects[0].photos["1"] = {};
    log.defects[0].removePhoto("2");
    return {QJsonDocument(log.toJson()).toJson(QJsonDocument::Compact)};
}

}  // namespace

std::vector<FuzzTarget> modelTargets() {
    return {{"model-file", readModelJson, modelFileSeeds},
            {"register-list", readListOfRegisters, registerListSeeds},
            {"defects", readDefectLog, defectLogSeeds}};
}

}  // namespace fsuscope::test
