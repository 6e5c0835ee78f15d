// Names and figures as the planning pages show them.
#pragma once

#include <QCoreApplication>
#include <map>

#include "app/widgets/table_model.h"
#include "engine/planning/amount.h"

namespace flowrel {

/// Names that say where a component is: "e7 (Bern – Graz)", "Node Bern".
class ComponentNames {
    Q_DECLARE_TR_FUNCTIONS(flowrel::ComponentNames)

public:
    ComponentNames() = default;
    explicit ComponentNames(const Network& network);

    [[nodiscard]] QString of(const ComponentRef& component) const;
    [[nodiscard]] QString of(const NodeId& node) const;
    [[nodiscard]] QString ofEnds(const NodeId& from, const NodeId& to, bool undirected) const;
    /// The first few, and how many more there are.
    [[nodiscard]] QString list(const std::vector<ComponentRef>& components) const;

private:
    std::map<NodeId, QString> nodes_;
    std::map<std::string, QString> arcs_;
};

class FigureColumns {
    Q_DECLARE_TR_FUNCTIONS(flowrel::FigureColumns)

public:
    /// `columns`, and then the reliability, the unreliability and the downtime of each record.
    static std::vector<TableColumn> after(std::vector<TableColumn> columns,
                                          const std::function<Figures(int)>& figuresOf);
};

/// The value where it is exact, else its range with the ends rounded outwards.
QString amountText(const Amount& amount);
TableCell amountCell(const Amount& amount);

}  // namespace flowrel
