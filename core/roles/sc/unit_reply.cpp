#include "core/roles/sc/unit_reply.h"

#include <algorithm>

#include "core/base/findings/http.h"
#include "core/base/findings/xml.h"
#include "core/protocol/binterface/findings.h"
#include "core/protocol/http/findings.h"

namespace fsuscope {

bool UnitReply::causeNames(std::initializer_list<QStringView> words) const {
    return content.verdict && std::ranges::any_of(words, [&](QStringView word) {
               return content.verdict->cause.contains(word, Qt::CaseInsensitive);
           });
}

// Firmware numbers its results in more than one way, so a cause in words counts before the number.
bool UnitReply::blamesCredentials() const {
    return causeNames({u"token", u"auth", u"passw", u"pwd", u"signature", u"credential", u"appid", u"illegal",
                       u"denied", u"令牌", u"鉴权", u"认证", u"授权", u"密码", u"口令", u"签名", u"非法"});
}

UnitReply::Reach UnitReply::reach() const {
    if (foreign) return Reach::SomeServer;
    if (understood()) return Reach::Understood;
    if (fromOtherUnit()) return Reach::OtherUnit;
    if (answered) return Reach::Unsupported;
    if (status == 200 && problem &&
        problem->id.isAnyOf({finding::kHttpTruncated, finding::kHttpPackedDamaged, finding::kLinkClosed}))
        return Reach::Damaged;
    if (problem && problem->id.isAnyOf({finding::kHttpRefused, finding::kSoapFault})) return Reach::TurnedAway;
    // A certificate or a handshake that failed shows that something is there, and says what to mend.
    const bool silent =
        !problem || problem->id.isAnyOf({finding::kLinkUnreachable, finding::kLinkTimeout, finding::kLinkClosed});
    if (!silent && (problem->id.topic() == Topic::Tls || problem->id.topic() == Topic::Link)) return Reach::TurnedAway;
    return status > 0 ? Reach::SomeServer : Reach::Nothing;
}

}  // namespace fsuscope
