// Invariants. A broken one ends the analysis, since no answer is better than a wrong one.
#pragma once

namespace flowrel {

/// Whether the dear checks run: where FLOWREL_AUDIT is in the environment, as in the tests.
bool isAuditing();

/// Throws std::logic_error.
[[noreturn]] void failAssertion(const char* condition, const char* file, int line);

}  // namespace flowrel

/// For a check that costs next to nothing. It runs in every build.
#define FLOWREL_ASSERT(...) \
    ((__VA_ARGS__) ? void() : flowrel::failAssertion(#__VA_ARGS__, __FILE_NAME__, __LINE__))
/// For one that costs about as much as the work that it checks.
#define FLOWREL_AUDIT(...) (flowrel::isAuditing() ? FLOWREL_ASSERT(__VA_ARGS__) : void())
