// Best-response polytopes. With payoffs made positive they are P = {x ≥ 0 : Bᵀx ≤ 1} and Q = {y ≥ 0 : Ay ≤ 1}.
// The m rows have the labels 0, …, m − 1 and the columns m, …, m + n − 1. A point has a pure strategy's label if it
// does not play that strategy or makes it a best response. Scaled to add up to 1, points x ≠ 0 and y ≠ 0 are an
// equilibrium exactly when they have every label between them.
#pragma once

#include <vector>

#include "games/bimatrix/game.hpp"
#include "games/exact/rounded_tableau.hpp"
#include "games/exact/tableau.hpp"

namespace saddlepoint::games {

/// A set of labels, one bit each.
using Labels = unsigned __int128;

constexpr Labels labelBit(int label) {
  return Labels{1} << label;
}

std::vector<int> labelList(Labels labels);

/// One player's polytope, as a simplex tableau that stands at one of its vertices, at first the origin. Each variable,
/// a probability or a slack, is named by the label that it gives when it is zero.
template <typename Table>
class Polytope {
 public:
  Polytope(const Game& game, int player);

  const Table& tableau() const { return tableau_; }

  int dimension() const { return static_cast<int>(nonbasic_.size()); }
  int basic(int row) const { return basic_[row]; }
  int nonbasic(int column) const { return nonbasic_[column]; }
  /// −1 if the variable is basic.
  int columnOf(int label) const { return columnOf_[label]; }

  /// The row whose variable leaves when that of the column enters. The lexicographic rule breaks ties as if the
  /// right-hand sides were 1 + ε, 1 + ε², …, so there is one such row even in a degenerate game.
  int leavingRow(int column) const;
  /// Exchanges the variables of the row and the column.
  void pivot(int row, int column, Budget& budget);
  /// Pivots until the nonbasic variables are the given ones, which must be those of some basis.
  void moveTo(Labels cobasis, Budget& budget);

  /// The sign of the change in the sum of the coordinates as the column's variable enters.
  int slope(int column) const { return tableau_.sign(rows(), column); }
  /// What `slope(other)` would be after a pivot on a positive entry in another column.
  int slopeAfter(int row, int column, int other) const { return tableau_.minorSign(rows(), other, row, column); }

  /// The nonbasic variables.
  Labels cobasis() const { return cobasis_; }
  Labels cobasisAfter(int row, int column) const {
    return cobasis_ ^ labelBit(basic_[row]) ^ labelBit(nonbasic_[column]);
  }
  /// All variables that are zero. Unlike the cobasis, this is the same for every basis of a degenerate vertex.
  Labels labels() const;
  friend Strategy strategyOf(const Polytope<Tableau>& polytope);

 private:
  int rows() const { return static_cast<int>(basic_.size()); }
  bool leavesBefore(int row, int other, int column) const;

  /// The labels of the first probability and of the first slack.
  int firstOwn_, firstSlack_;
  std::vector<int> basic_, nonbasic_, columnOf_;
  Labels cobasis_ = 0;
  /// An extra last row holds minus the sum of the coordinates.
  Table tableau_;
};

using ExactPolytope = Polytope<Tableau>;
/// Its answers hold only while its tableau is not in doubt.
using RoundedPolytope = Polytope<RoundedTableau>;

/// The vertex scaled to add up to 1; zeros at the origin.
Strategy strategyOf(const ExactPolytope& polytope);

}  // namespace saddlepoint::games
