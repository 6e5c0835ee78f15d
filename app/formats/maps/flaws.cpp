#include "app/formats/maps/flaws.h"

#include <algorithm>
#include <boost/pending/disjoint_sets.hpp>

#include "app/common/flaws.h"

namespace flowrel {
namespace {

double inThreeDigits(double metres) {
    return QString::number(metres, 'g', 3).toDouble();
}

class FlawFinder {
public:
    FlawFinder(const Junctions& junctions, const std::vector<double>& metres)
        : junctions_(junctions),
          found_(junctions.all.size()),
          gaps_(found_.size(), HUGE_VAL),
          stubs_(found_.size()) {
        std::vector<double> sorted = metres;
        std::ranges::nth_element(sorted, sorted.begin() + std::ssize(sorted) / 2);
        constexpr double widestSlip = 25;
        reach_ = std::max(2 * junctions.tolerance, std::min(widestSlip, sorted[sorted.size() / 2] / 4));
        for (std::size_t i = 0; i < metres.size(); ++i) {
            const MapLine& line = junctions.lines[i];
            for (const int side : {0, 1}) {
                if (junctions.all[line.ends[side]].degree > 1) continue;
                // A named end that stops short of a line is meant to.
                const double reach = line.names[side].isEmpty() ? std::min(reach_, metres[i] / 2) : 0;
                stubs_[line.ends[side]] = {line.ends[1 - side], reach};
            }
        }
        for (std::size_t j = 0; j < stubs_.size(); ++j) {
            if (junctions.all[j].degree == 0) stubs_[j].reach = reach_;
        }
    }

    std::map<QString, std::string> find(Notes& notes) {
        if (!findNearLines())
            notes.doubt(Text::tr("The lines overlap too much for all near misses to be found."));
        double widest = 0;
        for (std::size_t j = 0; j < found_.size(); ++j)
            widest = std::max(widest, found_[j] == &flaws::nearMiss ? gaps_[j] : 0);
        list(flaws::nearMiss, notes, NoteKind::Doubt,
             widest <= junctions_.tolerance
                 ? Text::tr("These nodes lie on another one, and were kept apart by their names: %1.")
                 : Text::tr("These ends miss another line by up to %1 m, and were not joined to it "
                            "(--tolerance joins ends that are near): %2.",
                            inThreeDigits(widest)));
        list(flaws::onLine, notes, NoteKind::Doubt,
             Text::tr("These ends touch the middle of a line, and were not joined to it. Split the line "
                      "there if they meet: %1."));
        const double spread = findScatteredEnds();
        list(flaws::endsApart, notes, spread > 2 * reach_ ? NoteKind::Doubt : NoteKind::Assumed,
             Text::tr("These ends were joined by their names, although they lie up to %1 m apart: %2.",
                      inThreeDigits(spread)));
        findParts(notes);
        std::map<QString, std::string> byName;
        for (std::size_t j = 0; j < found_.size(); ++j) {
            if (found_[j] != nullptr) byName[junctions_.all[j].name] = found_[j]->key;
        }
        return byName;
    }

private:
    /// Of a loose end.
    struct Stub {
        int root = -1;     ///< Its line's other end.
        double reach = 0;  ///< How far it may have been meant to go on.
    };

    void list(const Flaw& flaw, Notes& notes, NoteKind kind, const Message& sentence) const {
        for (std::size_t j = 0; j < found_.size(); ++j) {
            if (found_[j] == &flaw) notes.list(sentence, junctions_.all[j].name, kind);
        }
    }

    /// False if it gave up, where so many long lines cross that the time would grow as their square.
    bool findNearLines() {
        std::vector<Segment> places;
        std::vector<int> owners;
        for (int j = 0; j < std::ssize(found_); ++j) {
            const std::optional<Location>& location = junctions_.all[j].location;
            if (!location) continue;
            places.push_back({junctions_.inPlane(*location), junctions_.inPlane(*location)});
            owners.push_back(j);
        }
        const SegmentIndex index(places);
        std::int64_t allowance = 20'000'000;
        for (const MapLine& line : junctions_.lines) {
            if (line.course.empty()) continue;
            const Point first = junctions_.inPlane(line.course.front());
            const Point last = junctions_.inPlane(line.course.back());
            const double unit = junctions_.metresPerUnit(first);
            Segment piece{first, first};
            for (const Location bend : std::span(line.course).subspan(1)) {
                piece = {piece.end, junctions_.inPlane(bend)};
                const std::vector<std::size_t> near = index.near(piece, reach_ / unit);
                if ((allowance += 50 - std::ssize(near)) < 0) return false;
                for (const std::size_t i : near)
                    weigh(owners[i], line, piece.distanceTo(places[i].start) * unit,
                          std::min(places[i].distanceTo(first), places[i].distanceTo(last)) * unit);
            }
        }
        return true;
    }

    void weigh(int junction, const MapLine& line, double gap, double gapToEnds) {
        const auto endsAt = [&](int other) { return line.ends[0] == other || line.ends[1] == other; };
        const bool touches = gap <= junctions_.tolerance;
        if (endsAt(junction) || gap >= gaps_[junction] ||
            (!touches && (gap > stubs_[junction].reach || endsAt(stubs_[junction].root))))
            return;
        gaps_[junction] = gap;
        found_[junction] =
            touches && gapToEnds > 2 * junctions_.tolerance ? &flaws::onLine : &flaws::nearMiss;
    }

    /// Gives the farthest that one lies from its junction.
    double findScatteredEnds() {
        double widest = 0;
        for (const MapLine& line : junctions_.lines) {
            for (const int side : {0, 1}) {
                const std::optional<Location>& location = junctions_.all[line.ends[side]].location;
                if (line.names[side].isEmpty() || line.course.empty() || !location) continue;
                const double gap =
                    junctions_.metresBetween(*location, side == 0 ? line.course.front() : line.course.back());
                if (gap <= junctions_.tolerance) continue;
                if (found_[line.ends[side]] == nullptr) found_[line.ends[side]] = &flaws::endsApart;
                widest = std::max(widest, gap);
            }
        }
        return widest;
    }

    void findParts(Notes& notes) {
        boost::disjoint_sets_with_storage<> parts(found_.size());
        for (const MapLine& line : junctions_.lines) parts.union_set<std::size_t>(line.ends[0], line.ends[1]);
        std::vector<int> sizes(found_.size());
        for (std::size_t j = 0; j < found_.size(); ++j) ++sizes[parts.find_set(j)];
        const auto count = std::ranges::count_if(sizes, [](int size) { return size > 0; });
        if (count < 2) return;
        const std::size_t largest = std::ranges::max_element(sizes) - sizes.begin();
        const Message sentence = Text::tr(
            "The network falls into %1 separate parts. These nodes are not in the largest: %2.", count);
        for (std::size_t j = 0; j < found_.size(); ++j) {
            if (parts.find_set(j) == largest) continue;
            notes.doubt(sentence, junctions_.all[j].name);
            if (found_[j] == nullptr) found_[j] = &flaws::cutOff;
        }
    }

    const Junctions& junctions_;
    std::vector<const Flaw*> found_;
    std::vector<double> gaps_;
    std::vector<Stub> stubs_;
    double reach_ = 0;
};

}  // namespace

std::map<QString, std::string> findFlaws(const Junctions& junctions, const std::vector<double>& metres,
                                         Notes& notes) {
    return metres.empty() ? std::map<QString, std::string>() : FlawFinder(junctions, metres).find(notes);
}

}  // namespace flowrel
