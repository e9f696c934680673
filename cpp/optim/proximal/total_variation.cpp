#include "optim/proximal/total_variation.hpp"

#include <algorithm>
#include <cmath>

namespace saddlepoint::optim {
namespace {

Vector jumpsOf(const Vector& x) {
  return x.tail(x.size() - 1) - x.head(x.size() - 1);
}

/// b − Dᵀu.
Vector signalOfDual(const Vector& b, const Vector& u) {
  Vector x = b;
  x.head(u.size()) += u;
  x.tail(u.size()) -= u;
  return x;
}

DenoisedSignal assessDual(const Vector& b, double lambda, const Vector& u) {
  const Vector x = signalOfDual(b, u);
  const Vector jumps = jumpsOf(x);
  const double penalty = lambda * normOf(jumps, Norm::One);
  return {x, u, (x - b).squaredNorm() / 2 + penalty, std::max(0.0, penalty - u.dot(jumps))};
}

/// The constant signal has uᵢ = Σⱼ₌₁..ᵢ (mean − bⱼ), which must fit in the box.
double flatteningWeight(const Vector& b) {
  const double mean = b.mean();
  double u = 0;
  double largest = 0;
  for (Index i = 0; i + 1 < b.size(); ++i) {
    u += mean - b[i];
    largest = std::max(largest, std::abs(u));
  }
  return largest;
}

}  // namespace

TotalVariationResult denoiseTotalVariation(const Vector& b, double lambda, ProximalOptions options) {
  const SmoothTerm dual{[&b](const Vector& u) { return signalOfDual(b, u).squaredNorm() / 2; },
                        [&b](const Vector& u) -> Vector { return -jumpsOf(signalOfDual(b, u)); }};
  options.step = 0.25;
  const ProximalResult run =
      proximalGradient(dual, *ballIndicator(Norm::Max, lambda), Vector::Zero(b.size() - 1), options);
  TotalVariationResult result{
      run.status, assessDual(b, lambda, run.x), flatteningWeight(b), run.iterations, run.stationarity, {}};
  for (const ProximalIterate& iterate : run.trace) result.trace.push_back(assessDual(b, lambda, iterate.x));
  return result;
}

}  // namespace saddlepoint::optim
