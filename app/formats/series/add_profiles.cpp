#include "app/formats/series/add_profiles.h"

#include <QRegularExpression>
#include <cmath>
#include <set>

#include "app/common/text.h"
#include "app/formats/io/file_io.h"
#include "app/formats/raw/fields.h"
#include "app/formats/series/followers.h"
#include "app/formats/text/units.h"
#include "engine/model/decimal.h"
#include "engine/model/distribution.h"
#include "engine/model/profiles.h"

namespace flowrel {
namespace {

constexpr double mostLikelyFactor = 2;

QStringList meaningsOf(const SeriesColumn& column, const Followers& followers) {
    static const QStringList loads =
        keysOf("load demand loads total totalload systemload traffic consumption last bedarf verbrauch 负荷");
    for (const QString& name : {column.heading, column.name}) {
        if (QStringList meanings = followers.meanings(name); !meanings.empty()) return meanings;
    }
    return loads.contains(keyOf(column.name)) ? QStringList{Followers::allSinks} : QStringList();
}

class ProfileMaker {
public:
    ProfileMaker(Network& network, const ProfileChoices& choices, Notes& notes)
        : network_(network), choices_(choices), notes_(notes), followers_(network) {
        forEachFollower(network, [&](const ProfileId& profile) { named_.insert(profile); });
    }

    void add(const std::vector<SeriesTable>& tables) {
        std::set<QString> names;
        for (const SeriesTable& table : tables) {
            for (const SeriesColumn& column : table.columns) {
                if (!names.insert(column.name).second)
                    throw errorAt(
                        table.origin, table.headingLine,
                        Text::tr("A series named “%1” has been read already.", excerpt(column.name)));
            }
        }
        for (const auto& [name, follower] : choices_.followers) {
            if (!names.contains(name))
                throw InputError(Text::tr("No column of the profiles is named “%1”.", excerpt(name)));
        }
        std::erase_if(network_.profiles,
                      [&](const auto& profile) { return names.contains(toQt(profile.first)); });
        for (const SeriesTable& table : tables) takeTimeOf(table);
        if (!stepHours_) stepHours_ = choices_.stepHours;
        if (!stepHours_)
            notes_.add(Text::tr(
                "The profiles tell no time, so a step was taken to last %1 h (--step-hours changes this).",
                network_.stepHours.value_or(1)));
        if (stepHours_) network_.stepHours = stepHours_ == 1 ? std::nullopt : stepHours_;
        // What is for all other sinks comes last.
        for (const bool isForRest : {false, true}) {
            for (const SeriesTable& table : tables) {
                const bool areAmounts = holdsAmounts(table);
                for (const SeriesColumn& column : table.columns) {
                    const std::optional<QString> follower = followerOf(table, column);
                    if ((follower == Followers::allSinks) == isForRest)
                        addColumn(table, column, follower, areAmounts);
                }
            }
        }
        noteSteadySources();
    }

private:
    void takeTimeOf(const SeriesTable& table) {
        const std::size_t steps = table.columns.front().values.size();
        if (steps_ == 0 && !network_.profiles.empty())
            std::tie(steps_, stepHours_) = std::pair(stepCount(network_), network_.stepHours.value_or(1));
        if (steps_ != 0 && steps != steps_)
            throw errorAt(table.origin, table.lastLine,
                          Text::tr("It ends after %1 steps, but the other profiles have %2. Nothing is "
                                   "filled in or cut off.",
                                   steps, steps_));
        steps_ = steps;
        if (const auto others = stepHours_ ? stepHours_ : choices_.stepHours;
            table.stepHours && others && std::abs(*table.stepHours - *others) > 1e-6)
            throw errorIn(table.origin, Text::tr("Its steps last %1 h, but those of the other profiles %2 h.",
                                                 *table.stepHours, *others));
        if (table.stepHours) stepHours_ = table.stepHours;
        if (!table.start.isValid()) return;
        const std::string day = toStd(table.start.date().toString(Qt::ISODate));
        if (start_.isValid()
                ? table.start != start_
                : !network_.profiles.empty() && !network_.firstDay.empty() && network_.firstDay != day) {
            notes_.doubt(Text::tr("These tables start at another time than the first, and were laid beside "
                                  "it row by row: %1."),
                         table.origin);
        } else {
            std::tie(start_, network_.firstDay) = std::pair(table.start, day);
        }
        if (table.start.time() > QTime(1, 0))
            notes_.add(Text::tr("%1 starts at %2, and days are counted from then.", toStd(table.origin),
                                toStd(table.start.time().toString("hh:mm"))));
    }

    [[nodiscard]] bool holdsAmounts(const SeriesTable& table) const {
        return choices_.areAmounts.value_or(
            std::ranges::any_of(table.columns, [](const SeriesColumn& column) {
                return column.unit.isEmpty() && std::ranges::max(column.values) > mostLikelyFactor;
            }));
    }

    /// None where the network names the profile itself.
    [[nodiscard]] std::optional<QString> followerOf(const SeriesTable& table,
                                                    const SeriesColumn& column) const {
        const auto chosen = choices_.followers.find(column.name);
        const bool isChosen = chosen != choices_.followers.end();
        if (isChosen && chosen->second.isEmpty())
            return named_.contains({toStd(column.name)}) ? std::nullopt : std::optional(QString());
        if (!isChosen && named_.contains({toStd(column.name)})) return {};
        const QStringList meanings =
            isChosen ? followers_.meanings(chosen->second) : meaningsOf(column, followers_);
        if (meanings.size() == 1) return meanings.front();
        const std::string name = excerpt(isChosen ? chosen->second : column.name);
        throw errorAt(
            table.origin, table.headingLine,
            meanings.empty()
                ? Text::tr(
                      "No source, sink, region or arc that has a capacity or a demand is named “%1”. Say "
                      "what follows this column (--follow %2=NAME), or that nothing does (--follow %2=).",
                      name, excerpt(column.name))
                : Text::tr("“%1” may mean %2 or %3. Choose one (--follow %4=%2).", name, toStd(meanings[0]),
                           toStd(meanings[1]), excerpt(column.name)));
    }

    [[nodiscard]] double ratingOfThoseNaming(const ProfileId& profile) const {
        double rating = 0;
        for (const Sink& sink : network_.sinks)
            rating += sink.profile == profile ? sink.demand.value_or(Capacity()).value : 0;
        for (const Traffic& entry : network_.traffic)
            rating += entry.profile == profile ? entry.demand.value : 0;
        const auto addAll = [&](const auto& items) {
            for (const auto& item : items)
                rating += item.profile == profile ? highestCapacity(item.states).value : 0;
        };
        addAll(network_.sources);
        addAll(network_.arcs);
        addAll(network_.nodes);
        return rating;
    }

    /// What the values must be divided by to be factors.
    double divisorOf(const SeriesTable& table, const SeriesColumn& column, std::optional<double> rating,
                     bool areAmounts) {
        const double peak = std::ranges::max(column.values);
        if (isPercent(column.unit)) return 100;
        if (column.unit.startsWith(u'p') || (column.unit.isEmpty() && !areAmounts)) {
            const bool isUnclear = column.unit.isEmpty() && !choices_.areAmounts && rating && *rating != 1 &&
                                   *rating <= 2 * mostLikelyFactor;
            if (isUnclear)
                notes_.doubt(Text::tr("These series were taken to be factors, but could be amounts "
                                      "(--profile-values settles this): %1."),
                             column.name);
            if (!isUnclear)
                notes_.list(Text::tr("These series were taken to be factors on a capacity or a demand: %1."),
                            column.name);
            return 1;
        }
        if (!rating || peak == 0) {
            if (peak > 0)
                notes_.list(
                    Text::tr(
                        "Nothing follows these series of amounts, so they were divided by their peaks: %1."),
                    column.name);
            return peak > 0 ? peak : 1;
        }
        const auto ratio =
            column.unit.isEmpty() || network_.unit.empty() ? 1 : unitRatio(column.unit, toQt(network_.unit));
        const auto placed = [&](const Message& cause) {
            return errorAt(table.origin, table.headingLine,
                           Text::tr("“%1”: %2", excerpt(column.heading), cause));
        };
        if (!ratio)
            throw placed(Text::tr("Its unit, %1, cannot be converted to %2, which came first.",
                                  excerpt(column.unit), network_.unit));
        if (!std::isnormal(*rating))
            throw placed(
                Text::tr("It holds amounts, but what follows it has no finite capacity or demand above 0 to "
                         "share them by."));
        notes_.list(Text::tr("These series were taken to be amounts, and became factors on the capacity or "
                             "demand of what follows them: %1."),
                    column.name);
        if (peak * *ratio > mostLikelyFactor * *rating || peak * *ratio < *rating / 20)
            notes_.doubt(Text::tr("These series peak far from the capacity or demand of what follows them. "
                                  "Check their units: %1."),
                         column.name);
        return *rating / *ratio;
    }

    void addColumn(const SeriesTable& table, const SeriesColumn& column,
                   const std::optional<QString>& follower, bool areAmounts) {
        const ProfileId id{toStd(column.name)};
        std::optional<double> rating;
        if (!follower) rating = ratingOfThoseNaming(id);
        if (follower && !follower->isEmpty()) {
            if (*follower == Followers::allSinks) {
                forEachFollower(network_, [&](ProfileId& own) { own = own == id ? ProfileId() : own; });
            }
            const Followers::Group group = followers_.group(*follower);
            for (ProfileId* profile : group.profiles) {
                if (!given_.insert(profile).second)
                    throw errorAt(table.origin, table.headingLine,
                                  Text::tr("“%1” is for something that follows “%2” already.",
                                           excerpt(column.name), *profile));
                *profile = id;
            }
            if (!group.profiles.empty()) rating = group.rating;
            if (group.profiles.empty())
                notes_.doubt(Text::tr("Nothing follows these series, since every sink has another: %1."),
                             column.name);
            notes_.list(Text::tr("Series, and what follows them: %1."), column.name + " → " + *follower,
                        NoteKind::Used);
        }
        const double divisor = divisorOf(table, column, rating, areAmounts);
        std::vector<double> factors = column.values;
        for (double& factor : factors) factor = divisor == 1 ? factor : withoutBinaryNoise(factor / divisor);
        network_.profiles[id] = std::move(factors);
    }

    void noteSteadySources() {
        static const QRegularExpression varying(
            R"((?<!\p{L})(wind|solar|pv|rtpv|csp|storage|battery|bess|speicher)(?!\p{L}))",
            QRegularExpression::CaseInsensitiveOption);
        for (const Source& source : network_.sources) {
            if (source.profile.value.empty() && varying.match(toQt(source.id)).hasMatch())
                notes_.doubt(Text::tr("By their names these sources are wind, sun or stores, but they follow "
                                      "no profile and so count as firm: %1."),
                             toQt(source.id));
        }
    }

    Network& network_;
    const ProfileChoices& choices_;
    Notes& notes_;
    Followers followers_;
    std::set<ProfileId> named_;
    std::set<const ProfileId*> given_;
    std::size_t steps_ = 0;
    std::optional<double> stepHours_;
    QDateTime start_;
};

}  // namespace

std::map<QString, QString> likelyFollowers(Network network, const std::vector<SeriesTable>& tables) {
    const Followers followers(network);
    std::map<QString, QString> likely;
    for (const SeriesTable& table : tables) {
        for (const SeriesColumn& column : table.columns) {
            const QStringList meanings = meaningsOf(column, followers);
            likely[column.name] = meanings.size() == 1 ? meanings.front() : QString();
        }
    }
    return likely;
}

void addProfiles(Network& network, const std::vector<SeriesTable>& tables, const ProfileChoices& choices,
                 Notes& notes) {
    ProfileMaker(network, choices, notes).add(tables);
}

}  // namespace flowrel
