#include "app/document/live_analysis.h"

#include "app/document/pins.h"
#include "engine/model/components.h"
#include "engine/rules/rules.h"

namespace flowrel {
namespace {

/// With several sinks, meeting them all is a far easier question than the whole curve, and a moment spent
/// on it often certifies more digits than the curve ever gets.
std::optional<Solution> quickHeadline(const Network& network, Options options) {
    if (network.sinks.size() + network.traffic.size() < 2 || options.method != Method::Auto) return {};
    options.timeLimit = std::min(1.0, options.timeLimit.value_or(1));
    options.onProgress = {};
    try {
        Solution found = solve(network, options);
        if (found.kind != Kind::Estimate || !rules::of(network).can(Ability::MaxFlow)) return found;
    } catch (const BudgetExceeded&) {
        // The curve has the whole budget, and gives the headline then.
    }
    return {};
}

double widthOf(const Figures& figures) {
    return figures.unreliabilityHigh - figures.unreliabilityLow;
}

/// The curve where the network has one, and the reliability at its demand.
LiveAnswer answerFor(const Network& network, Options options,
                     const std::function<void(const LiveAnswer&)>& improve) {
    const bool hasCurve = rules::of(network).can(Ability::Curve);
    const bool needsSolve = !hasCurve || !network.scenarios.empty();
    const std::optional<Capacity> demand = totalDemand(network);
    const std::optional<Solution> quick =
        demand && !needsSolve ? quickHeadline(network, options) : std::nullopt;
    LiveAnswer answer{.solution = quick};
    const auto takeCurve = [&](const Curve& found) {
        answer.curve = found;
        if (!demand || needsSolve) return;
        answer.solution = Solution{found, found.at(*demand)};
        if (quick && widthOf(quick->figures) < widthOf(answer.solution->figures)) answer.solution = quick;
    };
    options.onCurve = [&](const Curve& found) {
        takeCurve(found);
        improve(answer);
    };
    options.onSolution = [&](const Solution& found) {
        answer.solution = found;
        improve(answer);
    };
    if (!needsSolve && !quick) {
        try {
            takeCurve(curve(network, options));
        } catch (const Unsupported&) {
            // A flow that can be unlimited has no curve, but has a reliability at its demand.
            if (!demand) throw;
            answer.solution = solve(network, options);
        }
        return answer;
    }
    if (needsSolve) {
        const double share = hasCurve ? 0.5 : 1;
        const std::function<void(double)> progress = options.onProgress;
        options.onProgress = [=](double done) { progress(share * done); };
        answer.solution = solve(network, options);
        options.onProgress = [=](double done) { progress(share + (1 - share) * done); };
    }
    if (!hasCurve || (!demand && network.sinks.size() > 1)) return answer;
    improve(answer);
    try {
        takeCurve(curve(network, options));
    } catch (const Error&) {
        // Stopped between the two, over budget or with no end: the headline stands without its curve.
    }
    return answer;
}

}  // namespace

LiveAnalysis::LiveAnalysis(Document& document, QObject* parent) : QObject(parent), document_(document) {
    // Edits made in one turn of the event loop start one analysis.
    startTimer_.setSingleShot(true);
    connect(&startTimer_, &QTimer::timeout, this, &LiveAnalysis::start);
    connect(&document, &Document::modelChanged, this, &LiveAnalysis::invalidate);
    connect(&document, &Document::optionsChanged, this, &LiveAnalysis::invalidate);
    connect(&job_, &Job::cancelled, this, [this] {
        answer_ = {};
        setStatus(Status::Waiting);
    });
    connect(&job_, &Job::failed, this, [this](const QString& reason) {
        answer_ = {};
        failure_ = reason;
        setStatus(Status::Failed);
    });
    invalidate();
}

LiveStudy& LiveAnalysis::study(std::string_view name) {
    LiveStudy*& study = studies_[std::string(name)];
    if (study == nullptr) study = new LiveStudy(studies::named(name), document_, cache_, this);
    return *study;
}

void LiveAnalysis::pin(const QString& name) {
    if (!answer_.curve) return;
    PinnedCurve present = pinOf(name.toStdString(), document_.network(), *answer_.curve, answer_.solution);
    document_.edit(tr("Pin the curve"), [&](Network& network) {
        for (int number = name.isEmpty() ? 1 : 2;
             present.name.empty() ||
             std::ranges::count(network.pinnedCurves, present.name, &PinnedCurve::name) > 0;
             ++number) {
            present.name =
                (name.isEmpty() ? tr("Pinned %1").arg(number) : name + u' ' + QString::number(number))
                    .toStdString();
        }
        network.pinnedCurves.push_back(present);
    });
}

void LiveAnalysis::setPaused(bool paused) {
    if (paused == paused_) return;
    paused_ = paused;
    emit pausedChanged(paused);
    if (!paused && status_ == Status::Waiting) start();
}

void LiveAnalysis::invalidate() {
    startTimer_.stop();
    job_.cancel();
    answer_ = {};
    findings_ = validate(document_.network());
    emit findingsChanged();
    if (!findings_.empty() && findings_.front().severity == Severity::Error) {
        setStatus(Status::Incomplete);
    } else if (paused_) {
        setStatus(Status::Waiting);
    } else {
        startTimer_.start(0);
        setStatus(Status::Running);
    }
}

void LiveAnalysis::compute() {
    start();
    emit requested();
}

void LiveAnalysis::start() {
    if (status_ == Status::Incomplete) return;
    startTimer_.stop();
    Options options = document_.options();
    options.cache = cache_;
    job_.start(
        [this, network = document_.snapshot(), options](const JobControl& control) {
            return answerFor(*network, control.attach(options), [&](const LiveAnswer& best) {
                control.post([this, best] {
                    answer_ = best;
                    emit changed();
                });
            });
        },
        [this](LiveAnswer answer) {
            answer_ = std::move(answer);
            setStatus(Status::Done);
        });
    setStatus(Status::Running);
}

void LiveAnalysis::setStatus(Status status) {
    status_ = status;
    emit changed();
}

}  // namespace flowrel
