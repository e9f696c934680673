#include "optim/kkt/active_set_system.hpp"

#include <algorithm>
#include <cmath>

#include "base/bounded_least_squares.hpp"
#include "base/decompositions.hpp"
#include "base/progress.hpp"
#include "optim/kkt/lagrangian.hpp"
#include "optim/kkt/scattered_starts.hpp"

namespace saddlepoint::optim {
namespace {

/// Enough for the linear convergence at a multiple root.
constexpr int kMostKktNewtonSteps = 200;
/// A scaled multiplier beyond this is on its way to infinity, at a point that has none.
constexpr double kLargestScaledMultiplier = 1e7;

double typicalSlope(const expr::Function& f, const Vector& centre) {
  for (const Vector& x : scatteredStarts(centre, 6)) {
    const double slope = maxAbs(f.gradient(x));
    if (x != centre && slope > 0 && std::isfinite(slope)) return slope;
  }
  return 1;
}

void equilibrateRows(Matrix& rows, Vector& values) {
  for (Index i = 0; i < rows.rows(); ++i) {
    const double size = maxAbs(rows.row(i));
    if (!(size > 0)) continue;
    rows.row(i) /= size;
    values[i] /= size;
  }
}

}  // namespace

ActiveSetSystem::ActiveSetSystem(const NonlinearProgram& program, std::vector<Index> active, const Vector& centre)
    : program_(program),
      active_(std::move(active)),
      objectiveScale_(typicalSlope(program.f, centre)),
      scales_(active_.size()) {
  for (Index k = 0; k < scales_.size(); ++k) scales_[k] = typicalSlope(program.constraints[active_[k]].g, centre);
}

Vector ActiveSetSystem::multipliers(const Vector& z) const {
  Vector all = Vector::Zero(program_.constraintCount());
  for (Index k = 0; k < scales_.size(); ++k)
    all[active_[k]] = z[program_.dimension() + k] * objectiveScale_ / scales_[k];
  return all;
}

ActiveSetSystem::Linearised ActiveSetSystem::equations(const Vector& z) const {
  const Index n = program_.dimension();
  const Vector x = point(z);
  const Vector lambda = multipliers(z);
  Linearised F{Vector(size()), Matrix::Zero(size(), size())};
  F.values.head(n) = lagrangianGradientAt(program_, x, lambda) / objectiveScale_;
  F.rows.topLeftCorner(n, n) = program_.lagrangianHessian(x, lambda) / objectiveScale_;
  for (Index k = 0; k < scales_.size(); ++k) {
    const expr::Function& g = program_.constraints[active_[k]].g;
    const Vector normal = g.gradient(x) / scales_[k];
    F.values[n + k] = g(x) / scales_[k];
    F.rows.row(n + k).head(n) = normal;
    F.rows.col(n + k).head(n) = normal;
  }
  equilibrateRows(F.rows, F.values);
  return F;
}

ActiveSetSystem::Linearised ActiveSetSystem::inequalities(const Vector& z) const {
  const Index n = program_.dimension();
  Linearised G{program_.constraintValues(point(z)), Matrix::Zero(program_.constraintCount(), size())};
  G.rows.leftCols(n) = program_.constraintJacobian(point(z));
  for (Index k = 0; k < scales_.size(); ++k) {
    const Index i = active_[k];
    G.rows.row(i).setZero();
    G.rows(i, n + k) = program_.constraints[i].isEquality ? 0 : -1;
    G.values[i] = G.rows(i, n + k) * z[n + k];
  }
  equilibrateRows(G.rows, G.values);
  return G;
}

bool ActiveSetSystem::isSolution(const Vector& z) const {
  const Vector x = point(z);
  const Vector lambda = multipliers(z);
  const double nearby = std::max(maxAbs(x), 1e-6);
  const double slope = std::max(gradientScale(program_.f, x) / objectiveScale_, 1.0);
  if (!std::isfinite(program_.f(x)) || maxAbs(z.tail(scales_.size())) > kLargestScaledMultiplier * slope) return false;
  for (Index k = 0; k < scales_.size(); ++k) {
    const expr::Function& g = program_.constraints[active_[k]].g;
    if (!(std::abs(g(x)) <= 1e-10 * (g.magnitude(x) + nearby * scales_[k]))) return false;
  }
  const double scale = stationarityScale(program_, x, lambda) + 1e-6 * objectiveScale_;
  return maxAbs(lagrangianGradientAt(program_, x, lambda)) <= 1e-10 * scale;
}

std::optional<Vector> ActiveSetSystem::solveFrom(const Vector& x) const {
  const Index n = program_.dimension();
  Vector z = Vector::Zero(size());
  z.head(n) = x;
  // Start from the multipliers that suit x best.
  Linearised F = equations(z);
  if (!F.rows.allFinite() || !F.values.allFinite()) return std::nullopt;
  z.tail(scales_.size()) = -leastSquares(F.rows.topRightCorner(n, scales_.size()), F.values.head(n));
  F = equations(z);
  for (int iteration = 0; iteration < kMostKktNewtonSteps; ++iteration) {
    countStep();
    Vector step = leastSquares(F.rows, F.values, 1e-13);
    const bool isLast = maxAbs(step) <= 1e-13 * maxAbs(z) + 1e-18 || maxAbs(F.values) <= 4 * kEpsilon * maxAbs(z);
    for (int halvings = 0;; ++halvings, step /= 2) {
      F = equations(z - step);
      if (F.rows.allFinite() && F.values.allFinite() && std::isfinite(program_.f(point(z - step)))) break;
      if (halvings == 12) return std::nullopt;
    }
    z -= step;
    if (maxAbs(z) > 1e15) break;
    if (!isLast) continue;
    const double noise = 1e-14 * maxAbs(z) + 1e-16;
    for (double& entry : z) entry = std::abs(entry) <= noise ? 0 : entry;
    return isSolution(z) ? std::optional(z) : std::nullopt;
  }
  return std::nullopt;
}

Vector ActiveSetSystem::mostAdmissible(const Vector& z) const {
  const Matrix N = nullSpace(equations(z).rows, 1e-11);
  const Linearised G = inequalities(z);
  const Index m = G.values.size();
  if (N.cols() == 0 || m == 0) return z;
  // G(z + Nu) + s = 0 with s ≥ 0.
  Matrix A(m, N.cols() + m);
  A.leftCols(N.cols()) = product(G.rows, N);
  A.rightCols(m).setIdentity();
  for (double& entry : A.reshaped()) entry = std::abs(entry) < 1e-11 ? 0 : entry;
  Vector lower = Vector::Zero(A.cols());
  lower.head(N.cols()).setConstant(-kInfinity);
  const Vector u = boundedLeastSquares(A, -G.values, lower, Vector::Constant(A.cols(), kInfinity));
  Vector moved = z + product(N, u.head(N.cols()));
  const double noise = 1e-13 * (maxAbs(z) + maxAbs(moved));
  for (double& entry : moved) entry = std::abs(entry) <= noise ? 0 : entry;
  return moved;
}

std::vector<Vector> ActiveSetSystem::freeDirections(const Vector& z) const {
  const Linearised F = equations(z);
  const Linearised G = inequalities(z);
  PolyhedralCone cone = wholeSpaceCone(size());
  for (Index i = 0; i < size(); ++i) cone.add(F.rows.row(i), true);
  for (Index i = 0; i < G.values.size(); ++i) {
    if (G.values[i] >= -1e-9 * maxAbs(z)) cone.add(G.rows.row(i), false);
  }
  std::vector<Vector> moves;
  for (const Vector& direction : generatorsOf(cone).value_or(ConeGenerators{}).directions()) {
    if (maxAbs(point(direction)) > 1e-7) moves.push_back(point(direction).normalized());
  }
  return moves;
}

}  // namespace saddlepoint::optim
