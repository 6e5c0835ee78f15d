#include "app/window/overview_page.h"

#include <QBoxLayout>

#include "app/charts/curve_page.h"
#include "app/common/report_sections.h"
#include "app/planning/gist_panel.h"
#include "app/window/next_steps.h"

namespace flowrel {

OverviewPage::OverviewPage(Document& document, LiveAnalysis& live) : steps_(new NextSteps(document)) {
    auto* curve = new CurvePage(document, live);
    auto* gists = new QWidget;
    auto* column = new QVBoxLayout(gists);
    column->setContentsMargins({});
    column->setSpacing(3);
    for (const ReportSection& section : reportSections()) {
        if (section.study == nullptr || section.study->gistTitle.pattern.empty()) continue;
        column->addWidget(new GistPanel(*section.study, document, live), column->count() == 0 ? 5 : 3);
    }
    for (QWidget* half : std::initializer_list<QWidget*>{curve, gists})
        half->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(curve, 6);
    layout->addWidget(gists, 5);
    layout->addWidget(steps_, 5);

    const auto choose = [this, curve, gists, &document] {
        const bool lacksSteps = NextSteps::areNeededFor(document.network());
        steps_->setVisible(lacksSteps);
        gists->setVisible(!lacksSteps);
        curve->setVisible(!NextSteps::areNeededForACurve(document.network()));
    };
    choose();
    connect(&document, &Document::modelChanged, this, choose);
}

}  // namespace flowrel
