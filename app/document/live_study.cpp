#include "app/document/live_study.h"

namespace flowrel {

LiveStudy::LiveStudy(studies::StudySpec spec, Document& document, std::shared_ptr<SweepCache> cache,
                     QObject* parent)
    : QObject(parent),
      spec_(std::move(spec)),
      document_(document),
      cache_(std::move(cache)),
      parameters_(studies::initialParameters(spec_)) {
    connect(&document, &Document::modelChanged, this, &LiveStudy::forget);
    connect(&document, &Document::optionsChanged, this, &LiveStudy::forget);
    if (spec_.readsGoals) connect(&document, &Document::goalsChanged, this, &LiveStudy::forget);
    connect(&job_, &Job::cancelled, this, [this] { result_.reset(); });
    connect(&job_, &Job::failed, this, [this](const QString& reason) {
        result_.reset();
        failure_ = reason;
    });
}

void LiveStudy::forget() {
    job_.cancel();
    result_.reset();
    failure_.clear();
    emit outdated();
}

void LiveStudy::ask(studies::Parameters parameters) {
    if (parameters == parameters_ && (result_ || job_.isRunning() || !failure_.isEmpty())) return;
    parameters_ = std::move(parameters);
    result_.reset();
    failure_.clear();

    Options options = document_.options();
    options.cache = cache_;
    const auto take = [this](const studies::StudyResult& result) {
        result_ = result;
        emit answered();
    };
    job_.start(
        [take, options, spec = spec_, values = parameters_,
         network = document_.snapshot()](const JobControl& control) {
            return studies::runInPasses(
                spec, *network, values, control.attach(options),
                [&](const studies::StudyResult& soFar) { control.post([take, soFar] { take(soFar); }); });
        },
        take);
}

}  // namespace flowrel
