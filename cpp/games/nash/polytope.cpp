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

/// Long multiplication and division take time quadratic in the length.
double workPerEntry(int bits) {
  const double words = bits / 64.0;
  return words < 1.9 ? 1 : 20 + words * words / 2;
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
      columnOf_(game.size(0) + game.size(1), -1) {
  for (int column = 0; column < game.size(player); ++column) {
    nonbasic_.push_back(firstOwn_ + column);
    columnOf_[firstOwn_ + column] = column;
  }
  for (const IntegerVector& payoffs : positivePayoffs(game.costs(opponentOf(player)))) {
    basic_.push_back(firstSlack_ + rows());
    for (const Integer& payoff : payoffs) tableau_.push_back(payoff);
    tableau_.emplace_back(1);
  }
  for (int column = 0; column < dimension(); ++column) tableau_.emplace_back(1);
  tableau_.emplace_back(0);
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
  const ExactDivisor divisor(determinant_);
  for (int i = 0; i <= rows(); ++i) {
    if (i == row) continue;
    for (int j = 0; j <= dimension(); ++j) {
      if (j != column) divisor.eliminate(at(i, j), at(row, column), at(i, column), at(row, j));
    }
    at(i, column).negate();
  }
  std::swap(at(row, column), determinant_);
  if (determinant_.sign() < 0) {
    determinant_.negate();
    for (Integer& entry : tableau_) entry.negate();
  }
  std::swap(basic_[row], nonbasic_[column]);
  columnOf_[basic_[row]] = -1;
  columnOf_[nonbasic_[column]] = column;

  int bits = determinant_.bits();
  for (int j = 0; j < dimension(); ++j) bits = std::max(bits, at(rows(), j).bits());
  budget.work -= static_cast<double>(tableau_.size()) * workPerEntry(bits);
  --budget.pivots;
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
