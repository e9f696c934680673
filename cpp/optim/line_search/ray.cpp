#include "optim/line_search/ray.hpp"

#include <cmath>

#include "base/format.hpp"
#include "base/matrix_format.hpp"
#include "base/matrix_input.hpp"
#include "expr/formula_input.hpp"

namespace saddlepoint::optim {

double roundingNoise(const expr::Function& f, const Vector& x) {
  return 2 * kEpsilon * f.magnitude(x);
}

LinePoint pointAlong(const expr::Function& f, const Vector& x, const Vector& d, double alpha) {
  const Vector point = x + alpha * d;
  const double value = f(point);
  if (!std::isfinite(value)) return {alpha, value, std::nan("")};
  return {alpha, value, f.gradient(point).dot(d), roundingNoise(f, point)};
}

Vector readStart(const Input& problem, Index dimension) {
  return problem["start"].present() ? readVector(problem["start"], dimension) : Vector(Vector::Zero(dimension));
}

Ray readRay(const Input& problem) {
  const Names variables = expr::readVariables(problem["variables"]);
  const expr::Function f(expr::readFormula(problem["objective"], variables), variables);
  const Vector x = readStart(problem, f.dimension());
  const Vector gradient = f.gradient(x);
  if (!std::isfinite(f(x)) || !gradient.allFinite()) {
    problem["start"].fail(
        concat({"must be a point where the objective and its gradient are defined, but it is ", vectorText(x), "."}));
  }
  const Input direction = problem["direction"];
  return {f, x, direction.present() ? readVector(direction, x.size()) : Vector(Vector::Zero(x.size()) - gradient)};
}

LineSearchOptions readLineSearch(const Input& input, LineSearchOptions defaults) {
  if (!input.present()) return defaults;
  input.allowKeys({"rule", "initial", "c1", "c2", "shrink"});
  LineSearchOptions options;
  options.rule = input["rule"].choice({"fixed", "exact", "armijo", "wolfe", "strong-wolfe"}, defaults.rule);
  options.initial = input["initial"].positive(defaults.initial);
  options.shrink = input["shrink"].between(0, 1, defaults.shrink);
  options.c1 = input["c1"].between(0, 1, defaults.c1);
  options.c2 = input["c2"].between(0, 1, defaults.c2 > options.c1 ? defaults.c2 : (options.c1 + 1) / 2);
  const bool usesCurvature = options.rule == StepRule::Wolfe || options.rule == StepRule::StrongWolfe;
  if (usesCurvature && options.c2 <= options.c1) {
    input["c2"].expected(concat({"greater than c1 = ", numberText(options.c1)}));
  }
  return options;
}

}  // namespace saddlepoint::optim
