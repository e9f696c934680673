#include "api/kind.hpp"
#include "base/decompositions.hpp"
#include "base/format.hpp"
#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "expr/formula_input.hpp"
#include "optim/descent/conjugate_gradient.hpp"
#include "optim/descent/quadratic_model.hpp"
#include "optim/line_search/ray.hpp"

namespace saddlepoint::api {
namespace {

Value conjugateIterateValue(const optim::ConjugateIterate& iterate) {
  Value::Record record{{"x", vectorValue(iterate.x)}, {"gradient", vectorValue(iterate.gradient)}};
  if (iterate.direction.size() == 0) return record;
  record.insert(record.end(),
                {{"direction", vectorValue(iterate.direction)}, {"beta", iterate.beta}, {"step", iterate.step}});
  return record;
}

Value solveConjugateGradient(const Input& problem) {
  const Matrix A = readSymmetricMatrix(problem["A"]);
  if (A.rows() > 1000) problem["A"].fail("must have at most 1000 rows.");
  const Vector b = readVector(problem["b"], A.rows());
  optim::ConjugateGradientOptions options;
  options.maxIterations = problem["maxIterations"].integer(0, 10000, options.maxIterations);
  options.tolerance = problem["tolerance"].between(0, 1, options.tolerance);
  options.trace = problem["trace"].flag();
  if (options.trace && A.rows() * options.maxIterations > 2'000'000)
    problem["maxIterations"].fail("times the number of rows must be at most two million for a trace.");
  const optim::ConjugateGradientResult result =
      optim::conjugateGradient(A, b, optim::readStart(problem, A.rows()), options);
  Value::Record record{{"status", toString(result.status)},
                       {"x", vectorValue(result.x)},
                       {"iterations", result.iterations},
                       {"residuals", Value::Record{{"equation", result.residual}}}};
  if (options.trace) record.emplace_back("trace", listValue(result.trace, conjugateIterateValue));
  return record;
}

/// f + gᵀd + ½dᵀHd with d = x − x₀, as a formula that `sample` reads.
std::string modelFormula(const Names& variables, double value, const Vector& g, const optim::QuadraticModel& model) {
  const auto d = [&](Index i) { return concat({"(", variables[i], " - (", exactText(model.x[i]), "))"}); };
  Names terms{exactText(value)};
  for (Index i = 0; i < g.size(); ++i) {
    terms.push_back(concat({"(", exactText(g[i]), ")*", d(i)}));
    for (Index j = 0; j <= i; ++j)
      terms.push_back(concat({"(", exactText(model.H(i, j) / (i == j ? 2 : 1)), ")*", d(i), "*", d(j)}));
  }
  return join(terms, " + ");
}

const char* modelShape(const optim::QuadraticModel& model) {
  for (Index k = 0; k < model.x.size(); ++k) {
    if (model.isFlat(k)) return "singular";
  }
  if (model.values[0] > 0) return "minimum";
  return model.values[model.x.size() - 1] < 0 ? "maximum" : "saddle";
}

Value solveNewtonStep(const Input& problem) {
  const Names variables = expr::readVariables(problem["variables"]);
  if (variables.size() > 50) problem["variables"].expected("a list of at most 50 names");
  const optim::Ray start = optim::readRay(problem);
  const Matrix H = start.f.hessian(start.x);
  if (!H.allFinite()) problem["start"].fail("must be a point where the Hessian is defined.");
  const optim::QuadraticModel model(start.f, start.x);
  const double value = start.f(start.x);
  const Vector g = start.f.gradient(start.x);
  const Vector d = model.newtonStep(g);
  const double residual = maxAbs(product(H, d) + g);
  const bool isStationary = residual <= 1e-9 * maxAbs(g) + 16 * kEpsilon * maxAbs(H) * maxAbs(d) && d.allFinite();
  return Value::Record{{"status", toString(isStationary ? Status::Solved : Status::NoSolution)},
                       {"gradient", vectorValue(g)},
                       {"hessian", matrixValue(H)},
                       {"eigenvalues", vectorValue(symmetricEigen(H).values)},
                       {"shape", modelShape(model)},
                       {"model", modelFormula(variables, value, g, model)},
                       {"objective", value},
                       {"direction", vectorValue(d)},
                       {"slope", g.dot(d)},
                       {"x", vectorValue(start.x + d)},
                       {"predicted", value + g.dot(d) / 2},
                       {"residuals", Value::Record{{"equation", residual}}}};
}

}  // namespace

Kinds newtonKinds() {
  return {{"newton-step", {"variables", "objective", "start"}, solveNewtonStep},
          {"conjugate-gradient", {"A", "b", "start", "maxIterations", "tolerance"}, solveConjugateGradient}};
}

}  // namespace saddlepoint::api
