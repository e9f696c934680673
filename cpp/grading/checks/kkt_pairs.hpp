// What the checks on multipliers share: the search for a KKT pair near typed numbers, and the usual mistakes.
#pragma once

#include "grading/box_search.hpp"
#include "optim/kkt/program_input.hpp"

namespace saddlepoint::grading {

/// "constraint 2", for index 1.
std::string constraintName(Index i);

/// One reading for each entry. Multipliers have units of their own, so none is rounding error beside another.
std::vector<Reading> separateEntries(const Reading& reading);

Box sideBySide(const Box& a, const Box& b);

/// Round a typed point, or a given one, which may carry a solver's error.
Box pointBox(const Reading& x, Precision precision);

/// g = 0 or g ≤ 0 at x, as a condition for the box search.
Residual constraintResidual(const optim::Constraint& constraint, const Vector& x, bool isActive);

/// Whether some x of the box has gᵢ(x) = 0, or gᵢ(x) ≤ 0 if it need not be active.
bool canSatisfy(const optim::Constraint& constraint, const Box& x, bool isActive);

/// Extends to zero the range of each multiplier whose term in ∇ₓL is only rounding error.
Box withNegligibleAsZero(const optim::NonlinearProgram& program, const Vector& x, Box multipliers);

/// Whether ∇ₓL = 0 somewhere in the boxes.
bool holdsStationaryPair(const optim::NonlinearProgram& program, const Box& x, const Box& multipliers);

/// A pair (x, λ) of the boxes for which all four KKT conditions hold together.
std::optional<Vector> findKktPair(const optim::NonlinearProgram& program, const Box& x, const Box& multipliers);

/// Adds the line "primal feasibility".
bool noteFeasibility(const optim::NonlinearProgram& program, const Box& x, Judgement& judgement);

/// Adds the line "dual feasibility": λᵢ ≥ 0 for each inequality.
bool noteMultiplierSigns(const optim::NonlinearProgram& program, const Box& multipliers, Judgement& judgement);

/// Adds a line if another sign convention, another order or a simple factor would make the multipliers right.
void noteMultiplierMistake(const optim::NonlinearProgram& program, const Box& multipliers,
                           const std::function<bool(const Box&)>& isRight, Judgement& judgement);

}  // namespace saddlepoint::grading
