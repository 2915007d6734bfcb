#pragma once

#include "core/roles/sc/settings_reader.h"
#include "core/roles/sc/writes/unit_identity.h"
#include "core/roles/sc/writes/unit_run.h"

namespace fsuscope {

/// The B interface's part in a write.
class UnitWriter : public QObject, public Writer {
    Q_OBJECT

public:
    struct Options {
        QString dataFolder{};        ///< For the imported dictionary, whose ranges count among the risks.
        bool omitSetValues = false;  ///< Omit set values from a message that sets limits.
    };

    UnitWriter(UnitClient& client, const UnitTracker& tracker, Recorder& recorder, Options options);

    SettingsReader& reader() { return reader_; }
    UnitIdentity& identity() { return identity_; }

    QString destination() const override { return identity_.destination(); }
    /// The real SC is about to write something of this kind.
    void noteScWrite(Subject subject) { ++scWrites_[subject]; }
    int othersWrites(const Plan& plan) const override;
    void identify(const Write&, const Identified& done) override { identity_.check(done); }
    void inspect(Write write, WriteDone done) override;
    /// Takes the session's snapshot, if it has none, and then reads once more.
    void prepare(Write write, const WriteOptions& options, WriteDone done) override;
    void carryOut(const RunPtr& run, Next done) override;

signals:
    /// A change that the unit has taken, with its secret.
    void taken(const fsuscope::Change& change);

private:
    Write holdAgainst(Write write, const Fresh& fresh) const;
    Site siteFor(const Fresh& fresh) const;
    /// A threshold appears both in the threshold list and in its device's configuration. Rereads the one not written.
    void readOtherPlace(const UnitRun& run, const Next& next);
    void sendOthers(const UnitRun& run, size_t from, const Next& done);

    UnitClient& client_;
    const UnitTracker& tracker_;
    Recorder& recorder_;
    Options options_;
    SettingsReader reader_;
    UnitIdentity identity_;
    QHash<PointKey, Sample> latest_;       ///< A fresh read may hold only what has changed.
    QHash<QString, size_t> signalCounts_;  ///< Of each device, as last read.
    std::map<Subject, int> scWrites_;
};

}  // namespace fsuscope
