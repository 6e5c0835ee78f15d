#include "app/report/input_tables.h"

#include <QCoreApplication>

#include "app/charts/curve_chart.h"
#include "app/common/component_names.h"
#include "app/common/number_text.h"
#include "app/common/profile_summary.h"
#include "app/common/text.h"
#include "app/common/wording.h"
#include "app/document/number_input.h"
#include "app/report/cells.h"
#include "engine/model/components.h"
#include "engine/model/profiles.h"

namespace flowrel {
namespace {

class InputTables {
    Q_DECLARE_TR_FUNCTIONS(flowrel::InputTables)

public:
    InputTables(const Network& network, Chapter& chapter)
        : network_(network), chapter_(chapter), names_(network) {}

    void addAll() {
        for (const QString& line : toQt(network_.description).split(u'\n', Qt::SkipEmptyParts))
            chapter_.say(line);
        if (network_.system) addSystem(*network_.system);
        addTerminals();
        addArcs();
        addNodes();
        addDemands();
        addTraffic();
        addTimeData();
        addRisks();
        addUpgrades();
        addStateRows();
    }

private:
    static constexpr int allDigits = 15;

    /// On pages, with a last column of states. In cells, addStateRows() has these as numbers.
    template <typename Items>
    void addWithStates(Sheet sheet, const Items& items, const QString& none) {
        if (std::ranges::any_of(items, [](const auto& item) { return item.repairHours.has_value(); })) {
            sheet.headings << tr("Repair time (h)");
            for (std::size_t i = 0; i < items.size(); ++i)
                sheet.rows[i].push_back(numberCell(items[i].repairHours));
        }
        chapter_.add(sheet, Medium::Cells);
        sheet.headings << withUnit(tr("Capacity: probability"), network_.unit);
        for (std::size_t i = 0; i < items.size(); ++i) {
            // A line may break between states, but not inside one.
            sheet.rows[i].push_back(
                {items[i].states.empty() ? none : statesText(items[i].states).replace(": ", ":\u00a0")});
        }
        chapter_.add(std::move(sheet), Medium::Pages);
    }

    void addSystem(const VectorSystem& system) {
        Sheet components{tr("Components"), {tr("Component")}};
        QStringList ids;
        for (const VectorSystem::Element& element : system.components) {
            components.rows.push_back({textCell(element.id)});
            ids << toQt(element.id);
        }
        addWithStates(std::move(components), system.components, {});

        const QString title = system.boundary == VectorSystem::Boundary::Lower
                                  ? tr("Minimal working vectors")
                                  : tr("Maximal failing vectors");
        Sheet columns{title, ids};
        Sheet lines{title, {tr("Capacities, in the order of the components")}};
        for (const std::vector<Capacity>& vector : system.vectors) {
            SheetRow& row = columns.rows.emplace_back();
            QStringList entries;
            for (const Capacity capacity : vector) entries << row.emplace_back(capacityCell(capacity)).text;
            lines.rows.push_back({{entries.join("; ")}});
        }
        chapter_.add(std::move(columns), Medium::Cells);
        chapter_.add(std::move(lines), Medium::Pages);
    }

    void addTerminals() {
        Sheet sources{tr("Sources"), {tr("Source"), tr("Node")}};
        const std::vector<std::string> names = sourceNames(network_);
        for (std::size_t i = 0; i < names.size(); ++i)
            sources.rows.push_back(
                {{names_.of({ComponentKind::Source, names[i]})}, {names_.of(network_.sources[i].node)}});
        addWithStates(std::move(sources), network_.sources, tr("unlimited"));

        const bool areRanked =
            std::ranges::any_of(network_.sinks, [](const Sink& sink) { return sink.priority.has_value(); });
        Sheet sinks{tr("Sinks"), {tr("Node"), withUnit(tr("Demand"), network_.unit)}};
        if (areRanked) sinks.headings << tr("Priority");
        for (const Sink& sink : network_.sinks) {
            sinks.rows.push_back({{names_.of(sink.node)}, capacityCell(sink.demand)});
            if (areRanked) sinks.rows.back().push_back(numberCell(sink.priority));
        }
        chapter_.add(std::move(sinks));
    }

    void addArcs() {
        Sheet sheet{tr("Arcs"), {tr("Arc"), tr("Direction")}};
        for (const Arc& arc : network_.arcs)
            sheet.rows.push_back(
                {{names_.of({ComponentKind::Arc, arc.id.value})},
                 {arc.duplex ? tr("duplex") : (arc.undirected ? tr("undirected") : tr("directed"))}});
        if (std::ranges::any_of(network_.arcs, [](const Arc& arc) { return !arc.assumedBy.empty(); })) {
            sheet.headings << tr("Assumed by the user");
            for (std::size_t i = 0; i < network_.arcs.size(); ++i)
                sheet.rows[i].push_back(textCell(network_.arcs[i].assumedBy));
        }
        addWithStates(std::move(sheet), network_.arcs, {});
    }

    void addNodes() {
        const auto isBare = [](const Node& node) { return node.states.empty() && node.transit; };
        if (!network_.nodes.empty() && std::ranges::all_of(network_.nodes, isBare)) {
            return chapter_.say(
                tr("The nodes (%1 of them) never fail and limit nothing.").arg(network_.nodes.size()));
        }
        Sheet sheet{tr("Nodes"), {tr("Node"), tr("Label"), tr("Passes flow on")}};
        for (const Node& node : network_.nodes) {
            sheet.rows.push_back(
                {textCell(node.id.value), textCell(node.label), {node.transit ? tr("yes") : tr("no")}});
        }
        addWithStates(std::move(sheet), network_.nodes, tr("unlimited"));
    }

    void addDemands() {
        Sheet commodities{tr("Commodities"),
                          {tr("Commodity"), withUnit(tr("Weight"), network_.unit), tr("Units demanded")}};
        for (const Commodity& commodity : network_.commodities) {
            commodities.rows.push_back({textCell(commodity.name), capacityCell(commodity.weight),
                                        numberCell(static_cast<double>(commodity.demand), allDigits)});
        }
        chapter_.add(std::move(commodities));

        Sheet scenarios{
            tr("Demand scenarios"),
            {tr("Scenario"), tr("Probability"), tr("Sink"), withUnit(tr("Demand"), network_.unit)}};
        for (const Scenario& scenario : network_.scenarios) {
            SheetRow row{textCell(scenario.name), numberCell(scenario.probability, allDigits)};
            if (scenario.demands.empty()) scenarios.rows.push_back(row);
            for (const auto& [node, demand] : scenario.demands) {
                row.insert(row.end(), {{names_.of(node)}, capacityCell(demand)});
                scenarios.rows.push_back(std::exchange(row, SheetRow(2)));
            }
        }
        chapter_.add(std::move(scenarios));
    }

    void addTraffic() {
        Sheet sheet{tr("Traffic"),
                    {tr("Name or id"), tr("From"), tr("To"), withUnit(tr("Demand"), network_.unit),
                     tr("Longest path")}};
        for (const Traffic& entry : network_.traffic)
            sheet.rows.push_back({textCell(entry.id.value),
                                  {names_.of(entry.from)},
                                  {names_.of(entry.to)},
                                  capacityCell(entry.demand),
                                  numberCell(entry.maxLength)});
        chapter_.add(std::move(sheet));
        if (network_.budget)
            chapter_.say(tr("The flow may cost at most %1.").arg(numberText(*network_.budget, allDigits)));
    }

    void addTimeData() {
        Sheet stores{
            tr("Stores"),
            {tr("Store"), tr("Node"), withUnit(tr("Energy"), unitOf(studies::Measure::Energy, network_.unit)),
             withUnit(tr("Power"), network_.unit), tr("Efficiency"), tr("Full at the start")}};
        for (const Store& store : network_.stores)
            stores.rows.push_back({textCell(store.id.value),
                                   {names_.of(store.node)},
                                   numberCell(store.energy, allDigits),
                                   capacityCell(store.power),
                                   numberCell(store.efficiency, allDigits),
                                   numberCell(store.initial, allDigits)});
        chapter_.add(std::move(stores));
        Sheet profiles{
            tr("Profiles, of %1 steps of %2 h").arg(stepCount(network_)).arg(network_.stepHours.value_or(1)),
            {tr("Profile"), tr("Followed by"), tr("Lowest"), tr("Mean"), tr("Highest")}};
        for (const ProfileSummary& one : summariesOf(network_, names_))
            profiles.rows.push_back({textCell(one.id.value),
                                     {one.followers},
                                     numberCell(one.lowest),
                                     numberCell(one.mean),
                                     numberCell(one.highest)});
        chapter_.add(std::move(profiles));
    }

    void addRisks() {
        Sheet sheet{tr("Shared risks"), {tr("Risk"), tr("Probability"), tr("Member")}};
        for (const RiskGroup& group : network_.riskGroups) {
            SheetRow row{textCell(group.name), numberCell(group.probability, allDigits)};
            if (group.members.empty()) sheet.rows.push_back(row);
            for (const ComponentRef& member : group.members) {
                row.push_back({names_.of(member)});
                sheet.rows.push_back(std::exchange(row, SheetRow(2)));
            }
        }
        chapter_.add(std::move(sheet));
    }

    [[nodiscard]] QString changeOf(const Upgrade& upgrade) const {
        const QString target = names_.of(upgrade.target);
        const QString states = statesText(upgrade.states);
        if (upgrade.action == Upgrade::Action::Duplicate) return tr("%1 is duplicated").arg(target);
        if (upgrade.action == Upgrade::Action::Replace)
            return tr("%1 gets the states %2").arg(target, states);
        return (upgrade.undirected ? tr("A new arc between %1 and %2, with the states %3")
                                   : tr("A new arc from %1 to %2, with the states %3"))
            .arg(names_.of(upgrade.from), names_.of(upgrade.to), states);
    }

    void addUpgrades() {
        Sheet sheet{tr("Candidate upgrades, none of which is applied"),
                    {tr("Upgrade"), tr("Cost"), tr("Change")}};
        for (const Upgrade& upgrade : network_.upgrades) {
            sheet.rows.push_back(
                {textCell(upgrade.name), numberCell(upgrade.cost, allDigits), {changeOf(upgrade)}});
        }
        chapter_.add(std::move(sheet));
    }

    void addStateRows() {
        Sheet sheet{tr("States; a node or a source with none is unlimited"),
                    {tr("Component"), withUnit(tr("Capacity"), network_.unit), tr("Probability")}};
        for (const NamedComponent& component : componentsOf(network_)) {
            for (const State& state : *component.states) {
                sheet.rows.push_back({{names_.of(component.ref)},
                                      capacityCell(state.capacity),
                                      numberCell(state.probability, allDigits)});
            }
        }
        chapter_.add(std::move(sheet), Medium::Cells);
    }

    const Network& network_;
    Chapter& chapter_;
    ComponentNames names_;
};

}  // namespace

void addInputTables(const Network& network, Chapter& chapter) {
    InputTables(network, chapter).addAll();
}

}  // namespace flowrel
