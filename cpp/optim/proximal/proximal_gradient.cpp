#include "optim/proximal/proximal_gradient.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "base/progress.hpp"
#include "optim/proximal/moreau.hpp"

namespace saddlepoint::optim {
namespace {

/// A new iterate, with a member of ∂g there.
struct CompositeStep {
  Vector x, subgradient;
};

CompositeStep forwardBackward(const SmoothTerm& f, const SimpleFunction& g, const Vector& from, double t) {
  const Vector v = from - t * f.gradient(from);
  return {g.prox(v, t), g.conjugateProx(v / t, 1 / t)};
}

CompositeStep subgradientStep(const SmoothTerm& f, const SimpleFunction& g, const Vector& from, double t) {
  const Vector v = from - t * (f.gradient(from) + g.subgradient(from));
  const Vector x = g.intoDomain(v);
  // What the projection removed is normal to the domain.
  return {x, g.subgradient(x) + (v - x) / t};
}

/// FISTA's extrapolation: θ⁺ = (1 + √(1 + 4θ²))/2 and y = x⁺ + (θ − 1)(x⁺ − x)/θ⁺.
struct FistaMomentum {
  Vector y;
  double theta = 1;

  void advance(const Vector& x, const Vector& next, bool restart) {
    if (restart && (y - next).dot(next - x) > 0) theta = 1;
    const double nextTheta = (1 + std::sqrt(1 + 4 * theta * theta)) / 2;
    y = next + ((theta - 1) / nextTheta) * (next - x);
    theta = nextTheta;
  }
};

}  // namespace

SmoothTerm leastSquaresTerm(const Matrix& A, const Vector& b) {
  return {[A, b](const Vector& x) { return (A * x - b).squaredNorm() / 2; },
          [A, b](const Vector& x) -> Vector {
            const Vector residual = A * x - b;
            return A.transpose() * residual;
          },
          maxAbs(transposeTimes(A, b))};
}

double leastSquaresLipschitz(const Matrix& A) {
  return maxAbs(symmetricEigen(A.rows() < A.cols() ? timesTranspose(A, A) : transposeTimes(A, A)).values);
}

ProximalResult proximalGradient(const SmoothTerm& f, const SimpleFunction& g, const Vector& start,
                                const ProximalOptions& options) {
  const bool bySubgradient = options.method == ProximalMethod::Subgradient;
  const bool accelerated = options.method == ProximalMethod::Fista;
  const double scale = f.gradientScale > 0 ? f.gradientScale : maxAbs(f.gradient(start));
  ProximalResult now{Status::Limit, start, f.value(start) + g.value(start), 0, kInfinity, {}};
  ProximalResult best = now;
  FistaMomentum momentum{start};
  std::vector<ProximalIterate> trace;
  if (options.trace) trace.push_back({now.x, now.objective});
  while (now.status == Status::Limit && now.iterations < options.maxIterations &&
         !outOfTime({.residual = now.stationarity})) {
    CompositeStep next = bySubgradient ? subgradientStep(f, g, now.x, options.step / std::sqrt(now.iterations + 1))
                                       : forwardBackward(f, g, accelerated ? momentum.y : now.x, options.step);
    const double objective = f.value(next.x) + g.value(next.x);
    const Vector gradient = f.gradient(next.x);
    if (!std::isfinite(objective) || !gradient.allFinite()) {
      now.status = Status::Diverged;
      break;
    }
    if (accelerated) momentum.advance(now.x, next.x, options.restart);
    now.x = std::move(next.x);
    now.objective = objective;
    now.stationarity = errorShare(maxAbs(gradient + next.subgradient), std::max(scale, maxAbs(gradient)));
    ++now.iterations;
    if (now.stationarity <= options.tolerance) now.status = Status::Solved;
    if (bySubgradient && now.objective < best.objective) best = now;
    if (options.trace) trace.push_back({now.x, now.objective});
  }
  best.iterations = now.iterations;
  if (bySubgradient && now.status == Status::Limit) now = best;
  now.trace = std::move(trace);
  return now;
}

}  // namespace saddlepoint::optim
