#include "core/writes/table_plan.h"

#include <QRegularExpression>
#include <algorithm>

#include "core/base/findings/writes.h"
#include "core/base/text.h"
#include "core/base/tr.h"
#include "core/sheet/decimal_marks.h"
#include "core/store/table_rows.h"
#include "core/writes/findings.h"
#include "core/writes/plan.h"
#include "core/writes/row_target.h"
#include "core/writes/table_headings.h"

namespace fsuscope {
namespace {

using sheet::Table;
using sheet::TableRow;

/// What one cell asks of one field.
struct Wish {
    QString value;
    int precision;
    QString place;
    size_t order;
};

bool isNumeric(Role role) {
    const rows::Column* column = rows::columnFor(role);
    return column && column->numeric;
}

/// One program wrote the whole file, so all its tables are evidence for the decimal mark.
sheet::DecimalMarks decimalMarksOf(const sheet::Tables& tables) {
    sheet::DecimalMarks marks(tables.tables.empty() ? QChar() : tables.tables.front().separator);
    for (const Table& table : tables.tables) {
        std::map<int, bool> columns;
        for (const auto& [column, heading] : table.otherHeadings) columns[column] = false;
        for (const auto& [role, column] : table.columns) {
            if (isNumeric(static_cast<Role>(role))) columns[column] = true;
        }
        for (const TableRow& row : table.rows) {
            for (const auto& [column, numeric] : columns) {
                if (column >= std::ssize(row.cells)) break;
                if (const sheet::SourceCell& cell = row.cells[size_t(column)]; !cell.number)
                    marks.see(cell.text, numeric);
            }
        }
    }
    return marks;
}

class Planner {
public:
    Planner(const Settings& settings, const binterface::Dialect& dialect, const Site& site, sheet::DecimalMarks marks)
        : settings_(settings), dialect_(dialect), site_(site), marks_(marks) {}

    void read(const Table& table, Subject subject) {
        if (table.rows.empty()) return;  // The upper row of a header that has two.
        table_ = &table;
        subject_ = subject;
        roles_ = valueColumnsOf(table, subject, dialect_);
        const RowTargets& targets = targets_.try_emplace(subject, settings_, subject, dialect_, site_).first->second;
        if (!table.has(int(Role::DeviceId)) && hasUnheadedDevices(targets.matcher())) return;
        if (const QStringList headings = misleadingHeadings(table, subject, dialect_); !headings.isEmpty())
            return bad_.append(headings);
        for (const TableRow& row : table.rows) {
            row_ = &row;
            readRow(targets);
        }
    }

    TablePlan finish() {
        std::vector<std::pair<size_t, Change>> ordered;
        QHash<PointKey, QString> rulePlaces;
        Plan unchanged;
        for (const auto& [field, wish] : wishes_) {
            const auto& [subject, key, role] = field;
            const QString before = settings_.find(subject, key)->text(role);
            if (sameValue(role, before, wish.value)) {
                unchanged.push_back({subject, key, role, before, before});
                continue;
            }
            ordered.emplace_back(wish.order, Change{subject, key, role, before, wish.value});
            if (subject == Subject::StorageRule && (role == Role::AbsoluteChange || role == Role::RelativeChange))
                rulePlaces[key] = wish.place;
        }
        std::ranges::sort(ordered, {}, &std::pair<size_t, Change>::first);
        for (auto& each : ordered) plan_.push_back(std::move(each.second));
        const Settings after = withChanges(settings_, plan_);
        for (auto rule = rulePlaces.begin(); rule != rulePlaces.end(); ++rule) {
            if (const auto checked = checkItem(Subject::StorageRule, *after.find(Subject::StorageRule, rule.key()));
                !checked)
                bad(*rule, checked.error());
        }
        std::ranges::copy(skipped_, std::back_inserter(plan_));
        bad_.removeDuplicates();
        TablePlan result{bad_.isEmpty() ? plan_ : Plan(), bad_, unchanged, {}, plan_};
        if (spread_)
            result.remarks << Tr::tr("There is no DeviceID column, so a row sets every device that has its signal.");
        return result;
    }

private:
    sheet::SourceCell cell(Role role) const { return table_->cell(*row_, int(role)); }
    QString place(Role role) const { return table_->place(*row_, int(role)); }
    Role signalColumn() const {
        return table_->has(int(Role::SignalId)) ? Role::SignalId
                                                : pointNameColumn(*table_, *row_, subject_).value_or(Role::SignalId);
    }
    void bad(const QString& where, const QString& why) { bad_ << singleLine(where + ": " + why); }

    template <typename T>
    bool good(Role role, const Result<T>& result) {
        if (!result) bad(place(role), result.error());
        return result.has_value();
    }

    // With no DeviceID column a row means every device, so one under a heading that we do not know must not be missed.
    bool hasUnheadedDevices(const RowMatcher& matcher) {
        for (const TableRow& row : table_->rows) {
            for (int column = 0; column < std::ssize(row.cells); ++column) {
                const QString id = sheet::readId(row.cells[size_t(column)].text).value_or(QString());
                if (id.size() < 8 || matcher.device(id).value_or(id).isEmpty()) continue;
                bad(sheet::cellName(column, row.number),
                    Tr::tr("This column holds device IDs, but is not headed DeviceID (设备ID)."));
                return true;
            }
        }
        return false;
    }

    /// A title or a signature: words alone in the first column, or one merged cell, or a row that names and sets
    /// nothing.
    bool isNote() const {
        const sheet::SourceCell id = cell(subject_ == Subject::Device ? Role::DeviceId : signalColumn());
        const auto blank = [](const sheet::SourceCell& c) { return c.text.trimmed().isEmpty(); };
        const auto isWords = [](const QString& text) { return !text.isEmpty() && text[0].isLetter(); };
        const auto& cells = row_->cells;
        const auto isSignature = [&](const sheet::SourceCell& c) {
            return blank(c) || (isWords(c.text.trimmed()) && sheet::halfWidth(c.text).contains(':'));
        };
        if (isWords(cells[0].text.trimmed()) && std::all_of(cells.begin() + 1, cells.end(), isSignature)) return true;
        const auto setsNothing = [&](Role role) {
            return blank(cell(role)) || (id.merge && cell(role).merge == id.merge);
        };
        return std::ranges::all_of(roles_, setsNothing) && setsNothing(kActionColumn) &&
               (blank(id) || id.merge || isWords(id.text));
    }

    Result<QString> valueFor(Role role, const PointKey& key) const {
        // A spreadsheet saves its errors into a CSV, and onto the clipboard, as these words.
        static const QRegularExpression error(R"(^(#(N/A|(REF|VALUE|DIV/0|NUM|NULL|SPILL|CALC)!|NAME\?)|Err:\d{3})$)");
        const sheet::SourceCell written = cell(role);
        if (written.unreadable) return failure(noValueIn(written));
        if (const auto clear = isNumeric(role) && !written.number ? marks_.checkPoint(written.text) : Result<>();
            !clear)
            return failure(clear.error());
        // What the unit has already passes, even where it breaks the specification.
        if (const Fields* present = settings_.find(subject_, key);
            present && sameValue(role, present->text(role), written.text))
            return present->text(role);
        if (written.text.contains(error)) return failure(noValueIn(written));
        if (role == Role::SiteId || role == Role::RoomId || role == Role::AlarmCode) {
            if (written.text.contains("E+", Qt::CaseInsensitive)) return sheet::readId(written.text);
            const Fields* present = settings_.find(subject_, key);
            if (present && present->text(role).startsWith('0') &&
                present->text(role) == written.text.rightJustified(present->text(role).size(), '0'))
                return present->text(role);
        }
        return readValue(dialect_, subject_, role, {written.text, site_.unitOf(key), marks_.commaIsDecimal()});
    }

    void readRow(const RowTargets& targets) {
        if (isNote()) return;
        if (row_->overflows)
            return bad(place(roles_.front()),
                       Tr::tr("The row has more cells than the header. Is there a decimal comma without quotes?"));
        const RowTarget target = targets.of(*table_, *row_);
        const std::vector<PointKey>& keys = target.keys;
        const bool acts = subject_ >= Subject::Device && !cell(kActionColumn).text.isEmpty();
        if (target.unsure && !acts && !keys.empty() && changesNone(keys)) return;  // Whichever device it means.
        for (const auto& [column, why] : target.faults) bad(place(column), why);
        if (!target.faults.empty()) return checkValues(target.written);
        if (acts && act(target.written, keys)) return;
        if (keys.empty()) skip(target.written);
        spread_ = spread_ || (!table_->has(int(Role::DeviceId)) && !deviceNameColumn(*table_, *row_, subject_) &&
                              !keys.empty() && keys.front().device != keys.back().device);
        for (const PointKey& key : keys) wish(key, target.precision);
    }

    bool changesNone(const std::vector<PointKey>& keys) const {
        return std::ranges::all_of(keys, [&](const PointKey& key) {
            return std::ranges::all_of(roles_, [&](Role role) {
                if (cell(role).text.isEmpty()) return true;
                const auto value = valueFor(role, key);
                return value && sameValue(role, *value, settings_.find(subject_, key)->text(role));
            });
        });
    }

    void checkValues(const PointKey& key) {
        for (const Role role : roles_) {
            if (!cell(role).text.isEmpty()) good(role, valueFor(role, key));
        }
    }

    /// Adds or removes the row's item. False if the item to add exists already, and the row should only set its fields.
    bool act(const PointKey& written, const std::vector<PointKey>& keys) {
        const QString action = cell(kActionColumn).text.toLower();
        if (QStringList{"add", "新增", "添加"}.contains(action)) {
            const auto removed = [&](const Change& c) { return c.removes() && std::ranges::count(keys, c.key) > 0; };
            if (std::ranges::any_of(plan_, removed)) {
                bad(place(kActionColumn),
                    Tr::tr("Another row removes this signal. To change it, edit its row instead."));
                return true;
            }
            // In other rows 001 may stand for an only point numbered 000. Here it is a second point.
            if (!keys.empty() && (written.number != u"001" || keys.front().number == u"001")) return false;
            if (written.device.isEmpty()) {
                bad(place(Role::DeviceId), Tr::tr("To add, name the device."));
                return true;
            }
            auto added = newItem(dialect_, withChanges(settings_, plan_), subject_, written);
            if (!good(subject_ == Subject::Device ? Role::DeviceId : Role::SignalId, added)) return true;
            for (const Role role : roles_) {
                if (cell(role).text.isEmpty()) continue;
                if (const auto value = valueFor(role, written); good(role, value)) added->item.set(role, *value);
            }
            plan_.push_back(*added);
        } else if (subject_ == Subject::Signal && QStringList{"remove", "删除"}.contains(action)) {
            for (const PointKey& key : keys) plan_.push_back(removal(key, *settings_.find(subject_, key)));
            if (keys.empty())
                skipped_.push_back({subject_,
                                    written,
                                    Role::SignalId,
                                    written.signal,
                                    {},
                                    {},
                                    ChangeState::Skipped,
                                    {makeFinding(finding::kChangeSiteLacks)}});
        } else {
            bad(place(kActionColumn),
                Tr::tr("\"%1\" is not one of: %2")
                    .arg(action, subject_ == Subject::Signal ? "add (新增), remove (删除)" : "add (新增)"));
        }
        return true;
    }

    /// A unit need not list limits for every point that it has.
    Finding whyLacking(const PointKey& written) {
        if (subject_ != Subject::Threshold) return makeFinding(finding::kChangeSiteLacks);
        if (!points_) {
            std::vector<PointKey> keys;
            for (const Point& point : site_.points()) {
                if (point.latest) keys.push_back(point.key);
            }
            points_.emplace(keys);
        }
        const auto found =
            points_->points(written.device, written.signal, written.number).value_or(std::vector<PointKey>());
        if (found.empty()) return makeFinding(finding::kChangeSiteLacks);
        const PointKey& point = found.front();
        const auto& listed = settings_.thresholds;
        if (listed.contains(point)) return makeFinding(finding::kChangeSiteLacks);  // The row is another site's.
        for (auto each = listed.lower_bound({point.device}); each != listed.end() && each->first.device == point.device;
             ++each) {
            if (site_.concerns(each->first, point))
                return makeFinding(finding::kChangeLimitsElsewhere, {each->first.signal});
        }
        return makeFinding(finding::kChangeNoLimits);
    }

    void skip(PointKey key) {
        const Finding why = whyLacking(key);
        if (key.device.isEmpty()) key.device = "*";
        if (!key.signal.isEmpty() && key.number.isEmpty()) key.number = "000";
        for (const Role role : roles_) {
            if (cell(role).text.isEmpty()) continue;
            // Another site's export may hold what only its own unit would pass.
            const bool blankThere =
                sameValue(role, cell(role).text, {}) || (role == Role::Level && cell(role).text == "0");
            const auto value = blankThere ? cell(role).text : valueFor(role, key);
            if (good(role, value))
                skipped_.push_back({subject_, key, role, {}, *value, {}, ChangeState::Skipped, {why}});
        }
    }

    void wish(const PointKey& key, int precision) {
        for (const Role role : roles_) {
            if (cell(role).text.isEmpty()) continue;
            const auto value = valueFor(role, key);
            if (!good(role, value)) continue;
            const Wish asked{*value, precision, place(role), wishes_.size()};
            Wish& known = wishes_.try_emplace({subject_, key, role}, asked).first->second;
            if (known.precision < precision) known = {*value, precision, place(role), known.order};
            if (known.precision == precision && !sameValue(role, known.value, *value)) {
                bad(place(role), Tr::tr("It sets %1 to %2, but %3 sets it to %4.")
                                     .arg(key.toString(), *value, known.place, known.value));
            }
        }
    }

    const Settings& settings_;
    const binterface::Dialect& dialect_;
    const Site& site_;
    sheet::DecimalMarks marks_;
    std::map<Subject, RowTargets> targets_;
    std::optional<RowMatcher> points_;  ///< Those with readings. Made when first needed.
    const Table* table_ = nullptr;
    const TableRow* row_ = nullptr;
    Subject subject_{};
    std::vector<Role> roles_;
    std::map<std::tuple<Subject, PointKey, Role>, Wish> wishes_;
    Plan plan_;
    Plan skipped_;
    QStringList bad_;
    bool spread_ = false;
};

}  // namespace

TablePlan planFromTables(const sheet::Tables& tables, const Settings& settings, const binterface::Dialect& dialect,
                         const Site& site) {
    Planner planner(settings, dialect, site, decimalMarksOf(tables));
    QStringList used;
    QStringList otherColumns;
    bool hiddenRows = false;
    for (const auto& [table, subject] : subjectsOf(tables, dialect)) {
        planner.read(*table, subject);
        used << table->sheet;
        otherColumns << foreignColumnsOf(*table, dialect);
        hiddenRows = hiddenRows || table->hidesRows;
        for (const auto& [column, name] : table->otherHeadings) otherColumns << singleLine(name.left(30));
    }
    TablePlan result = planner.finish();
    QStringList ignored = tables.ignoredSheets;
    for (const Table& table : tables.tables) {
        if (!used.contains(table.sheet) && !ignored.contains(table.sheet)) ignored << table.sheet;
    }
    otherColumns.removeDuplicates();
    if (hiddenRows) result.remarks << Tr::tr("Rows that are hidden or filtered out were read too.");
    if (!otherColumns.isEmpty())
        result.remarks << Tr::tr("Columns not used: %1").arg(otherColumns.mid(0, 20).join(", "));
    if (!ignored.isEmpty())
        result.remarks << Tr::tr("Sheets not used, being hidden or without such a table: %1").arg(ignored.join(", "));
    return result;
}

}  // namespace fsuscope
