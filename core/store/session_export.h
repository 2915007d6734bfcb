#pragma once

#include "core/base/platform.h"
#include "core/sheet/sheet_writer.h"
#include "core/site/dictionary.h"
#include "core/store/session_reader.h"

namespace fsuscope {

enum class SessionPart { Messages, Samples, Alarms, Findings, Changes };
/// Whose samples or alarms are exported. With all units, a table has a last column for the FSUID.
enum class WhichUnits { Chosen, All };

/// Where the user's imported dictionary is kept.
QString importedDictionaryFile(const QString& dataFolder);
/// What that file holds, or nothing where it cannot be read.
Dictionary importedNames(const QString& dataFolder = platform::dataFolder());
/// The same, in the form in which a session keeps them.
QJsonObject namesToKeep(const QString& dataFolder = platform::dataFolder());
/// The imported names that a session's verdicts go by: its own, or this computer's where it is too old to have any.
Result<Dictionary> namesOf(SessionReader& session, const QString& dataFolder = platform::dataFolder());

/// The stored site, with its dialect's dictionary and the session's names. This computer's fill the gaps.
Result<Site> loadSite(SessionReader& session);

/// Each beginning and end once, in order of arrival. One that was both read from a point and reported is the report.
std::vector<Alarm> alarmEvents(const Site& site);

/// Calls `visit` with each of those units chosen in turn, until it fails.
Result<> forEachUnit(SessionReader& session, WhichUnits which, const std::function<Result<>()>& visit);
/// The chosen unit's findings, or all of them where none has been chosen.
Result<> forEachChosenFinding(SessionReader& session, const std::function<void(Instant, const Finding&)>& visit);

/// Visits the rows of one part, and stops when `visit` returns false.
Result<> forEachRow(SessionReader& session, SessionPart part, const std::function<bool(const sheet::Row&)>& visit,
                    WhichUnits which = WhichUnits::Chosen);
/// The same for some of the messages, in the order given.
Result<> forEachMessageRow(SessionReader& session, const std::vector<qint64>& ids,
                           const std::function<bool(const sheet::Row&)>& visit);
QStringList headersOf(SessionPart part, WhichUnits which = WhichUnits::Chosen);

/// To a .csv or .xlsx file. `goOn` is told the rows done; if it returns false, no file is left.
Result<> exportTable(SessionReader& session, SessionPart part, const QString& file, const OutputGuard& guard,
                     const std::function<bool(qint64)>& goOn = {}, WhichUnits which = WhichUnits::Chosen);
Result<> exportMessages(SessionReader& session, const std::vector<qint64>& ids, const QString& file,
                        const OutputGuard& guard, const std::function<bool(qint64)>& goOn = {});

}  // namespace fsuscope
