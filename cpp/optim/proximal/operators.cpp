#include "optim/proximal/operators.hpp"

#include <algorithm>
#include <cmath>

namespace saddlepoint::optim {
namespace {

/// The θ with Σ max(vᵢ − θ, 0) = total. Entries below the level are dropped, which raises it, until none is left.
double levelWithExcess(const Vector& v, double total) {
  double level = -kInfinity;
  for (;;) {
    double sum = 0;
    double count = 0;
    for (const double entry : v) {
      if (entry < level) continue;
      sum += entry;
      ++count;
    }
    const double next = (sum - total) / count;
    if (count == 0 || !(next > level)) return level;
    level = next;
  }
}

Vector withSignsOf(const Vector& v, Vector sizes) {
  for (Index i = 0; i < v.size(); ++i) {
    if (v[i] < 0 && sizes[i] > 0) sizes[i] = -sizes[i];
  }
  return sizes;
}

}  // namespace

double normOf(const Vector& x, Norm norm) {
  const double largest = maxAbs(x);
  if (norm == Norm::Max || largest == 0) return largest;
  return norm == Norm::One ? x.cwiseAbs().sum() : largest * (x / largest).norm();
}

Norm dualOf(Norm norm) {
  if (norm == Norm::Two) return norm;
  return norm == Norm::One ? Norm::Max : Norm::One;
}

Vector softThreshold(const Vector& v, double t) {
  Vector x = v;
  for (double& entry : x) entry -= std::clamp(entry, -t, t);
  return x;
}

Vector proxOfNorm(const Vector& v, Norm norm, double t) {
  if (norm == Norm::One) return softThreshold(v, t);
  const double size = normOf(v, dualOf(norm));
  if (size <= t) return Vector::Zero(v.size());
  if (norm == Norm::Two) return (1 - t / size) * v;
  return withSignsOf(v, proxOfMax(v.cwiseAbs(), t));
}

Vector proxOfMax(const Vector& v, double t) {
  return v.cwiseMin(levelWithExcess(v, t));
}

Vector projectOntoBox(const Vector& v, const Vector& lower, const Vector& upper) {
  return v.cwiseMax(lower).cwiseMin(upper);
}

Vector projectOntoBall(const Vector& v, Norm norm, double radius) {
  const double size = normOf(v, norm);
  if (size <= radius) return v;
  if (norm == Norm::Two) return (radius / size) * v;
  if (norm == Norm::Max) return v.cwiseMax(-radius).cwiseMin(radius);
  return withSignsOf(v, projectOntoSimplex(v.cwiseAbs(), radius));
}

Vector projectOntoSimplex(const Vector& v, double total) {
  // A common shift changes nothing, and this one keeps a small total from being lost beside large entries.
  Vector x = v.array() - v.maxCoeff();
  const double level = levelWithExcess(x, total);
  for (double& entry : x) entry = std::max(0.0, entry - level);
  return x;
}

}  // namespace saddlepoint::optim
