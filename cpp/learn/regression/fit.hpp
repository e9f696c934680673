// Minimise a loss of the errors r = y − Ac, where a row of A holds the terms 1, x, x², … or 1, x₁, x₂, … of one point.
// Whatever the loss, c is optimal exactly when some subgradient u of the loss at r has Aᵀu = 0.
#pragma once

#include <vector>

#include "base/input.hpp"
#include "base/status.hpp"
#include "learn/regression/basis.hpp"

namespace saddlepoint::learn {

enum class FitLoss {
  /// ½Σr².
  Squares,
  /// Σ|r|.
  Absolute,
  /// max |r|.
  Largest,
  /// The sum of ½r² where |r| ≤ δ, and of δ(|r| − δ/2) elsewhere.
  Huber,
};

struct FitProblem {
  Matrix X;
  Vector y;
  /// At most 1 if the points have several coordinates.
  int degree = 1;
  FitLoss loss = FitLoss::Squares;
  /// δ > 0.
  double delta = 1;
};

struct FitResult {
  /// Also `Inaccurate` when the fit is right but its coefficients cancel too much to reproduce it.
  Status status = Status::Inaccurate;
  /// c, r and u.
  Vector coefficients, errors, pulls;
  double objective = 0;
  /// The points where the loss has a corner or is linear: r = 0, |r| largest, or |r| > δ. None for squares.
  std::vector<Index> active;
  /// Of Aᵀu = 0, and of the Fenchel–Young equality that makes u a subgradient; both relative.
  double balance = kInfinity, gap = kInfinity;
  /// The fit in the orthonormal basis.
  Vector z;
};

FitProblem readFit(const Input& problem);

/// `basis` is that of the problem's points and degree. Where several fits are optimal, returns one.
FitResult solveFit(const FitProblem& problem, const OrthonormalBasis& basis);

double fitLoss(const FitProblem& problem, const Vector& errors);

}  // namespace saddlepoint::learn
