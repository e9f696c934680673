#pragma once

#include "base/rational.hpp"
#include "base/status.hpp"
#include "games/exact/tableau.hpp"

namespace saddlepoint::games {

struct SimplexResult {
  /// `Solved`, `Unbounded` or `Limit`.
  Status status = Status::Limit;
  /// The last vertex, and a multiplier for each inequality.
  RationalVector z, multipliers;
  /// cᵀz at the origin and after each pivot.
  RationalVector objectives;
};

/// Maximises cᵀz subject to z ≥ 0 and Gz ≤ h exactly, for the rows [G h]. Requires h ≥ 0, so that the origin is a
/// vertex.
SimplexResult maximiseFromOrigin(const IntegerVector& c, IntegerMatrix inequalities, Budget& budget);

}  // namespace saddlepoint::games
