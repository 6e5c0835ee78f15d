#include "app/formats/power/matlab_expression.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numbers>
#include <numeric>

#include "app/formats/io/file_limits.h"

namespace flowrel {
namespace {

class MatlabExpression {
public:
    MatlabExpression(const MatlabStatement& statement, MatlabWorkspace& workspace)
        : text_(statement.text), line_(statement.line), workspace_(workspace) {}

    void assign() {
        const QString target = name();
        const qint64 line = line_;
        const auto known = workspace_.variables.find(target);
        std::optional<Indices> places;
        if (skip(u"(")) {
            if (known == workspace_.variables.end()) throw NotCarriedOut();
            places = indices(known->matrix);
        }
        expect(u"=");
        Value value = expression();
        skipBlanks();
        if (place_ < text_.size()) throw NotCarriedOut();
        if (!places) {
            workspace_.variables[target] = std::move(value);
        } else if (std::ranges::any_of(value.matrix.values, [](double each) { return std::isnan(each); })) {
            throw NotCarriedOut();
        } else {
            spend(std::ssize(value.matrix.values.empty() ? known->matrix.values : value.matrix.values));
            known->matrix.assign(places->rows, places->columns, value.matrix, line);
        }
    }

private:
    using Value = MatlabWorkspace::Value;
    using Places = MatlabMatrix::Places;
    struct Indices {
        Places rows;
        Places columns;
    };
    struct Operator {
        QStringView symbol;
        int level = 0;
        double (*apply)(double, double) = nullptr;
    };
    enum Level { Or, And, Comparison, Range, Sum, Product, Sign, Power };

    [[nodiscard]] QChar peek(qsizetype ahead = 0) const {
        return place_ + ahead < text_.size() ? text_[place_ + ahead] : QChar();
    }

    /// Gives whether there were any. In square brackets a line end parts rows, and is left.
    bool skipBlanks() {
        for (; peek().isSpace() && !(inMatrix_ && peek() == u'\n'); ++place_)
            line_ += peek() == u'\n' || peek() == MatlabStatement::continuation ? 1 : 0;
        return place_ > 0 && text_[place_ - 1].isSpace();
    }

    bool skip(QStringView symbol) {
        skipBlanks();
        if (!text_.mid(place_).startsWith(symbol)) return false;
        place_ += symbol.size();
        return true;
    }

    void expect(QStringView symbol) {
        if (!skip(symbol)) throw NotCarriedOut();
    }

    void spend(qsizetype values) {
        if ((workspace_.work += values) > 4LL * limits::cells) throw NotCarriedOut();
    }

    QString name() {
        const qsizetype start = place_;
        while (peek().isLetterOrNumber() || peek() == u'_' || (peek() == u'.' && peek(1).isLetter()))
            ++place_;
        if (place_ == start) throw NotCarriedOut();
        return text_.mid(start, place_ - start).toString();
    }

    /// The operator that comes next, if it binds at least as tightly as `level`.
    const Operator* takeOperator(int level) {
        static const Operator operators[] = {
            {u"|", Or, [](double a, double b) -> double { return a != 0 || b != 0; }},
            {u"&", And, [](double a, double b) -> double { return a != 0 && b != 0; }},
            {u"==", Comparison, [](double a, double b) -> double { return a == b; }},
            {u"~=", Comparison, [](double a, double b) -> double { return a != b; }},
            {u"<=", Comparison, [](double a, double b) -> double { return a <= b; }},
            {u">=", Comparison, [](double a, double b) -> double { return a >= b; }},
            {u"<", Comparison, [](double a, double b) -> double { return a < b; }},
            {u">", Comparison, [](double a, double b) -> double { return a > b; }},
            {u":", Range},
            {u"+", Sum, [](double a, double b) { return a + b; }},
            {u"-", Sum, [](double a, double b) { return a - b; }},
            {u"*", Product, [](double a, double b) { return a * b; }},
            {u".*", Product, [](double a, double b) { return a * b; }},
            {u"/", Product, [](double a, double b) { return a / b; }},
            {u"./", Product, [](double a, double b) { return a / b; }},
            {u"^", Power, [](double a, double b) { return std::pow(a, b); }},
            {u".^", Power, [](double a, double b) { return std::pow(a, b); }}};
        const bool isApart = skipBlanks();
        if (peek().isDigit()) return nullptr;
        // [1 -2] is two values, and [1 - 2] is one.
        if (inMatrix_ && isApart && (peek() == u'-' || peek() == u'+') && !peek(1).isSpace()) return nullptr;
        for (const Operator& known : operators) {
            if (known.level >= level && skip(known.symbol)) return &known;
        }
        return nullptr;
    }

    Value expression(int level = Or) {
        if (++depth_ > 4 * limits::nesting) throw NotCarriedOut();
        Value left = operand();
        bool isRange = false;
        while (const Operator* known = takeOperator(level)) {
            const MatlabMatrix right = expression(known->level + 1).matrix;
            if (known->level == Range) {
                // A second colon would be a step.
                if (std::exchange(isRange, true)) throw NotCarriedOut();
                left = {range(left.matrix, right)};
                continue;
            }
            // Products, quotients and powers of whole matrices are linear algebra.
            const bool scales = known->symbol == u"*"
                                    ? left.matrix.isScalar() || right.isScalar()
                                    : right.isScalar() && (known->symbol == u"/" || left.matrix.isScalar());
            if (known->level >= Product && !known->symbol.startsWith(u'.') && !scales) throw NotCarriedOut();
            left = {left.matrix.combined(right, known->apply), known->level <= Comparison};
            spend(std::ssize(left.matrix.values));
        }
        --depth_;
        return left;
    }

    MatlabMatrix range(const MatlabMatrix& first, const MatlabMatrix& last) {
        const double count = first.isScalar() && last.isScalar()
                                 ? std::floor(last.values[0] - first.values[0]) + 1
                                 : std::nan("");
        if (!(count <= limits::rows)) throw NotCarriedOut();
        if (count < 1) return {};
        spend(static_cast<qsizetype>(count));
        MatlabMatrix result{std::vector<double>(static_cast<std::size_t>(count)), {line_}};
        std::iota(result.values.begin(), result.values.end(), first.values[0]);
        return result;
    }

    Value operand() {
        if (const bool isNegative = skip(u"-"); isNegative || skip(u"+")) {
            return {expression(Sign).matrix.combined(MatlabMatrix::scalar(isNegative ? -1 : 1, line_),
                                                     std::multiplies())};
        }
        Value value;
        if (peek().isDigit() || peek() == u'.') {
            value = {MatlabMatrix::scalar(number(), line_)};
        } else if (skip(u"[")) {
            value = {matrix()};
        } else if (skip(u"(")) {
            value = bracketed();
        } else {
            value = named(name());
        }
        if (peek() == u'\'' && !text_[place_ - 1].isSpace() && skip(u"'"))
            value.matrix = value.matrix.transposed();
        return value;
    }

    double number() {
        const qsizetype start = place_;
        while (peek().isDigit() || (peek() == u'.' && !QStringView(u"*/^").contains(peek(1)))) ++place_;
        if (peek().toLower() == u'e' || peek().toLower() == u'd') {
            for (place_ += peek(1) == u'-' || peek(1) == u'+' ? 2 : 1; peek().isDigit();) ++place_;
        }
        bool ok = false;
        const double value =
            text_.mid(start, place_ - start).toString().toLower().replace(u'd', u'e').toDouble(&ok);
        if (!ok || peek().isLetter()) throw NotCarriedOut(Text::tr("This is not a number."), line_);
        return value;
    }

    /// After its opening bracket.
    Value bracketed() {
        const bool wasInMatrix = std::exchange(inMatrix_, false);
        Value value = expression();
        expect(u")");
        inMatrix_ = wasInMatrix;
        return value;
    }

    MatlabMatrix matrix() {
        const bool wasInMatrix = std::exchange(inMatrix_, true);
        MatlabMatrix whole;
        MatlabMatrix row;
        for (bool isOpen = true; isOpen;) {
            if (skip(u",")) continue;
            isOpen = !skip(u"]");
            const bool endsLine = isOpen && skip(u"\n");
            if (!isOpen || endsLine || skip(u";")) {
                whole.appendBelow(std::exchange(row, {}));
                line_ += endsLine ? 1 : 0;
            } else {
                const qint64 line = line_;
                const bool isFirst = row.lines.empty();
                row.appendRight(expression().matrix);
                if (isFirst && row.height() == 1) row.lines[0] = line;
                spend(row.height() > 1 ? std::ssize(row.values) : 1);
            }
        }
        inMatrix_ = wasInMatrix;
        return whole;
    }

    Value named(const QString& word) {
        using Function = double (*)(double);
        static const std::map<QString, Function> functions{
            {"sqrt", std::sqrt},   {"abs", std::fabs},    {"sin", std::sin},   {"cos", std::cos},
            {"tan", std::tan},     {"asin", std::asin},   {"acos", std::acos}, {"atan", std::atan},
            {"round", std::round}, {"floor", std::floor}, {"ceil", std::ceil}};
        static const std::map<QString, double> constants{
            {"Inf", HUGE_VAL}, {"inf", HUGE_VAL}, {"pi", std::numbers::pi}};
        const bool isCall = inMatrix_ ? peek() == u'(' && skip(u"(") : skip(u"(");
        if (const auto known = workspace_.variables.constFind(word); known != workspace_.variables.cend()) {
            if (!isCall) {
                spend(std::ssize(known->matrix.values));
                return *known;
            }
            const Indices places = indices(known->matrix);
            return {known->matrix.part(places.rows, places.columns)};
        }
        if (isCall && functions.contains(word)) {
            Value value{bracketed().matrix};
            for (double& each : value.matrix.values) each = functions.at(word)(each);
            return value;
        }
        if (!isCall && word == "end" && !ends_.empty())
            return {MatlabMatrix::scalar(static_cast<double>(ends_.back()), line_)};
        if (!isCall && constants.contains(word)) return {MatlabMatrix::scalar(constants.at(word), line_)};
        // In a table, it matters only if its column is read.
        if (!isCall && inMatrix_) return {MatlabMatrix::scalar(std::nan(""), line_)};
        throw NotCarriedOut(Text::tr("“%1” is not known.", word.left(60).toStdString()), line_);
    }

    /// After the opening bracket.
    Indices indices(const MatlabMatrix& of) {
        const bool wasInMatrix = std::exchange(inMatrix_, false);
        Indices places{placesUpTo(of.height())};
        expect(u",");
        places.columns = placesUpTo(of.width());
        expect(u")");
        inMatrix_ = wasInMatrix;
        spend(std::ssize(places.rows) * std::ssize(places.columns));
        return places;
    }

    Places placesUpTo(qsizetype end) {
        Places places;
        if (skip(u":")) {
            places.resize(end);
            std::iota(places.begin(), places.end(), 0);
            return places;
        }
        ends_.push_back(end);
        const Value value = expression();
        ends_.pop_back();
        for (qsizetype i = 0; i < std::ssize(value.matrix.values); ++i) {
            const double each = value.matrix.values[i];
            if (!value.isMask && !(each >= 1 && each <= limits::cells && each == std::floor(each)))
                throw NotCarriedOut();
            if (each != 0) places.push_back(value.isMask ? i : static_cast<qsizetype>(each) - 1);
        }
        return places;
    }

    QStringView text_;
    qsizetype place_ = 0;
    qint64 line_;
    MatlabWorkspace& workspace_;
    bool inMatrix_ = false;
    int depth_ = 0;
    std::vector<qsizetype> ends_;  ///< What "end" stands for.
};

}  // namespace

void carryOutAssignment(const MatlabStatement& statement, MatlabWorkspace& workspace) {
    MatlabExpression(statement, workspace).assign();
}

}  // namespace flowrel
