#pragma once

#include "core/commission/defects/defect_log.h"
#include "core/store/session_reader.h"

namespace fsuscope::commission {

struct Evidence;
struct Paperwork;
class WalkTest;

enum class DefectPhotos { Read, Left };

/// The chosen unit's defects, open or not: those that the session keeps, brought up to date by its checks, its walk
/// test and its discharges.
Result<DefectLog> readDefects(SessionReader& session, DefectPhotos photos = DefectPhotos::Read);
/// The same, and quick, for a caller that has the evidence already.
Result<DefectLog> readDefects(SessionReader& session, const Evidence& evidence, const WalkTest& walk,
                              DefectPhotos photos = DefectPhotos::Read);
/// Only what the session keeps.
Result<DefectLog> readKeptDefects(SessionReader& session, DefectPhotos photos = DefectPhotos::Read);

/// The results of its checks and discharges.
Result<std::vector<Sighting>> readSightings(SessionReader& session, const Paperwork& paperwork);

/// The attachments to store, to bring a session that keeps `before` up to date.
std::vector<Attachment> defectAttachments(const DefectLog& log, const DefectLog& before = {});

/// Ends a visit whose session has been closed: carries the `earlier` defects into it, and has it keep all that failed,
/// so that a later run which skips the check loses nothing.
Result<DefectLog> settleDefects(const QString& sessionFile, const DefectLog& earlier, Instant visitBegan);

}  // namespace fsuscope::commission
