#include "optim/conjugate/conjugate.hpp"

#include <algorithm>
#include <cmath>

#include "api/kind.hpp"
#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "base/progress.hpp"
#include "expr/formula_input.hpp"
#include "optim/conjugate/subdifferential.hpp"
#include "optim/proximal/moreau.hpp"

namespace saddlepoint::api {
namespace {

optim::GraphSurvey readGraphSurvey(const Input& problem) {
  const Names variables = expr::readVariables(problem["variables"]);
  if (variables.size() != 1) problem["variables"].expected("a list of one name");
  const Input formula = problem["expression"];
  const Vector range = problem["range"].present() ? readVector(problem["range"], 2) : toVector({-10, 10});
  if (!(range[1] - range[0] > 1e-9 * maxAbs(range)) || maxAbs(range) > 1e12)
    problem["range"].expected("two clearly different numbers, ascending, between -1e12 and 1e12");
  optim::GraphSurvey survey(expr::readFormula(formula, variables), variables, range[0], range[1]);
  if (survey.overflowsInWindow()) problem["range"].fail("must be narrower, because the formula overflows in it.");
  if (survey.reachesMinusInfinity()) formula.fail("must never be -inf.");
  if (survey.points().empty()) formula.fail("is finite at no sampled point. Give a range that meets its domain.");
  return survey;
}

Vector readQueries(const Input& input) {
  if (!input.present()) return {};
  Vector queries = readVector(input);
  if (queries.size() > 5000) input.fail("must have at most 5000 entries.");
  return queries;
}

Value pointOfGraph(const optim::GraphSurvey& f, const optim::Biconjugate& hull, double x) {
  checkTime();
  const auto slopes = optim::subdifferential(f, x);
  return Value::Record{{"x", x},
                       {"value", f.value(x)},
                       {"subdifferential", slopes ? Value(Value::List{slopes->lower, slopes->upper}) : Value()},
                       {"biconjugate", hull.value(x)},
                       {"slope", slopes ? std::clamp(0.0, slopes->lower, slopes->upper) : hull.slope(x)}};
}

Value solveConjugate(const Input& problem) {
  const optim::GraphSurvey f = readGraphSurvey(problem);
  const optim::Biconjugate hull(f);
  Value::List points;
  for (const double x : readQueries(problem["points"])) points.push_back(pointOfGraph(f, hull, x));
  Value::List slopes;
  Status status = Status::Solved;
  double residual = 0;
  for (const double y : readQueries(problem["slopes"])) {
    checkTime();
    const optim::ConjugateValue found = optim::conjugateAt(f, y);
    if (std::isnan(found.value)) status = Status::Inaccurate;
    residual = std::max(residual, found.residual);
    slopes.emplace_back(
        Value::Record{{"y", y}, {"conjugate", found.value}, {"x", found.x ? Value(*found.x) : Value()}});
  }
  return Value::Record{{"status", toString(status)},
                       {"evidence", "sampled"},
                       {"points", points},
                       {"slopes", slopes},
                       {"residuals", Value::Record{{"stationarity", residual}}}};
}

Value solveProx(const Input& problem) {
  const Vector v = readVector(problem["at"]);
  if (v.size() == 0 || v.size() > 100000) problem["at"].fail("must have from 1 to 100000 entries.");
  const optim::Simple g = optim::readSimpleFunction(problem["g"], v.size());
  const optim::MoreauDecomposition split = optim::moreauDecomposition(*g, v, problem["step"].positive(1));
  return Value::Record{
      {"status", toString(split.status)},
      {"x", vectorValue(split.x)},
      {"y", vectorValue(split.y)},
      {"envelope", split.envelope},
      {"value", g->value(v)},
      {"conjugate", g->conjugate(v)},
      {"residuals", Value::Record{{"moreau", split.identityResidual}, {"fenchelYoung", split.fenchelYoungResidual}}}};
}

}  // namespace

Kinds conjugateKinds() {
  return {{"conjugate", {"variables", "expression", "range", "points", "slopes"}, solveConjugate},
          {"prox", {"g", "at", "step"}, solveProx}};
}

}  // namespace saddlepoint::api
