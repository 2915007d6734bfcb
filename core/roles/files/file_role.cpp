#include "core/roles/files/file_role.h"

namespace fsuscope {

FileRole::FileRole(Session& session) : SessionRole(session), client_(session), writer_(session, client_) {
    session.writes().add(writer_, {Subject::Upload, Subject::Rename, Subject::Delete});
}

}  // namespace fsuscope
