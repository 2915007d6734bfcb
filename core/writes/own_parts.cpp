#include "core/writes/own_parts.h"

#include <QRegularExpression>
#include <algorithm>

#include "core/base/secrets.h"
#include "core/protocol/xml/document.h"

namespace fsuscope {
namespace {

using Entry = Fields::Entry;

constexpr QStringView kOtherMask = u"********";

QString textOf(const Entry& entry) {
    if (entry.role != Role::Unknown || entry.isElement()) return entry.text;
    return entry.spelling.section('/', -1) + "=\"" + entry.text + '"';
}

const Entry* entryFor(const Fields& fields, const Change& change) {
    if (change.role != Role::Unknown) return fields.find(change.role);
    return change.item.entries().empty() ? nullptr : fields.findUnknown(change.item.entries().front().spelling);
}

const Entry* remembered(const Change& change, const QString& text) {
    const auto found = std::ranges::find_if(
        change.item.entries(), [&](const Entry& entry) { return entry.role == change.role && textOf(entry) == text; });
    return found == change.item.entries().end() ? nullptr : &*found;
}

QString escaped(const QString& text) {
    return QString::fromUtf8(xml::escape(text));
}

QString clearOf(const Entry* entry) {
    return entry && entry->own ? entry->own->clear : QString();
}

/// It keeps the place of the one that it replaces.
Entry newEntry(const Change& change, const Entry* present) {
    const Entry* known = remembered(change, change.after);
    Entry entry = known ? *known : Entry{change.role, change.after};
    Fields::Own own = entry.own ? *entry.own : Fields::Own();
    if (present) entry.spelling = present->spelling;
    if (present) own.before = present->own ? present->own->before : QString();
    own.masked = own.masked || holdsMask(entry.text);
    if (own.masked && present && present->text == entry.text && change.secret.isEmpty()) return *present;
    if (own.masked) {
        const QString markup = own.markup.isEmpty() ? escaped(entry.text) : own.markup;
        own.clear =
            change.secret.isEmpty() ? fillMasks(markup, clearOf(present)).value_or(QString()) : escaped(change.secret);
    }
    entry.own = std::make_shared<Fields::Own>(std::move(own));
    return entry;
}

}  // namespace

QString presentValue(const Fields& fields, const Change& change) {
    const Entry* entry = entryFor(fields, change);
    if (change.role == Role::Unknown) return entry ? textOf(*entry) : QString();
    QString text = fields.text(change.role);
    if (change.secret.isEmpty() || clearOf(entry).isEmpty()) return text;
    const QString clear = xml::unescape(clearOf(entry)).trimmed();
    if (clear == change.secret) return change.after;
    return fillMasks(change.after, clear) == change.secret ? text
                                                           : text.replace(kMask.toString(), kOtherMask.toString());
}

bool differsBeyondMasks(const QString& a, const QString& b) {
    static const QRegularExpression masks(R"(\*{6,})");
    return QString(a).remove(masks) != QString(b).remove(masks);
}

bool replacedSecret(const Change& change) {
    static const QRegularExpression other(R"((?<!\*)\*{8}(?!\*))");
    return change.before && change.before->contains(other) && holdsMask(*change.before);
}

void applyTo(Fields& fields, const Change& change) {
    const Entry* present = entryFor(fields, change);
    if (change.role == Role::Unknown && change.after.isEmpty()) {
        if (present) fields.removeUnknown(QString(present->spelling));
    } else if (remembered(change, change.after) || holdsMask(change.after)) {
        fields.put(newEntry(change, present));
    } else if (change.role != Role::Unknown) {
        fields.set(change.role, change.after);
    }
}

void hideSecret(Change& change) {
    if (change.role == Role::Unknown || holdsMask(change.after)) return;
    if (QString masked = maskText(change.after); masked != change.after)
        change.secret = std::exchange(change.after, std::move(masked));
}

void rememberEntry(Change& change, const Fields& fields) {
    const Entry* entry = entryFor(fields, change);
    const bool needed = entry && (entry->role == Role::Unknown || (entry->own && !entry->own->markup.isEmpty()));
    if (!needed || remembered(change, textOf(*entry)) || (!change.secret.isEmpty() && entry->text == change.after))
        return;
    change.item.add(*entry);
    change.item.forgetSecrets();
}

Plan restoreUnknown(Subject subject, const PointKey& key, const Fields* present, const Fields& wanted) {
    Plan plan;
    for (const Entry& entry : wanted.entries()) {
        if (entry.role != Role::Unknown) continue;
        const Entry* now = present ? present->findUnknown(entry.spelling) : nullptr;
        if (now && now->text == entry.text) continue;
        const QString before = now ? textOf(*now) : QString();
        plan.push_back(
            {subject, key, Role::Unknown, present ? std::optional(before) : std::nullopt, textOf(entry), {entry}});
    }
    return plan;
}

}  // namespace fsuscope
