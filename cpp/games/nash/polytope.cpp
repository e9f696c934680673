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

Tableau tableauAtOrigin(const Game& game, int player) {
  IntegerMatrix rows = positivePayoffs(game.costs(opponentOf(player)));
  for (IntegerVector& row : rows) row.emplace_back(1);
  rows.emplace_back(game.size(player), 1).emplace_back(0);
  return Tableau(rows);
}

}  // namespace

std::vector<int> labelList(Labels labels) {
  std::vector<int> list;
  for (int label = 0; labels != 0; ++label, labels >>= 1) {
    if ((labels & 1) != 0) list.push_back(label);
  }
  return list;
}

Polytope::Polytope(const Game& game, int player)
    : firstOwn_(player == 0 ? 0 : game.size(0)),
      firstSlack_(player == 0 ? game.size(0) : 0),
      columnOf_(game.size(0) + game.size(1), -1),
      tableau_(tableauAtOrigin(game, player)) {
  for (int column = 0; column < game.size(player); ++column) {
    nonbasic_.push_back(firstOwn_ + column);
    columnOf_[firstOwn_ + column] = column;
  }
  for (int row = 0; row < game.size(opponentOf(player)); ++row) basic_.push_back(firstSlack_ + row);
}

bool Polytope::leavesBefore(int row, int other, int column) const {
  const auto compareRatios = [&](int top) {
    return compareProducts(at(row, top), at(other, column), at(other, top), at(row, column));
  };
  int order = compareRatios(dimension());
  // The slacks' columns hold the inverse of the basis, which multiplies (ε, ε², …). A basic one is a unit vector.
  for (int slack = firstSlack_; order == 0; ++slack) {
    if (slack == basic_[row] || slack == basic_[other]) return slack == basic_[other];
    if (columnOf_[slack] >= 0) order = compareRatios(columnOf_[slack]);
  }
  return order < 0;
}

int Polytope::leavingRow(int column) const {
  int leaving = -1;
  for (int row = 0; row < rows(); ++row) {
    if (at(row, column).sign() > 0 && (leaving < 0 || leavesBefore(row, leaving, column))) leaving = row;
  }
  return leaving;
}

void Polytope::pivot(int row, int column, Budget& budget) {
  tableau_.pivot(row, column, budget);
  std::swap(basic_[row], nonbasic_[column]);
  columnOf_[basic_[row]] = -1;
  columnOf_[nonbasic_[column]] = column;
}

void Polytope::moveTo(Labels cobasis, Budget& budget) {
  for (int column = 0; column < dimension(); ++column) {
    if ((cobasis & labelBit(nonbasic_[column])) != 0) continue;
    int row = 0;
    while ((cobasis & labelBit(basic_[row])) == 0 || at(row, column).sign() == 0) ++row;
    pivot(row, column, budget);
  }
}

int Polytope::slopeAfter(int row, int column, int other) const {
  return compareProducts(at(rows(), other), at(row, column), at(rows(), column), at(row, other));
}

Labels Polytope::cobasis() const {
  Labels labels = 0;
  for (const int label : nonbasic_) labels |= labelBit(label);
  return labels;
}

Labels Polytope::labels() const {
  Labels labels = cobasis();
  for (int row = 0; row < rows(); ++row) {
    if (at(row, dimension()).sign() == 0) labels |= labelBit(basic_[row]);
  }
  return labels;
}

Strategy Polytope::strategy() const {
  Strategy strategy(dimension());
  const Integer total = -at(rows(), dimension());
  for (int row = 0; row < rows(); ++row) {
    const int own = basic_[row] - firstOwn_;
    if (0 <= own && own < dimension()) strategy[own] = Rational(at(row, dimension()), total);
  }
  return strategy;
}

}  // namespace saddlepoint::games
