#include <QComboBox>

#include "app/report/compose.h"
#include "app/report/html.h"
#include "app/widgets/result_page.h"
#include "engine/analysis/listing.h"
#include "engine/rules/rules.h"
#include "tests/engine/checks.h"
#include "tests/extension/in_process.h"
#include "tests/planning/studied.h"
#include "tests/support/networks.h"
#include "tests/window/driver.h"

namespace flowrel::test {
namespace {

/// Works where the first two components are in step. More capacity can harm, so it has no ability at all.
rules::RuleSpec balancedRule() {
    return {.routing = "balanced",
            .subject = Text::verbatim("balanced lines"),
            .assumes = {Text::verbatim("The first two lines must be in step.")},
            .bind = [](const Network&, const Problem&) {
                return Rule{.evaluator = [](const Problem& problem, Level, Run&) {
                    return rules::evaluatorOf(
                        problem, [](const std::vector<Level>& levels) { return levels[0] == levels[1]; });
                }};
            }};
}

Network balancedBridge() {
    Network network = bridge();
    network.routing = "balanced";
    return network;
}

template <typename Work>
QString refusalOf(Work work) {
    try {
        work();
    } catch (const Unsupported& refusal) {
        return refusal.what();
    }
    return "no refusal";
}

}  // namespace

class RuleTest : public QObject {
    Q_OBJECT

    /// 0.05 × 0.1 + 0.1 × 0.3 + 0.25 × 0.6
    static constexpr Probability inStep = 0.185;

private slots:
    void initTestCase() {
        QVERIFY_THROWS_EXCEPTION(InputError, solve(balancedBridge()));
        rules::all().push_back(balancedRule());
    }
    void cleanupTestCase() { rules::all().pop_back(); }

    void eachMethodAnswersRightlyOrNamesOneThatWould() {
        for (const Method method : allMethods()) {
            const auto answer = [&] { return solve(balancedBridge(), {.method = method, .samples = 20000}); };
            if (method == Method::MonteCarlo) {
                QVERIFY(encloses(answer().figures, 1 - inStep) &&
                        agree(answer().figures.reliability, inStep, 0.05));
            } else if (method == Method::Auto || method == Method::Enumeration || method == Method::Bounds) {
                QVERIFY(answer().kind == Kind::Exact && agree(answer().figures.reliability, inStep));
            } else {
                FLOWREL_CONTAINS(refusalOf(answer), "cannot take balanced lines: it needs");
                FLOWREL_CONTAINS(refusalOf(answer), R"(Use "auto" or "monte-carlo".)");
            }
        }
    }

    void nothingTakesAMaximumFlowOrMonotonyForGranted() {
        Network network = balancedBridge();
        // With the first line held at 0, the two are in step just when the second is at 0.
        const auto ranked = importance(network).components;
        const auto first =
            std::ranges::find(ranked, "a1", [](const ComponentImportance& one) { return one.place.id; });
        FLOWREL_COMPARE_NEAR(first->lossIfWorst.value, inStep - 0.1);
        QVERIFY(std::ranges::any_of(ranked,
                                    [](const ComponentImportance& one) { return one.gainIfBest.value < 0; }));
        FLOWREL_CONTAINS(refusalOf([&] { likeliestFailures(network, 1); }),
                         "amounts of flow. “Weak points” can take it.");
        FLOWREL_CONTAINS(refusalOf([&] { curve(network); }), "cannot take balanced lines");
        FLOWREL_CONTAINS(refusalOf([&] { analysis::list(network, {}); }), "cannot take balanced lines");
        QVERIFY(!adequacy(network, 0.9).expectedFlow);
        network.upgrades = {{.cost = 1, .target = {ComponentKind::Arc, "a1"}}};
        QVERIFY(!advise(network, {}).isProvenBest);
    }

    void theCommandLineTakesIt() {
        FLOWREL_CONTAINS(runInProcess({"solve", "--help"}), "optimal, shortest, dc, balanced");
        FLOWREL_CONTAINS(runInProcess({"solve", projectFile("resources/examples/bridge.flowrel"), "--routing",
                                       "balanced"}),
                         "Reliability    0.185\n");
    }

    void theWindowOffersIt() {
        Driver user("bridge");
        QCOMPARE(user.reliability(), "0.611415");
        emit user.find<QComboBox>("routing")->activated(3);
        QCOMPARE(user.reliability(), "0.185");
        auto* page = user.find<ResultPage>("failures");
        user.showPageOf(page);
        QTRY_VERIFY(page->status().contains("cannot take balanced lines"));
        user.trigger("undo");
        QCOMPARE(user.reliability(), "0.611415");
        QCOMPARE(user.find<QComboBox>("routing")->currentData(), "optimal");
    }

    void aReportGivesItsAnswerAndAssumption() {
        const ReportSections sections{"failures", "assumptions"};
        const ReportFacts facts = gatherFacts({std::make_shared<const Network>(balancedBridge())}, sections);
        const QString page = toHtml(composeReport(facts, recordCharts(facts), sections));
        for (const char* words :
             {"0.185", "The first two lines must be in step.", "cannot take balanced lines"})
            FLOWREL_CONTAINS(page, words);
        QVERIFY(!page.contains("Flow takes any route"));
    }
};

FLOWREL_TEST(RuleTest)

}  // namespace flowrel::test

#include "rule_test.moc"
