#include "ui/session/notices.h"

namespace fsuscope::ui {

void Notices::answer(const Notice& notice) {
    withdraw("failure");
    withdraw("done");
    post(notice);
}

}  // namespace fsuscope::ui
