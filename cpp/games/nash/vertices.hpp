#pragma once

#include <array>
#include <vector>

#include "games/nash/polytope.hpp"

namespace saddlepoint::games {

/// Its labels identify a vertex. Few vertices are part of an equilibrium, so coordinates are found only on demand.
struct Vertex {
  Labels labels;
  Labels cobasis;

  bool isDegenerate() const { return labels != cobasis; }
};

/// Reverse search. The simplex method with the least-label and lexicographic rules leads from every basis to the
/// origin, so its paths form a tree, and walking that tree needs no memory of where one has been.
///
/// The walk needs only signs, and takes them from a rounded tableau. Its errors grow with each pivot, so a basis that
/// is deep in the tree or in doubt is put off, and later reached afresh from the origin. One that is still in doubt is
/// settled in whole numbers.
class VertexSearch {
 public:
  VertexSearch(const Game& game, int player, const Budget& budget);

  bool isComplete() const { return postponed_.empty(); }
  /// False once the search is complete or at a limit.
  bool canAdvance() const;
  /// Takes up one basis that was put off, with its nearest descendants.
  void advance();

  /// Those found so far, ascending by labels and without the origin. This ends the search.
  std::vector<Vertex> takeVertices();

 private:
  /// What the search needs to know of a basis.
  struct Survey {
    Vertex vertex;
    /// The pivots that lead to its children, as row and column.
    std::vector<std::array<int, 2>> children;

    template <typename Table>
    void take(const Polytope<Table>& polytope);
  };
  struct Level {
    RoundedPolytope polytope;
    Survey survey;
  };

  /// Visits the basis of `path_[depth]` and its descendants. False, with nothing visited, if it is in doubt.
  bool descend(std::size_t depth);
  void visitExactly(Labels cobasis);

  Budget budget_;
  RoundedPolytope origin_;
  ExactPolytope exact_;
  std::vector<Level> path_;
  /// Cobases.
  std::vector<Labels> postponed_;
  std::vector<Vertex> found_;
};

Strategy strategyAt(ExactPolytope origin, const Vertex& vertex, Budget& budget);

}  // namespace saddlepoint::games
