#include "optim/sets/norm_ball.hpp"

#include <algorithm>
#include <cmath>

#include "optim/proximal/operators.hpp"

namespace saddlepoint::optim {
namespace {

constexpr int kBallHalvings = 70;

/// Entry by entry, the y of the sign of x with |y| + λ|y|ᵖ⁻¹ = |x|, kept within [−1, 1].
Vector shrunkTowardsBall(Vector x, double p, double lambda) {
  for (double& entry : x) {
    double low = 0;
    double high = std::min(1.0, std::abs(entry));
    for (int k = 0; k < kBallHalvings; ++k) {
      const double y = (low + high) / 2;
      (y + lambda * std::pow(y, p - 1) <= std::abs(entry) ? low : high) = y;
    }
    entry = std::copysign(low, entry);
  }
  return x;
}

/// The multiplier λ is ‖x − y‖_q, so it is at most ‖x‖₁; and ‖y‖ₚ falls as λ grows.
Vector nearestInUnitBall(const Vector& x, double p) {
  if (std::isinf(p)) return projectOntoBall(x, Norm::Max, 1);
  if (p == 1 || p == 2) return projectOntoBall(x, p == 1 ? Norm::One : Norm::Two, 1);
  double low = 0;
  double high = normOfOrder(x, 1);
  for (int k = 0; k < kBallHalvings; ++k) {
    const double lambda = (low + high) / 2;
    (normOfOrder(shrunkTowardsBall(x, p, lambda), p) > 1 ? low : high) = lambda;
  }
  return shrunkTowardsBall(x, p, high);
}

}  // namespace

double normOfOrder(const Vector& x, double p) {
  const double largest = maxAbs(x);
  if (largest == 0 || std::isinf(p)) return largest;
  double sum = 0;
  for (const double entry : x) sum += std::pow(std::abs(entry) / largest, p);
  return largest * std::pow(sum, 1 / p);
}

double dualNormOrder(double p) {
  return std::isinf(p) ? 1 : p / (p - 1);
}

SetProjection projectOnBallOfOrder(const Vector& x, double p, double radius) {
  if (normOfOrder(x, p) <= radius) return {Status::Solved, x};
  SetProjection result{.point = radius * nearestInUnitBall(x / radius, p)};
  const Vector normal = x - result.point;
  result.residual = std::abs(normOfOrder(normal, dualNormOrder(p)) - normal.dot(result.point) / radius) / maxAbs(x);
  if (result.residual <= 1e-8) result.status = Status::Solved;
  return result;
}

}  // namespace saddlepoint::optim
