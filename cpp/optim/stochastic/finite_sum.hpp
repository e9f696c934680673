#pragma once

#include <optional>
#include <vector>

#include "base/input.hpp"
#include "optim/convexity/quadratic_form.hpp"
#include "optim/nonlinear/program.hpp"

namespace saddlepoint::optim {

/// f = (f₁ + … + f_N)/N, with N ≥ 1.
class FiniteSum {
 public:
  FiniteSum(const std::vector<expr::Expression>& terms, const Names& variables);

  Index size() const { return static_cast<Index>(terms_.size()); }
  /// The problem of minimising f.
  const NonlinearProgram& whole() const { return whole_; }
  /// The terms, if they are all quadratic in at most 10 variables; otherwise empty.
  const std::vector<QuadraticForm>& quadratics() const { return quadratics_; }

  /// sum += ∇fᵢ(x).
  void addGradient(Index i, const Vector& x, Vector& sum) const;
  /// σ² = mean ‖∇fᵢ(x) − ∇f(x)‖².
  double gradientVariance(const Vector& x) const;

 private:
  std::vector<expr::Function> terms_;
  NonlinearProgram whole_;
  std::vector<QuadraticForm> quadratics_;
};

/// Reads `variables` and `terms`.
FiniteSum readFiniteSum(const Input& problem);

/// How the terms of one step are drawn. Each step draws afresh.
struct Batch {
  int size = 1;
  bool replacement = true;

  /// The variance of a batch's mean over that of one of N terms: 1/b, or (N − b)/(b(N − 1)) without replacement.
  double varianceFactor(Index N) const;
};

/// The limit of E‖xₖ − x*‖² under a constant step, exactly; infinite if the second moments are not stable. Nothing
/// unless `quadratics` are known. x* must be the only minimiser.
std::optional<double> noiseFloor(const FiniteSum& f, const Vector& minimizer, double step, const Batch& batch);

}  // namespace saddlepoint::optim
