#include "core/commission/defects/defect.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRandomGenerator>
#include <algorithm>
#include <array>

#include "core/base/language.h"
#include "core/base/tr.h"

namespace fsuscope::commission {
namespace {

QString randomDigits() {
    return QString("%1").arg(QRandomGenerator::global()->generate(), 8, 16, QChar('0'));
}

QString inCurrentLanguage(const QJsonObject& wordings) {
    return wordings[Defect::keyOf(currentLanguage())].toString(wordings[""].toString());
}

template <typename T>
const T& tieBreaker(const T& value) {
    return value;
}

QByteArray tieBreaker(const QJsonObject& value) {
    return QJsonDocument(value).toJson();
}

/// Equal stamps go by the value, so that the order of merging does not matter. Of two states, Open then holds.
template <typename T>
void takeLater(Stamped<T>& ours, const Stamped<T>& theirs) {
    if (theirs.stamp > ours.stamp || (theirs.stamp == ours.stamp && tieBreaker(ours.value) < tieBreaker(theirs.value)))
        ours = theirs;
}

QJsonObject stampedJson(const QJsonValue& value, Instant stamp) {
    return {{"value", value}, {"stamp", stamp}};
}

template <typename T>
Stamped<T> stampedAs(T value, const QJsonValue& json) {
    return {std::move(value), instantFromJson(json["stamp"])};
}

}  // namespace

Instant instantFromJson(const QJsonValue& json) {
    constexpr Instant kYear9000 = 221'845'392'000'000;
    return std::clamp<Instant>(json.toInteger(), 0, kYear9000);
}

QString Defect::keyOf(Language language) {
    return language == Language::Chinese ? "zh" : "en";
}

Defect Defect::byHand(const QString& title, Instant now) {
    Defect defect{.id = "hand:" + randomDigits(), .found = now};
    defect.mark(true, now);
    defect.retitle(title, now);
    return defect;
}

void Defect::mark(bool open, Instant now) {
    state.set(open ? State::Open : State::Closed, now);
}

void Defect::addPhoto(const QByteArray& jpeg, Instant now) {
    if (std::ranges::any_of(photos, [&](const auto& photo) { return photo.second == jpeg; })) return;
    photos[QString("%1-%2-%3").arg(now, 15, 10, QChar('0')).arg(photos.size(), 3, 10, QChar('0')).arg(randomDigits())] =
        jpeg;
}

void Defect::removePhoto(const QString& photo) {
    removedPhotos.insert(photo);
    photos.erase(photo);
}

void Defect::merge(const Defect& other) {
    if (found == 0 || (other.found != 0 && other.found < found)) found = other.found;
    takeLater(state, other.state);
    takeLater(titles, other.titles);
    takeLater(texts, other.texts);
    takeLater(owner, other.owner);
    takeLater(due, other.due);
    takeLater(note, other.note);
    for (const auto& [photo, jpeg] : other.photos) {
        if (photos[photo].isEmpty()) photos[photo] = jpeg;
    }
    removedPhotos.insert(other.removedPhotos.begin(), other.removedPhotos.end());
    std::erase_if(photos, [this](const auto& photo) { return removedPhotos.contains(photo.first); });
}

Defect::Source Defect::source() const {
    return id.startsWith("check:")     ? Source::Check
           : id.startsWith("walk:")    ? Source::Walk
           : id.startsWith("battery:") ? Source::Battery
                                       : Source::Hand;
}

QString Defect::title() const {
    return inCurrentLanguage(titles.value);
}

QString Defect::text() const {
    return inCurrentLanguage(texts.value);
}

QString Defect::sourceLabel() const {
    constexpr std::array kLabels{QT_TRANSLATE_NOOP("Tr", "Acceptance check"), QT_TRANSLATE_NOOP("Tr", "Walk test"),
                                 QT_TRANSLATE_NOOP("Tr", "Discharge test"), QT_TRANSLATE_NOOP("Tr", "Added by hand")};
    return Tr::tr(kLabels.at(static_cast<size_t>(source())));
}

QString Defect::stateName() const {
    constexpr std::array kNames{"fixed", "closed", "open"};
    return kNames.at(static_cast<size_t>(state.value));
}

QString Defect::stateLabel() const {
    constexpr std::array kLabels{QT_TRANSLATE_NOOP("Tr", "Put right"), QT_TRANSLATE_NOOP("Tr", "Closed by hand"),
                                 QT_TRANSLATE_NOOP("Tr", "Still open")};
    return Tr::tr(kLabels.at(static_cast<size_t>(state.value)));
}

Tone Defect::tone() const {
    constexpr std::array kTones{Tone::Good, Tone::Muted, Tone::Bad};
    return kTones.at(static_cast<size_t>(state.value));
}

QString Defect::foundText() const {
    return found == 0 ? QString() : formatInstant(found).section(' ', 0, 0);
}

QJsonObject Defect::toJson() const {
    QJsonArray kept;
    QJsonArray removed;
    for (const auto& photo : photos) kept.append(photo.first);
    for (const QString& photo : removedPhotos) removed.append(photo);
    return {{"id", id},
            {"found", found},
            {"state", stampedJson(static_cast<int>(state.value), state.stamp)},
            {"titles", stampedJson(titles.value, titles.stamp)},
            {"texts", stampedJson(texts.value, texts.stamp)},
            {"owner", stampedJson(owner.value, owner.stamp)},
            {"due", stampedJson(dueText(), due.stamp)},
            {"note", stampedJson(note.value, note.stamp)},
            {"photos", kept},
            {"removedPhotos", removed}};
}

Defect Defect::fromJson(const QJsonObject& json) {
    const auto value = [&](const char* key) { return json[key]["value"]; };
    // A state that we do not know is never taken for closed.
    const int number = value("state").toInt(-1);
    const State state = number == 0 ? State::Fixed : number == 1 ? State::Closed : State::Open;
    Defect defect{.id = json["id"].toString(),
                  .found = instantFromJson(json["found"]),
                  .state = stampedAs(state, json["state"]),
                  .titles = stampedAs(value("titles").toObject(), json["titles"]),
                  .texts = stampedAs(value("texts").toObject(), json["texts"]),
                  .owner = stampedAs(value("owner").toString(), json["owner"]),
                  .due = stampedAs(QDate::fromString(value("due").toString(), Qt::ISODate), json["due"]),
                  .note = stampedAs(value("note").toString(), json["note"])};
    for (const QJsonValue photo : json["photos"].toArray()) defect.photos[photo.toString()] = {};
    for (const QJsonValue photo : json["removedPhotos"].toArray()) defect.removePhoto(photo.toString());
    return defect;
}

Defects openDefects(Defects defects) {
    std::erase_if(defects, std::not_fn(&Defect::isOpen));
    return defects;
}

}  // namespace fsuscope::commission
