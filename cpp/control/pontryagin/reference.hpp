#pragma once

#include "control/gramians/time_matrix.hpp"
#include "control/gramians/timeline.hpp"

namespace saddlepoint::control {

/// The state r(t) that the cost asks for.
class Reference {
 public:
  /// A column of formulas.
  explicit Reference(TimeMatrix formulas) : formulas_(std::move(formulas)) {}
  /// The broken line through the rows, run at constant speed over the timeline. Further states are asked to be 0.
  Reference(const Matrix& waypoints, Index states, const Timeline& timeline);

  Vector operator()(double t) const;
  void addBreaks(Timeline& timeline) const;

 private:
  TimeMatrix formulas_;
  Matrix waypoints_;
  std::vector<double> arrivals_;
};

/// `reference` or `waypoints`; zero if there is neither.
Reference readReference(const Input& problem, Index states, const Timeline& timeline);

}  // namespace saddlepoint::control
