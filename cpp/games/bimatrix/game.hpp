// A game of two players in exact numbers. Player 0 picks a row and player 1 a column.
#pragma once

#include <array>

#include "base/rational.hpp"

namespace saddlepoint::games {

/// Whether the players minimise or maximise their entries.
enum class Sense { Cost, Payoff };

/// Rows and columns together.
inline constexpr int kMostStrategies = 128;

/// A probability for each pure strategy.
using Strategy = RationalVector;
/// The strategies x and y.
using Profile = std::array<Strategy, 2>;

constexpr int opponentOf(int player) {
  return 1 - player;
}

class Game {
 public:
  /// A and B have the same shape, at least 1 × 1.
  Game(const RationalMatrix& A, const RationalMatrix& B, Sense sense);

  Sense sense() const { return sense_; }
  /// The number of the player's pure strategies.
  int size(int player) const { return static_cast<int>(costs_[player].size()); }

  /// What the player minimises, in whole numbers, by their own strategy and then their opponent's: A or Bᵀ divided
  /// by `unit`. Every algorithm works on these, and so treats both players and both senses alike.
  const IntegerMatrix& costs(int player) const { return costs_[player]; }
  /// Negative for payoffs.
  const Rational& unit(int player) const { return units_[player]; }

  /// The same tables with costs read as payoffs, or payoffs as costs.
  Game inOppositeSense() const;
  /// The game (B, A).
  Game withTablesExchanged() const;

 private:
  Sense sense_;
  std::array<IntegerMatrix, 2> costs_;
  std::array<Rational, 2> units_;
};

/// `A`, `B` (absent: −A) and `sense`.
Game readGame(const Input& problem);

/// Probabilities that add up to 1, but for the rounding of doubles.
Strategy readStrategy(const Input& input, int size);

/// The strategy in proportion to computed or typed weights, which must include a positive one. Negative ones count as
/// 0.
Strategy strategyFromWeights(const Vector& weights);

Strategy pureStrategy(int size, int chosen);

}  // namespace saddlepoint::games
