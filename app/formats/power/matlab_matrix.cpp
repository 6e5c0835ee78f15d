#include "app/formats/power/matlab_matrix.h"

#include <algorithm>
#include <set>

namespace flowrel {
namespace {

void requireThat(bool holds) {
    if (!holds) throw NotCarriedOut();
}

bool areBelow(const MatlabMatrix::Places& places, qsizetype end) {
    return std::ranges::all_of(places, [end](qsizetype place) { return place < end; });
}

}  // namespace

MatlabMatrix MatlabMatrix::part(const Places& rows, const Places& columns) const {
    requireThat(areBelow(rows, height()) && areBelow(columns, width()));
    MatlabMatrix result;
    for (const qsizetype row : columns.empty() ? Places() : rows) {
        result.lines.push_back(lines[row]);
        for (const qsizetype column : columns) result.values.push_back(at(row, column));
    }
    return result;
}

MatlabMatrix MatlabMatrix::transposed() const {
    MatlabMatrix result;
    for (qsizetype column = 0; column < width(); ++column) {
        result.lines.push_back(lines.front());
        for (qsizetype row = 0; row < height(); ++row) result.values.push_back(at(row, column));
    }
    return result;
}

MatlabMatrix MatlabMatrix::combined(const MatlabMatrix& other,
                                    const std::function<double(double, double)>& operation) const {
    requireThat(isScalar() || other.isScalar() || (height() == other.height() && width() == other.width()));
    MatlabMatrix result = isScalar() ? other : *this;
    for (std::size_t i = 0; i < result.values.size(); ++i)
        result.values[i] = operation(values[isScalar() ? 0 : i], other.values[other.isScalar() ? 0 : i]);
    return result;
}

void MatlabMatrix::appendRight(const MatlabMatrix& other) {
    if (height() == 1 && other.height() == 1) {
        values.insert(values.end(), other.values.begin(), other.values.end());
    } else if (lines.empty()) {
        *this = other;
    } else if (!other.lines.empty()) {
        requireThat(height() == other.height());
        MatlabMatrix columns = transposed();
        columns.appendBelow(other.transposed());
        values = columns.transposed().values;
    }
}

void MatlabMatrix::appendBelow(const MatlabMatrix& other) {
    // A row of another length has its values in the wrong columns.
    if (!lines.empty() && !other.lines.empty() && other.width() != width()) {
        throw NotCarriedOut(Text::tr("This row has %1 values, not %2.", other.width(), width()),
                            other.lines.front());
    }
    values.insert(values.end(), other.values.begin(), other.values.end());
    lines.insert(lines.end(), other.lines.begin(), other.lines.end());
}

void MatlabMatrix::assign(const Places& rows, const Places& columns, const MatlabMatrix& value, qint64 line) {
    if (rows.empty()) return;
    const bool isWholeRows = std::ssize(columns) == width();
    const bool isOneLine =
        (rows.size() == 1 || columns.size() == 1) && (value.height() == 1 || value.width() == 1);
    const bool fits = value.values.size() == rows.size() * columns.size() &&
                      (isOneLine || value.height() == std::ssize(rows));
    const bool adds = rows == Places{height()} && isWholeRows && width() > 0;
    requireThat(areBelow(columns, width()) && (adds || areBelow(rows, height())));
    if (value.values.empty()) {
        requireThat(isWholeRows && !adds);
        const std::set<qsizetype> removed(rows.begin(), rows.end());
        Places kept;
        for (qsizetype row = 0; row < height(); ++row) {
            if (!removed.contains(row)) kept.push_back(row);
        }
        *this = part(kept, columns);
        return;
    }
    requireThat(fits || value.isScalar());
    if (adds) appendBelow({std::vector<double>(width()), {line}});
    std::size_t next = 0;
    for (const qsizetype row : rows) {
        for (const qsizetype column : columns)
            values[row * width() + column] = value.values[value.isScalar() ? 0 : next++];
    }
}

}  // namespace flowrel
