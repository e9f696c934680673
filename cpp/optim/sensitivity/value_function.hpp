// The value function p(δ) = inf {f(x) : gᵢ(x) ≤ δ and the other constraints}, in its two forms.
#pragma once

#include "optim/kkt/best_minimum.hpp"

namespace saddlepoint::optim {

/// The program with gᵢ ≤ δ, or gᵢ = δ for an equality.
NonlinearProgram shiftedProgram(const NonlinearProgram& program, Index i, double delta);

/// The constraint form, which is that program. The objective is p(δ), which is +∞ if no point is
/// feasible and −∞ if f is unbounded. Where p is differentiable, p′(δ) = −λᵢ.
BestMinimum solveShifted(const NonlinearProgram& program, Index i, double delta, const Vector& start);

/// The penalty form: min f + λgᵢ subject to the other constraints. The objective is f(x), without the penalty. If λ
/// has the sign of a multiplier, a global minimiser x also solves the constraint form with δ = gᵢ(x).
BestMinimum solvePriced(const NonlinearProgram& program, Index i, double lambda, const Vector& start);

}  // namespace saddlepoint::optim
