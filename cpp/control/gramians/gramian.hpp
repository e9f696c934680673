#pragma once

#include "control/gramians/varying_system.hpp"

namespace saddlepoint::control {

/// From the start t₀ to the end T of a system's timeline.
struct Gramian {
  Status status = Status::Inaccurate;
  /// Φ(T, t₀), which is e^{A(T − t₀)} for a constant A.
  Matrix transition;
  /// W = ∫ Φ(T, s) B(s) B(s)ᵀ Φ(T, s)ᵀ ds.
  Matrix W;
  /// The relative gap to a second, coarser computation. Solved means at most 10⁻⁶.
  double residual = kInfinity;
};

/// A constant system goes by the matrix exponential and doubling, any other by Φ̇ = AΦ and Ẇ = AW + WAᵀ + BBᵀ.
Gramian gramian(const VaryingSystem& system);

/// The limit for an endless horizon, from AW + WAᵀ + BBᵀ = 0; NoSolution unless A is stable. It has no `transition`,
/// and `residual` is that of the equation.
Gramian limitingGramian(const Matrix& A, const Matrix& B);

/// Rows that span the null space of W as far as rounding can tell: eigenvalues below 10⁻¹⁰ of the largest, once the
/// diagonal is levelled.
Matrix nearlyNullDirections(const Matrix& W);

/// Rows that span the p for which no input changes pᵀx(T). Kalman's test decides for a constant system. For
/// any other, each nearly null direction of W is put to `isBeyondInput`.
Matrix lostDirections(const VaryingSystem& system, const Matrix& W);

/// η with Wη = d, for d in the range of W, which has the given rank.
Vector solveGramian(const Matrix& W, Index rank, const Vector& d);

/// The outline, in the first two states, of the ellipsoid {centre + d : dᵀW⁻¹d ≤ energy}. W may be singular.
Matrix energyEllipse(const Matrix& W, const Vector& centre, double energy);

}  // namespace saddlepoint::control
