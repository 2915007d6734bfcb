#include "core/writes/own_parts.h"

#include <QRegularExpression>
#include <algorithm>
#include <set>

#include "core/base/secrets.h"
#include "core/protocol/binterface/sendable.h"
#include "core/protocol/xml/document.h"

namespace fsuscope {
namespace {

constexpr QStringView kOtherMask = u"********";

QString textOf(const Fields::Entry& entry) {
    if (entry.role != Role::Unknown || entry.isElement()) return entry.text;
    return entry.spelling.section('/', -1) + "=\"" + entry.text + '"';
}

const Fields::Entry* entryFor(const Fields& fields, const Change& change) {
    if (change.role != Role::Unknown) return fields.find(change.role);
    return fields.findUnknown(change.part());
}

const Fields::Entry* remembered(const Change& change, const QString& text) {
    const auto found = std::ranges::find_if(change.item.entries(), [&](const Fields::Entry& entry) {
        return entry.role == change.role && textOf(entry) == text;
    });
    return found == change.item.entries().end() ? nullptr : &*found;
}

QString escaped(const QString& text) {
    return QString::fromUtf8(xml::escape(text));
}

QString clearOf(const Fields::Entry* entry) {
    return entry && entry->own ? entry->own->clear : QString();
}

/// It keeps the place of the one that it replaces.
Fields::Entry newEntry(const Change& change, const Fields::Entry* present) {
    const Fields::Entry* known = remembered(change, change.after);
    Fields::Entry entry = known ? *known : Fields::Entry{change.role, change.after};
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

QString prefixOf(Subject subject) {
    return subjectName(subject) + ' ';
}

/// The path of each element and attribute in it, and once more for each that has a value.
void addPaths(pugi::xml_node parent, const std::string& path, std::multiset<std::string>& paths) {
    for (const pugi::xml_attribute attribute : parent.attributes()) {
        paths.insert(path + '@' + attribute.name());
        if (*attribute.value()) paths.insert(path + '@' + attribute.name() + '=');
    }
    for (const pugi::xml_node child : parent.children()) {
        paths.insert(path + '/' + child.name());
        addPaths(child, path + '/' + child.name(), paths);
    }
}

std::multiset<std::string> pathsIn(const Fields::Entry& entry) {
    pugi::xml_document document;
    const QString markup = entry.isElement() ? entry.text : escaped(entry.text);
    document.load_string(("<a>" + markup + "</a>").toUtf8().constData());
    std::multiset<std::string> paths;
    addPaths(document, {}, paths);
    return paths;
}

}  // namespace

QString presentValue(const Fields& fields, const Change& change) {
    const Fields::Entry* entry = entryFor(fields, change);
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
    const Fields::Entry* present = entryFor(fields, change);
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
    const Fields::Entry* entry = entryFor(fields, change);
    const bool needed = entry && (entry->role == Role::Unknown || (entry->own && !entry->own->markup.isEmpty()));
    if (!needed || remembered(change, textOf(*entry)) || (!change.secret.isEmpty() && entry->text == change.after))
        return;
    change.item.add(*entry);
    change.item.forgetSecrets();
}

Plan restoreUnknown(Subject subject, const PointKey& key, const Fields* present, const Fields& wanted) {
    Plan plan;
    for (const Fields::Entry& entry : wanted.entries()) {
        if (entry.role != Role::Unknown) continue;
        const Fields::Entry* now = present ? present->findUnknown(entry.spelling) : nullptr;
        if (now && now->text == entry.text) continue;
        const QString before = now ? textOf(*now) : QString();
        plan.push_back(
            {subject, key, Role::Unknown, present ? std::optional(before) : std::nullopt, textOf(entry), {entry}});
    }
    return plan;
}

void carryUnknown(Fields& signal, Subject subject, const Fields* item) {
    for (const Fields::Entry& entry : item ? item->entries() : std::vector<Fields::Entry>()) {
        if (entry.role == Role::Unknown)
            signal.add({Role::Detail, entry.text, prefixOf(subject) + entry.spelling, entry.own});
    }
}

Fields carriedIn(const Fields& signal, Subject subject) {
    const QString prefix = prefixOf(subject);
    Fields item;
    for (const Fields::Entry& entry : signal.entries()) {
        if (entry.role == Role::Detail && entry.spelling.startsWith(prefix))
            item.add({Role::Unknown, entry.text, entry.spelling.mid(prefix.size()), entry.own});
    }
    return item;
}

Fields withoutCarried(const Fields& signal) {
    Fields own;
    for (const Fields::Entry& entry : signal.entries()) {
        if (entry.role != Role::Detail) own.add(entry);
    }
    return own;
}

std::optional<Finding> refuseUnsendable(Plan& plan, const Settings& fresh, TextEncoding encoding) {
    std::optional<Finding> first;
    for (Change& change : plan) {
        if (change.state != ChangeState::Planned || change.removes()) continue;
        Fields sent = change.adds() ? withoutCarried(change.item) : Fields();
        if (!isSetting(change.subject) && change.subject != Subject::Raw) {
            sent = {{change.role, change.after}};
        } else if (isSetting(change.subject) && !change.adds()) {
            const Fields* present = fresh.find(change.subject, change.key);
            if (const Fields::Entry* entry = present ? entryFor(*present, change) : nullptr) sent.add(*entry);
            applyTo(sent, change);
        }
        const auto fault = change.subject == Subject::Raw
                               ? binterface::unsendableRaw(change.secret.toUtf8(), encoding)
                               : binterface::unsendable(sent, change.key.toString(), encoding);
        if (!fault) continue;
        change.leaveOut(ChangeState::Refused, *fault);
        if (!first) first = fault;
    }
    return first;
}

const Fields::Entry* lostUnknown(const Fields& sent, const Fields& now) {
    const auto lost = std::ranges::find_if(sent.entries(), [&](const Fields::Entry& entry) {
        if (entry.role != Role::Unknown) return false;
        const Fields::Entry* back = now.findUnknown(entry.spelling);
        return !back || (back->text != entry.text && !std::ranges::includes(pathsIn(*back), pathsIn(entry)));
    });
    return lost == sent.entries().end() ? nullptr : &*lost;
}

}  // namespace fsuscope
