// One command, run on a thread of its own. The calling thread stays free to heed Ctrl-C, and makes every call
// of the user's rule.
#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

#include "app/cli/command_line.h"
#include "flowrel/rules.h"

namespace flowrel {

class Call {
public:
    struct Request {
        QStringList words;
        std::map<QString, QByteArray>
            networks;                           ///< In Flowrel's format, by the operands that stand for them.
        std::optional<bool> ownRuleIsMonotone;  ///< None: the networks follow their own routing.
    };
    /// For the user's rule.
    struct State {
        std::vector<std::string> ids;
        std::vector<Capacity> capacities;
    };
    struct Status {
        bool isOver = false;
        std::optional<State> asked;
        double progress = 0;
    };

    Call(const std::vector<Command>& commands, Request request);
    Call(const Call&) = delete;
    Call& operator=(const Call&) = delete;
    /// Stops the work, and waits for it.
    ~Call();

    /// Until it is over or asks about a state, but at most a moment.
    Status wait();
    void answer(bool works);
    void stop();

    /// Stops all calls and waits for them, so that none works on while the process ends.
    static void endAll();

    // These hold once it is over.
    std::string output;
    Ending ending;
    bool isUnsupported = false;

private:
    class CallHost;
    void work(const std::vector<Command>& commands);
    bool ask(State state);

    Request request_;
    std::stop_source stop_;
    std::mutex mutex_;
    std::condition_variable changed_;
    Status status_;
    std::optional<bool> verdict_;
    std::thread thread_;
};

}  // namespace flowrel
