#include "app/formats/maps/epanet_demands.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "app/formats/text/written_number.h"
#include "engine/model/scale.h"

namespace flowrel::epanet {
namespace {

class DemandReader {
public:
    DemandReader(const Model& model, RawNetwork& raw) : model_(model), raw_(raw) {
        // Each pattern repeats by itself, so together they repeat after their least common multiple.
        constexpr std::size_t longest = 110'000;
        std::size_t longestPattern = 1;
        for (const Point& node : model.nodes) {
            for (const Demand& demand : node.demands) {
                const std::size_t length = std::max<std::size_t>(1, factorsOf(demand).size());
                longestPattern = std::max(longestPattern, length);
                steps_ = std::min(longest + 1, std::lcm(steps_, length));
                isCut_ = isCut_ || steps_ > longest;
            }
        }
        if (isCut_)
            steps_ =
                std::max(longestPattern, static_cast<std::size_t>(std::min<double>(
                                             longest, std::ceil(model.durationHours / model.stepHours))));
    }

    void read() {
        for (const Point& node : model_.nodes) {
            for (const double sign : {1, -1}) addTotal(node, sign);
        }
        if (model_.multiplier != 1)
            raw_.notes.add(Text::tr("Demands were multiplied by %1, as the file says.", model_.multiplier));
        if (raw_.profiles.empty()) return;
        raw_.stepHours = model_.stepHours;
        raw_.notes.add(
            Text::tr("Patterns became profiles of %1 steps. Only the studies over a year follow them; the "
                     "others take the base demands.",
                     steps_));
        if (isCut_)
            raw_.notes.doubt(
                Text::tr("The patterns do not repeat together, so the profiles end before they do."));
    }

private:
    [[nodiscard]] QString patternOf(const Demand& demand) const {
        return demand.pattern.isEmpty() ? model_.usualPattern : demand.pattern;
    }

    /// None where it is constant.
    [[nodiscard]] const std::vector<double>& factorsOf(const Demand& demand) const {
        static const std::vector<double> none;
        const auto found = model_.patterns.find(patternOf(demand));
        if (found == model_.patterns.end() && !demand.pattern.isEmpty())
            throw raw_[Part::Nodes].error({demand.line},
                                          Text::tr("There is no pattern “%1”.", excerpt(demand.pattern)));
        return found == model_.patterns.end() || demand.base == 0 ? none : found->second;
    }

    void addTotal(const Point& node, double sign) {
        std::vector<Demand> demands;
        std::ranges::copy_if(node.demands, std::back_inserter(demands),
                             [&](const Demand& one) { return sign * one.base > 0; });
        double total = 0;
        for (const Demand& demand : demands) total += demand.base;
        const QString amount = plainNumber(withoutBinaryNoise(sign * total * model_.multiplier));
        if (amount == "0") return;
        raw_[sign > 0 ? Part::Demands : Part::Supplies].add(
            demands.front().line, {{Field::Node, node.id},
                                   {sign > 0 ? Field::Demand : Field::Capacity, amount, true},
                                   {Field::Profile, profileOf(node, demands, total)}});
        if (sign < 0)
            raw_.notes.list(
                Text::tr("These nodes have a negative demand, which was read as a fixed supply: %1."),
                node.id);
        if (demands.size() > 1)
            raw_.notes.list(Text::tr("These nodes have several demands, which were added up: %1."), node.id);
    }

    /// Demands with different patterns get a profile of their own: the mean, weighted by their sizes.
    QString profileOf(const Point& node, const std::vector<Demand>& demands, double total) {
        if (std::ranges::all_of(demands, [&](const Demand& one) { return factorsOf(one).empty(); }))
            return {};
        const bool isShared = std::ranges::all_of(
            demands, [&](const Demand& one) { return patternOf(one) == patternOf(demands.front()); });
        QString name =
            isShared ? patternOf(demands.front()) : (total > 0 ? "demand at " : "supply at ") + node.id;
        if (raw_.profiles.contains({toStd(name)})) return name;
        requireTableSize(0, static_cast<qsizetype>(values_ += steps_ * demands.size()),
                         raw_[Part::Nodes].origin);
        std::vector<double> mean(steps_);
        for (const Demand& demand : demands) {
            const std::vector<double>& factors = factorsOf(demand);
            if (std::ranges::any_of(factors, [](double factor) { return factor < 0; }))
                throw raw_[Part::Nodes].error(
                    {demand.line}, Text::tr("The pattern “%1” has a negative factor, which would turn a "
                                            "demand into a supply. Give the two as demands of their own.",
                                            excerpt(patternOf(demand))));
            const auto start =
                static_cast<std::size_t>(std::fmod(std::floor(model_.startHours / model_.stepHours),
                                                   std::max(1.0, static_cast<double>(factors.size()))));
            for (std::size_t step = 0; step < steps_; ++step)
                mean[step] +=
                    demand.base / total * (factors.empty() ? 1 : factors[(start + step) % factors.size()]);
        }
        std::ranges::transform(mean, mean.begin(), withoutBinaryNoise);
        const double level = (raw_.profiles[{toStd(name)}] = std::move(mean)).extent().mean;
        if (level > 2)
            raw_.notes.doubt(
                Text::tr(
                    "These patterns are far above 1, so the base demands understate what is needed: %1."),
                name);
        return name;
    }

    const Model& model_;
    RawNetwork& raw_;
    std::size_t steps_ = 1;
    std::size_t values_ = 0;
    bool isCut_ = false;
};

}  // namespace

void addDemands(const Model& model, RawNetwork& raw) {
    DemandReader(model, raw).read();
}

}  // namespace flowrel::epanet
