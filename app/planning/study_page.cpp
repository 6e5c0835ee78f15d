#include "app/planning/study_page.h"

#include <QBoxLayout>
#include <QLabel>

#include "app/common/text.h"
#include "app/planning/study_table.h"
#include "app/widgets/labels.h"
#include "app/widgets/result_text.h"

namespace flowrel {

StudyPage::StudyPage(const studies::StudySpec& study, Document& document, LiveAnalysis& live)
    : ResultPage(document, live), study_(study) {
    setObjectName(toQt(std::string(study.name)));
    addControlsOf(study);
}

void StudyPage::start() {
    run(
        [study = study_, values = parameters()](const Network& network, const Options& options) {
            return studies::run(study, network, values, options);
        },
        [this](const studies::StudyResult& result) { showResult(result); });
}

void StudyPage::clear() {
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
    body().addWidget(view, 1);
    view->show();
    view->showTable(table, wording);
    return view;
}

void StudyPage::showResult(const studies::StudyResult& result) {
    using Line = std::pair<Message, Message>;
    const auto wording = std::make_shared<const Wording>(View::Window, document().network(), result.kind);
    std::vector<Line> figures;
    QStringList summary;
    if (result.method != Method::Auto) summary << ResultText::provenance(result);
    for (const studies::StudyResult::Block& block : result.blocks) {
        if (const auto* note = std::get_if<studies::Note>(&block); note != nullptr && note->isAside)
            summary << wording->of(note->text);
        const auto* figure = std::get_if<studies::Figure>(&block);
        const QString text = figure != nullptr && wording->shows(figure->heading)
                                 ? wording->text(figure->value, figure->heading)
                                 : QString();
        if (!text.isEmpty())
            figures.emplace_back(figure->heading.title.window, Text::verbatim(text.toStdString()));
    }
    summary.removeAll(QString());
    present(summary.join(u'\n'), result.warnings);

    while (const QLayoutItem* item = body().takeAt(0)) {
        if (item->widget() != nullptr) item->widget()->hide();
        delete item;
    }
    const auto say = [&](const QString& text) {
        if (text.isEmpty()) return;
        body().addWidget(notes_.emplace_back(plainLabel(text)));
        notes_.back()->show();
    };
    const bool hasFigures = !figures.empty();
    if (hasFigures) {
        addTable(studies::TableOf({{}, study_.title}, std::move(figures))
                     .column({{}, studies::everywhere(Text::tr("Figure"))}, &Line::first)
                     .column({{}, studies::everywhere(Text::tr("Value"))}, &Line::second)
                     .table(),
                 wording)
            ->fitRows();
        body().setStretch(0, 0);
    }
    bool hasTable = false;
    for (const studies::StudyResult::Block& block : result.blocks) {
        if (const auto* note = std::get_if<studies::Note>(&block); note != nullptr && !note->isAside)
            say(wording->of(note->text));
        const auto* table = std::get_if<studies::Table>(&block);
        if (table == nullptr || !wording->shows(table->heading)) continue;
        // The page's own title serves its first table.
        if (std::exchange(hasTable, true) || hasFigures) say(wording->of(table->heading.title).trimmed());
        addTable(*table, wording);
    }
    if (!hasTable) body().addStretch(1);
}

}  // namespace flowrel
