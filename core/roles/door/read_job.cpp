#include "core/roles/door/read_job.h"

#include "core/roles/door/door_role.h"

namespace fsuscope::door {

ReadJob::ReadJob(Session& session, const Read& read) : console_(doorOf(session)), read_(read) {}

void ReadJob::begin() {
    const Done done = [this](const Outcome& outcome) { finish(outcome); };
    switch (read_.what) {
        case Read::What::Status: return readStatus(console_, read_.address, done);
        case Read::What::Clock: return readClock(console_, read_.address, done);
        case Read::What::StatusAndClock:
            return readStatus(console_, read_.address, [=, this](const Outcome& status) {
                status.problem ? done(status) : readClock(console_, read_.address, done);
            });
        case Read::What::Users: return readUsers(console_, read_.address, done);
        case Read::What::Records: return readRecords(console_, read_.address, read_.mostRecords, done);
        case Read::What::Scan: return scan(console_, read_.deviceClass, read_.address, read_.lastAddress, done);
    }
}

}  // namespace fsuscope::door
