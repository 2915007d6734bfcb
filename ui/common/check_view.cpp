#include "ui/common/check_view.h"

#include "core/base/tr.h"
#include "ui/common/theme.h"

#include <array>

namespace fsuscope::ui {

Icon iconOf(commission::Verdict verdict) {
    constexpr std::array kIcons{Icon::Check, Icon::Warning, Icon::Cross, Icon::Waiting};
    return kIcons.at(static_cast<size_t>(verdict));
}

QString checkHtml(const commission::Check& check) {
    QString html = QString("<p><b style='color:%1'>%2</b>&nbsp; <b>%3</b><br>%4")
                       .arg(color(check.tone()).name(), check.label(), check.title.toHtmlEscaped(),
                            check.fullText(500).toHtmlEscaped().replace('\n', "<br>• "));
    if (!check.advice.isEmpty())
        html += "<br><b>" + Tr::tr("What to do: %1").arg("</b>" + check.advice.toHtmlEscaped());
    if (!check.basis.isEmpty())
        html += QString("<br><span style='color:%1'>%2</span>")
                    .arg(color(Tone::Muted).name(), (check.id + " · " + check.basis).toHtmlEscaped());
    return html + "</p>";
}

}  // namespace fsuscope::ui
