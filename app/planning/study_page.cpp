#include "app/planning/study_page.h"

#include <QBoxLayout>
#include <QLabel>

#include <QComboBox>
#include "app/common/text.h"
#include "app/planning/study_table.h"
#include "app/widgets/labels.h"
#include "app/widgets/result_text.h"
#include "app/widgets/table.h"

namespace flowrel {

StudyPage::StudyPage(const studies::StudySpec& study, Document& document, LiveAnalysis& live)
    : StudyView(live.study(study.name), document, live),
      figures_(new Table(tr("Figures of “%1”").arg(translated(study.title.window)),
                         [this] { return figureValues_.size(); }, {})),
      main_(new QVBoxLayout),
      choice_(new QComboBox(this)) {
    choice_->setObjectName("whichTable");
    choice_->setAccessibleName(tr("Which table to show"));
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    choice_->hide();
    connect(choice_, &QComboBox::currentIndexChanged, this, &StudyPage::showChosenTable);
    setObjectName(toQt(std::string(study.name)));
    addControlsOf(study);
    auto* columns = new QHBoxLayout;
    figures_->setSortingEnabled(false);
    figures_->setWideColumn(0);
    columns->addWidget(figures_, 2);
    columns->addLayout(main_, 3);
    body().addLayout(columns);
}

void StudyPage::start() {
    ask(parameters());
}

void StudyPage::clear() {
    figureValues_.clear();
    figures_->refresh();
    qDeleteAll(std::exchange(notes_, {}));
    for (const auto& [title, table] : tables_) table->clear();
}

StudyTable* StudyPage::addTable(const studies::Table& table, const std::shared_ptr<const Wording>& wording) {
    const QString title = wording->of(table.heading.title);
    StudyTable*& view = tables_[title];
    if (view == nullptr) {
        view = new StudyTable(title, table.chart, document());
        connect(view, &StudyTable::pointedAt, this, &StudyPage::pointedAt);
    }
    main_->addWidget(view, 1);
    view->setVisible(title == choice_->currentText());
    view->showTable(table, wording);
    return view;
}

void StudyPage::showFigures(std::vector<studies::Figure> figures,
                            const std::shared_ptr<const Wording>& wording) {
    figureValues_ = std::move(figures);
    const auto value = [this, wording](int i) {
        const auto& [heading, figure] = figureValues_[i];
        return TableCell{wording->plainText(figure, heading), {}, {}, wording->text(figure, heading)};
    };
    figures_->records().setColumns(
        {{tr("Figure"),
          [this, wording](int i) { return TableCell{wording->of(figureValues_[i].heading.title)}; }},
         {tr("Value"), value}});
    figures_->setVisible(!figureValues_.empty());
}

void StudyPage::showResult(const studies::StudyResult& result) {
    qDeleteAll(std::exchange(notes_, {}));
    const auto wording = std::make_shared<const Wording>(View::Window, document().network(), result.kind);
    std::vector<studies::Figure> figures;
    QStringList summary;
    if (study().job().isRunning()) summary << tr("So far.");
    if (result.method != Method::Auto) summary << ResultText::provenance(result);
    for (const studies::StudyResult::Block& block : result.blocks) {
        if (const auto* note = std::get_if<studies::Note>(&block); note != nullptr && note->isAside)
            summary << wording->of(note->text);
        const auto* figure = std::get_if<studies::Figure>(&block);
        const QString text = figure != nullptr && wording->shows(figure->heading)
                                 ? wording->text(figure->value, figure->heading)
                                 : QString();
        if (!text.isEmpty()) figures.push_back(*figure);
    }
    summary.removeAll(QString());
    present(summary.join("  "), result.warnings);

    while (const QLayoutItem* item = main_->takeAt(0)) {
        if (item->widget() != nullptr) item->widget()->hide();
        delete item;
    }
    const auto say = [&](const QString& text) {
        if (text.isEmpty()) return;
        main_->addWidget(notes_.emplace_back(plainLabel(text)));
        notes_.back()->show();
    };
    const bool hasFigures = !figures.empty();
    showFigures(std::move(figures), wording);
    std::vector<const studies::Table*> tables;
    for (const studies::StudyResult::Block& block : result.blocks) {
        if (const auto* note = std::get_if<studies::Note>(&block); note != nullptr && !note->isAside)
            say(wording->of(note->text));
        if (const auto* table = std::get_if<studies::Table>(&block);
            table != nullptr && wording->shows(table->heading))
            tables.push_back(table);
    }
    // The page's own title serves a lone table. There is room for one at a time.
    if (tables.size() == 1 && hasFigures) say(wording->of(tables.front()->heading.title).trimmed());
    offerChoice(tables, *wording);
    for (const studies::Table* table : tables) addTable(*table, wording);
    showChosenTable();
    if (tables.empty()) main_->addStretch(1);
}

void StudyPage::offerChoice(const std::vector<const studies::Table*>& tables, const Wording& wording) {
    const QSignalBlocker blocker(choice_);
    const QString before = choice_->currentText();
    choice_->clear();
    for (const studies::Table* table : tables) choice_->addItem(wording.of(table->heading.title));
    choice_->setCurrentText(before);
    main_->addWidget(choice_, 0, Qt::AlignLeft);
    choice_->setVisible(tables.size() > 1);
}

void StudyPage::showChosenTable() {
    for (const auto& [title, table] : tables_) {
        if (title != choice_->currentText()) table->hide();
    }
    if (const auto chosen = tables_.find(choice_->currentText()); chosen != tables_.end())
        chosen->second->show();
}

}  // namespace flowrel
