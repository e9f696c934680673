#include "control/gramians/gramian.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/decompositions.hpp"
#include "control/controllability/controllability.hpp"
#include "control/dynamics/balance.hpp"
#include "control/dynamics/exponential.hpp"
#include "control/dynamics/lyapunov.hpp"
#include "control/gramians/adjoint.hpp"

namespace saddlepoint::control {
namespace {

/// One exponential gives Φ and W over a short time h (Van Loan); then W(2h) = W(h) + Φ(h) W(h) Φ(h)ᵀ.
Gramian gramianByDoubling(const Matrix& A, const Matrix& B, double length, int extraDoublings) {
  const Index n = A.rows();
  const double speed = maxAbs(A) * static_cast<double>(n) * length;
  if (!std::isfinite(speed)) return {Status::Diverged};
  const int doublings = (speed > 1 ? std::ilogb(speed) + 1 : 0) + extraDoublings;
  const double h = std::ldexp(length, -doublings);
  const double size = maxAbs(B) > 0 ? maxAbs(B) : 1;
  Matrix joint = Matrix::Zero(2 * n, 2 * n);
  joint.topLeftCorner(n, n) = h * A;
  joint.topRightCorner(n, n) = timesTranspose(B / size, B / size);
  joint.bottomRightCorner(n, n) = -h * A.transpose();
  const Matrix E = exponential(joint);
  Matrix Phi = E.topLeftCorner(n, n);
  Matrix W = timesTranspose(E.topRightCorner(n, n), Phi) * (h * size * size);
  for (int k = 0; k < doublings; ++k) {
    W += timesTranspose(product(Phi, W), Phi);
    Phi = product(Phi, Phi);
  }
  return {Phi.allFinite() && W.allFinite() ? Status::Solved : Status::Diverged, Phi, symmetricPart(W)};
}

/// The state is [Φ, W], with B scaled so that both are near 1.
Gramian gramianByIntegration(const VaryingSystem& system, double tolerance) {
  const Index n = system.states();
  const Timeline& timeline = system.timeline;
  double size = 0;
  for (const double t : timeline.probes()) size = std::max(size, maxAbs(system.B(t)) * std::sqrt(timeline.length()));
  if (size == 0) size = 1;
  const VectorField f = [&](double t, const Vector& z) {
    const Matrix B = system.B(t) / size;
    Matrix slope = product(system.A(t), Eigen::Map<const Matrix>(z.data(), n, 2 * n));
    slope.rightCols(n) = 2 * symmetricPart(slope.rightCols(n)) + timesTranspose(B, B);
    return Vector(Eigen::Map<const Vector>(slope.data(), slope.size()));
  };
  const Matrix first = Matrix::Identity(n, 2 * n);
  const OdeSolution run =
      PiecewiseIntegrator(timeline, 1, tolerance)
          .run(f, Eigen::Map<const Vector>(first.data(), first.size()), evenlySpaced(timeline.start, timeline.end, 17));
  const Vector z = run.x.row(run.x.rows() - 1);
  const Matrix last = Eigen::Map<const Matrix>(z.data(), n, 2 * n);
  Gramian result{run.status, last.leftCols(n), last.rightCols(n) * size * size};
  if (!result.W.allFinite()) result.status = Status::Diverged;
  return result;
}

/// Scales that bring the diagonal of W to 1, but do not blow up an entry that is only rounding error.
Vector levellingScales(const Matrix& W) {
  return W.diagonal().cwiseMax(1e-5 * maxAbs(W) + 1e-300).cwiseSqrt().cwiseInverse();
}

}  // namespace

Gramian gramian(const VaryingSystem& system) {
  const auto compute = [&](bool fine) {
    return system.isConstant() ? gramianByDoubling(system.A(0), system.B(0), system.timeline.length(), fine ? 0 : 2)
                               : gramianByIntegration(system, fine ? 1e-11 : 1e-9);
  };
  Gramian result = compute(true);
  if (result.status != Status::Solved) return {result.status};
  const Gramian coarse = compute(false);
  if (coarse.status == Status::Solved) {
    result.residual = std::max(maxAbs(result.transition - coarse.transition) / (maxAbs(result.transition) + 1e-4),
                               maxAbs(result.W - coarse.W) / (maxAbs(result.W) + 1e-300));
  }
  if (!(result.residual <= 1e-6)) result.status = Status::Inaccurate;
  return result;
}

Gramian limitingGramian(const Matrix& A, const Matrix& B) {
  if (!openLoopSpectrum({A}).stable) return {Status::NoSolution};
  const Matrix source = timesTranspose(B, B);
  const auto W = solveLyapunov(A.transpose(), source, Time::Continuous);
  if (!W || !W->allFinite()) return {};
  const Matrix AW = product(A, *W);
  const double residual = maxAbs(2 * symmetricPart(AW) + source) / (maxAbs(AW) + maxAbs(source) + 1e-300);
  return {residual <= 1e-9 ? Status::Solved : Status::Inaccurate, Matrix(), *W, residual};
}

Matrix nearlyNullDirections(const Matrix& W) {
  const Vector d = levellingScales(W);
  const SymmetricEigen eigen = symmetricEigen(congruent(W, d));
  Index count = 0;
  while (count < W.rows() && eigen.values[count] <= 1e-10 * maxAbs(eigen.values)) ++count;
  Matrix rows(count, W.rows());
  for (Index k = 0; k < count; ++k) rows.row(k) = eigen.vectors.col(k).cwiseProduct(d / maxAbs(d)).normalized();
  return rows;
}

Matrix lostDirections(const VaryingSystem& system, const Matrix& W) {
  if (system.isConstant()) return analyseControllability(System{system.A(0), system.B(0)}).witnesses;
  Matrix rows = nearlyNullDirections(W);
  Index kept = 0;
  for (Index k = 0; k < rows.rows(); ++k) {
    Vector p = rows.row(k);
    for (double& entry : p) entry = std::abs(entry) < 1e-12 ? 0 : entry;
    if (isBeyondInput(system, p)) rows.row(kept++) = p;
  }
  return rows.topRows(kept);
}

Vector solveGramian(const Matrix& W, Index rank, const Vector& d) {
  const Index n = W.rows();
  if (const auto eta = rank == n ? solvePositiveDefinite(W, d) : std::nullopt) return *eta;
  const Vector scales = levellingScales(W);
  const SymmetricEigen eigen = symmetricEigen(congruent(W, scales));
  Vector eta = Vector::Zero(n);
  for (Index k = n - rank; k < n; ++k) {
    const Vector v = eigen.vectors.col(k).cwiseProduct(scales);
    if (eigen.values[k] > 0) eta += v * (v.dot(d) / eigen.values[k]);
  }
  return eta;
}

Matrix energyEllipse(const Matrix& W, const Vector& centre, double energy) {
  constexpr int kCorners = 96;
  const Index n = std::min<Index>(2, W.rows());
  const SymmetricEigen eigen = symmetricEigen(W.topLeftCorner(n, n));
  Matrix outline(kCorners, n);
  for (int k = 0; k < kCorners; ++k) {
    const double angle = 2 * std::numbers::pi * k / kCorners;
    Vector corner = centre.head(n);
    for (Index i = 0; i < n; ++i) {
      const double semiAxis = std::sqrt(energy * std::max(eigen.values[i], 0.0));
      corner += eigen.vectors.col(i) * (semiAxis * (i == 0 ? std::cos(angle) : std::sin(angle)));
    }
    outline.row(k) = corner;
  }
  return outline;
}

}  // namespace saddlepoint::control
