#pragma once

#include "core/roles/files/file_writer.h"
#include "core/session/session.h"

namespace fsuscope {

/// The client of the unit's file service. Where the session is also the unit's SC, it asks the unit for the account.
class FileRole : public SessionRole {
public:
    explicit FileRole(Session& session);

    FileClient& client() { return client_; }
    FileWriter& writer() { return writer_; }
    void stop() override { client_.stop(); }

private:
    FileClient client_;
    FileWriter writer_;
};

inline FileClient& filesOf(Session& session) {
    return session.role<FileRole>().client();
}

}  // namespace fsuscope
