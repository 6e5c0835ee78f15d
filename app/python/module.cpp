// flowrel._core: the commands, for the Python code beside it. It takes and gives JSON.
#include <pybind11/pybind11.h>

#include "app/cli/network_flags.h"
#include "app/cli/output.h"
#include "app/common/text.h"
#include "app/formats/native/flowrel_format.h"
#include "app/python/call.h"
#include "engine/model/attributes.h"

namespace py = pybind11;

namespace flowrel {
namespace {

Command readCommand() {
    const auto read = [](const Arguments& arguments) {
        const Imported imported = loadNetwork(arguments, arguments.operand(0));
        printText(R"({"network": )" + toFlowrel(imported.network).toStdString() + R"(, "about": )");
        printJson({{"warnings", messagesJson(imported.warnings)}});
        printText("}");
    };
    return {"read", {"FILE"}, "The network in a file of any format.", {networkFlags(), importFlags()},
            {},     read};
}

const std::vector<Command>& pythonCommands() {
    static const std::vector<Command> commands = [] {
        // Python runs flowrel-report itself.
        std::vector<Command> all = allCommands([](const Arguments&) {});
        all.push_back(readCommand());
        return all;
    }();
    return commands;
}

py::list describeCommands() {
    py::list commands;
    for (const Command& command : pythonCommands()) {
        py::list flags;
        for (const FlagGroup& group : command.flags) {
            for (const Flag& flag : group.flags)
                flags.append(py::make_tuple(flag.name.toStdString(), flag.value.toStdString(),
                                            flag.help.toStdString()));
        }
        commands.append(py::make_tuple(command.name.toStdString(), command.operands.join(u' ').toStdString(),
                                       command.summary.toStdString(), flags));
    }
    return commands;
}

/// By the keys of a file: what an absent one stands for. Lists of parts are described under their own keys.
template <typename Owner>
void describeFields(const char* name, py::dict& all) {
    py::dict fields;
    forEachAttribute<Owner>([&]<typename Value>(const Attribute& attribute, Value Owner::*member) {
        py::object usual = py::none();
        if constexpr (std::is_same_v<Value, bool> || std::is_same_v<Value, double>)
            usual = py::cast(Owner().*member);
        if constexpr (requires { typename Value::mapped_type; }) usual = py::dict();
        if constexpr (requires(Value value) { value.emplace_back(); }) {
            usual = py::list();
            if constexpr (HasAttributes<typename Value::value_type>)
                describeFields<typename Value::value_type>(attribute.key, all);
        }
        if constexpr (std::is_same_v<Value, std::optional<Point>>) fields["y"] = usual;
        if constexpr (std::is_same_v<Value, std::optional<VectorSystem>>) {
            for (const char* key : {"lowerBoundary", "upperBoundary"}) fields[key] = py::none();
            describeFields<VectorSystem::Element>(attribute.key, all);
        }
        fields[attribute.key] = usual;
    });
    all[name] = fields;
}

/// Not by a guard's destructor: Python ends a daemon thread by unwinding it from PyEval_RestoreThread().
template <typename Work>
auto withoutGil(const Work& work) {
    PyThreadState* thread = PyEval_SaveThread();
    auto result = work();
    PyEval_RestoreThread(thread);
    return result;
}

void serve(Call& call, const py::object& rule, const py::object& progress) {
    double shown = 0;
    for (Call::Status status; !(status = withoutGil([&] { return call.wait(); })).isOver;) {
        if (PyErr_CheckSignals() != 0) throw py::error_already_set();
        if (std::exchange(shown, status.progress) != status.progress) progress(shown);
        if (!status.asked) continue;
        py::dict capacities;
        for (std::size_t i = 0; i < status.asked->ids.size(); ++i)
            capacities[py::str(status.asked->ids[i])] = status.asked->capacities[i].value;
        call.answer(rule(capacities).cast<bool>());
    }
}

py::tuple runCommand(const py::list& words, const py::dict& networks, const py::object& rule, bool isMonotone,
                     const py::object& progress) {
    Call::Request request;
    for (const py::handle word : words) request.words << toQt(word.cast<std::string>());
    for (const auto& [name, json] : networks)
        request.networks[toQt(name.cast<std::string>())] =
            QByteArray::fromStdString(json.cast<std::string>());
    if (!rule.is_none()) request.ownRuleIsMonotone = isMonotone;
    Call call(pythonCommands(), std::move(request));
    try {
        serve(call, rule, progress);
    } catch (const std::exception&) {
        withoutGil([&] {
            call.stop();
            while (!call.wait().isOver) {
            }
            return true;
        });
        throw;
    }
    return py::make_tuple(
        static_cast<int>(call.ending.code), call.isUnsupported,
        py::bytes(call.ending.code == Ending::Answered ? call.output : call.ending.error.toStdString()));
}

}  // namespace
}  // namespace flowrel

PYBIND11_MODULE(_core, core) {
    core.attr("version") = FLOWREL_VERSION;
    core.def("commands", flowrel::describeCommands);
    core.def("fields", [] {
        py::dict all;
        flowrel::describeFields<flowrel::Network>("network", all);
        return all;
    });
    core.def("run", flowrel::runCommand);
    core.def("end_all", flowrel::Call::endAll);
}
