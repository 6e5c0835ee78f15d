#include "app/planning/demand_pages.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <cmath>

#include "app/charts/curve_chart.h"
#include "app/charts/heat_map.h"
#include "app/charts/reliability_scale.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/document/number_input.h"
#include "app/widgets/labels.h"
#include "app/widgets/result_text.h"
#include "app/widgets/table.h"

namespace flowrel {

DemandMapPage::DemandMapPage(Document& document, LiveAnalysis& live)
    : StudyPage(document, live),
      first_(new QComboBox),
      second_(new QComboBox),
      picture_(new HeatMap(tr("Map of two demands"))),
      table_(new Table(tr("Reliability for two demands"),
                       [this] { return map_.first.demands.size() * map_.second.demands.size(); }, {})) {
    for (QComboBox* box : {first_, second_}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(box, &QComboBox::currentIndexChanged, this, &DemandMapPage::invalidate);
    }
    addControl(tr("Across"), first_);
    addControl(tr("Upwards"), second_);
    body().addWidget(viewTabs(tr("Form of the map"), {{tr("Heat map"), picture_}, {tr("Table"), table_}}), 1);
    connect(&document, &Document::modelChanged, this, &DemandMapPage::offerChoices);
    offerChoices();
}

void DemandMapPage::offerChoices() {
    const Network& network = document().network();
    QStringList choices;
    for (const Commodity& commodity : network.commodities) choices << toQt(commodity.name);
    if (choices.empty() && network.sinks.size() > 1) {
        const ComponentNames names(network);
        for (const Sink& sink : network.sinks) choices << names.of(sink.node);
    }
    for (QComboBox* box : {first_, second_}) box->setEnabled(choices.size() > 1);
    if (choices == choices_) return;
    choices_ = choices;
    for (QComboBox* box : {first_, second_}) {
        const QSignalBlocker blocker(box);
        box->clear();
        box->addItems(choices);
        box->setCurrentIndex(box == first_ ? 0 : 1);
    }
}

void DemandMapPage::start() {
    if (choices_.size() < 2)
        throw InputError(Text::tr("A map of two demands needs two sinks or two commodities."));
    run([first = first_->currentIndex(), second = second_->currentIndex()](
            const Network& network,
            const Options& options) { return demandMap(network, first, second, options); },
        [this](DemandMap found) {
            map_ = std::move(found);
            QString summary = ResultText::provenance(map_);
            if (choices_.size() > 2) summary += u'\n' + tr("The others keep their own demands.");
            present(summary, map_.warnings);
            showMap();
        });
}

void DemandMapPage::clear() {
    map_ = {};
    showMap();
}

void DemandMapPage::showMap() {
    const Network& network = document().network();
    const auto titleOf = [&](const QComboBox* box) {
        return network.commodities.empty()
                   ? withUnit(tr("Demand at %1").arg(box->currentText()), network.unit)
                   : tr("Units of %1").arg(box->currentText());
    };
    picture_->setCells({titleOf(first_), map_.first.demands}, {titleOf(second_), map_.second.demands},
                       map_.cells);
    const std::size_t height = map_.second.demands.size();
    table_->records().setColumns(FigureColumns::after(
        {{first_->currentText(),
          [this, height](int i) { return TableCell::of(map_.first.demands[i / height].value, 15); }},
         {second_->currentText(),
          [this, height](int i) { return TableCell::of(map_.second.demands[i % height].value, 15); }}},
        [this, height](int i) { return map_.cells[i / height][i % height]; }));
}

ScalingPage::ScalingPage(Document& document, LiveAnalysis& live)
    : StudyPage(document, live),
      greatest_(addField("greatestFactor", tr("Scale all demands up to a factor of"), exactText(2))),
      plot_(new Plot(tr("Reliability as the demands scale"))),
      table_(new Table(
          tr("Reliability at each factor"), [this] { return scaling_.points.size(); },
          FigureColumns::after(
              {{tr("Factor"), [this](int i) { return TableCell::of(scaling_.points[i].factor, 12); }}},
              [this](int i) { return scaling_.points[i].figures; }))) {
    body().addWidget(viewTabs(tr("Form of the scaling curve"), {{tr("Curve"), plot_}, {tr("Table"), table_}}),
                     1);
}

void ScalingPage::start() {
    constexpr int steps = 20;
    const double greatest = parseAmount(greatest_->text());
    if (greatest <= 0) throw InputError(Text::tr("The factor must be above 0."));
    std::set<double> factors;
    for (int step = 1; step <= steps; ++step)
        factors.insert(QString::number(greatest * step / steps, 'g', 12).toDouble());
    if (greatest > 1) factors.insert(1);
    run(
        [factors](const Network& network, const Options& options) {
            return demandScaling(network, {factors.begin(), factors.end()}, options);
        },
        [this](DemandScaling found) {
            scaling_ = std::move(found);
            present(ResultText::provenance(scaling_) + u'\n' +
                        tr("Between two dots, the reliability lies between theirs."),
                    scaling_.warnings);
            plot();
        });
}

void ScalingPage::clear() {
    scaling_ = {};
    plot();
}

void ScalingPage::plot() {
    table_->refresh();
    if (scaling_.points.empty()) {
        plot_->setData({});
        return;
    }
    std::vector<Figures> figures;
    for (const DemandScaling::Point& point : scaling_.points) figures.push_back(point.figures);
    const ReliabilityScale scale(figures);
    PlotData data{{tr("Factor on all demands"), 0, 1.04 * scaling_.points.back().factor}, scale.axis()};
    PlotSeries line;
    PlotSeries band{PlotSeries::Style::Band, kindText(scaling_.kind)};
    for (const DemandScaling::Point& point : scaling_.points) {
        line.points << QPointF(point.factor, scale.heightOf(point.figures.unreliability));
        band.points << QPointF(point.factor, scale.heightOf(point.figures.unreliabilityLow));
        band.lower << QPointF(point.factor, scale.heightOf(point.figures.unreliabilityHigh));
    }
    if (scaling_.kind != Kind::Exact) data.series.push_back(band);
    data.series.push_back(line);
    data.series.push_back({PlotSeries::Style::Dots, {}, 0, line.points});
    data.series.push_back(
        {PlotSeries::Style::Marker, tr("The present demands"), 0, {{1, data.y.low}, {1, data.y.high}}});
    data.readOut = [this](QPointF value) {
        const DemandScaling::Point nearest = std::ranges::min(
            scaling_.points, {},
            [&](const DemandScaling::Point& point) { return std::abs(point.factor - value.x()); });
        return tr("Demands times %1\nReliability %2")
            .arg(numberText(nearest.factor), ResultText::reliability(nearest.figures));
    };
    plot_->setData(std::move(data));
}

PrioritiesPage::PrioritiesPage(Document& document, LiveAnalysis& live)
    : StudyPage(document, live), note_(plainLabel()) {
    const std::vector<PriorityService::Rank>& ranks = service_.ranks;
    const auto priority = [&](int i) {
        return TableCell{ranks[i].priority ? QString::number(ranks[i].priority.value_or(0)) : tr("none"), i};
    };
    const auto sinks = [&](int i) {
        QStringList names;
        for (const NodeId& node : ranks[i].sinks) names << names_.of(node);
        return TableCell{names.join(", ")};
    };
    table_ = new Table(
        tr("Service by priority"), [&] { return ranks.size(); },
        FigureColumns::after({{tr("Priority"), priority}, {tr("Sinks"), sinks}},
                             [&](int i) { return ranks[i].figures; }));
    body().addWidget(note_);
    body().addWidget(table_, 1);
    connect(table_, &Table::picked, this, [this] {
        Selection picked;
        for (const int record : table_->selectedRecords())
            picked.nodes.insert(service_.ranks[record].sinks.begin(), service_.ranks[record].sinks.end());
        this->document().select(picked);
        emit pointedAt(picked);
    });
}

void PrioritiesPage::start() {
    run([](const Network& network, const Options& options) { return priorityService(network, options); },
        [this](PriorityService found) {
            const Network& network = document().network();
            service_ = std::move(found);
            names_ = ComponentNames(network);
            const bool hasPriorities = std::ranges::any_of(
                network.sinks, [](const Sink& sink) { return sink.priority.has_value(); });
            QStringList lines{
                tr("Each row gives the probability that its sinks and all those before them are served.")};
            if (!hasPriorities)
                lines << tr(
                    "No sink has a priority, so they are taken in order. Set priorities in the Sinks table.");
            note_->setText(lines.join(u' '));
            present(service_);
            table_->refresh();
        });
}

void PrioritiesPage::clear() {
    service_ = {};
    table_->refresh();
}

}  // namespace flowrel
