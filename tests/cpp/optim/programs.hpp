#pragma once

#include "matchers.hpp"
#include "optim/nonlinear/minimize.hpp"

namespace saddlepoint::test {

/// In the first `dimension` of the variables x, y, z, w, v.
inline optim::NonlinearProgram programFromText(Index dimension, const std::string& objective,
                                               const Names& constraints = {}) {
  Names variables{"x", "y", "z", "w", "v"};
  variables.resize(dimension);
  return optim::readProgram(Input(Value::Record{
      {"variables", listValue(variables)}, {"objective", objective}, {"constraints", listValue(constraints)}}));
}

inline optim::MinimizeResult minimizeText(const std::string& objective, const Names& constraints, const Vector& start,
                                          const optim::MinimizeOptions& options = {}) {
  return optim::minimize(programFromText(start.size(), objective, constraints), start, options);
}

}  // namespace saddlepoint::test
