#pragma once

#include <vector>

#include "base/input.hpp"

namespace saddlepoint::api {

/// One kind of problem: a function that reads it, calls the solver and writes the result.
struct Kind {
  std::string name;
  /// Every key that the problem may have, besides `kind`, `trace` and `timeLimit`.
  Names keys;
  Value (*solve)(const Input& problem);
};

using Kinds = std::vector<Kind>;

/// The kind that the problem names, once its keys are found to be that kind's.
const Kind& kindOf(const Input& problem);

/// In seconds; infinite if the problem sets none.
double timeLimitOf(const Input& problem);

Names kindNames();

}  // namespace saddlepoint::api
