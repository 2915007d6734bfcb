#include "core/sim/line_readings.h"

#include <QtEndian>
#include <cmath>
#include <numbers>

#include "core/base/json_file.h"

namespace fsuscope::sim {
namespace {

using namespace linemonitor;

constexpr int kPieces = 3;
constexpr qsizetype kPhotoPiece = 1000;
constexpr double kTurn = 2 * std::numbers::pi;

struct Drift {
    const char* field;
    double middle;
    double swing;
};
constexpr Drift kDrifts[] = {
    {"Average_WindSpeed_10min", 6.2, 2.5},
    {"Average_WindDirection_10min", 135, 30},
    {"Max_WindSpeed", 10.4, 2.5},
    {"Extreme_WindSpeed", 13.8, 2.5},
    {"Standard_WindSpeed", 5.1, 2},
    {"Air_Temperature", -1.5, 3},
    {"Humidity", 84, 9},
    {"Air_Pressure", 968.4, 2},
    {"Precipitation", 1.2, 0.8},
    {"Precipitation_Intensity", 0.2, 0.1},
    {"Radiation_Intensity", 180, 120},
    {"Inclination", 3.4, 0.3},
    {"Inclination_X", 2.1, 0.2},
    {"Inclination_Y", 2.7, 0.2},
    {"Angle_X", 0.12, 0.02},
    {"Angle_Y", 0.15, 0.02},
    {"Strain_Amplitude", 95, 25},
    {"Bending_Amplitude", 0.142, 0.04},
    {"Vibration_Frequency", 32.5, 6},
    {"Conductor_Sag", 11.85, 0.2},
    {"Toground_Distance", 18.4, -0.2},
    {"Angle", 7.6, 0.2},
    {"Line_Temperature", 14.5, 4},
    {"Equal_IceThickness", 4.5, 1.5},
    {"Tension", 18200, 600},
    {"Tension_Difference", 420, 90},
    {"Original_Tension", 18150, 600},
    {"Windage_Yaw_Angle", 8.5, 3},
    {"Deflection_Angle", 1.4, 0.5},
    {"Least_Clearance", 3.62, 0.15},
    {"U_Gallop_Amplitude", 0.85, 0.3},
    {"U_Vertical_Amplitude", 0.8, 0.3},
    {"U_Horizontal_Amplitude", 0.28, 0.1},
    {"U_AngleToVertical", 14, 4},
    {"U_Gallop_Frequency", 0.42, 0.05},
    {"ESDD", 0.046, 0.002},
    {"NSDD", 0.31, 0.01},
    {"Daily_Max_Temperature", 4.5, 0},
    {"Daily_Min_Temperature", -5.5, 0},
    {"Daily_Max_Humidity", 96, 0},
    {"Daily_Min_Humidity", 71, 0},
    {"Battery_Voltage", 12.6, 0.4},
    {"Operation_Temperature", 6, 3},
    {"Battery_Capacity", 34, 2},
    {"Total_Working_Time", 9120, 0},
    {"Working_Time", 312, 0},
    {"Send_Flow", 4'812'000, 0},
    {"Receive_Flow", 356'000, 0},
    {"Line_Temperature1", 14.5, 4},
    {"Line_Temperature2", 15.2, 4},
    {"WindSpeed", 6.8, 2.5},
    {"WindDirection", 135, 30},
};

void addDrifts(frames::Layout layout, const QString& suffix, qint64 time, QVariantMap& values) {
    for (const frames::Field& field : layout) {
        addDrifts(field.members(), "1", time, values);
        const Drift* drift = std::ranges::find(kDrifts, std::string_view(field.name), &Drift::field);
        if (drift == std::end(kDrifts)) continue;
        const double phase = static_cast<double>(time % 86'400) * kTurn + 900.0 * static_cast<double>(drift - kDrifts);
        const double value =
            drift->middle + drift->swing * (0.8 * std::sin(phase / 10'800) + 0.2 * std::sin(phase / 135));
        const double scale = std::pow(10, field.decimals);
        values[field.name + suffix] = std::round(value * scale) / scale;
    }
}

template <typename Number>
void append(QByteArray& bytes, Number number) {
    bytes.resize(bytes.size() + static_cast<qsizetype>(sizeof number));
    qToLittleEndian(number, bytes.end() - sizeof number);
}

QByteArray pieceOf(int code, int piece) {
    QByteArray bytes;
    const int count = code == Track ? 60 : 120;
    for (int i = piece * count; i < (piece + 1) * count; ++i) {
        const double angle = kTurn * i / (code == Track ? 45 : 24);
        const double beat = 1 + 0.25 * std::sin(angle / 6);
        if (code != Track) {
            append(bytes, static_cast<quint16>(500 + 95 * beat * std::sin(angle)));
            continue;
        }
        for (const double axis : {0.06 * std::sin(angle + 1), 0.28 * std::sin(angle + 0.9), 0.8 * std::sin(angle)})
            append(bytes, static_cast<float>(std::round(axis * beat * 1000) / 1000));
    }
    return bytes;
}

}  // namespace

std::vector<QVariantMap> lineReadings(const Packet& packet, qint64 time) {
    const int code = packet.kind;
    QVariantMap values{{"Component_ID", kLineComponentId},
                       {"Time_Stamp", time},
                       {"Clocktime_Stamp", time},
                       {"Unit_Sum", 1},
                       {"Unit_No", 1},
                       {"T_Sensor_Num", 1},
                       {"SamplePack_Sum", kPieces},
                       {"SmartEquip_Name", "Simulated line monitor"},
                       {"Model", "SIM-1"},
                       {"Essential_Info_Version", "1.0.0.0"},
                       {"Bs_Manufacturer", "FSU Scope"},
                       {"Bs_Identifier", "SIM0001"},
                       {"Protocol_Version", "1.2.0.0"}};
    addDrifts(packet.request, {}, time, values);
    if (code != Waveform && code != Track) return {values};
    std::vector<QVariantMap> pieces;
    for (int piece = 0; piece < kPieces; ++piece) {
        values["SamplePack_No"] = piece + 1;
        values[code == Track ? "Displacement" : "Strain_Data"] = pieceOf(code, piece);
        pieces.push_back(values);
    }
    return pieces;
}

QByteArrayList linePhotoPieces() {
    const QByteArray photo = readWholeFile(":/demo/tower.jpg").value_or(QByteArray());
    QByteArrayList pieces;
    for (qsizetype at = 0; at < photo.size(); at += kPhotoPiece) pieces << photo.mid(at, kPhotoPiece);
    return pieces;
}

}  // namespace fsuscope::sim
