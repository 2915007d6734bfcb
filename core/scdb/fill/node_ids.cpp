#include "core/scdb/fill/node_ids.h"

#include <QRegularExpression>

#include "core/protocol/cinterface/layouts.h"

namespace fsuscope::scdb {

QString textOf(const cinterface::Tid& id) {
    return QStringList{QString::number(id.type), id.site, id.device, id.signal, id.number}.join(',');
}

std::optional<cinterface::Tid> tidIn(const QString& text) {
    using namespace cinterface;
    static const QRegularExpression separator(R"(\s*[,;|/.]\s*|\s+)");
    QStringList parts = text.trimmed().split(separator);
    // A site's ID that fills its field has no padding to tell where it ends.
    if (parts[0].size() > kSiteIdSize) parts = QString(text.trimmed()).insert(kSiteIdSize, ',').split(separator);
    const bool typed = parts.size() > 1 && parts[0].size() <= 1;
    const int type = typed ? parts.takeFirst().toInt() : AlarmNode;
    if (parts[0].isEmpty() || parts.size() > 4) return std::nullopt;
    return Tid{type, parts[0], parts.value(1), parts.value(2), parts.value(3)}.scope();
}

}  // namespace fsuscope::scdb
