// The lines that lie below the graph of a function of one variable, convex or not.
#pragma once

#include <optional>

#include "optim/conjugate/graph_survey.hpp"

namespace saddlepoint::optim {

/// A closed interval, whose ends may be infinite.
struct SlopeInterval {
  double lower, upper;
};

/// ∂f(x) = {y : f(z) ≥ f(x) + y(z − x) for all z}, which runs from the steepest chord that arrives at x to the
/// flattest that leaves it. Nothing if it is empty.
std::optional<SlopeInterval> subdifferential(const GraphSurvey& f, double x);

/// f**, the largest closed convex function below f: the lower convex hull of the survey.
class Biconjugate {
 public:
  /// The survey must outlive this.
  explicit Biconjugate(const GraphSurvey& f);

  /// −∞ everywhere if no line lies below f.
  double value(double x) const;
  /// That of the hull's edge over x, or of the nearest edge.
  double slope(double x) const;

 private:
  std::size_t edgeOver(double x) const;

  const GraphSurvey& f_;
  std::vector<GraphPoint> hull_;
};

}  // namespace saddlepoint::optim
