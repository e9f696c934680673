#pragma once

#include "control/gramians/time_matrix.hpp"
#include "control/gramians/timeline.hpp"
#include "control/lqr/simulation.hpp"

namespace saddlepoint::control {

inline constexpr int kMostVaryingStates = 30;

/// ẋ = A(t) x + B(t) u on a stretch of time.
struct VaryingSystem {
  TimeMatrix A, B;
  Timeline timeline;

  /// Finds the breaks of A and B.
  VaryingSystem(TimeMatrix stateMatrix, TimeMatrix inputMatrix, double start, double end);

  Index states() const { return A.rows(); }
  bool isConstant() const { return A.isConstant() && B.isConstant(); }
};

/// The pair (Aᵀ, Cᵀ) with time reversed. Its Gramian is the observability Gramian of (A, C).
VaryingSystem dualSystem(const TimeMatrix& A, const TimeMatrix& C, double start, double end);

/// The keys `A`, `B` and `C`, each of which must be finite from `start` to `end`.
TimeMatrix readVaryingA(const Input& problem, double start, double end);
TimeMatrix readVaryingB(const Input& problem, Index n, double start, double end);
TimeMatrix readVaryingC(const Input& problem, Index n, double start, double end);

/// The keys `start` (0) and `horizon`, which is the final time.
Timeline readTimeline(const Input& problem);

/// `A`, `B`, `start` and `horizon`.
VaryingSystem readVaryingSystem(const Input& problem);

/// The motion from x0 under the column u(t), at `samples` even times. Its cost is the energy ∫‖u‖². It ends early
/// if the integration fails or the energy is infinite.
Motion respond(const VaryingSystem& system, const Vector& x0, const TimeMatrix& u, int samples, int maxSteps = 100'000);

}  // namespace saddlepoint::control
