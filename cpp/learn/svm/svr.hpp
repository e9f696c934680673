// Support vector regression.
// Primal:  min ½‖w‖² + C Σ max(0, |yᵢ − f(xᵢ)| − ε),  where f(x) = wᵀφ(x) + b.
// Dual:    max yᵀβ − ε Σ|βᵢ| − ½ βᵀKβ  subject to  Σβ = 0 and |βᵢ| ≤ C;  then w = Σ βᵢφ(xᵢ).
#pragma once

#include "learn/svm/dual.hpp"
#include "learn/svm/model.hpp"

namespace saddlepoint::learn {

struct SvrProblem {
  Matrix X;
  Vector y;
  /// ε ≥ 0, the tube's half-height.
  double epsilon = 0.1;
  /// Positive and finite.
  double C = 1;
  Kernel kernel;
};

struct SvrOptions {
  /// Bounds the largest KKT violation, as a share of the range of y.
  double tolerance = 1e-8;
  int maxIterations = 1'000'000;
  bool trace = false;
};

/// One step of SMO: the points whose β rose and fell, β after it, and the dual objective.
struct SvrStep {
  std::vector<Index> pair;
  Vector beta;
  double objective = 0;
};

/// |y − f(x)| < ε, = ε or > ε.
enum class TubePlace { Inside, On, Outside };

struct SvrResult {
  Status status = Status::Inaccurate;
  Vector beta;
  /// Empty unless the kernel is linear.
  Vector w;
  /// Every b from bLow to bHigh is optimal, and b is their midpoint.
  double b = 0, bLow = 0, bHigh = 0;
  /// y − f(x), and by how much its size exceeds ε.
  Vector errors, slacks;
  std::vector<TubePlace> places;
  double objective = 0, dualObjective = 0;
  /// The largest KKT violation, in units of y, and |Σβ| / Σ|β|.
  double violation = 0, imbalance = 0;
  int iterations = 0;
  KernelModel model;
  std::vector<SvrStep> trace;
};

SvrProblem readSvr(const Input& problem);
SvrOptions readSvrOptions(const Input& problem);

SvrResult solveSvr(const SvrProblem& problem, const SvrOptions& options = {});

}  // namespace saddlepoint::learn
