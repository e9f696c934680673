#pragma once

#include <optional>

#include "control/exact/exact.hpp"

namespace saddlepoint::control {

/// The structure of a pair (A, B) with n states.
struct Controllability {
  /// Whether the ranks were found in exact arithmetic rather than by the orthogonal staircase.
  bool exact = false;
  /// How much each of B, AB, A²B, ... adds to the rank; positive and never rising.
  std::vector<int> rankSteps;
  /// Rows that span the reachable subspace, which is the range of the Kalman matrix.
  Matrix reachable;
  /// Rows W that span {p : pᵀ[B AB ...] = 0}.
  Matrix witnesses;
  /// W A = hidden · W, so that z = W x obeys ż = hidden · z whatever the input.
  Matrix hidden;
  /// Of `hidden`: the uncontrollable modes, and whether the pair is stabilisable.
  Spectrum uncontrollable{{}, true};

  Index rank() const { return reachable.rows(); }
  bool controllable() const { return witnesses.rows() == 0; }
  /// The controllability indices, descending. They add up to the rank.
  std::vector<int> indices() const;
};

/// Exact if `exact` is given and its integers stay of manageable size; otherwise by the staircase.
Controllability analyseControllability(const System& system, const std::shared_ptr<const ExactPair>& exact);

/// Exact if the entries look rational.
Controllability analyseControllability(const System& system);

/// Nothing if the work would take more than a few seconds.
std::optional<Controllability> exactKalmanTest(const ExactPair& pair, Time time);

/// Orthogonalises B, AB, ... block by block. A direction counts if it is above 10⁻¹¹ of the norm of A.
Controllability staircaseTest(const System& system);

/// [B AB ... Aⁿ⁻¹B].
Matrix kalmanMatrix(const System& system);

/// In z = T x, with T orthogonal, A becomes [A₁₁ A₁₂; 0 A₂₂] and B becomes [B₁; 0], with (A₁₁, B₁) controllable.
struct KalmanDecomposition {
  Matrix T, A, B;
  /// The largest entry that was set to zero, relative to the largest of its matrix.
  double residual = 0;
};
KalmanDecomposition kalmanDecomposition(const System& system, const Controllability& structure);

}  // namespace saddlepoint::control
