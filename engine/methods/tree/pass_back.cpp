#include "engine/methods/tree/pass_back.h"

namespace flowrel::methods::tree {
namespace {

void addTo(Fate& sum, const Fate& term, Probability weight) {
    sum.fails = sum.fails + term.fails * weight;
    sum.works += term.works * weight;
    sum.unknown += std::min(1.0, term.unknown) * weight;
}

/// The joins are made again, since keeping where each pair went would take far more memory.
void handDown(const Pairing& pairing, const Table& joined, const std::vector<Fate>& fates,
              const Ascent& ascent, bool onlyProbes, std::vector<Fate>& ofLarger,
              std::vector<Fate>& ofSmaller, Run& run) {
    const Table& larger = pairing.larger();
    const Table& partners = pairing.partners();
    RowIndex index;
    index.rebuild(joined, joined.size());
    Pairing::Desk desk;
    const Fate answered{.works = 1};
    ofLarger.resize(larger.size());
    std::vector<Fate> ofPartners(partners.size());
    std::vector<Probability> droppedFrom(partners.size());
    for (std::size_t row = 0; row < larger.size(); ++row) {
        const Word first = *larger.key(row);
        const Probability perPrior = 1 / pairing.sharedPrior(first);
        ofLarger[row].unknown = ascent.dropped[pairing.smallerStep()] * perPrior;
        pairing.forEachGroup(row, [&](const Pairing::Group& group, std::size_t end, Probability weight) {
            const bool isRowProbe = (first & head::probe) != 0;
            const bool isGroupProbe = (group.kind & head::probe) != 0;
            const bool forRow = !isGroupProbe && (isRowProbe || !onlyProbes);
            const bool forPartners = !isRowProbe && (isGroupProbe || !onlyProbes);
            if (!forRow && !forPartners) return;
            pairing.forEachPair(row, group, end, desk, [&](std::size_t partner, const Word* key) {
                run.poll();
                const Fate& fate = Pairing::isAnswered(key) ? answered : fates.at(index.placeOf(joined, key));
                if (forRow) addTo(ofLarger[row], fate, partners.mass(partner) * perPrior);
                if (forPartners) addTo(ofPartners[partner], fate, weight);
            });
            if (end == group.end) return;
            if (forRow) ofLarger[row].unknown += pairing.massFrom(group, end) * perPrior;
            if (forPartners) droppedFrom[end] += weight;
        });
    }
    ofSmaller.resize(partners.size());
    for (const Pairing::Group& group : pairing.groups()) {
        Probability dropped = ascent.dropped[pairing.largerStep()] / pairing.sharedPrior(group.kind);
        for (std::size_t partner = group.first; partner < group.end; ++partner) {
            ofPartners[partner].unknown += dropped += droppedFrom[partner];
            ofSmaller[pairing.rowOfPartner(partner)] = ofPartners[partner];
        }
    }
}

}  // namespace

std::vector<std::vector<Fate>> passBack(const JoinTree& tree, const Algebra& algebra, Ascent& ascent,
                                        Probability threshold, const Run& run) {
    std::vector<std::vector<Fate>> fates(tree.steps.size());
    const Table& last = ascent.tables.back();
    for (std::size_t row = 0; row < last.size(); ++row)
        fates.back().push_back((*last.key(row) & head::fails) != 0 ? Fate{{1}} : Fate{.works = 1});
    Run own = run;
    for (auto s = static_cast<StepIndex>(tree.steps.size()); !tree.steps[--s].isLeaf();) {
        const Step& step = tree.steps[s];
        const Pairing pairing(tree, algebra, s, ascent.tables[step.first], ascent.tables[step.second],
                              threshold);
        handDown(pairing, ascent.tables[s], fates[s], ascent, tree.part.goal == Goal::EachSink,
                 fates[pairing.largerStep()], fates[pairing.smallerStep()], own);
        ascent.tables[s] = Table();
        fates[s] = std::vector<Fate>();
    }
    fates.resize(tree.part.factors.size());
    return fates;
}

}  // namespace flowrel::methods::tree
