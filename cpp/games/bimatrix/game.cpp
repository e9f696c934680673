#include "games/bimatrix/game.hpp"

#include <cmath>
#include <utility>

#include "base/format.hpp"

namespace saddlepoint::games {
namespace {

/// Of the common denominator of a table or a strategy: about 1200 decimal digits.
constexpr int kMostDenominatorBits = 4000;

template <typename Entry>
std::vector<std::vector<Entry>> transposedTable(const std::vector<std::vector<Entry>>& table) {
  std::vector<std::vector<Entry>> columns(table.front().size());
  for (const auto& row : table) {
    for (std::size_t j = 0; j < row.size(); ++j) columns[j].push_back(row[j]);
  }
  return columns;
}

void limitDenominators(const Input& input, const RationalMatrix& rows) {
  Integer denominator = 1;
  for (const RationalVector& row : rows) {
    for (const Rational& entry : row) {
      denominator = commonDenominator({entry}, denominator);
      if (denominator.bits() > kMostDenominatorBits) {
        input.fail("has fractions whose common denominator is longer than 1200 digits. Round them.");
      }
    }
  }
}

RationalMatrix readGameTable(const Input& input, Index rows, Index cols) {
  const Matrix nearest = readMatrix(input, rows, cols);
  if (nearest.size() == 0) input.fail("must have at least one row and one column.");
  if (nearest.rows() + nearest.cols() > kMostStrategies) {
    input.fail(concat({"must have at most ", std::to_string(kMostStrategies), " rows and columns together, but it has ",
                       std::to_string(nearest.rows() + nearest.cols()), "."}));
  }
  RationalMatrix table = readRationalMatrix(input, rows, cols);
  limitDenominators(input, table);
  return table;
}

/// A probability computed as 1 − p is several roundings away from the fraction that was meant.
Rational intendedProbability(double p) {
  const auto fraction = tidyFraction(p, 10'000, 1e-13);
  return fraction ? Rational(fraction->numerator, fraction->denominator) : intendedRational(p);
}

Strategy scaledToOne(Strategy weights) {
  const Rational total = sum(weights);
  for (Rational& weight : weights) weight = weight / total;
  return weights;
}

}  // namespace

Game::Game(const RationalMatrix& A, const RationalMatrix& B, Sense sense) : sense_(sense) {
  for (const int player : {0, 1}) {
    const RationalMatrix& table = player == 0 ? A : B;
    Integer denominator = 1;
    for (const RationalVector& row : table) denominator = commonDenominator(row, denominator);
    if (sense == Sense::Payoff) denominator.negate();
    for (const RationalVector& row : table) costs_[player].push_back(numeratorsOver(row, denominator));
    units_[player] = Rational(1, denominator);
  }
  costs_[1] = transposedTable(costs_[1]);
}

Game Game::inOppositeSense() const {
  Game other = *this;
  other.sense_ = sense_ == Sense::Cost ? Sense::Payoff : Sense::Cost;
  for (const int player : {0, 1}) {
    other.units_[player] = -units_[player];
    for (IntegerVector& row : other.costs_[player]) {
      for (Integer& cost : row) cost.negate();
    }
  }
  return other;
}

Game Game::withTablesExchanged() const {
  Game other = *this;
  other.costs_ = {transposedTable(costs_[1]), transposedTable(costs_[0])};
  std::swap(other.units_[0], other.units_[1]);
  return other;
}

Game readGame(const Input& problem) {
  const RationalMatrix A = readGameTable(problem["A"], kAnySize, kAnySize);
  RationalMatrix B = A;
  if (problem["B"].present()) {
    B = readGameTable(problem["B"], static_cast<Index>(A.size()), static_cast<Index>(A.front().size()));
  } else {
    for (RationalVector& row : B) {
      for (Rational& entry : row) entry = -entry;
    }
  }
  return {A, B, problem["sense"].choice<Sense>({"cost", "payoff"})};
}

Strategy readStrategy(const Input& input, int size) {
  const Vector nearest = readVector(input, size);
  if (nearest.minCoeff() < 0) input.fail("must hold probabilities, but one is negative.");
  if (std::abs(nearest.sum() - 1) > 1e-9) {
    input.fail(concat({"must add up to 1, but it adds up to ", decimalText(nearest.sum(), 10), "."}));
  }
  Strategy strategy;
  for (int i = 0; i < size; ++i) {
    const bool isText = input.value().size() == static_cast<std::size_t>(size) && input.value().item(i).isText();
    strategy.push_back(isText ? readRational(input.item(i)) : intendedProbability(nearest[i]));
  }
  limitDenominators(input, {strategy});
  return scaledToOne(strategy);
}

Strategy strategyFromWeights(const Vector& weights) {
  Strategy strategy;
  for (const double weight : weights) strategy.push_back(weight > 0 ? intendedProbability(weight) : 0);
  return scaledToOne(strategy);
}

Strategy pureStrategy(int size, int chosen) {
  Strategy strategy(size);
  strategy[chosen] = 1;
  return strategy;
}

}  // namespace saddlepoint::games
