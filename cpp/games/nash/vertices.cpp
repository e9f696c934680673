#include "games/nash/vertices.hpp"

#include <algorithm>

namespace saddlepoint::games {
namespace {

constexpr std::size_t kMostBases = 1'000'000;

/// The column by which the simplex method moves towards the origin; −1 at the origin.
int parentColumn(const Polytope& polytope) {
  int chosen = -1;
  for (int column = 0; column < polytope.dimension(); ++column) {
    if (polytope.slope(column) >= 0) continue;
    if (chosen < 0 || polytope.nonbasic(column) < polytope.nonbasic(chosen)) chosen = column;
  }
  return chosen;
}

/// The row of the column's pivot if the simplex method would undo that very pivot; otherwise −1.
int childRow(const Polytope& polytope, int column) {
  if (polytope.slope(column) <= 0) return -1;
  const int row = polytope.leavingRow(column);
  for (int other = 0; other < polytope.dimension(); ++other) {
    const bool comesFirst = other != column && polytope.nonbasic(other) < polytope.basic(row);
    if (comesFirst && polytope.slopeAfter(row, column, other) < 0) return -1;
  }
  return row;
}

}  // namespace

Vertices enumerateVertices(Polytope origin, Budget& budget) {
  Polytope& polytope = origin;
  Vertices vertices;
  std::vector<Vertex>& list = vertices.list;
  int column = 0;
  while (!vertices.complete && !budget.isSpent() && list.size() < kMostBases) {
    if (column == polytope.dimension()) {
      column = parentColumn(polytope);
      vertices.complete = column < 0;
      if (column >= 0) polytope.pivot(polytope.leavingRow(column), column, budget);
      ++column;
    } else if (const int row = childRow(polytope, column); row >= 0) {
      polytope.pivot(row, column, budget);
      list.push_back({polytope.labels(), polytope.cobasis()});
      column = 0;
    } else {
      ++column;
    }
  }
  std::sort(list.begin(), list.end(), [](const Vertex& a, const Vertex& b) { return a.labels < b.labels; });
  const auto same = [](const Vertex& a, const Vertex& b) { return a.labels == b.labels; };
  list.erase(std::unique(list.begin(), list.end(), same), list.end());
  return vertices;
}

Strategy strategyAt(Polytope origin, const Vertex& vertex, Budget& budget) {
  origin.moveTo(vertex.cobasis, budget);
  return origin.strategy();
}

}  // namespace saddlepoint::games
