// The whole set of steps that a rule accepts.
#pragma once

#include <vector>

#include "optim/line_search/line_search.hpp"

namespace saddlepoint::optim {

/// φ at ascending steps from 2⁻⁴⁰ to 2⁴⁰ times `scale`: 4% apart throughout, and scale/32 apart up to 32 times it.
std::vector<LinePoint> surveyLine(const LineFunction& phi, double scale);

/// A lower end of zero is excluded, and an upper end may be infinite.
struct StepInterval {
  double lower, upper;
};

struct AcceptedSteps {
  std::vector<StepInterval> armijo, wolfe, strongWolfe;
};

/// Each inequality's changes of truth between the points of the survey are located by bisection, to rounding error.
/// Requires φ'(0) < 0.
AcceptedSteps acceptedSteps(const LineFunction& phi, const std::vector<LinePoint>& survey, double c1, double c2);

}  // namespace saddlepoint::optim
