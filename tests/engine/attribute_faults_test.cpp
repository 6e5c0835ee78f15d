#include <cmath>

#include "flowrel/analysis.h"
#include "flowrel/validation.h"
#include "tests/support/networks.h"
#include "tests/support/testing.h"

namespace flowrel::test {

class AttributeFaultsTest : public QObject {
    Q_OBJECT

    /// The one finding that the change brings to the bridge, or nothing.
    static std::string findingAfter(const std::function<void(Arc&)>& change, Severity severity) {
        Network network = bridge();
        network.arcs[0].states = {{{0}, 0.1}, {{1}, 0.3}, {{2}, 0.6}};
        change(network.arcs[0]);
        const std::vector<Finding> findings = validate(network);
        if (findings.empty()) return {};
        return findings.size() == 1 && findings[0].severity == severity ? findings[0].message.english()
                                                                        : "other findings";
    }

private slots:
    void numbersKeepToTheirRanges() {
        const auto error = [](const std::function<void(Arc&)>& change) {
            return findingAfter(change, Severity::Error);
        };
        QCOMPARE(error([](Arc& arc) { arc.repairHours = 0; }),
                 "Arc a1: its “Repair time (h)” is 0, and must be above 0.");
        QCOMPARE(error([](Arc& arc) { arc.length = -2; }),
                 "Arc a1: its “Length” is -2, and must be 0 or more.");
        QCOMPARE(error([](Arc& arc) { arc.reactance = std::nan(""); }),
                 "Arc a1: its “Reactance” is not a finite number.");
        QCOMPARE(error([](Arc& arc) { arc.reactance = -1, arc.cost = 0; }), "");
        QVERIFY(error([](Arc& arc) {
                    arc.transitions = {{{1}, {1}, 3}};
                }).ends_with("different capacities of 0 or more."));
        QVERIFY(error([](Arc& arc) {
                    arc.transitions = {{{1}, {0}, -3}};
                }).ends_with("0 or more times a year."));

        Network network = bridge();
        network.riskGroups = {{"storm", 0.1, {}, -1}};
        QVERIFY_THROWS_EXCEPTION(InputError, solve(network));
    }

    /// Round a cycle, each state's share is in proportion to the time spent in it.
    void transitionsMustKeepTheStatesProbabilities() {
        const auto warning = [](const Transitions& transitions) {
            return findingAfter([&](Arc& arc) { arc.transitions = transitions; }, Severity::Warning);
        };
        QCOMPARE(warning({{{2}, {1}, 1}, {{1}, {0}, 2}, {{0}, {2}, 6}}), "");
        QCOMPARE(warning({{{2}, {1}, 1}, {{1}, {0}, 2}, {{0}, {2}, 6.02}}), "");
        QCOMPARE(warning({{{2}, {1}, 1}, {{1}, {0}, 2}, {{0}, {2}, 2}}),
                 "Arc a1: its transitions give the capacity 2 a long-run share of 0.5, but its probability "
                 "is 0.6.");
        QCOMPARE(warning({{{2}, {1}, 1}, {{1}, {2}, 2}}),
                 "Arc a1: its transitions do not lead from every state to the capacity 2.");
    }

    void aRepairTimeAndTransitionsExcludeEachOther() {
        const auto both = [](Arc& arc) {
            arc.transitions = {{{2}, {1}, 1}, {{1}, {0}, 2}, {{0}, {2}, 6}};
            arc.repairHours = 4;
        };
        QVERIFY(findingAfter(both, Severity::Error).ends_with("keep one of them."));
    }
};

FLOWREL_TEST(AttributeFaultsTest)

}  // namespace flowrel::test

#include "attribute_faults_test.moc"
