#pragma once

#include "base/input.hpp"

namespace saddlepoint::optim {

/// Steps that are chosen in advance: αₖ = β/(δ + k)^power for k = 0, 1, … Power 0 gives the constant step β.
struct StepSchedule {
  double beta = 1, delta = 1, power = 0;

  double operator()(int k) const;
  bool isConstant() const { return power == 0; }
};

/// A positive number, or {beta, delta, power} with δ = 1 and power 1 by default.
StepSchedule readSchedule(const Input& input);

}  // namespace saddlepoint::optim
