#include "core/base/tr.h"
#include "core/site/alarm_book.h"

namespace fsuscope {

QString endingName(Ending ending) {
    return QStringList{"clean", "refused", "unanswered", "other-serial"}.value(static_cast<int>(ending));
}

QString endingLabel(Ending ending) {
    switch (ending) {
        case Ending::Refused: return Tr::tr("The SC refused the END");
        case Ending::Unanswered: return Tr::tr("The SC did not answer the END");
        case Ending::OtherSerial: return Tr::tr("The END has another serial");
        case Ending::Clean: break;
    }
    return {};
}

Ending Episode::ending() const {
    if (!reported(end)) return Ending::Clean;
    if (end->sc.failed()) return end->sc.receipt == Receipt::Refused ? Ending::Refused : Ending::Unanswered;
    // A unit's log may have serials of its own, which no SC sees, so those are not compared.
    const bool sent = reported(begin) && begin->source != AlarmSource::Logged && end->source != AlarmSource::Logged;
    return sent && normalSerial(begin->serial) != normalSerial(end->serial) ? Ending::OtherSerial : Ending::Clean;
}

bool Episode::timedByUs() const {
    return begin && reported(end) && begin->time && end->time && *end->time <= *begin->time &&
           end->source != AlarmSource::Logged && end->at - begin->at >= 1000;
}

std::optional<qint64> Episode::seconds() const {
    if (!begin || !end || begin->alreadyStanding) return std::nullopt;
    // Do not mix the unit's time with ours: the difference would include its clock's error.
    const bool byUnit = begin->time && end->time && !timedByUs();
    return qMax<qint64>(0, byUnit ? end->time->seconds - begin->time->seconds : (end->at - begin->at + 500) / 1000);
}

WallTime Episode::endTime() const {
    const bool repeated = timedByUs() && end->time == begin->time;
    return repeated ? WallTime{begin->time->seconds + seconds().value_or(0)} : end->shownTime();
}

}  // namespace fsuscope
