#include "app/cli/output.h"
#include "app/cli/study_output.h"
#include "app/common/text.h"
#include "app/common/wording.h"

namespace flowrel {
namespace {

/// Prints groups of like blocks, with an empty line between them.
class StudyPrinter {
public:
    StudyPrinter(const Network& network, Kind kind) : wording_(View::Terminal, network, kind) {}

    void operator()(const studies::Note& note) {
        if (note.text.terminal.empty()) return;
        begin(Group::Notes);
        printLine(toQt(note.text.terminal));
    }

    void operator()(const studies::Figure& figure) {
        const auto& [heading, value] = figure;
        QString text = wording_.text(value, heading);
        if (!wording_.shows(heading) || text.isEmpty()) return;
        if (!heading.form.empty()) {
            Message form{std::string(heading.form)};
            const auto* list = std::get_if<studies::List>(&value);
            for (const studies::Value& item : list != nullptr ? *list : studies::List{value})
                form.arguments.emplace_back(wording_.text(item, heading).toStdString());
            text = translated(form);
        }
        begin(Group::Figures);
        figures_.push_back({wording_.of(heading.title), text});
    }

    void operator()(const studies::Table& table) {
        if (!wording_.shows(table.heading)) return;
        begin(Group::Table);
        if (const QString title = wording_.of(table.heading.title).trimmed(); !title.isEmpty())
            printLine(title);
        if (table.rows == 0 && !table.heading.none.terminal.empty())
            return printLine(wording_.of(table.heading.none));
        printTable(table.chart.shape == studies::ChartHint::Shape::Map ? gridOf(table) : rowsOf(table));
    }

    void finish(const Provenance& provenance) {
        if (provenance.method != Method::Auto)
            (*this)(studies::Note{{"Method: " + provenanceText(provenance).toStdString()}});
        printFigures();
    }

private:
    enum class Group { None, Notes, Figures, Table };

    void begin(Group group) {
        if (group == group_ && group != Group::Table) return;
        printFigures();
        if (std::exchange(group_, group) != Group::None) printLine();
    }

    void printFigures() {
        if (figures_.size() == 1) figures_ = {{figures_.front().join(": ")}};
        printTable(std::exchange(figures_, {}));
    }

    [[nodiscard]] std::vector<QStringList> rowsOf(const studies::Table& table) const {
        std::vector<QStringList> rows(table.rows + 1);
        for (const auto& [heading, cell] : wording_.shownColumns(table)) {
            rows.front() << wording_.of(heading.title).trimmed();
            for (std::size_t row = 0; row < table.rows; ++row)
                rows[row + 1] << wording_.text(cell(row), heading);
        }
        for (QStringList& row : rows) {
            while (!row.empty() && row.back().isEmpty()) row.pop_back();
        }
        if (!table.footer.empty()) rows.emplace_back();
        for (const studies::Value& value : table.footer) rows.back() << wording_.text(value, {});
        return rows;
    }

    [[nodiscard]] std::vector<QStringList> gridOf(const studies::Table& table) const {
        const auto text = [&](std::size_t column, std::size_t row) {
            return wording_.text(table.columns[column].cell(row), {});
        };
        std::vector<QStringList> rows{{wording_.of(table.columns[0].heading.title) + " \\ " +
                                       wording_.of(table.columns[1].heading.title)}};
        for (std::size_t row = 0; row < table.rows; ++row) {
            if (row == 0 || text(0, row) != text(0, row - 1)) rows.push_back({text(0, row)});
            if (rows.size() == 2) rows.front() << text(1, row);
            rows.back() << text(2, row);
        }
        return rows;
    }

    Wording wording_;
    Group group_ = Group::None;
    std::vector<QStringList> figures_;
};

}  // namespace

void printStudy(const studies::StudyResult& result, const Network& network) {
    StudyPrinter printer(network, result.kind);
    for (const studies::StudyResult::Block& block : result.blocks) std::visit(printer, block);
    printer.finish(result);
}

}  // namespace flowrel
