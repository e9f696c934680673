#include "optim/kkt/lagrangian.hpp"

#include <cmath>

namespace saddlepoint::optim {

double lagrangianAt(const NonlinearProgram& program, const Vector& x, const Vector& multipliers) {
  double value = program.f(x);
  for (Index i = 0; i < multipliers.size(); ++i) {
    if (multipliers[i] != 0) value += multipliers[i] * program.constraints[i].g(x);
  }
  return value;
}

Vector lagrangianGradientAt(const NonlinearProgram& program, const Vector& x, const Vector& multipliers) {
  Vector gradient = program.f.gradient(x);
  for (Index i = 0; i < multipliers.size(); ++i) {
    if (multipliers[i] != 0) gradient += multipliers[i] * program.constraints[i].g.gradient(x);
  }
  return gradient;
}

double gradientScale(const expr::Function& f, const Vector& x) {
  const double curvature = maxAbs(f.hessian(x));
  // The last term stands in for terms that cancel at x = 0, as those of (x − 0.1)² + 0.2x do.
  const double hidden = curvature * maxAbs(x) + 1e-4 * std::sqrt(curvature * f.magnitude(x));
  return maxAbs(f.gradient(x)) + (std::isfinite(hidden) ? hidden : 0);
}

double stationarityScale(const NonlinearProgram& program, const Vector& x, const Vector& multipliers) {
  double scale = gradientScale(program.f, x);
  for (Index i = 0; i < multipliers.size(); ++i) {
    if (multipliers[i] != 0) scale += std::abs(multipliers[i]) * gradientScale(program.constraints[i].g, x);
  }
  return scale;
}

}  // namespace saddlepoint::optim
