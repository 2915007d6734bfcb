#include "core/sim/base_station.h"

namespace fsuscope::sim {
namespace {

PointPlan measured(const char* signal, Motion motion, int count = 0) {
    return {signal, PointType::AI, motion, count};
}

PointPlan state(const char* signal, double value, int count = 0) {
    return {signal, PointType::DI, {value, 0, 600, 0, 0}, count};
}

PointPlan setting(const char* signal, double value) {
    return {signal, PointType::AO, {value}};
}

PointPlan control(const char* signal, int count = 0) {
    return {signal, PointType::DO, {}, count};
}

/// An alarm on the points that the dictionary says it watches.
PointPlan limit(const char* signal, int level, double threshold, int count = 0) {
    return {signal, PointType::DI, {}, count, level, threshold};
}

/// An alarm that stands while its motion is above a half.
PointPlan contact(const char* signal, int level, Motion motion = {}, int count = 0) {
    return {signal, PointType::DI, motion, count, level};
}

std::vector<PointPlan> batteryString() {
    return {measured("007302", {53.5, 0.1, 240, 0.02, 2}),
            measured("007301", {26, 0.8, 500, 0.05}),
            measured("007307", {0.6, 0.2, 300, 0.05}),
            measured("007308", {}),
            state("007401", 1),
            measured("007303", {2.229, 0.012, 900, 0.001, 3}, 24),
            measured("007305", {0.42, 0.03, 3000, 0, 2}, 24),
            limit("007001", 2, 57.6),
            limit("007002", 1, 47),
            limit("007003", 3, 40),
            limit("007005", 3, 1.9, 24)};
}

std::vector<PointPlan> airConditioner(bool running) {
    return {state("015401", running),
            state("015402", 1),
            setting("015201", 26),
            measured("015403", {28, 1.2, 160, 0.1}),
            measured("015404", running ? Motion{6.2, 1.1, 120, 0.1} : Motion{}),
            control("015101"),
            control("015102"),
            limit("015017", 3, 38),
            contact("015010", 2),
            contact("015012", 2)};
}

}  // namespace

const std::vector<DevicePlan>& baseStation() {
    static const std::vector<DevicePlan> devices{
        {"060100000000101",
         "1#开关电源",
         "Power supply 1",
         "SIM-48/300",
         {measured("006308", {53.5, 0.12, 45, 0.03, 2}),
          measured("006309", {62, 7, 70, 0.8}),
          measured("006312", {1.2, 0.4, 300, 0.1}),
          measured("006301", {222, 3, 190, 0.4}),
          measured("006302", {220, 3, 230, 0.4}),
          measured("006303", {224, 3, 170, 0.4}),
          measured("006304", {5.4, 0.6, 70, 0.1}),
          measured("006305", {5.2, 0.6, 70, 0.1}),
          measured("006306", {5.5, 0.6, 70, 0.1}),
          measured("006307", {50, 0.04, 100, 0.01, 2}),
          measured("006310", {10.5, 1.2, 70, 0.2}, 6),
          measured("006311", {41, 2, 400, 0.2}, 6),
          measured("006318", {6}),
          state("006401", 1, 6),
          state("006402", 1),
          setting("006201", 56.4),
          setting("006202", 53.5),
          setting("006207", 50),
          control("006101", 6),
          control("006102", 6),
          limit("006012", 1, 46),
          limit("006013", 1, 58),
          limit("006021", 2, 48),
          limit("006022", 2, 57),
          limit("006010", 3, 240),
          limit("006037", 3, 264),
          limit("006038", 3, 176),
          limit("006043", 3, 75, 6),
          contact("006001", 1),
          contact("006031", 2),
          contact("006040", 3, {}, 6),
          contact("006035", 3, {1})}},  // It stood before anyone came, so it is never reported.
        {"070100000000101", "1#蓄电池组", "Battery string 1", "SIM-500Ah", batteryString()},
        {"070100000000102", "2#蓄电池组", "Battery string 2", "SIM-500Ah", batteryString()},
        {"150100000000101", "1#空调", "Air conditioner 1", "SIM-3P", airConditioner(true)},
        {"150100000000102", "2#空调", "Air conditioner 2", "SIM-3P", airConditioner(false)},
        {"170100000000101",
         "机房环境",
         "Room environment",
         "SIM-ENV",
         {measured("017301", {29.3, 2.4, 80, 0.05}), measured("017302", {48, -6, 80, 0.3}), limit("017010", 2, 38),
          limit("017011", 3, 30), limit("017012", 4, 5), limit("017013", 4, 85), limit("017014", 4, 15),
          contact("017001", 1), contact("017002", 1), contact("017004", 4), contact("017020", 4, {-0.4, 1, 130})}},
        {"760300000000101",
         "FSU",
         "FSU",
         "SIM-FSU",
         {measured("076301", {37, 0, 600, 0, 0}), measured("076302", {46, 2, 300, 0.4}),
          measured("076303", {18, 6, 50, 2}), limit("076018", 3, 90), limit("076019", 3, 90), limit("076020", 3, 90),
          contact("076501", 2), contact("076505", 3)}},
        {"920100000000101",
         "市电电表",
         "Mains meter",
         "SIM-M3",
         {measured("092301", {223, 3, 190, 0.4}), measured("092302", {221, 3, 230, 0.4}),
          measured("092303", {225, 3, 170, 0.4}), measured("092304", {11.8, 1.5, 120, 0.2}),
          measured("092305", {5.9, 0.6, 70, 0.1}), measured("092306", {6.1, 0.6, 70, 0.1}),
          measured("092314", {0.97, 0.01, 120, 0, 2}), measured("092315", {50, 0.04, 100, 0.01, 2}),
          measured("092316", {48213, 8000, 36'000'000, 0, 2}), measured("092330", {5.1, 0.5, 70, 0.05, 2}),
          contact("092001", 2), limit("092004", 3, 264), limit("092005", 3, 176)}},
        {"930100000000101",
         "机房门禁",
         "Door controller",
         "SIM-D1",
         {{"093401", PointType::DI, {-0.4, 1, 130, 0, 0}},
          state("093402", 0),
          setting("093201", 30),
          control("093101"),
          contact("093001", 2),
          contact("093003", 3)}},
    };
    return devices;
}

const std::vector<Effect>& controlEffects() {
    static const std::vector<Effect> effects{{"006202", "006308"},    {"006101", "006401", 1}, {"006102", "006401", 0},
                                             {"015101", "015401", 1}, {"015102", "015401", 0}, {"093101", "093402", 1}};
    return effects;
}

}  // namespace fsuscope::sim
