#include "engine/routing/linear_programme.h"

#include <glpk.h>

#include <algorithm>
#include <cmath>
#include <numeric>

#include "engine/model/assertion.h"

namespace flowrel::routing {
namespace {

/// GLPK keeps an environment for each thread, and frees none by itself.
struct GlpkThread {
    GlpkThread() { glp_term_out(GLP_OFF); }
    GlpkThread(const GlpkThread&) = delete;
    GlpkThread& operator=(const GlpkThread&) = delete;
    ~GlpkThread() { glp_free_env(); }
};

glp_prob* newProblem() {
    static thread_local const GlpkThread thread;
    return glp_create_prob();
}

int boundType(double low, double high) {
    FLOWREL_ASSERT(low <= high);
    if (std::isinf(low)) return std::isinf(high) ? GLP_FR : GLP_UP;
    if (std::isinf(high)) return GLP_LO;
    return low == high ? GLP_FX : GLP_DB;
}

Error solverFailure() {
    return Error(
        Text::tr("The linear programme of one state could not be solved, so there is no answer. Capacities, "
                 "reactances or costs that differ by many powers of ten can cause this."));
}

}  // namespace

double scaleFor(double demand) {
    return std::isnormal(demand) ? std::ldexp(LinearProgramme::usualTotal, -std::ilogb(demand)) : 1;
}

LinearProgramme::LinearProgramme(Run& run) : run_(run), problem_(newProblem()) {}

LinearProgramme::~LinearProgramme() {
    glp_delete_prob(problem_);
}

LinearProgramme::Index LinearProgramme::addRow(double low, double high) {
    const Index row = glp_add_rows(problem_, 1) - 1;
    boundRow(row, low, high);
    return row;
}

LinearProgramme::Index LinearProgramme::addColumn(double cost, double low, double high, Entries entries) {
    std::ranges::sort(entries);
    std::vector<int> rows(1);
    std::vector<double> values(1);
    for (const auto& [row, value] : entries) {
        if (!std::isfinite(value)) throw solverFailure();
        if (rows.back() == row + 1) {
            values.back() += value;
        } else {
            rows.push_back(row + 1);
            values.push_back(value);
        }
    }
    const Index column = glp_add_cols(problem_, 1) - 1;
    glp_set_mat_col(problem_, column + 1, static_cast<int>(rows.size()) - 1, rows.data(), values.data());
    glp_set_obj_coef(problem_, column + 1, cost);
    boundColumn(column, low, high);
    if (column % 1024 == 0) {
        std::size_t bytes = 0;
        glp_mem_usage(nullptr, nullptr, &bytes, nullptr);
        run_.requireMemory(3 * bytes);
    }
    return column;
}

void LinearProgramme::boundRow(Index row, double low, double high) {
    glp_set_row_bnds(problem_, row + 1, boundType(low, high), low, high);
}

void LinearProgramme::boundColumn(Index column, double low, double high) {
    glp_set_col_bnds(problem_, column + 1, boundType(low, high), low, high);
}

void LinearProgramme::remember() {
    rowStatuses_.resize(glp_get_num_rows(problem_));
    columnStatuses_.resize(glp_get_num_cols(problem_));
    for (int row = 0; row < std::ssize(rowStatuses_); ++row)
        rowStatuses_[row] = glp_get_row_stat(problem_, row + 1);
    for (int column = 0; column < std::ssize(columnStatuses_); ++column)
        columnStatuses_[column] = glp_get_col_stat(problem_, column + 1);
}

void LinearProgramme::restart() {
    std::vector<int> later(glp_get_num_cols(problem_) - columnStatuses_.size() + 1);
    std::iota(later.begin(), later.end(), static_cast<int>(columnStatuses_.size()));
    if (later.size() > 1) glp_del_cols(problem_, static_cast<int>(later.size()) - 1, later.data());
    // This also drops the factors, which hold the history of their updates.
    glp_std_basis(problem_);
    for (int row = 0; row < std::ssize(rowStatuses_); ++row)
        glp_set_row_stat(problem_, row + 1, rowStatuses_[row]);
    for (int column = 0; column < std::ssize(columnStatuses_); ++column)
        glp_set_col_stat(problem_, column + 1, columnStatuses_[column]);
}

bool LinearProgramme::trySimplex(int method) {
    const int size = glp_get_num_rows(problem_) + glp_get_num_cols(problem_);
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.meth = method;
    options.tol_bnd = 1e-8;
    options.tol_dj = 1e-9;
    // It pauses by pivots and not by the clock, so that its path is the same on any machine.
    options.it_lim = std::clamp(10'000'000 / (1 + size), 50, 2000);
    for (std::int64_t pivots = 0; pivots < 100 * std::int64_t{size} + 10'000; pivots += options.it_lim) {
        if (pivots > 0) run_.checkpoint();
        const int outcome = glp_simplex(problem_, &options);
        if (outcome != GLP_EITLIM) return outcome == 0 && glp_get_status(problem_) == GLP_OPT;
    }
    return false;
}

void LinearProgramme::solve(bool boundsHaveChanged) {
    run_.checkpoint();
    if (trySimplex(boundsHaveChanged ? GLP_DUALP : GLP_PRIMAL)) return;
    glp_std_basis(problem_);
    if (trySimplex(GLP_PRIMAL)) return;
    glp_std_basis(problem_);
    solveExactly();
}

void LinearProgramme::solveExactly() {
    constexpr int mostRounds = 100'000;
    if (glp_get_num_cols(problem_) == 0) return;
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.it_lim = 20;
    for (int round = 0; round < mostRounds; ++round) {
        run_.checkpoint();
        const int outcome = glp_exact(problem_, &options);
        if (outcome == 0 && glp_get_status(problem_) == GLP_OPT) return;
        if (outcome != GLP_EITLIM) break;
    }
    throw solverFailure();
}

double LinearProgramme::objective() const {
    return glp_get_obj_val(problem_);
}
double LinearProgramme::value(Index column) const {
    return glp_get_col_prim(problem_, column + 1);
}
double LinearProgramme::reducedCost(Index column) const {
    return glp_get_col_dual(problem_, column + 1);
}
double LinearProgramme::rowValue(Index row) const {
    return glp_get_row_prim(problem_, row + 1);
}
double LinearProgramme::price(Index row) const {
    return glp_get_row_dual(problem_, row + 1);
}

}  // namespace flowrel::routing
