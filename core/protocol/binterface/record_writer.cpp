#include "core/protocol/binterface/record_writer.h"

#include "core/protocol/xml/document.h"

namespace fsuscope::binterface {
namespace {

using Shape = Field::Shape;

QByteArray nameOf(const Field& field, const Record& record) {
    if (const Fields::Entry* own = field.shape == Shape::List ? record.fields.find(Role::Element) : nullptr)
        return own->text.toUtf8();
    const Fields::Entry* entry =
        field.count == 0 && field.datum.role != Role::Detail ? record.fields.find(field.datum.role) : nullptr;
    if (entry && !entry->spelling.isEmpty()) return entry->spelling.toUtf8();
    return {field.name.data(), static_cast<qsizetype>(field.name.size())};
}

QByteArray valueOf(const Field& field, const Record& record) {
    const Fields::Entry* entry = record.fields.find(field.datum.role);
    if (entry) return xml::escape(entry->text);
    return field.nullWhenEmpty ? "NULL" : "";
}

bool hasContent(const Field& field, const Record& record) {
    if (field.shape == Shape::List) {
        return std::ranges::any_of(record.children, [&](const Record& child) { return child.item == field.item; });
    }
    if (field.shape != Shape::Group) return record.fields.find(field.datum.role) != nullptr;
    return std::ranges::any_of(field.children(), [&](const Field& child) { return hasContent(child, record); });
}

void writeElement(QByteArray& out, const Field& field, const Record& record, Form form) {
    const QByteArray name = nameOf(field, record);
    out += '<' + name;
    QByteArray inner = field.count == 0 && field.shape != Shape::Group ? valueOf(field, record) : QByteArray();
    for (const Field& child : field.children()) {
        const bool mayLack = !child.required || (record.fromUnit && child.shape == Shape::Attribute);
        if ((mayLack && !hasContent(child, record)) || (child.form != Form::Both && child.form != form)) continue;
        if (child.shape == Shape::Attribute) {
            out += (out.endsWith('<') ? "" : " ") + nameOf(child, record) + "=\"" + valueOf(child, record) + '"';
        } else if (child.shape == Shape::List) {
            for (const Record& item : record.children) {
                if (item.item == child.item) writeElement(inner, child, item, form);
            }
        } else {
            writeElement(inner, child, record, form);
        }
    }
    for (const Fields::Entry& entry : record.fields.entries()) {
        if (entry.role != Role::Unknown) continue;
        const bool nested = entry.spelling.contains('/');
        if (nested ? field.shape == Shape::Group && entry.spelling.section('/', 0, 0) == asString(field.name)
                   : field.shape == Shape::List)
            out += ' ' + entry.spelling.section('/', -1).toUtf8() + "=\"" + xml::escape(entry.text) + '"';
    }
    out += inner.isEmpty() ? QByteArray("/>") : '>' + inner + "</" + name + '>';
}

}  // namespace

QByteArray writeRecord(const MessageSpec& spec, bool isReply, const Record& record) {
    const QByteArray root = isReply ? "Response" : "Request";
    QByteArray out = R"(<?xml version="1.0" encoding="UTF-8"?><)" + root + "><PK_Type><Name>" +
                     spec.fullName(isReply).toLatin1() + "</Name>";
    if (spec.code != 0) out += "<Code>" + QByteArray::number(spec.code + isReply) + "</Code>";
    out += "</PK_Type>";
    writeElement(out, group("Info", spec.fields(isReply)), record,
                 record.fields.find(Role::Edition) ? Form::Later : Form::Earlier);
    return out + "</" + root + '>';
}

}  // namespace fsuscope::binterface
