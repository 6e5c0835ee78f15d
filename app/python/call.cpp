#include "app/python/call.h"

#include <shared_mutex>
#include <utility>

#include "app/cli/host.h"

namespace flowrel {
namespace {

struct AllCalls {
    std::stop_source end;
    std::shared_mutex working;
};

AllCalls& allCalls() {
    static AllCalls calls;
    return calls;
}

}  // namespace

class Call::CallHost final : public Host {
public:
    explicit CallHost(Call& call) : call_(call) {
        if (const std::optional<bool> isMonotone = call.request_.ownRuleIsMonotone)
            rule_.emplace(
                [&call](auto ids, auto capacities) {
                    return call.ask({{ids.begin(), ids.end()}, {capacities.begin(), capacities.end()}});
                },
                *isMonotone);
    }

    void write(std::string_view text) override {
        if (call_.output.size() > mostOutput_)
            throw BudgetExceeded(Text::verbatim(
                "The answer is too large to hold. Count it, or stream it from the command line."));
        call_.output += text;
    }
    /// The answer lists them too.
    void say(std::string_view /*kind*/, const std::string& /*text*/) override {}

    void attach(Options& options) override {
        options.stop = call_.stop_.get_token();
        options.onProgress = [this](double fraction) {
            const std::scoped_lock lock(call_.mutex_);
            call_.status_.progress = fraction;
        };
        // Its calls come one at a time anyway, and one thread makes the same ones on every run.
        if (rule_) options.threads = 1;
        // Python's objects take about ten times the room of their JSON.
        if (options.memoryLimit) mostOutput_ = *options.memoryLimit / 10;
    }

    Imported read(const QString& operand, const ImportOptions& options) override {
        const auto given = call_.request_.networks.find(operand);
        Imported imported = given == call_.request_.networks.end()
                                ? Host::read(operand, options)
                                : buildNetwork(readRaw(given->second, operand, options), options);
        if (rule_) imported.network.routing = rule_->routing();
        return imported;
    }

private:
    Call& call_;
    std::optional<OwnRule> rule_;
    std::size_t mostOutput_ = std::size_t{256} << 20;
};

Call::Call(const std::vector<Command>& commands, Request request)
    : request_(std::move(request)), thread_([this, &commands] { work(commands); }) {}

Call::~Call() {
    stop();
    thread_.join();
}

void Call::work(const std::vector<Command>& commands) {
    const std::shared_lock isWorking(allCalls().working);
    const std::stop_callback atEnd(allCalls().end.get_token(), [this] { stop(); });
    ending = endingOf([&] {
        try {
            if (stop_.stop_requested()) throw Cancelled();
            CallHost host(*this);
            dispatch(commands, request_.words);
        } catch (const Unsupported&) {
            isUnsupported = true;
            throw;
        }
    });
    const std::scoped_lock lock(mutex_);
    status_.isOver = true;
    changed_.notify_all();
}

bool Call::ask(State state) {
    std::unique_lock lock(mutex_);
    if (stop_.stop_requested()) throw Cancelled();
    verdict_.reset();
    status_.asked = std::move(state);
    changed_.notify_all();
    changed_.wait(lock, [&] { return verdict_ || stop_.stop_requested(); });
    status_.asked.reset();
    if (!verdict_) throw Cancelled();
    return *verdict_;
}

Call::Status Call::wait() {
    std::unique_lock lock(mutex_);
    changed_.wait_for(lock, std::chrono::milliseconds(50), [&] { return status_.isOver || status_.asked; });
    return {status_.isOver, std::exchange(status_.asked, {}), status_.progress};
}

void Call::answer(bool works) {
    const std::scoped_lock lock(mutex_);
    verdict_ = works;
    changed_.notify_all();
}

void Call::stop() {
    stop_.request_stop();
    const std::scoped_lock lock(mutex_);
    changed_.notify_all();
}

void Call::endAll() {
    allCalls().end.request_stop();
    const std::unique_lock noneWorks(allCalls().working);
}

}  // namespace flowrel
