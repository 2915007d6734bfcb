#include "ui/session/commands/delivery_commands.h"

#include "ui/session/commands/dispatch.h"

namespace fsuscope::ui::command {

void reviewDelivery(SessionHandle& session, const std::vector<commission::OwedAlarm>& picked,
                    const commission::DeliveryTarget& target, Callback<Write> done) {
    const Dispatch there(session);
    there.post([=, answer = there.answer(done)](Session& open) {
        commission::enableDelivery(open);
        open.writes().review(commission::deliveryOf(picked, target), answer);
    });
}

}  // namespace fsuscope::ui::command
