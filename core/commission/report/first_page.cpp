#include <QImage>

#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/commission/report/site_sections.h"

namespace fsuscope::commission {
namespace {

constexpr size_t kDefectsOnFirstPage = 8;
constexpr qsizetype kLongestFact = 240;
constexpr qsizetype kMostLinesInFact = 4;

/// With no value, it is a line to fill in by hand.
void addBlankOrFact(Section& section, const char* field, const QString& name, const QString& value) {
    section.fields << field;
    section.rows.push_back({name, value.trimmed()});
}

void addFact(Section& section, const char* field, const QString& name, const QString& value) {
    if (!value.trimmed().isEmpty()) addBlankOrFact(section, field, name, value);
}

QString cutTo(const QString& text, qsizetype length) {
    if (text.size() <= length) return text;
    return text.left(text[length].isLowSurrogate() ? length - 1 : length) + u'…';
}

QString testedText(Span tested) {
    return tested.to == 0 ? QString() : formatInstant(tested.from) + " – " + formatInstant(tested.to);
}

Section projectSection(const Site& site, const Paperwork& paperwork, Span tested, decltype(addFact) add) {
    Section section{{Tr::tr("Project and site"), {}, {20, 80}}};
    section.key = "site";
    add(section, "project", Tr::tr("Project"), paperwork.letterhead.project);
    add(section, "site", Tr::tr("Site"), paperwork.nameOf(site));
    add(section, "address", Tr::tr("Site address"), paperwork.siteAddress);
    add(section, "unit", "FSUID", site.unit().id);
    add(section, "contractor", Tr::tr("Contractor"), paperwork.letterhead.contractor);
    add(section, "operator", Tr::tr("Network operator"), paperwork.letterhead.operatorName);
    addFact(section, "engineer", Tr::tr("Engineer"), paperwork.engineer);
    addFact(section, "tested", Tr::tr("Tested"), testedText(tested));
    return section;
}

Section withShortFacts(Section section) {
    for (sheet::Row& row : section.rows) {
        const QString whole = sheet::textOf(row[1]);
        const QString part = cutTo(whole.section('\n', 0, kMostLinesInFact - 1), kLongestFact);
        if (part != whole) row[1] = part + '\n' + Tr::tr("(Continued after this page.)");
    }
    return section;
}

Section defectsTable(const QString& name, QStringList headers, std::vector<int> widths) {
    Section section{{name, std::move(headers), std::move(widths)}};
    section.key = "defects";
    section.fields = QStringList{"number", "text", "owner", "due", "note"}.mid(0, section.headers.size());
    return section;
}

Section defectsInBrief(const ReportFacts& facts, const Defects& open) {
    Section section =
        defectsTable(Tr::tr("Open defects"), {Tr::tr("No."), Tr::tr("Defect"), Tr::tr("Owner"), Tr::tr("Due date")},
                     {8, 62, 15, 15});
    for (const Defect& defect : open) {
        if (section.rows.size() == kDefectsOnFirstPage) break;
        const QString text = defect.text().section('\n', 0, 0);
        const QString lines = cutTo(singleLine(defect.title()), 140) + '\n' + cutTo(singleLine(text), 110);
        section.rows.push_back({QString::number(section.rows.size() + 1), lines.trimmed(),
                                cutTo(singleLine(defect.owner.value), 20), defect.dueText()});
    }
    if (open.size() > section.rows.size()) {
        section.lead = Tr::tr("These are the first %1 of %2. All are listed after this page.")
                           .arg(section.rows.size())
                           .arg(open.size());
    } else if (open.empty()) {
        section.lead = sections::noDefects(facts.conclusion);
    }
    return section;
}

Section defectsInFull(const Defects& open) {
    Section section = defectsTable(
        Tr::tr("Open defects in full"),
        {Tr::tr("No."), Tr::tr("Defect"), Tr::tr("Owner"), Tr::tr("Due date"), Tr::tr("Remarks")}, {7, 48, 12, 13, 20});
    for (const Defect& defect : open) {
        const QString number = QString::number(section.rows.size() + 1);
        QStringList lines{defect.title(), defect.text()};
        if (defect.found != 0) lines << Tr::tr("First seen on %1.").arg(defect.foundText());
        lines.removeAll(QString());
        section.rows.push_back({number, lines.join('\n'), defect.owner.value, defect.dueText(), defect.note.value});
        for (const auto& [id, photo] : defect.photos) {
            if (const QImage image = QImage::fromData(photo, "JPEG"); !image.isNull())
                section.pictures.push_back({number + ". " + defect.title(), photo, image.size()});
        }
    }
    return section;
}

}  // namespace

QString sections::noDefects(const Conclusion& conclusion) {
    return conclusion.result == Conclusion::Result::Incomplete ? Tr::tr("None so far. The acceptance is incomplete.")
                                                               : Tr::tr("No defect is open.");
}

sections::FirstPage sections::firstPage(const ReportFacts& facts) {
    Section site = projectSection(facts.evidence.site, facts.paperwork, facts.tested, addBlankOrFact);
    addFact(site, "checks", Tr::tr("Checks"), summaryOf(facts.checks));
    addFact(site, "walk", Tr::tr("Walk test"), facts.walk.items().empty() ? Tr::tr("Not done") : facts.walk.summary());
    addFact(site, "chain", Tr::tr("Real SC"), facts.walk.chainSummary());
    addFact(site, "remarks", Tr::tr("Remarks"), facts.paperwork.remarks);
    const Defects open = openDefects(facts.defects);

    FirstPage page{{withShortFacts(site), defectsInBrief(facts, open), signaturesSection(facts.paperwork.engineer)}};
    if (page.sections.front().rows != site.rows) {
        site.name = Tr::tr("Project and site in full");
        page.inFull.push_back(site);
    }
    if (!open.empty()) page.inFull.push_back(defectsInFull(open));
    return page;
}

Section sections::unit(const Site& site, const Paperwork& paperwork, Span tested) {
    Section section{{Tr::tr("The unit and the test"), {}, {20, 80}}};
    section.key = "unit";
    const UnitInfo& info = site.unit();
    const binterface::Dialect* dialect = binterface::findDialect(info.dialect);
    const auto fact = [&](Role role) { return info.facts.text(role); };
    if (paperwork.nameOf(site) != site.siteName())
        addFact(section, "own-name", Tr::tr("Site name in the unit"), site.siteName());
    addFact(section, "site-id", Tr::tr("Site ID"), site.siteId());
    addFact(section, "room", Tr::tr("Room"), fact(Role::RoomName));
    addFact(section, "model", Tr::tr("Model"), fact(Role::Brand) + ' ' + fact(Role::Model));
    addFact(section, "firmware", Tr::tr("Firmware"), fact(Role::Version));
    addFact(section, "dialect", Tr::tr("Dialect"), dialect ? dialect->label() : QString());
    addFact(section, "url", Tr::tr("The unit's address"), info.url.isEmpty() ? fact(Role::Address) : info.url);
    addFact(section, "sc-url", Tr::tr("Relayed to"), info.relayedTo);
    addFact(section, "zone", Tr::tr("Time zone"),
            Tr::tr("%1. An alarm's time is by the unit's clock and any other by ours, unless it says "
                   "otherwise.")
                .arg(info.zone().labelAt(tested.to)));
    addFact(section, "template", Tr::tr("Threshold template"), paperwork.templateName);
    addFact(section, "point-list", Tr::tr("The design's point list"), paperwork.points.name);
    return section;
}

Section siteSection(const Site& site, const Paperwork& paperwork, Span tested) {
    Section section = projectSection(site, paperwork, tested, addFact);
    section.name = Tr::tr("Site and unit");
    const Section unit = sections::unit(site, {.siteName = paperwork.siteName}, tested);
    section.rows.insert(section.rows.end(), unit.rows.begin(), unit.rows.end());
    section.fields << unit.fields;
    return section;
}

Section signaturesSection(const QString& engineer) {
    const QString none;
    Section section{{Tr::tr("Signatures"),
                     {Tr::tr("Party"), Tr::tr("Full name"), Tr::tr("Signature"), Tr::tr("Date")},
                     {20, 25, 35, 20},
                     {{Tr::tr("Engineer"), cutTo(singleLine(engineer), 60), none, none},
                      {Tr::tr("Supervisor"), none, none, none},
                      {Tr::tr("For the operator"), none, none, none}}}};
    section.key = "signatures";
    section.fields = QStringList{"party", "name", "signature", "date"};
    section.signatures = true;
    return section;
}

}  // namespace fsuscope::commission
