#pragma once

#include <vector>

#include "games/nash/polytope.hpp"

namespace saddlepoint::games {

/// Its labels identify a vertex. Few vertices are part of an equilibrium, so coordinates are found only on demand.
struct Vertex {
  Labels labels;
  Labels cobasis;
};

struct Vertices {
  /// Ascending by labels, without the origin.
  std::vector<Vertex> list;
  /// False if the budget ran out.
  bool complete = false;
};

/// Reverse search. The simplex method with the least-label and lexicographic rules leads from every vertex to the
/// origin, so its paths form a tree, and walking that tree needs no memory of where one has been.
Vertices enumerateVertices(Polytope origin, Budget& budget);

Strategy strategyAt(Polytope origin, const Vertex& vertex, Budget& budget);

}  // namespace saddlepoint::games
