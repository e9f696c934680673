#pragma once

#include "optim/qp/starting_point.hpp"

namespace saddlepoint::optim::qp {

/// Near a solution, either the slack or the multiplier of each side falls fast. Counts the sides where neither leads.
int unclearTrends(const std::vector<Side>& sides);

/// Turns a nearly optimal interior point into one that is optimal to rounding error, by guessing which bounds are
/// active and solving with those as equalities. The other multipliers are then exactly zero. The guess may be wrong,
/// so the caller compares residuals.
class Polisher {
 public:
  /// What marks a bound as active: a multiplier that exceeds its slack, or one that shrinks more slowly than its slack.
  /// The trend shows sooner.
  enum class Mark { Size, Trend };

  Polisher(const Model& model, KktSystem& system, Point point, const std::vector<Side>& sides, Mark mark);

  /// Solves for the current guess, then releases bounds whose multipliers have the wrong sign and adds violated ones.
  /// Returns whether the guess stood.
  bool improve();

  /// Keeps the guess, but makes the next solve look for the solution nearest the origin.
  void restartFromOrigin();

  const Point& point() const { return point_; }

 private:
  bool isActive(int k) const { return activeSign_[k] != 0 || model_.isEquality(k); }
  /// Whether the k-th entry of (x, y) is known: a variable at its bound, or the multiplier of an inactive row.
  bool isKnown(int k) const { return isActive(k) == (k < model_.n()); }
  void solveEqualities();
  void clearRoundingError();
  bool reviseGuess();

  const Model& model_;
  KktSystem& system_;
  Point point_;
  /// +1 at an upper bound, −1 at a lower one, otherwise 0.
  std::vector<double> activeSign_;
};

}  // namespace saddlepoint::optim::qp
