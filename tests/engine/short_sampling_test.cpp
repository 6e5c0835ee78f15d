// Estimates that are cut short. The budgets are counted in work, so that no result hangs on the machine.
#include <random>

#include "engine/graph/max_flow.h"
#include "engine/methods/anytime/sampler.h"
#include "engine/methods/reduced_question.h"
#include "engine/model/rising.h"
#include "engine/rules/rules.h"
#include "tests/engine/checks.h"
#include "tests/support/networks.h"

namespace flowrel::test {

class ShortSamplingTest : public QObject {
    Q_OBJECT

    /// A very reliable mesh with many sinks, whose arcs' risks differ by orders of magnitude.
    static Network town(std::uint64_t seed) {
        std::mt19937_64 random(seed);
        Network network = grid(3, 4 + static_cast<int>(seed % 3), {});
        for (Arc& arc : network.arcs) {
            const double risk = std::pow(10.0, -3 - static_cast<double>(random() % 4));
            arc.states = {{{0}, risk},
                          {{seed % 2 == 0 ? 8.0 : 3.0 + static_cast<double>(random() % 6)}, 1 - risk}};
        }
        network.sinks.clear();
        for (std::size_t n = 2 + random() % 3; n < network.nodes.size(); n += 3 + random() % 2)
            network.sinks.push_back({network.nodes[n].id, Capacity{1}});
        return network;
    }

private slots:
    void intervalsHoldWhereverThePilotOrTheSamplingIsCutShort() {
        int count = 0;
        int held = 0;
        int narrow = 0;
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            const Network network = town(seed);
            const Probability truth = solve(network, {.method = Method::Sweep}).figures.unreliability;
            const Problem problem = rules::makeProblem(network);
            const methods::Question question{problem, {problem.levelWanted(), problem.levelWanted()}};
            if (methods::foregoneAnswer(question, Method::MonteCarlo)) continue;
            const methods::ReducedQuestion reduced(question);
            // Before, among and after the single outages; before and after the weakened samples suffice.
            for (const int pilotSteps : {0, 3, 12, 30, 60, 150, 300, 600, 100000}) {
                for (const int blocks : {0, 3, 20}) {
                    const Options options{
                        .method = Method::MonteCarlo, .threads = 1, .timeLimit = 1e6, .seed = 1U + count};
                    methods::anytime::Sampler sampler(reduced.reduction.problem(), reduced.levels,
                                                      Run(options).withinLooks(pilotSteps));
                    sampler.sample(Run(options).withinLooks(blocks), {});
                    const Figures got = sampler.answer().points.back().figures;
                    ++count;
                    held += encloses(got, truth) ? 1 : 0;
                    narrow += got.unreliabilityHigh < 2 * got.unreliabilityLow ? 1 : 0;
                    QVERIFY2(
                        got.unreliabilityLow < 10 * truth && truth < 10 * got.unreliabilityHigh,
                        qPrintable(
                            QString("seed %1, %2 steps, %3 blocks").arg(seed).arg(pilotSteps).arg(blocks)));
                }
            }
        }
        qInfo("%d intervals, %d hold the truth, %d are narrow", count, held, narrow);
        QVERIFY(count > 1000 && held >= 0.93 * count);
        // Honesty must not come from saying nothing.
        QVERIFY(narrow > count / 4);
    }

    void sharedRisksRepeatExactlyOnAnyNumberOfThreads() {
        Network network = town(1);
        for (std::size_t a = 0; a < 3; ++a)
            network.riskGroups.push_back(
                {"r", 0.01, {{ComponentKind::Arc, network.arcs[5 * a + 4].id.value}}});
        const auto sampled = [&](unsigned threads, double seconds) {
            return solve(network, {.method = Method::MonteCarlo,
                                   .threads = threads,
                                   .timeLimit = seconds,
                                   .seed = 7,
                                   .samples = 3000});
        };
        const Solution first = sampled(1, 1e3);
        const Solution second = sampled(3, 1e6);
        QVERIFY(first.kind == Kind::Estimate && first.size == second.size && first.size % 3000 == 0);
        QVERIFY(first.figures.unreliability == second.figures.unreliability &&
                first.figures.unreliabilityHigh == second.figures.unreliabilityHigh);
    }

    void figuresThatMustRiseAreMadeToAndStillHoldTheTruth() {
        std::mt19937_64 random(5);
        std::normal_distribution<double> noise;
        int held = 0;
        for (int round = 0; round < 200; ++round) {
            std::vector<CurvePoint> points;
            for (int i = 0; i < 20; ++i) {
                const double truth = 0.1 + 0.001 * i;
                const double error = 0.001 * static_cast<double>(random() % 10);
                const double value = truth + error * noise(random);
                points.push_back({{truth},
                                  random() % 5 == 0 ? unknownFigures
                                                    : Figures{1 - value, value, value - 1.96 * error,
                                                              value + 1.96 * error}});
            }
            const std::vector<CurvePoint> before = points;
            makeRising(points, Kind::Estimate);
            for (const auto figure :
                 {&Figures::unreliability, &Figures::unreliabilityLow, &Figures::unreliabilityHigh})
                QVERIFY(std::ranges::is_sorted(
                    points, {}, [&](const CurvePoint& point) { return point.figures.*figure; }));
            for (std::size_t i = 0; i < points.size(); ++i) {
                const Figures& old = before[i].figures;
                if (old.unreliabilityLow == old.unreliabilityHigh)
                    QVERIFY(sameFigures(points[i].figures, old) &&
                            points[i].figures.unreliabilityHigh == old.unreliability);
                QVERIFY(isSound(points[i].figures));
                held += encloses(points[i].figures, points[i].demand.value) ? 1 : 0;
            }
        }
        QVERIFY(held > 0.95 * 200 * 20);
    }
};

FLOWREL_TEST(ShortSamplingTest)

}  // namespace flowrel::test

#include "short_sampling_test.moc"
