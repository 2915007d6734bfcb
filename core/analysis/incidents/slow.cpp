#include "core/analysis/incidents/detectors.h"
#include "core/analysis/incidents/signs.h"
#include "core/analysis/incidents/wording.h"
#include "core/base/findings/b_interface.h"
#include "core/base/text.h"
#include "core/base/tr.h"

namespace fsuscope::incidents {
namespace {

constexpr qint64 kSlowSpellGapMs = 30 * 60'000;
constexpr float kBusyPercent = 80;

struct LateReply {
    Instant at = 0;
    qint64 tookMs = 0;
    qint64 request = 0;
    qint64 reply = 0;
};

/// Late replies of one unit, or of the SC to it, that came close together.
struct SlowSpell {
    QString unit{};
    bool bySc = false;
    std::vector<LateReply> replies{};

    Span span() const { return {replies.front().at - replies.front().tookMs, replies.back().at}; }
};

void explainSlow(Incident& slow, Side side, const char* conclusion, const char* advice) {
    slow.side = side;
    slow.story.push_back(sentence(conclusion));
    slow.advice = sentence(advice);
}

void explainSlow(Incident& slow, const SlowSpell& spell, const Recording& recording, bool widespread) {
    static constexpr char kCheckLink[] = QT_TRANSLATE_NOOP("Tr", "Check the link for lost packets and congestion.");
    const auto resent = std::ranges::count_if(
        spell.replies, [&](const LateReply& each) { return recording.resent.contains(each.request); });
    const auto loads = during(recording.units.at(spell.unit).loads, spell.span());
    if (2 * resent > std::ssize(spell.replies)) {
        explainSlow(slow, Side::Network,
                    QT_TRANSLATE_NOOP("Tr", "TCP had to send packets again, so the network was probably losing them."),
                    kCheckLink);
    } else if (spell.bySc) {
        explainSlow(slow, Side::Sc, QT_TRANSLATE_NOOP("Tr", "The SC was probably overloaded."),
                    QT_TRANSLATE_NOOP("Tr", "Ask whoever runs the SC for its log at that time."));
    } else if (widespread) {
        explainSlow(slow, Side::Network,
                    QT_TRANSLATE_NOOP("Tr", "Most units were slow at that time, so it was probably the network."),
                    kCheckLink);
    } else {
        const bool busy = std::ranges::any_of(loads, [](const auto& each) { return each.percent[Cpu] > kBusyPercent; });
        explainSlow(
            slow, Side::Unit,
            busy ? QT_TRANSLATE_NOOP("Tr", "Its CPU load was high, so it was probably overloaded.")
                 : QT_TRANSLATE_NOOP("Tr", "The delay was probably in the unit."),
            QT_TRANSLATE_NOOP("Tr", "Have the SC ask for fewer devices at a time, or send this to the unit's vendor."));
    }
}

Incident slowOf(const SlowSpell& spell) {
    const Span span = spell.span();
    const LateReply worst = *std::ranges::max_element(spell.replies, {}, &LateReply::tookMs);
    const auto headline = [span, bySc = spell.bySc, count = spell.replies.size()] {
        const QString from = timeIn(span.from, span);
        if (count == 1)
            return (bySc ? Tr::tr("At %1 the SC took more than the 10 s allowed to reply.")
                         : Tr::tr("At %1 the unit took more than the 10 s allowed to reply."))
                .arg(from);
        return (bySc ? Tr::tr("From %1 to %2, %3 of the SC's replies took more than the 10 s allowed.")
                     : Tr::tr("From %1 to %2, %3 of the unit's replies took more than the 10 s allowed."))
            .arg(from, timeIn(span.to, span))
            .arg(count);
    };
    const auto slowest = [tenths = qRound64(static_cast<double>(worst.tookMs) / 100)] {
        return Tr::tr("The longest wait was %1 s.").arg(formatNumber(static_cast<double>(tenths) / 10));
    };
    std::vector<qint64> replies;
    for (const LateReply& each : spell.replies) replies.push_back(each.reply);
    return {.unit = spell.unit,
            .kind = Kind::Slow,
            .start = span.from,
            .end = span.to,
            .story = {headline, slowest},
            .evidence = {{span.from, headline, someOf(std::move(replies))},
                         {worst.at, slowest, {worst.request, worst.reply}}},
            .subject = spell.bySc ? "sc" : "",
            .count = static_cast<int>(spell.replies.size())};
}

class SlowDetector : public Detector {
public:
    void see(const Observation& message) override {
        const MessageSummary& summary = message.summary;
        if (summary.roundTripMs <= binterface::Dialect::kAnswerMs || message.unit.isEmpty() || summary.isFrame())
            return;
        // Our own time for a reply includes that of connecting, which the finding leaves out.
        if (summary.place == 0 && message.fromUnit && !findFinding(message.message().findings, finding::kReplySlow))
            return;
        late_[{message.unit, !message.fromUnit}].push_back(
            {summary.at, *summary.roundTripMs, summary.request, summary.id});
    }

    void finish(const Recording& recording, std::vector<Incident>& found) override {
        const std::vector<SlowSpell> spells = takeSpells();
        std::vector<Instant> starts;
        std::vector<Instant> ends;
        for (const SlowSpell& spell : spells) {
            if (spell.bySc) continue;
            starts.push_back(spell.span().from);
            ends.push_back(spell.span().to);
        }
        std::ranges::sort(starts);
        std::ranges::sort(ends);
        const auto units = std::ranges::count_if(recording.units, [](const auto& each) { return each.second.replied; });
        for (const SlowSpell& spell : spells) {
            const auto alongside = (std::ranges::upper_bound(starts, spell.span().to) - starts.begin()) -
                                   (std::ranges::lower_bound(ends, spell.span().from) - ends.begin());
            found.push_back(slowOf(spell));
            explainSlow(found.back(), spell, recording, alongside >= 3 && 4 * alongside >= 3 * units);
        }
    }

private:
    std::vector<SlowSpell> takeSpells() {
        std::vector<SlowSpell> spells;
        for (auto& [whose, replies] : late_) {
            std::ranges::stable_sort(replies, {}, &LateReply::at);
            for (size_t i = 0; i < replies.size(); ++i) {
                if (i == 0 || replies[i].at - replies[i - 1].at > kSlowSpellGapMs)
                    spells.push_back({whose.first, whose.second});
                spells.back().replies.push_back(replies[i]);
            }
        }
        return spells;
    }

    std::map<std::pair<QString, bool>, std::vector<LateReply>> late_;
};

}  // namespace

std::unique_ptr<Detector> slowDetector() {
    return std::make_unique<SlowDetector>();
}

}  // namespace fsuscope::incidents
