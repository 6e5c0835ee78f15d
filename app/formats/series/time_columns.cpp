#include "app/formats/series/time_columns.h"

#include <cmath>

#include "app/formats/io/file_io.h"
#include "app/formats/raw/fields.h"
#include "app/formats/series/time_stamp.h"
#include "app/formats/tables/number_format.h"
#include "app/formats/text/written_number.h"

namespace flowrel {
namespace {

constexpr qint64 hourSeconds = 3600;
constexpr qint64 daySeconds = 24 * hourSeconds;
/// For tables with months and days but no years.
constexpr int plainYear = 2001;
constexpr int leapYear = 2004;

enum class Tells { Stamp, Clock, Year, Month, Day, Hour, Period, Minute, Count };

std::optional<Tells> tellsByHeading(const QString& name) {
    static const std::vector<std::pair<Tells, QStringList>> headings{
        {Tells::Year, keysOf("year yr jahr année año anno 年")},
        {Tells::Month, keysOf("month mo monat mois mes mese 月")},
        {Tells::Day, keysOf("day tag jour día giorno 日")},
        {Tells::Hour,
         keysOf("hour hr h hours hourofday hourending hourbeginning he stunde heure hora ora 时")},
        {Tells::Period, keysOf("period interval settlementperiod periode periodo 时段")},
        {Tells::Minute, keysOf("minute minutes 分")},
        {Tells::Count, keysOf("step timestep t index hourofyear snapshot snapshots unnamed0 schritt nr no")},
        {Tells::Stamp, keysOf("time timestamp date datetime datum zeit zeitstempel fecha 时间 日期")}};
    for (const auto& [tells, keys] : headings) {
        if (keys.contains(Heading(name).key)) return tells;
    }
    return {};
}

class RowClock {
public:
    RowClock(const RawTable& table, Notes& notes) : table_(table), rows_(table.rows()), notes_(notes) {
        for (int column = 0; column < table.columns().size(); ++column) {
            if (const auto tells = tellsOf(column)) {
                found_.try_emplace(*tells, column);
                columns.insert(column);
            }
        }
    }

    void read(TimeColumns& result) {
        if (columns.empty()) return;
        const bool isDated = has(Tells::Stamp) || (has(Tells::Month) && has(Tells::Day));
        const bool hasClock = isDated || has(Tells::Clock) || has(Tells::Day);
        if (!hasClock) return checkCounts(result);
        std::vector<qint64> times = timesOf(false);
        if (isAmbiguous_ && !isDayFirstOnly_) {
            std::vector<qint64> others = timesOf(true);
            if (isMonthFirstOnly_ || unevenness(others) < unevenness(times)) times = std::move(others);
        }
        result.runsBackwards = times.size() > 1 && times[1] < times[0] && times.back() < times[0];
        const qint64 step = std::abs(commonStep(times));
        checkSteps(times, result.runsBackwards ? -step : step, isDated);
        if (step > 0) result.stepHours = static_cast<double>(step) / hourSeconds;
        const qint64 first = result.runsBackwards ? times.back() + lastOffset_ : times.front() + firstOffset_;
        if (has(Tells::Stamp) || (isDated && has(Tells::Year))) result.start = timeAt(first);
    }

    std::set<int> columns;

private:
    [[nodiscard]] bool has(Tells tells) const { return found_.contains(tells); }
    static QDateTime timeAt(qint64 seconds) { return QDateTime::fromSecsSinceEpoch(seconds, Qt::UTC); }

    /// Under a heading that says so, a number may count days as a spreadsheet does, or seconds as Unix does.
    static std::optional<TimeStamp> stampIn(const QString& text) {
        bool isNumber = false;
        const double number = QString(text).replace(u',', u'.').toDouble(&isNumber);
        if (const auto stamp = parseTimeStamp(text); stamp && (stamp->hasDate || !isNumber)) return stamp;
        if (isNumber && number > 2e4 && number < 8e4) return parseTimeStamp(dayNumberText(number));
        if (!isNumber || number < 3e8 || number > 4e12) return {};
        return parseTimeStamp(
            timeAt(static_cast<qint64>(number > 4e9 ? number / 1000 : number)).toString(Qt::ISODate));
    }

    [[nodiscard]] std::optional<Tells> tellsOf(int column) const {
        const QString& name = table_.columns()[column];
        const QString first = table_.text(rows_.front(), column);
        const std::optional<Tells> headed = tellsByHeading(name);
        const auto number = parseWrittenNumber(first);
        const bool isNumber =
            number && number->unit.isEmpty() && !first.contains(u':') && first.count(u'.') < 2;
        if (const auto stamp = !isNumber || headed == Tells::Stamp ? stampIn(first) : std::nullopt)
            return stamp->hasDate ? Tells::Stamp : Tells::Clock;
        if (headed) return headed == Tells::Stamp ? (isNumber ? Tells::Count : Tells::Stamp) : headed;
        const bool isIndex = column == 0 && table_.columns().size() > 1 && name.startsWith(u'#') &&
                             rows_.size() > 2 && (first == u'0' || first == u'1') &&
                             table_.text(rows_[2], 0).toInt() == first.toInt() + 2;
        return isIndex ? std::optional(Tells::Count) : std::nullopt;
    }

    [[nodiscard]] InputError unreadable(const RawRow& row, Tells tells) const {
        return table_.error(
            row,
            Text::tr(
                "“%1” under “%2”: %3", excerpt(table_.text(row, found_.at(tells))),
                excerpt(table_.columns()[found_.at(tells)]),
                Text::tr("This is no date or time that Flowrel can read. Write it as in 2026-01-31 13:00.")));
    }

    [[nodiscard]] double number(const RawRow& row, Tells tells) const {
        const QString text = table_.text(row, found_.at(tells));
        if (tells == Tells::Month && monthNamed(text) > 0) return monthNamed(text);
        const auto written = parseWrittenNumber(text);
        if (!written || !(std::abs(written->value) < 1e9)) throw unreadable(row, tells);
        return written->value;
    }

    [[nodiscard]] TimeStamp stamp(const RawRow& row, Tells tells) const {
        const auto own = stampIn(table_.text(row, found_.at(tells)));
        if (!own || own->hasDate != (tells == Tells::Stamp)) throw unreadable(row, tells);
        return *own;
    }

    /// The seconds into its day at which each row starts, from a count of hours or periods.
    [[nodiscard]] std::vector<qint64> periodStarts() const {
        const Tells tells =
            has(Tells::Hour) ? Tells::Hour : (has(Tells::Period) ? Tells::Period : Tells::Count);
        std::vector<qint64> starts(rows_.size());
        if (!has(tells)) return starts;
        std::vector<double> counts;
        counts.reserve(rows_.size());
        for (const RawRow& row : rows_) counts.push_back(number(row, tells));
        const double least = std::min(1.0, std::ranges::min(counts));
        const double inDay = std::ranges::max(counts) - least + 1;
        // A day may have an hour more, where summer time ends. A count that runs past a day tells no time of
        // day.
        qint64 each = hourSeconds;
        if (tells != Tells::Hour) {
            for (const qint64 seconds : {300, 600, 900, 1800, 3600})
                each = inDay <= static_cast<double>(daySeconds + hourSeconds) / static_cast<double>(seconds)
                           ? seconds
                           : each;
        }
        if ((inDay - 1) * static_cast<double>(each) > daySeconds + hourSeconds ||
            (tells == Tells::Count && std::ranges::is_sorted(counts)))
            return starts;
        for (std::size_t i = 0; i < starts.size(); ++i)
            starts[i] = std::llround((counts[i] - least) * static_cast<double>(each));
        return starts;
    }

    [[nodiscard]] QDate dateOf(const RawRow& row, int usualYear) const {
        if (!has(Tells::Day)) return {1970, 1, 1};
        const auto whole = [&](Tells tells) { return static_cast<int>(number(row, tells)); };
        const int year = has(Tells::Year) ? whole(Tells::Year) : usualYear;
        const QDate date = has(Tells::Month) ? QDate(year, whole(Tells::Month), whole(Tells::Day))
                                             : QDate(year, 1, 1).addDays(whole(Tells::Day) - 1);
        if (!date.isValid()) throw unreadable(row, Tells::Day);
        return date;
    }

    /// In seconds, and by the world's clock where the rows name their zones.
    std::vector<qint64> timesOf(bool isMonthFirst) {
        const bool hasOwnTime =
            has(Tells::Clock) ||
            (has(Tells::Stamp) && (stamp(rows_.front(), Tells::Stamp).hasTime ||
                                   stamp(rows_[rows_.size() > 1 ? 1 : 0], Tells::Stamp).hasTime));
        std::vector<qint64> times = hasOwnTime ? std::vector<qint64>(rows_.size()) : periodStarts();
        const bool isLeap = !has(Tells::Stamp) && has(Tells::Month) && has(Tells::Day) &&
                            std::ranges::any_of(rows_, [&](const RawRow& row) {
                                return number(row, Tells::Month) == 2 && number(row, Tells::Day) == 29;
                            });
        const bool hasDays = has(Tells::Stamp) || has(Tells::Day);
        for (std::size_t i = 0; i < rows_.size(); ++i) {
            const RawRow& row = rows_[i];
            TimeStamp own = has(Tells::Stamp) ? stamp(row, Tells::Stamp)
                                              : TimeStamp{dateOf(row, isLeap ? leapYear : plainYear)};
            isAmbiguous_ = isAmbiguous_ || (own.hasDate && own.dayFirst != own.monthFirst);
            isDayFirstOnly_ = isDayFirstOnly_ || !own.monthFirst.isValid();
            isMonthFirstOnly_ = isMonthFirstOnly_ || !own.dayFirst.isValid();
            const QDate date = (isMonthFirst && own.monthFirst.isValid()) || !own.dayFirst.isValid()
                                   ? own.monthFirst
                                   : own.dayFirst;
            if (has(Tells::Clock) && !own.hasTime) own = stamp(row, Tells::Clock);
            times[i] += QDate(1970, 1, 1).daysTo(date) * daySeconds + own.seconds - own.offset;
            if (has(Tells::Minute) && !hasOwnTime) times[i] += std::llround(60 * number(row, Tells::Minute));
            // Times of day alone go on into the next day.
            if (!hasDays && i > 0)
                times[i] += (times[i - 1] - times[i] + daySeconds / 2) / daySeconds * daySeconds;
            (i == 0 ? firstOffset_ : lastOffset_) = own.offset;
        }
        return times;
    }

    static qint64 commonStep(const std::vector<qint64>& times) {
        std::map<qint64, int> counts{{0, 0}};
        for (std::size_t i = 1; i < times.size(); ++i)
            counts[times[i] - times[i - 1]] += times[i] != times[i - 1] ? 1 : 0;
        return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })->first;
    }

    static qint64 unevenness(const std::vector<qint64>& times) {
        qint64 sum = 0;
        for (std::size_t i = 1; i < times.size(); ++i) sum += std::abs(times[i] - times[i - 1]);
        return sum;
    }

    /// Clocks change in the night to a Sunday, in spring or autumn.
    static bool mayChangeClocks(qint64 time) {
        const QDateTime shifted = timeAt(time + 2 * hourSeconds);
        const int month = shifted.date().month();
        const bool isSeason = month == 3 || month == 4 || (month >= 9 && month <= 11);
        const int hour = shifted.time().hour();
        return isSeason && ((shifted.date().dayOfWeek() == Qt::Sunday && hour <= 6) ||
                            (shifted.date().dayOfWeek() == Qt::Monday && hour <= 3));
    }

    void checkSteps(const std::vector<qint64>& times, qint64 step, bool isDated) const {
        qint64 shift = 0;
        std::size_t lastShift = 0;
        const auto fault = [&](std::size_t i) {
            const double hours = static_cast<double>(times[i] - times[i - 1]) / hourSeconds;
            if (hours == 0)
                return table_.error(rows_[i], Text::tr("This row has the same time as the one before it."));
            return table_.error(
                rows_[i],
                Text::tr("This row comes %1 hours after the one before it, where the other steps are %2 "
                         "hours. Rows are missing or out of order, and nothing is filled in.",
                         hours, static_cast<double>(step) / hourSeconds));
        };
        for (std::size_t i = 1; i < times.size(); ++i) {
            const qint64 extra = times[i] - times[i - 1] - step;
            if (step == 0) throw fault(i);
            if (extra == 0) continue;
            const QDate later = timeAt(std::max(times[i], times[i - 1])).date();
            const QString line = QString::number(rows_[i].line);
            if (isDated && std::abs(extra) == daySeconds && extra * step > 0 &&
                later == QDate(later.year(), 3, 1) && QDate::isLeapYear(later.year())) {
                notes_.list(
                    Text::tr("%1 leaves out 29 February, before these rows: %2.", toStd(table_.origin)),
                    line);
            } else if (isDated && std::abs(extra) == hourSeconds && std::abs(shift + extra) <= hourSeconds &&
                       std::abs(step) < daySeconds && mayChangeClocks(times[i - 1] + step)) {
                notes_.list(Text::tr("In %1 the clock jumps by an hour at these rows, which was taken for "
                                     "summer time. The rows were kept as they are: %2.",
                                     toStd(table_.origin)),
                            line);
                shift += extra;
                lastShift = i;
            } else {
                throw fault(i);
            }
        }
        // A clock that never changes back had a gap.
        constexpr qint64 longestSeason = 250 * daySeconds;
        if (shift != 0 && std::abs(times.back() - times[lastShift]) > longestSeason) throw fault(lastShift);
    }

    /// Hours, periods or steps with no day: they count on, or start again after each day.
    void checkCounts(TimeColumns& result) const {
        const Tells tells =
            has(Tells::Count) ? Tells::Count : (has(Tells::Hour) ? Tells::Hour : Tells::Period);
        if (!has(tells))
            throw errorIn(
                table_.origin,
                Text::tr(
                    "Its rows are months or years. Steps must all be of one length, such as hours or days."));
        if (rows_.size() < 2) return;
        const double first = number(rows_[0], tells);
        const double step = tells == Tells::Hour ? number(rows_[1], tells) - first : 1;
        std::optional<double> last;
        for (std::size_t i = 1; i < rows_.size(); ++i) {
            const double before = number(rows_[i - 1], tells);
            const double own = number(rows_[i], tells);
            if (step > 0 && std::abs(own - before - step) < 0.01 * step) continue;
            if (own != first || own >= before || last.value_or(before) != before)
                throw table_.error(rows_[i], Text::tr("The count goes from %1 to %2. Rows are missing or out "
                                                      "of order, and nothing is filled in.",
                                                      before, own));
            last = before;
        }
        if (tells == Tells::Hour) result.stepHours = std::round(step * 60) / 60;
    }

    const RawTable& table_;
    const std::vector<RawRow>& rows_;
    Notes& notes_;
    std::map<Tells, int> found_;
    bool isAmbiguous_ = false;
    bool isDayFirstOnly_ = false;
    bool isMonthFirstOnly_ = false;
    qint64 firstOffset_ = 0;
    qint64 lastOffset_ = 0;
};

}  // namespace

TimeColumns::TimeColumns(const RawTable& table, Notes& notes) {
    RowClock clock(table, notes);
    clock.read(*this);
    columns = std::move(clock.columns);
}

}  // namespace flowrel
