#include "app/planning/profiles_page.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>

#include "app/charts/plot.h"
#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/document/edits.h"
#include "engine/model/profiles.h"

namespace flowrel {
namespace {

/// A long series is drawn as the band that its steps fill, so that no peak is lost.
PlotData profilePlot(const Network& network, const ProfileId& id) {
    constexpr std::size_t mostPoints = 730;
    const Series& series = network.profiles.at(id);
    const std::vector<double>& factors = series.factors();
    const double hours = network.stepHours.value_or(1);
    const bool isInDays = hours * static_cast<double>(factors.size()) > 72;
    const double step = isInDays ? hours / 24 : hours;
    PlotData data{{isInDays ? ProfilesPage::tr("Days") : ProfilesPage::tr("Hours"), 0,
                   step * static_cast<double>(factors.size())},
                  {ProfilesPage::tr("Factor"), 0, std::max(1.0, 1.05 * series.extent().highest)}};
    const std::size_t stride = factors.size() <= mostPoints ? 1 : (factors.size() - 1) / (mostPoints / 2) + 1;
    PlotSeries drawn{stride > 1 ? PlotSeries::Style::Bars : PlotSeries::Style::Line};
    for (std::size_t first = 0; first < factors.size(); first += stride) {
        const auto some = std::span(factors).subspan(first, std::min(stride, factors.size() - first));
        for (const std::size_t at : {first, first + some.size()}) {
            drawn.points << QPointF(step * static_cast<double>(at),
                                    std::ranges::max(some) + (stride > 1 ? data.y.high / 200 : 0));
            drawn.lower << QPointF(step * static_cast<double>(at), std::ranges::min(some));
        }
    }
    data.series.push_back(drawn);
    data.readOut = [series, step, hours, firstDay = network.firstDay](QPointF at) {
        const std::size_t index =
            std::min(series.factors().size() - 1, static_cast<std::size_t>(std::max(0.0, at.x() / step)));
        return translated(timeOfStep(firstDay, hours, index)) + u'\n' + numberText(series.factors()[index]);
    };
    return data;
}

}  // namespace

ProfilesPage::ProfilesPage(Document& document)
    : TablePage(document, new Table(tr("Profiles"), [] { return 0; }, {})),
      plot_(new Plot(tr("The chosen profile"))) {
    table().records().setCount([this] { return summaries_.size(); });
    table().setEmptyText(
        tr("A profile makes a demand or a capacity change over time. Import a table with a row for each hour "
           "and a column for each series."));
    const auto rename = [this](Network& network, int i, const QString& name) {
        renameProfile(network, summaries_[i].id, name.toStdString());
    };
    setColumns({{tr("Profile"), [this](int i) { return TableCell{toQt(summaries_[i].id)}; },
                 undoable(document, tr("Rename profile"), rename)},
                {tr("Mean"), [this](int i) { return TableCell::of(summaries_[i].mean, 3); }},
                {tr("Highest"), [this](int i) { return TableCell::of(summaries_[i].highest, 3); }},
                {tr("Followed by"), [this](int i) { return TableCell{summaries_[i].followers}; }}});
    addBeside(plot_);
    addButton(tr("Import…"), [this] { emit importWanted(); })->setObjectName("importProfilesHere");
    addAssignButton();
    setRemover(tr("Remove profile"), [this](Network& network, const std::set<int>& records) {
        for (const int i : records) removeProfile(network, summaries_[i].id);
    });
    connect(&document, &Document::changed, this, &ProfilesPage::refresh);
    connect(&table(), &Table::picked, this, &ProfilesPage::plotChosen);
}

ProfileId ProfilesPage::chosen() {
    const std::vector<int> records = table().selectedRecords();
    if (records.size() != 1) throw InputError(Text::tr("First select one profile in the table."));
    return summaries_[records.front()].id;
}

void ProfilesPage::addAssignButton() {
    QPushButton* button = addButton(tr("Assign to"), [] {});
    button->setObjectName("assignProfile");
    button->setMenu(new QMenu(button));
    const auto offer = [&]<typename Item>(const QString& text, std::vector<Item> Network::*list,
                                          auto isWanted) {
        button->menu()->addAction(text, this, [=, this] {
            document_.edit(tr("Assign profile"), [&](Network& network) {
                if (std::ranges::none_of(network.*list, isWanted))
                    throw InputError(
                        Text::tr("First select in the drawing what is to follow the profile. It needs a "
                                 "demand or a capacity."));
                const ProfileId id = chosen();
                for (Item& item : network.*list) item.profile = isWanted(item) ? id : item.profile;
            });
        });
    };
    const Selection& selection = document_.selection();
    offer(tr("All sinks"), &Network::sinks, [](const Sink&) { return true; });
    offer(tr("All traffic"), &Network::traffic, [](const Traffic&) { return true; });
    offer(tr("The selected sinks"), &Network::sinks,
          [&](const Sink& sink) { return selection.nodes.contains(sink.node); });
    offer(tr("The selected sources"), &Network::sources, [&](const Source& source) {
        return selection.nodes.contains(source.node) && !source.states.empty();
    });
    offer(tr("The selected arcs"), &Network::arcs,
          [&](const Arc& arc) { return selection.arcs.contains(arc.id); });
}

void ProfilesPage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void ProfilesPage::refresh() {
    if (!isVisible()) return;
    summaries_ = summariesOf(document_.network(), document_.names());
    table().refresh();
    if (table().selectedRecords().empty()) table().selectRecords([](int record) { return record == 0; });
    plotChosen();
}

void ProfilesPage::plotChosen() {
    const std::vector<int> records = table().selectedRecords();
    const bool canPlot = !records.empty() && std::isnormal(1 + summaries_[records.front()].mean) &&
                         stepCount(document_.network()) > 0 &&
                         !document_.network().profiles.at(summaries_[records.front()].id).factors().empty();
    plot_->setVisible(!summaries_.empty());
    plot_->setData(canPlot ? profilePlot(document_.network(), summaries_[records.front()].id) : PlotData());
}

}  // namespace flowrel
