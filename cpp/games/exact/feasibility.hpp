#pragma once

#include "base/status.hpp"
#include "games/exact/tableau.hpp"

namespace saddlepoint::games {

/// Whether some z ≥ 0 has Gz ≤ h, for the rows [G h]: `Solved`, `Infeasible` or `Limit`. It is decided exactly, by the
/// dual simplex method with Bland's rule.
Status decideFeasibility(const IntegerMatrix& inequalities, Budget& budget);

}  // namespace saddlepoint::games
