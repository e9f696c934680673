#include "games/nash/polytope.hpp"

#include <algorithm>
#include <utility>

namespace saddlepoint::games {
namespace {

/// The smallest positive whole payoffs with the same best responses as the costs.
IntegerMatrix positivePayoffs(IntegerMatrix table) {
  Integer worst = table[0][0];
  Integer step;
  for (const IntegerVector& row : table) {
    for (const Integer& cost : row) {
      worst = std::max(worst, cost);
      step = gcd(cost - table[0][0], step);
    }
  }
  for (IntegerVector& row : table) {
    for (Integer& entry : row) entry = step == 0 ? 1 : (worst - entry) / step + 1;
  }
  return table;
}

IntegerMatrix rowsAtOrigin(const Game& game, int player) {
  IntegerMatrix rows = positivePayoffs(game.costs(opponentOf(player)));
  for (IntegerVector& row : rows) row.emplace_back(1);
  rows.emplace_back(game.size(player), 1).emplace_back(0);
  return rows;
}

}  // namespace

std::vector<int> labelList(Labels labels) {
  std::vector<int> list;
  for (int label = 0; labels != 0; ++label, labels >>= 1) {
    if ((labels & 1) != 0) list.push_back(label);
  }
  return list;
}

template <typename Table>
Polytope<Table>::Polytope(const Game& game, int player)
    : firstOwn_(player == 0 ? 0 : game.size(0)),
      firstSlack_(player == 0 ? game.size(0) : 0),
      columnOf_(game.size(0) + game.size(1), -1),
      tableau_(rowsAtOrigin(game, player)) {
  for (int column = 0; column < game.size(player); ++column) {
    nonbasic_.push_back(firstOwn_ + column);
    columnOf_[firstOwn_ + column] = column;
    cobasis_ |= labelBit(firstOwn_ + column);
  }
  for (int row = 0; row < game.size(opponentOf(player)); ++row) basic_.push_back(firstSlack_ + row);
}

template <typename Table>
bool Polytope<Table>::leavesBefore(int row, int other, int column) const {
  const auto compareRatios = [&](int top) { return tableau_.minorSign(row, top, other, column); };
  int order = compareRatios(dimension());
  // The slacks' columns hold the inverse of the basis, which multiplies (ε, ε², …). A basic one is a unit vector.
  for (int slack = firstSlack_; order == 0; ++slack) {
    if (slack == basic_[row] || slack == basic_[other]) return slack == basic_[other];
    if (columnOf_[slack] >= 0) order = compareRatios(columnOf_[slack]);
  }
  return order < 0;
}

template <typename Table>
int Polytope<Table>::leavingRow(int column) const {
  int leaving = -1;
  for (int row = 0; row < rows(); ++row) {
    if (tableau_.sign(row, column) > 0 && (leaving < 0 || leavesBefore(row, leaving, column))) leaving = row;
  }
  return leaving;
}

template <typename Table>
void Polytope<Table>::pivot(int row, int column, Budget& budget) {
  tableau_.pivot(row, column, budget);
  cobasis_ = cobasisAfter(row, column);
  std::swap(basic_[row], nonbasic_[column]);
  columnOf_[basic_[row]] = -1;
  columnOf_[nonbasic_[column]] = column;
}

template <typename Table>
void Polytope<Table>::moveTo(Labels cobasis, Budget& budget) {
  for (int column = 0; column < dimension(); ++column) {
    if ((cobasis & labelBit(nonbasic_[column])) != 0) continue;
    int largest = -1;
    for (int row = 0; row < rows(); ++row) {
      if ((cobasis & labelBit(basic_[row])) == 0) continue;
      if (largest < 0 || tableau_.magnitude(row, column) > tableau_.magnitude(largest, column)) largest = row;
    }
    pivot(largest, column, budget);
  }
}

template <typename Table>
Labels Polytope<Table>::labels() const {
  Labels labels = cobasis();
  for (int row = 0; row < rows(); ++row) {
    if (tableau_.sign(row, dimension()) == 0) labels |= labelBit(basic_[row]);
  }
  return labels;
}

template class Polytope<Tableau>;
template class Polytope<RoundedTableau>;

Strategy strategyOf(const ExactPolytope& polytope) {
  const Tableau& T = polytope.tableau();
  const int last = polytope.dimension();
  Strategy strategy(last);
  const Integer total = -T(polytope.rows(), last);
  for (int row = 0; row < polytope.rows(); ++row) {
    const int own = polytope.basic(row) - polytope.firstOwn_;
    if (0 <= own && own < last) strategy[own] = Rational(T(row, last), total);
  }
  return strategy;
}

}  // namespace saddlepoint::games
