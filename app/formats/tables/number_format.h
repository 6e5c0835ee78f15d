// What a workbook's number formats say about the meaning of a number.
#pragma once

#include <QString>

namespace flowrel {

/// A spreadsheet's count of days, as in "2024-05-01" or "2024-05-01 13:30".
QString dayNumberText(double days);

/// A workbook stores dates as days and 2% as 0.02; only a cell's format tells them from other numbers.
class NumberFormat {
public:
    NumberFormat() = default;
    /// The code is empty for one of the formats that are built in.
    NumberFormat(int id, const QString& code);

    /// The stored number as the sheet means it, with all its digits: "2%", "40 MW", "007", "2024-05-01".
    [[nodiscard]] QString text(const QString& stored) const;
    /// It shows words that depend on the number, or that are no unit known here.
    [[nodiscard]] bool isObscure() const { return isObscure_; }

private:
    enum class Kind { Number, Percent, Date, Time };

    void readLiterals(const QString& code);

    Kind kind_ = Kind::Number;
    QString prefix_;
    QString unit_;
    double divisor_ = 1;   ///< Each comma after the digits shows thousands.
    qsizetype width_ = 0;  ///< To which whole numbers are padded with zeros.
    bool isObscure_ = false;
};

}  // namespace flowrel
