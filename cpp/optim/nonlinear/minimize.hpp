#pragma once

#include <optional>
#include <vector>

#include "base/status.hpp"
#include "optim/line_search/line_search.hpp"
#include "optim/nonlinear/program.hpp"

namespace saddlepoint::optim {

/// A problem with constraints is always solved by SQP.
enum class Method { Gradient, ConjugateGradient, Newton, PureNewton, Bfgs, LimitedBfgs, Sqp };

/// The β of the conjugate direction −g + βd.
enum class Conjugacy { PolakRibiere, FletcherReeves };

struct MinimizeOptions {
  /// By default Newton's method, or SQP with constraints. Only the default and SQP step off a saddle point.
  std::optional<Method> method;
  Conjugacy beta = Conjugacy::PolakRibiere;
  /// By default a rule that suits the method, with a first trial step that adapts to the scale of f.
  std::optional<LineSearchOptions> lineSearch;
  int maxIterations = 10000;
  /// Bounds the estimated distance to the minimiser, relative to the size of x.
  double tolerance = 1e-9;
  bool trace = false;
};

/// A point that was visited, and the move from it: the next point is x + step · direction.
struct Iterate {
  Vector x;
  double objective = 0;
  /// The 2-norm of ∇f, or of ∇ₓL with constraints.
  double gradientNorm = 0;
  double violation = 0;
  /// Empty at the last point.
  Vector direction;
  double step = 0;
  std::vector<Trial> trials;
};

/// Largest absolute entries of ∇ₓL, of the constraints' violations, and of λᵢgᵢ.
struct MinimizeResiduals {
  double stationarity = 0, feasibility = 0, complementarity = 0;
};

struct MinimizeResult {
  Status status = Status::Inaccurate;
  /// One sentence on why the run ended, unless it is solved.
  std::string message;
  /// The method that ran.
  Method method = Method::Newton;
  Vector x;
  double objective = 0;
  /// One a constraint, for L = f + Σ λᵢgᵢ; exactly zero for an inactive one. Estimates at the iteration limit, and
  /// zero after any other failure.
  Vector multipliers;
  int iterations = 0;
  MinimizeResiduals residuals;
  std::vector<Iterate> trace;
};

/// Seeks a local minimiser from `start`, which need not be feasible. `Solved` means that the KKT conditions hold, that
/// a further Newton step is within the tolerance, and that no way down was found nearby. Throws InputError for `start`
/// if the functions are not defined there; the default method and SQP first look for a point nearby where they are.
MinimizeResult minimize(const NonlinearProgram& program, const Vector& start, const MinimizeOptions& options = {});

}  // namespace saddlepoint::optim
