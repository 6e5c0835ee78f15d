#include "engine/methods/classic/boxes.h"

#include <algorithm>

namespace flowrel::methods::classic {

BoxTally::BoxTally(const StateSpace& space, const Run& run)
    : space_(space),
      run_(run),
      table_(run, Text::tr("Boxes of states"),
             {Text::tr("Lowest vector"), Text::tr("Highest vector"), Text::tr("Works"), Text::tr("Fails")}) {}

void BoxTally::show(const Box& box, Probability probability, bool works) {
    std::vector<WorkingTable::Cell> row{space_.text(box.low), space_.text(box.high), "", ""};
    if (space_.side() == Side::Upper) std::swap(row[0], row[1]);
    row[works ? 2 : 3] = probability;
    table_.add(std::move(row));
}

Outcome BoxTally::finish() {
    table_.add({Text::tr("Sum"), "", works(), fails()});
    return {Figures::exact(std::min(works(), 1.0), std::min(fails(), 1.0)), count_};
}

}  // namespace flowrel::methods::classic
