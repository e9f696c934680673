#include "optim/descent/schedule.hpp"

#include <cmath>

namespace saddlepoint::optim {

double StepSchedule::operator()(int k) const {
  return beta / std::pow(delta + k, power);
}

StepSchedule readSchedule(const Input& input) {
  if (!input.value().isRecord()) return {.beta = input.positive()};
  input.allowKeys({"beta", "delta", "power"});
  const StepSchedule steps{input["beta"].positive(), input["delta"].positive(1), input["power"].number(1)};
  if (steps.power < 0) input["power"].expected("at least 0");
  if (!std::isfinite(steps(0))) input.fail("gives a first step that is too large to represent.");
  return steps;
}

}  // namespace saddlepoint::optim
