#include "app/methods/system_editor.h"

#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>
#include <QRegularExpression>
#include <QVBoxLayout>
#include <algorithm>

#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/document/number_input.h"
#include "app/tables/distribution_editor.h"
#include "app/tables/list_page.h"
#include "app/widgets/labels.h"
#include "engine/model/distribution.h"

namespace flowrel {
namespace {

/// The entry that asks nothing of a component.
Capacity neutralEntry(const VectorSystem& system, const VectorSystem::Element& element) {
    return system.boundary == VectorSystem::Boundary::Lower ? Capacity{0} : highestCapacity(element.states);
}

bool hasElement(const VectorSystem& system, const std::string& id) {
    return std::ranges::count(system.components, id, &VectorSystem::Element::id) > 0;
}

void addElement(VectorSystem& system) {
    std::size_t number = system.components.size() + 1;
    while (hasElement(system, "e" + std::to_string(number))) ++number;
    const Distribution states =
        system.components.empty() ? upOrDown({1}, 0.9) : system.components.back().states;
    system.components.push_back({"e" + std::to_string(number), states});
    for (auto& vector : system.vectors) vector.push_back(neutralEntry(system, system.components.back()));
}

void removeElements(Network& network, const std::set<int>& records) {
    VectorSystem& system = *network.system;
    for (const int record : records) {
        const ComponentRef gone{ComponentKind::Element, system.components[record].id};
        for (RiskGroup& group : network.riskGroups) std::erase(group.members, gone);
        std::erase_if(network.upgrades, [&](const Upgrade& upgrade) { return upgrade.target == gone; });
    }
    for (auto& vector : system.vectors) {
        vector.resize(std::max(vector.size(), system.components.size()));
        eraseRecords(vector, records);
    }
    eraseRecords(system.components, records);
}

/// One vector on each line: cells of a spreadsheet, or "(3, 2, 1)" as papers print it.
std::vector<std::vector<Capacity>> parseVectors(const QString& text, std::size_t length) {
    static const QRegularExpression brackets(R"([()\[\]])");
    static const QRegularExpression gaps(R"(,?[\s;]+)");
    std::vector<std::vector<Capacity>> vectors;
    for (QString line : text.split(u'\n')) {
        line = line.remove(brackets).trimmed();
        if (line.isEmpty()) continue;
        QStringList cells = line.split(gaps, Qt::SkipEmptyParts);
        if (cells.size() == 1 && length > 1) cells = line.split(u',');
        if (static_cast<std::size_t>(cells.size()) != length) {
            throw InputError(Text::tr("“%1” has %2 capacities, and the system has %3 components.",
                                      line.left(60).toStdString(), cells.size(), length));
        }
        auto& vector = vectors.emplace_back();
        for (const QString& cell : cells) vector.push_back(parseCapacity(cell));
    }
    return vectors;
}

}  // namespace

Network starterSystem() {
    Network network;
    VectorSystem& system = network.system.emplace();
    addElement(system);
    addElement(system);
    system.vectors = {{{1}, {0}}, {{0}, {1}}};
    return network;
}

SystemEditor::SystemEditor(Document& document, QWidget* parent)
    : QWidget(parent),
      document_(document),
      boundary_(new QComboBox),
      components_(makeComponentsPage()),
      vectors_(makeVectorsPage()) {
    boundary_->setAccessibleName(tr("Kind of vectors"));
    boundary_->addItems({tr("Minimal working vectors: it works at or above any of them"),
                         tr("Maximal failing vectors: it fails at or below any of them")});
    connect(boundary_, &QComboBox::activated, this, [this](int side) {
        document_.edit(tr("Change the kind of vectors"), [side](Network& network) {
            network.system->boundary = static_cast<VectorSystem::Boundary>(side);
        });
    });
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(
        plainLabel(tr("This system has no drawing. It is known by its components and its vectors.")));
    layout->addWidget(components_, 1);
    layout->addWidget(boundary_);
    layout->addWidget(vectors_, 1);
    connect(&document, &Document::changed, this, &SystemEditor::followDocument);
    followDocument();
}

const VectorSystem& SystemEditor::system() const {
    static const VectorSystem none;
    return document_.network().system ? *document_.network().system : none;
}

TablePage* SystemEditor::makeComponentsPage() {
    auto* page = new TablePage(document_, new Table(tr("Components of the system"),
                                                    [this] { return system().components.size(); }, {}));
    page->setColumns(columnsOf<VectorSystem::Element>(document_));
    page->addButton(tr("Add component"), tr("Add component"),
                    [](Network& network) { addElement(*network.system); });
    page->addButton(tr("States…"), [this] { editStates(); });
    page->setRemover(tr("Remove components"), removeElements);
    return page;
}

TablePage* SystemEditor::makeVectorsPage() {
    auto* page = new TablePage(
        document_, new Table(tr("Boundary vectors"), [this] { return system().vectors.size(); }, {}));
    page->addButton(tr("Add vector"), tr("Add vector"), [](Network& network) {
        VectorSystem& system = *network.system;
        auto& vector = system.vectors.emplace_back();
        for (const auto& element : system.components) vector.push_back(neutralEntry(system, element));
    });
    page->addButton(tr("Paste vectors"), tr("Paste vectors"), [](Network& network) {
        VectorSystem& system = *network.system;
        for (auto& vector : parseVectors(QGuiApplication::clipboard()->text(), system.components.size()))
            system.vectors.push_back(std::move(vector));
    });
    page->setRemover(tr("Remove vectors"), [](Network& network, const std::set<int>& records) {
        eraseRecords(network.system->vectors, records);
    });
    return page;
}

void SystemEditor::followDocument() {
    boundary_->setCurrentIndex(static_cast<int>(system().boundary));
    std::vector<std::string> ids;
    for (const VectorSystem::Element& element : system().components) ids.push_back(element.id);
    if (ids == columnIds_) return;
    columnIds_ = ids;
    std::vector<TableColumn> columns;
    for (std::size_t c = 0; c < ids.size(); ++c) {
        const auto cell = [this, c](int v) {
            const std::vector<Capacity>& vector = system().vectors[v];
            return c < vector.size() ? TableCell{capacityText(vector[c]), vector[c].value} : TableCell();
        };
        columns.push_back(
            {toQt(ids[c]), cell,
             undoable(document_, tr("Change vector"), [c](Network& network, int v, const QString& text) {
                 std::vector<Capacity>& vector = network.system->vectors[v];
                 vector.resize(std::max(vector.size(), c + 1));
                 vector[c] = parseCapacity(text);
             })});
    }
    vectors_->table().records().setColumns(std::move(columns));
}

void SystemEditor::editStates() {
    std::vector<int> records = components_->table().selectedRecords();
    if (records.empty() && !system().components.empty()) records = {0};
    if (records.empty()) return;
    const auto states =
        askDistribution(this, system().components[records[0]].states, document_.network().unit);
    if (!states) return;
    document_.edit(tr("Change states"), [&](Network& network) {
        for (const int c : records) network.system->components[c].states = *states;
    });
}

}  // namespace flowrel
