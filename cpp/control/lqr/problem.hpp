#pragma once

#include <optional>

#include "control/dynamics/system.hpp"

namespace saddlepoint::control {

/// Minimise the integral, or in discrete time the sum, of xᵀQx + uᵀRu + 2xᵀNu, plus x(T)ᵀ·terminal·x(T).
/// Q and `terminal` are symmetric n × n and may be indefinite; R is m × m and positive definite; N is n × m.
struct LqrProblem {
  System system;
  Matrix Q, R, N;
  /// T, or the number of steps. Absent for an infinite horizon, which does not use `terminal`.
  std::optional<double> horizon;
  Matrix terminal;
};

/// With an infinite horizon and no cross term.
LqrProblem lqrProblem(const System& system, const Matrix& Q, const Matrix& R);

LqrProblem readLqrProblem(const Input& problem);

/// Rejects a matrix that is not symmetric and positive definite.
Matrix readInputWeight(const Input& input, Index size);

/// The same problem in v = u + R⁻¹Nᵀx, which has no cross term: A − BR⁻¹Nᵀ, G = BR⁻¹Bᵀ and Q − NR⁻¹Nᵀ.
struct ReducedProblem {
  Matrix A, G, Q;

  /// [A, −G; −Q, −Aᵀ].
  Matrix hamiltonian() const;
};
ReducedProblem withoutCrossTerm(const LqrProblem& problem);

/// Powers of two d such that the states x/d give a well-scaled Hamiltonian matrix.
Vector stateScales(const LqrProblem& problem);

/// The same problem in the states x/d. Its P is D P D and its K is K D.
LqrProblem inScaledStates(const LqrProblem& problem, const Vector& d);

/// Up to rounding error, whatever the scale of each state.
bool isPositiveSemidefinite(const Matrix& S);

}  // namespace saddlepoint::control
