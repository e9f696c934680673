#include "control/pontryagin/reference.hpp"

#include <algorithm>

#include "base/matrix_input.hpp"

namespace saddlepoint::control {

Reference::Reference(const Matrix& waypoints, Index states, const Timeline& timeline)
    : formulas_(Matrix::Zero(states, 1)), waypoints_(waypoints), arrivals_{0} {
  const Matrix scaled = waypoints / (maxAbs(waypoints) + 1e-300);
  for (Index k = 1; k < scaled.rows(); ++k) {
    arrivals_.push_back(arrivals_.back() + (scaled.row(k) - scaled.row(k - 1)).norm());
  }
  const double length = arrivals_.back() + 1e-300;
  for (double& arrival : arrivals_) arrival = timeline.start + timeline.length() * (arrival / length);
}

Vector Reference::operator()(double t) const {
  Vector r = formulas_(t);
  if (arrivals_.empty()) return r;
  const Index next = std::upper_bound(arrivals_.begin() + 1, arrivals_.end(), t) - arrivals_.begin();
  r.head(waypoints_.cols()) = waypoints_.row(next - 1);
  if (next < waypoints_.rows() && t > arrivals_[next - 1]) {
    const double share = (t - arrivals_[next - 1]) / (arrivals_[next] - arrivals_[next - 1]);
    r.head(waypoints_.cols()) += share * (waypoints_.row(next) - waypoints_.row(next - 1));
  }
  return r;
}

void Reference::addBreaks(Timeline& timeline) const {
  timeline.breaks.insert(timeline.breaks.end(), arrivals_.begin(), arrivals_.end());
  formulas_.addBreaks(timeline.start, timeline.end, timeline.breaks);
}

Reference readReference(const Input& problem, Index states, const Timeline& timeline) {
  const Input formulas = problem["reference"];
  const Input path = problem["waypoints"];
  if (path.present()) {
    if (formulas.present()) path.fail("cannot be given together with reference.");
    const Matrix waypoints = readMatrix(path);
    if (waypoints.size() == 0 || waypoints.rows() > 2000 || waypoints.cols() > states) {
      path.expected(concat({"from 1 to 2000 rows of at most ", counted(states, "number")}));
    }
    return {waypoints, states, timeline};
  }
  if (!formulas.present()) return Reference(TimeMatrix(Matrix::Zero(states, 1)));
  const TimeMatrix r = readTimeMatrix(formulas, states, 1);
  requireDefined(formulas, r, timeline.start, timeline.end);
  requireDefined(formulas, r, timeline.end, timeline.end);
  return Reference(r);
}

}  // namespace saddlepoint::control
