#include "engine/boundary/vector_text.h"

namespace flowrel::boundary {

std::string vectorText(const Problem& problem, const StateVector& states) {
    std::string text;
    for (const Level level : levelsAt(problem, states)) {
        const Capacity capacity = problem.capacity(level);
        text += text.empty() ? "" : ", ";
        text += capacity.isUnlimited() ? "∞" : Message{"%1", {capacity.value}}.english();
    }
    return '(' + text + ')';
}

std::string componentsText(const Problem& problem, const std::vector<ComponentIndex>& components) {
    std::string text;
    for (const ComponentIndex c : components) text += (text.empty() ? "" : ", ") + problem.components[c].id;
    return text;
}

StepTable::StepTable(const Run& run, Message title, std::vector<Message> columns) : working_(run.working()) {
    if (!working_) return;
    index_ = working_->size();
    working_->push_back({std::move(title), std::move(columns)});
}

bool StepTable::countRow() {
    constexpr std::size_t mostRows = 1000;
    WorkingTable& table = (*working_)[index_];
    if (table.rows.size() < mostRows) return true;
    ++table.rowsLeftOut;
    return false;
}

void StepTable::add(std::vector<WorkingTable::Cell> row) {
    if (working_) (*working_)[index_].rows.push_back(std::move(row));
}

}  // namespace flowrel::boundary
