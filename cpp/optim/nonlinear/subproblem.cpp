#include "optim/nonlinear/subproblem.hpp"

#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"

namespace saddlepoint::optim {
namespace {

/// Projects −∇f onto the cone of directions that the chosen constraints allow; what is left is −∇ₓL.
NearestPoint leastSquaresMultipliers(const LinearModel& model, const std::vector<Index>& candidates) {
  Polyhedron cone = model.constraints;
  cone.c.setZero();
  cone.noise.setZero();
  for (Index i = 0; i < cone.c.size(); ++i) {
    if (!cone.isEquality[i] && std::count(candidates.begin(), candidates.end(), i) == 0) cone.A.row(i).setZero();
  }
  return nearestPoint(cone, -model.gradient).value_or(NearestPoint{{}, cone.c, {}, Matrix(model.x.size(), 0)});
}

/// Zᵀ∇ₓL, with zero for what is only rounding error.
Vector slopesAlong(const LinearModel& model, const Face& face) {
  const Vector residual = model.lagrangianGradient(face.multipliers);
  const Vector terms = model.gradient.cwiseAbs() +
                       transposeTimes(model.constraints.A.cwiseAbs(), face.multipliers.cwiseAbs()) +
                       face.W.cwiseAbs().rowwise().sum();
  Vector slopes = transposeTimes(face.Z, residual);
  for (Index k = 0; k < slopes.size(); ++k) {
    const double noise = 8 * kEpsilon * (face.Z.col(k).cwiseAbs().dot(terms) + maxAbs(residual));
    if (std::abs(slopes[k]) <= noise && face.curvatures[k] < 1e-4 * face.scale) slopes[k] = 0;
  }
  return slopes;
}

}  // namespace

Face::Face(const NonlinearProgram& program, const LinearModel& model, const std::vector<Index>& candidates) {
  const NearestPoint estimate = leastSquaresMultipliers(model, candidates);
  multipliers = estimate.multipliers;
  W = model.inUnits(program.lagrangianHessian(model.x, multipliers));
  Y = estimate.normals;
  Z = symmetricEigen(timesTranspose(Y, Y)).vectors.leftCols(Y.rows() - Y.cols());
  if (Z.cols() > 0) {
    const SymmetricEigen reduced = symmetricEigen(symmetricPart(transposeTimes(Z, product(W, Z))));
    Z = product(Z, reduced.vectors);
    curvatures = reduced.values;
  }
  if (const double size = std::max(maxAbs(W), maxAbs(model.gradient)); size > 1e-280) scale = size;
}

Subproblem::Subproblem(const LinearModel& model, const Face& face, double radius)
    : T_(face.W.rows(), face.W.rows()), target_(face.W.rows()), constraints_(model.constraints) {
  const Vector slopes = slopesAlong(model, face);
  const double least = std::max(maxAbs(slopes) / radius, 1e-14 * face.scale);
  const Matrix coupling = transposeTimes(face.Z, product(face.W, face.Y));
  Matrix across = face.Y;
  for (Index k = 0; k < slopes.size(); ++k) {
    const bool isIdle = maxAbs(slopes) == 0 && std::abs(face.curvatures[k]) <= least;
    const double curvature = isIdle ? face.scale : std::max(std::abs(face.curvatures[k]), least);
    T_.col(k) = face.Z.col(k) / std::sqrt(curvature);
    target_[k] = -slopes[k] / std::sqrt(curvature);
    // Make the directions across the face conjugate to those along it.
    if (curvature != face.curvatures[k] || maxAbs(coupling.row(k)) > 1e3 * curvature) continue;
    for (Index j = 0; j < across.cols(); ++j) across.col(j) -= coupling(k, j) / curvature * face.Z.col(k);
  }
  across /= std::sqrt(face.scale);
  T_.rightCols(across.cols()) = across;
  target_.tail(across.cols()) = -transposeTimes(across, model.gradient);
  constraints_.A = product(constraints_.A, T_);
}

std::optional<SqpStep> Subproblem::solve(const Vector& g) const {
  Polyhedron set = constraints_;
  set.c = g;
  const std::optional<NearestPoint> nearest = nearestPoint(set, target_);
  if (!nearest) return std::nullopt;
  SqpStep step{product(T_, nearest->z), nearest->multipliers, nearest->active};
  if (!step.p.allFinite() || !step.multipliers.allFinite()) return std::nullopt;
  return step;
}

}  // namespace saddlepoint::optim
