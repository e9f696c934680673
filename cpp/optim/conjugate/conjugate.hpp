// f*(y) = sup yx − f(x) for a function of one variable, convex or not.
#pragma once

#include <optional>

#include "optim/conjugate/graph_survey.hpp"

namespace saddlepoint::optim {

struct ConjugateValue {
  /// +∞ outside the domain of f*, and NaN if the survey cannot decide.
  double value = std::numeric_limits<double>::quiet_NaN();
  /// Where the supremum is attained, to within rounding error; nothing if it is only approached far away.
  std::optional<double> x;
  /// How far y is from lying between the one-sided slopes at x, relative to a typical slope.
  double residual = 0;
};

/// The best sample's neighbourhood, and that of each rival, is searched by bisection on f′(x) = y.
ConjugateValue conjugateAt(const GraphSurvey& f, double y);

}  // namespace saddlepoint::optim
