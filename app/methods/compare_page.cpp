#include "app/methods/compare_page.h"

#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QStyle>
#include <algorithm>

#include "app/common/number_text.h"
#include "app/common/text.h"
#include "app/widgets/result_text.h"
#include "app/widgets/table.h"

namespace flowrel {

ComparePage::ComparePage(Document& document, QWidget* parent)
    : MethodPage(document, parent), seconds_(new QDoubleSpinBox), table_(makeTable()) {
    seconds_->setObjectName("compareSeconds");
    seconds_->setRange(0.1, 3600);
    seconds_->setDecimals(1);
    seconds_->setValue(1);
    seconds_->setKeyboardTracking(false);
    connect(seconds_, &QDoubleSpinBox::valueChanged, this, [this] { invalidate(); });
    auto* controls = new QFormLayout;
    controls->addRow(tr("Seconds for each method:"), seconds_);
    arrange(controls, table_);
}

Table* ComparePage::makeTable() {
    const auto ofSolution = [this](const std::function<TableCell(const Solution&)>& cell) {
        return [this, cell](int i) { return trials_[i].solution ? cell(*trials_[i].solution) : TableCell(); };
    };
    const auto name = [this](int i) {
        return TableCell{
            toQt(std::string(methodName(trials_[i].method))),
            {},
            trials_[i].disagrees ? style()->standardIcon(QStyle::SP_MessageBoxWarning) : QIcon()};
    };
    const auto unreliability = [this](int i) -> TableCell {
        const std::optional<Solution>& solution = trials_[i].solution;
        if (!solution) {
            return {trials_[i].ending == MethodTrial::Ending::Unsupported ? tr("not applicable")
                                                                          : tr("over budget")};
        }
        if (solution->kind == Kind::Exact) return TableCell::of(solution->figures.unreliability, 10);
        return {unreliabilityText(solution->figures), solution->figures.unreliability};
    };
    const auto remark = [this](int i) -> TableCell {
        if (!trials_[i].solution) return {translated(trials_[i].reason)};
        return {trials_[i].disagrees ? tr("disagrees with the others") : kindText(trials_[i].solution->kind)};
    };
    return new Table(
        tr("Comparison of methods"), [this] { return trials_.size(); },
        {{tr("Method"), name},
         {tr("Unreliability"), unreliability},
         {tr("Reliability"), ofSolution([](const Solution& solution) {
              return TableCell{ResultText::reliability(solution.figures), solution.figures.reliability};
          })},
         {tr("Seconds"), [this](int i) { return TableCell::of(trials_[i].seconds, 2); }},
         {tr("Size"), ofSolution([](const Solution& solution) {
              const auto size = static_cast<double>(solution.size);
              return TableCell{numberText(size) + u' ' + translated(solution.sizeUnit), size};
          })},
         {tr("Remark"), remark}});
}

void ComparePage::clearResults() {
    trials_.clear();
    table_->refresh();
}

void ComparePage::compute() {
    Options options = document().options();
    options.timeLimit = seconds_->value();
    job().start(
        [network = document().snapshot(), options](const JobControl& control) {
            return compareMethods(*network, {}, control.attach(options));
        },
        [this](std::vector<MethodTrial> trials) { showTrials(std::move(trials)); });
}

void ComparePage::showTrials(std::vector<MethodTrial> trials) {
    trials_ = std::move(trials);
    table_->refresh();
    QStringList disagreeing;
    for (const MethodTrial& trial : trials_) {
        if (trial.disagrees) disagreeing << toQt(std::string(methodName(trial.method)));
    }
    const auto exact = std::ranges::count_if(trials_, [](const MethodTrial& trial) {
        return trial.solution && trial.solution->kind == Kind::Exact;
    });
    if (!disagreeing.isEmpty()) {
        setStatus(tr("These disagree with the other methods: %1.").arg(disagreeing.join(", ")));
    } else if (exact == 0) {
        setStatus(tr("No method gave an exact answer in this time."));
    } else {
        setStatus(tr("Exact answers: %1. No method disagrees.").arg(exact));
    }
}

}  // namespace flowrel
