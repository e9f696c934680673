#pragma once

#include "learn/kmeans/kmeans.hpp"

namespace saddlepoint::learn {

/// A box for each centre, in rows, and a guess within them.
struct CenterBoxes {
  Matrix guess, lower, upper;
};

/// Whether the boxes hold centres that, listed in some order, one more Lloyd step would not move.
///
/// Lloyd's algorithm from the guess settles most cases. Otherwise the boxes limit which centres each point can belong
/// to, those choices limit where the centres can be, and the search branches on a point that is still in doubt. It
/// gives up after about a second, which takes a large set whose clusters the boxes do not tell apart.
bool holdsFixedPoint(const KmeansProblem& problem, const CenterBoxes& boxes);

}  // namespace saddlepoint::learn
