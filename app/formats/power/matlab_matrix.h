// The few operations on matrices that case files use. Each throws NotCarriedOut for what it cannot do.
#pragma once

#include <QtGlobal>
#include <functional>
#include <vector>

#include "flowrel/message.h"

namespace flowrel {

/// A statement is beyond this reader, or at fault.
class NotCarriedOut : public Error {
public:
    explicit NotCarriedOut(const Message& cause = {}, qint64 itsLine = 0) : Error(cause), line(itsLine) {}

    qint64 line;  ///< 0 if no row is to blame.
};

struct MatlabMatrix {
    /// From 0.
    using Places = std::vector<qsizetype>;

    std::vector<double> values;  ///< Row after row. NaN where a value is unknown.
    std::vector<qint64> lines;   ///< Of each row.

    static MatlabMatrix scalar(double value, qint64 line) { return {{value}, {line}}; }

    [[nodiscard]] qsizetype height() const { return std::ssize(lines); }
    [[nodiscard]] qsizetype width() const { return lines.empty() ? 0 : std::ssize(values) / height(); }
    [[nodiscard]] bool isScalar() const { return values.size() == 1; }
    [[nodiscard]] double at(qsizetype row, qsizetype column) const { return values[row * width() + column]; }

    [[nodiscard]] MatlabMatrix part(const Places& rows, const Places& columns) const;
    [[nodiscard]] MatlabMatrix transposed() const;
    /// Cell by cell; either may be a scalar.
    [[nodiscard]] MatlabMatrix combined(const MatlabMatrix& other,
                                        const std::function<double(double, double)>& operation) const;

    void appendRight(const MatlabMatrix& other);
    void appendBelow(const MatlabMatrix& other);
    /// An empty value removes the rows, and the row after the last adds one.
    void assign(const Places& rows, const Places& columns, const MatlabMatrix& value, qint64 line);
};

}  // namespace flowrel
