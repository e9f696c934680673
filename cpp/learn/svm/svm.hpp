// Primal:  min ½‖w‖² + C Σξᵢ  subject to  yᵢ f(xᵢ) ≥ 1 − ξᵢ and ξ ≥ 0,  where f(x) = wᵀφ(x) + b.
// Dual:    max Σαᵢ − ½ ΣΣ αᵢαⱼyᵢyⱼ K(xᵢ, xⱼ)  subject to  Σαᵢyᵢ = 0 and 0 ≤ α ≤ C;  then w = Σ αᵢyᵢφ(xᵢ).
#pragma once

#include <optional>

#include "learn/svm/dual.hpp"
#include "learn/svm/model.hpp"

namespace saddlepoint::learn {

struct SvmProblem {
  Matrix X;
  /// ±1, with both present.
  Vector y;
  /// Infinite for the hard margin, which allows no slack.
  double C = kInfinity;
  Kernel kernel;

  bool isHard() const { return C == kInfinity; }
};

/// All but SMO need the linear kernel, and the last two a finite C.
enum class SvmMethod { Smo, Primal, Subgradient, Smoothing };

struct SvmOptions {
  SvmMethod method = SvmMethod::Smo;
  /// Bounds the largest KKT violation for SMO, and the relative duality gap for the other methods.
  double tolerance = 1e-8;
  /// The default depends on the method.
  std::optional<int> maxIterations;
  double cacheBytes = 256e6;
  bool trace = false;
};

struct SvmStep {
  /// SMO: the pair that moved, and α after it.
  std::vector<Index> pair;
  Vector alpha;
  /// Empty unless the kernel is linear.
  Vector w;
  double b = 0;
  /// The dual objective for SMO, and otherwise the primal one.
  double objective = 0;
};

/// α = 0, 0 < α < C, or α = C.
enum class MultiplierCase { Zero, Free, Bound };

/// y f(x) > 1, = 1, in [0, 1), or < 0.
enum class MarginPlace { Outside, On, Inside, Misclassified };

/// An infeasible result has nothing but its status.
struct SvmResult {
  Status status = Status::Inaccurate;
  Vector alpha;
  /// Empty unless the kernel is linear.
  Vector w;
  /// Every b from bLow to bHigh is optimal. SMO returns their midpoint.
  double b = 0, bLow = 0, bHigh = 0;
  /// ‖w‖², in feature space.
  double squaredNorm = 0;
  /// yᵢ f(xᵢ).
  Vector margins;
  Vector slacks;
  std::vector<MultiplierCase> cases;
  std::vector<MarginPlace> places;
  double objective = 0, dualObjective = 0;
  /// The largest KKT violation, in units of f, and |Σαᵢyᵢ| / Σαᵢ.
  double violation = 0, imbalance = 0;
  int iterations = 0;
  KernelModel model;
  std::vector<SvmStep> trace;
};

SvmProblem readSvm(const Input& problem);
SvmOptions readSvmOptions(const Input& problem, const SvmProblem& svm);

SvmResult solveSvm(const SvmProblem& problem, const SvmOptions& options = {});

/// The dual in β = yα.
KernelDual dualOf(const SvmProblem& problem);

/// ½‖w‖² + C Σ max(0, 1 − marginᵢ); the first term alone for the hard margin.
double primalObjective(const SvmProblem& problem, double squaredNorm, const Vector& margins);

}  // namespace saddlepoint::learn
