#pragma once

#include "core/roles/upper_sc/sc_client.h"
#include "core/writes/write_run.h"

namespace fsuscope {

/// Writes that change the lower SC or the site behind it. Each Write's `order` is its cinterface::Message.
namespace lower_sc {

/// The user's `chosen` NodeType overrides the `known` one. If they differ, the write is marked risky.
Result<Write> control(const cinterface::Tid& point, std::optional<int> chosen, std::optional<int> known,
                      const QString& value);
Result<Write> password(const QString& user, const QString& newPassword);
Write clockSetting();
Write alarmSync();

}  // namespace lower_sc

/// The C interface's part in a write.
class ScWriter : public Writer {
public:
    explicit ScWriter(ScClient& client) : client_(client) {}

    QString destination() const override { return client_.channel().opening(); }
    void identify(const Write& write, const Identified& done) override;
    void inspect(Write write, WriteDone done) override;
    void carryOut(const RunPtr& run, Next done) override;

private:
    void readBack(const RunPtr& run, int triesLeft, const Next& done);

    ScClient& client_;
};

}  // namespace fsuscope
