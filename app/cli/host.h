// Where a command runs: in a terminal, in Python, or on one rank of a cluster.
#pragma once

#include "app/formats/files.h"
#include "flowrel/analysis.h"

namespace flowrel {

/// The commands on its thread use the newest that lives.
class Host {
public:
    Host();
    Host(const Host&) = delete;
    Host& operator=(const Host&) = delete;
    virtual ~Host();

    static Host& current();

    /// A piece of the answer. Throws InputError if it cannot be written.
    virtual void write(std::string_view text) = 0;
    /// `kind` is "warning" or "error".
    virtual void say(std::string_view kind, const std::string& text) = 0;
    /// Gives the options their stop token and progress, just before the work begins.
    virtual void attach(Options& options) = 0;
    /// The network that an operand names.
    virtual Imported read(const QString& operand, const ImportOptions& options) {
        return readNetwork(operand, options);
    }

private:
    Host* outer_;
};

/// Answers go to standard output; progress, warnings and errors to standard error. Ctrl-C asks the work to
/// stop.
class Terminal : public Host {
public:
    Terminal();

    void write(std::string_view text) override;
    void say(std::string_view kind, const std::string& text) override;
    void attach(Options& options) override;
    void flush();

private:
    void wipeProgress();

    bool isProgressShown_ = false;
};

}  // namespace flowrel
