#pragma once

#include "learn/svm/dual.hpp"
#include "learn/svm/row_cache.hpp"

namespace saddlepoint::learn {

/// Sequential minimal optimisation from β = 0. Each step takes the i that most wants to rise and the j whose fall
/// then gains most (second-order selection), and minimises exactly along eᵢ − eⱼ.
class Smo {
 public:
  /// The dual has at least two variables, and must outlive the solver.
  Smo(const KernelDual& dual, double cacheBytes, PairObserver observer = {});

  /// Returns the number of steps taken. It is below `maxSteps` if the violation came down to `tolerance` or to the
  /// level of rounding error, or if time ran out.
  int run(double tolerance, int maxSteps);

  const Vector& beta() const { return beta_; }
  const Vector& g() const { return g_; }
  double violation() const { return highest_ - lowest_; }
  /// An estimate of the error in g.
  double roundingError() const;

 private:
  void setBeta(Index i, double value);
  void findExtremes();
  Index bestPartner(Index i);
  void step();
  std::vector<Index> unsettled() const;
  int runShrunk(const std::vector<Index>& kept, double tolerance, int maxSteps);

  const KernelDual& dual_;
  double cacheBytes_;
  PairObserver observer_;
  RowCache rows_;
  Vector diagonal_;
  double largestEntry_;
  /// Stands in for the zero curvature between equal points.
  double leastCurvature_;
  Vector beta_, g_;
  /// 0 where βᵢ can rise (fall) and ∞ where it cannot, so that selection needs no branches.
  Vector riseBarrier_, fallBarrier_;
  /// The largest g that can rise, where it is, and the smallest that can fall.
  double highest_ = 0, lowest_ = 0;
  Index rising_ = 0;
};

}  // namespace saddlepoint::learn
