#include "app/cli/json_record.h"

#include "core/base/text.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace fsuscope::cli {

JsonRecord& JsonRecord::put(const char* key, const QByteArray& json) {
    members_.append(members_.isEmpty() ? "\"" : ",\"").append(key).append("\":").append(json);
    return *this;
}

JsonRecord& JsonRecord::text(const char* key, const QString& value) {
    QString json(u'"');
    for (const QChar c : value) {
        if (c == u'"' || c == u'\\') json += u'\\';
        // Some readers of lines also split at U+0085, U+2028 and U+2029.
        if (c.category() == QChar::Other_Control || c == QChar::LineSeparator || c == QChar::ParagraphSeparator) {
            json += "\\u" + QString::number(c.unicode(), 16).rightJustified(4, '0');
        } else {
            json += c;
        }
    }
    return put(key, json.append(u'"').toUtf8());
}

JsonRecord& JsonRecord::number(const char* key, std::optional<double> value) {
    return put(key, value ? formatNumber(*value).toLatin1() : "null");
}

JsonRecord& JsonRecord::integer(const char* key, std::optional<qint64> value) {
    return put(key, value ? QByteArray::number(*value) : "null");
}

JsonRecord& JsonRecord::flag(const char* key, bool value) {
    return put(key, value ? "true" : "false");
}

JsonRecord& JsonRecord::cell(const char* key, const sheet::Cell& value) {
    if (const auto* string = std::get_if<QString>(&value)) return text(key, *string);
    return number(key, std::holds_alternative<double>(value) ? std::optional(std::get<double>(value)) : std::nullopt);
}

JsonRecord& JsonRecord::list(const char* key, const std::vector<JsonRecord>& records) {
    QByteArrayList items;
    for (const JsonRecord& record : records) items << record.bytes();
    return put(key, '[' + items.join(',') + ']');
}

JsonRecord& JsonRecord::texts(const char* key, const QStringList& values) {
    return put(key, QJsonDocument(QJsonArray::fromStringList(values)).toJson(QJsonDocument::Compact));
}

}  // namespace fsuscope::cli
