#pragma once

#include "tests/ui/window_fixture.h"

namespace fsuscope::test {

/// A job of three sites on loopback. East and West have an address in the list, and Hill has none.
struct JobWindow : Window {
    static constexpr char kEast[] = "44000000000001";
    static constexpr char kWest[] = "44000000000002";
    static constexpr char kHill[] = "44000000000003";

    std::unique_ptr<sim::SimulatedUnit> east = serve(kEast);
    /// Its clock fails the checks.
    std::unique_ptr<sim::SimulatedUnit> west = serve(kWest, 650);

    std::unique_ptr<sim::SimulatedUnit> serve(const char* id, qint64 clockOffset = 0) const;
    QString write(const QString& name, const QString& content) const;
    QString siteList() const;
    QString jobPath() const { return folder.filePath("jobs/Spring"); }

    /// Fills in the form, and leaves it open.
    void describeJob() const;
    void createJob() const;
    void select(const char* unitId) const;
    void givePassword(const QString& password, bool inKeychain) const;
    void awaitUnit(const char* unitId) const;
    void runChecks() const;
    void disconnect() const;
    /// A cell of the site's row.
    QString shown(const char* unitId, int column) const;
    void awaitShown(const char* unitId, int column, const QString& part) const;
};

}  // namespace fsuscope::test
