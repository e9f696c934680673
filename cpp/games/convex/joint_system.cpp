#include "games/convex/joint_system.hpp"

#include <algorithm>
#include <cmath>

#include "base/bounded_least_squares.hpp"
#include "base/decompositions.hpp"

namespace saddlepoint::games {
namespace {

constexpr int kJointNewtonSteps = 100;

struct JointEquations {
  Vector values;
  Matrix jacobian;

  bool isFinite() const { return values.allFinite() && jacobian.allFinite(); }

  /// The values at z, with zeros for those that are rounding error. That of a large slack would hide the others.
  Vector errors(const Vector& z) const {
    const Vector terms = product(jacobian.cwiseAbs(), z.cwiseAbs());
    return (values.array().abs() <= 2 * kEpsilon * terms.array()).select(0, values);
  }
};

class JointSystem {
 public:
  JointSystem(const ConvexGame& game, const ActiveGuess& guess) : game_(game), guess_(guess), n_(profileSize(game)) {
    lower_ = Vector::Constant(position(1, game[1].choices.constraintCount()), -kInfinity);
    for (const int player : {0, 1}) {
      for (Index i = 0; i < game[player].choices.constraintCount(); ++i) {
        if (!game[player].choices.constraints[i].isEquality) lower_[position(player, i)] = 0;
      }
    }
  }

  std::optional<JointKktPoint> solveFrom(const Vector& start) const {
    Vector z = Vector::Zero(lower_.size());
    z.head(n_) = start;
    if (!equations(z).isFinite()) return {};
    int steps = 0;
    while (steps < kJointNewtonSteps && improve(z)) ++steps;
    // A profile at the origin has no size of its own, and is judged beside the multipliers and slacks.
    const Vector sizes = unknownSizes(z);
    for (const double scale : {maxAbs(sizes), std::max(maxAbs(z.head(n_)), maxAbs(start)), 0.0}) {
      const Vector tidied = (sizes.array() < 1e-13 * scale).select(0, z);
      if (holds(tidied)) return pointAt(tidied);
    }
    return {};
  }

 private:
  Index position(int player, Index constraint) const {
    return n_ + (player == 0 ? 0 : game_[0].choices.constraintCount()) + constraint;
  }

  Vector multipliers(int player, const Vector& z) const {
    Vector lambda = Vector::Zero(game_[player].choices.constraintCount());
    for (const Index i : guess_[player]) lambda[i] = z[position(player, i)];
    return lambda;
  }

  JointEquations equations(const Vector& z) const {
    JointEquations e{Vector::Zero(z.size()), Matrix::Zero(z.size(), z.size())};
    const Vector x = z.head(n_);
    for (const int player : {0, 1}) {
      const auto& [cost, choices, first] = game_[player];
      const Index n = choices.dimension();
      const Vector own = x.segment(first, n);
      e.values.segment(first, n) = cost.gradient(x).segment(first, n);
      e.jacobian.block(first, 0, n, n_) = cost.hessian(x).middleRows(first, n);
      e.jacobian.block(first, first, n, n) += choices.lagrangianHessian(own, multipliers(player, z));
      for (Index i = 0; i < choices.constraintCount(); ++i) {
        const Index k = position(player, i);
        const Vector normal = choices.constraints[i].g.gradient(own);
        e.values[k] = choices.constraints[i].g(own);
        e.jacobian.row(k).segment(first, n) = normal;
        if (std::count(guess_[player].begin(), guess_[player].end(), i) > 0) {
          e.values.segment(first, n) += z[k] * normal;
          e.jacobian.col(k).segment(first, n) = normal;
        } else {
          e.values[k] += z[k];
          e.jacobian(k, k) = 1;
        }
      }
    }
    return e;
  }

  /// Brings the equations to like size, so that rescaling a cost or a constraint changes nothing.
  Vector rowWeights(const JointEquations& e) const {
    Vector sizes(e.values.size());
    for (Index k = 0; k < sizes.size(); ++k) sizes[k] = maxAbs(e.jacobian.row(k).head(n_));
    for (const ConvexPlayer& player : game_) {
      const double curvature = maxAbs(player.part(sizes));
      sizes.segment(player.offset, player.size())
          .setConstant(curvature > 0 ? curvature : maxAbs(player.part(e.values)));
    }
    for (double& size : sizes) size = size > 1e-290 ? 1 / size : 1;
    return sizes;
  }

  /// Weighs the rows and scales each column to length 1. Returns the columns' former lengths.
  static Vector balance(Matrix& J, const Vector& weights) {
    Vector lengths(J.cols());
    for (Index j = 0; j < J.cols(); ++j) {
      J.col(j) = J.col(j).cwiseProduct(weights);
      lengths[j] = J.col(j).norm() > 0 ? J.col(j).norm() : 1;
      J.col(j) /= lengths[j];
    }
    return lengths;
  }

  /// One Newton step, halved until the error falls. False if it will not.
  bool improve(Vector& z) const {
    JointEquations e = equations(z);
    const Vector weights = rowWeights(e);
    const Vector error = e.errors(z).cwiseProduct(weights);
    const Vector lengths = balance(e.jacobian, weights);
    if (!e.isFinite() || !error.allFinite() || error.isZero(0)) return false;
    const Vector room = (lower_ - z).cwiseProduct(lengths);
    const Vector step = boundedLeastSquares(e.jacobian, -error, room, Vector::Constant(z.size(), kInfinity));
    for (int halvings = 0; halvings < 12; ++halvings) {
      const double length = std::ldexp(1.0, -halvings);
      const Vector next = (z + length * step.cwiseQuotient(lengths)).cwiseMax(lower_);
      const JointEquations there = equations(next);
      if (!there.isFinite() || there.errors(next).cwiseProduct(weights).norm() >= (1 - 1e-3 * length) * error.norm())
        continue;
      z = next;
      return true;
    }
    return false;
  }

  /// In the units of the profile.
  Vector unknownSizes(const Vector& z) const {
    JointEquations e = equations(z);
    Vector lengths = balance(e.jacobian, rowWeights(e));
    lengths.head(n_).setOnes();
    return z.cwiseAbs().cwiseProduct(lengths);
  }

  bool holds(const Vector& z) const {
    const JointEquations e = equations(z);
    Vector sizes = z.cwiseAbs();
    sizes.head(n_).setConstant(maxAbs(z.head(n_)));
    const Vector terms = product(e.jacobian.cwiseAbs(), sizes);
    const bool underflows = game_[0].cost.underflows(z.head(n_)) || game_[1].cost.underflows(z.head(n_));
    return e.isFinite() && !underflows && (e.values.array().abs() <= 1e-10 * terms.array()).all();
  }

  JointKktPoint pointAt(const Vector& z) const {
    JointEquations e = equations(z);
    balance(e.jacobian, rowWeights(e));
    const bool isolated = maxAbs(nullSpace(e.jacobian, 1e-10).topRows(n_)) < 1e-6;
    return {z.head(n_), {multipliers(0, z), multipliers(1, z)}, maxAbs(e.values), isolated};
  }

  const ConvexGame& game_;
  const ActiveGuess& guess_;
  Index n_;
  Vector lower_;
};

}  // namespace

std::optional<JointKktPoint> solveJointSystem(const ConvexGame& game, const ActiveGuess& guess, const Vector& start) {
  return JointSystem(game, guess).solveFrom(start);
}

}  // namespace saddlepoint::games
