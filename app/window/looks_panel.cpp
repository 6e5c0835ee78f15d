#include "app/window/looks_panel.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

#include "app/common/text.h"
#include "app/document/heats.h"
#include "app/widgets/labels.h"

namespace flowrel {
namespace {

// The entries that come before the measures.
constexpr int colourEntries = 2;
constexpr int labelEntries = static_cast<int>(Looks::Labels::Values);

}  // namespace

LooksPanel::LooksPanel(Document& document, LiveAnalysis& live)
    : document_(document),
      live_(live),
      colours_(new QComboBox),
      labels_(new QComboBox),
      status_(faintLabel()) {
    measures_ = {{tr("Capacity"), [&document] { return capacityHeat(document.network()); }},
                 {tr("Availability"), [&document] { return availabilityHeat(document.network()); }}};
    for (const studies::StudySpec& spec : studies::all()) addMeasuresOf(spec);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 0, 4, 0);
    layout->setSpacing(3);
    const auto add = [&](QComboBox* box, const char* name, const QString& title, const QStringList& first) {
        box->setObjectName(name);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->addItems(first);
        for (const Measure& measure : measures_) box->addItem(measure.title);
        box->setMaxVisibleItems(box->count());
        auto* caption = new QLabel(title);
        caption->setBuddy(box);
        layout->addWidget(caption);
        layout->addWidget(box);
        layout->addSpacing(4);
        connect(box, &QComboBox::currentIndexChanged, this, &LooksPanel::refresh);
    };
    add(colours_, "colourBy", tr("Colour by"), {tr("The result below"), tr("Nothing")});
    add(labels_, "labelBy", tr("Label by"), {tr("Name"), tr("Id"), tr("Nothing")});
    status_->setObjectName("looksStatus");
    layout->addWidget(status_);

    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &LooksPanel::refresh);
    const auto outdate = [this] {
        if (isUsual_) return;
        // No colour may outlast the network that it was for.
        document_.setLooks({Heat(), document_.looks().labels});
        timer_.start();
    };
    for (const auto signal : {&Document::modelChanged, &Document::optionsChanged, &Document::goalsChanged})
        connect(&document, signal, this, outdate);
    connect(&live, &LiveAnalysis::pausedChanged, this, outdate);
    document.setLooks({});
    refresh();
}

void LooksPanel::addMeasuresOf(const studies::StudySpec& spec) {
    if (spec.colours.empty()) return;
    LiveStudy* study = &live_.study(spec.name);
    for (const auto& colour : spec.colours)
        measures_.push_back({translated(colour.second),
                             [this, study, column = colour.first] { return heatFrom(*study, column); }});
    connect(study, &LiveStudy::answered, this, &LooksPanel::refresh);
    connect(&study->job(), &Job::failed, this, &LooksPanel::refresh);
    connect(&study->job(), &Job::cancelled, status_, &QLabel::hide);
}

Heat LooksPanel::heatFrom(LiveStudy& study, const Message& column) {
    const bool isComplete = live_.status() != LiveAnalysis::Status::Incomplete;
    if (isComplete && !live_.isPaused()) study.ask(study.parameters());
    const std::optional<studies::StudyResult>& result = study.result();
    if (study.job().isRunning()) status_->setText(tr("Computing…"));
    if (!study.failure().isEmpty()) status_->setText(study.failure());
    if (!result && live_.isPaused()) status_->setText(tr("Live recomputing is paused."));
    if (!isComplete) status_->setText(tr("The network is not complete yet."));
    if (!result) return {};

    for (const studies::StudyResult::Block& block : result->blocks) {
        const auto* table = std::get_if<studies::Table>(&block);
        if (table == nullptr) continue;
        const auto found = std::ranges::find(table->columns, column.pattern, [](const studies::Column& one) {
            return one.heading.fullTitle.pattern;
        });
        if (found == table->columns.end()) continue;
        Heat heat = heatOf(*table, *found, document_.network().unit);
        if (result->kind != Kind::Exact) heat.title += " (" + tr("approximate") + u')';
        return heat;
    }
    return {};
}

void LooksPanel::refresh() {
    const int colours = colours_->currentIndex();
    const int labels = labels_->currentIndex();
    status_->clear();
    Looks looks{.labels = static_cast<Looks::Labels>(std::min(labels, labelEntries))};
    if (colours > 0)
        looks.colours = colours < colourEntries ? Heat() : measures_[colours - colourEntries].heat();
    if (labels >= labelEntries) looks.values = measures_[labels - labelEntries].heat();
    showText(status_, status_->text());
    if (!std::exchange(isUsual_, colours == 0 && labels == 0) || !isUsual_)
        document_.setLooks(std::move(looks));
}

}  // namespace flowrel
