#include "api/kind.hpp"
#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "base/progress.hpp"
#include "base/status.hpp"
#include "expr/algebra.hpp"
#include "expr/formula_input.hpp"
#include "expr/function.hpp"
#include "expr/grid.hpp"
#include "expr/print.hpp"

namespace saddlepoint::api {
namespace {

constexpr int kMostSamples = 1 << 24;
constexpr std::size_t kMostSymbolicVariables = 50;

Value sample(const Input& problem) {
  const Names variables = expr::readVariables(problem["variables"]);
  const expr::Expression formula = expr::readFormula(problem["expression"], variables);
  const auto count = static_cast<Index>(variables.size());
  const Matrix ranges = readMatrix(problem["ranges"], count, 2);
  const Input counts = problem["counts"];
  if (counts.value().size() != variables.size()) counts.expected("a list of " + counted(count, "count"));
  std::vector<expr::GridAxis> axes;
  double total = 1;
  for (Index i = 0; i < count; ++i) {
    axes.push_back({ranges(i, 0), ranges(i, 1), counts.item(i).integer(1, kMostSamples)});
    total *= axes.back().count;
  }
  if (total > kMostSamples) counts.fail(concat({"must multiply to at most ", std::to_string(kMostSamples), "."}));
  return Value::Record{{"status", toString(Status::Solved)},
                       {"values", typedValue(expr::sampleGrid(expr::Tape(formula, variables), axes))}};
}

Value formulaValue(const expr::Expression& formula) {
  return Value::Record{{"text", expr::toText(formula)}, {"latex", expr::toTex(formula)}};
}

Value symbolicDerivatives(const expr::Expression& formula, const Names& variables) {
  Value::List gradient;
  Value::List hessian;
  for (const std::string& variable : variables) {
    checkTime(shareDone(gradient.size(), variables.size()));
    const expr::Expression slope = expr::derivative(formula, variable);
    gradient.push_back(formulaValue(slope));
    hessian.push_back(
        listValue(variables, [&](const std::string& other) { return formulaValue(expr::derivative(slope, other)); }));
  }
  return Value::Record{{"value", formulaValue(formula)}, {"gradient", gradient}, {"hessian", hessian}};
}

Value differentiate(const Input& problem) {
  const Names variables = expr::readVariables(problem["variables"]);
  const expr::Expression formula = expr::readFormula(problem["expression"], variables);
  Value::Record result;
  bool finite = true;
  if (problem["symbolic"].flag(true)) {
    if (variables.size() > kMostSymbolicVariables)
      problem["variables"].expected("at most 50 names, or set symbolic to false");
    try {
      result.emplace_back("formulas", symbolicDerivatives(formula, variables));
    } catch (const expr::FormulaError& error) {
      problem["expression"].fail(concat({"cannot be differentiated symbolically. ", error.what()}));
    }
  }
  if (problem["at"].present()) {
    const expr::Function f(formula, variables);
    const Vector x = readVector(problem["at"], f.dimension());
    const Vector gradient = f.gradient(x);
    const Matrix hessian = f.hessian(x);
    finite = std::isfinite(f(x)) && gradient.allFinite() && hessian.allFinite();
    result.insert(result.end(),
                  {{"value", f(x)}, {"gradient", vectorValue(gradient)}, {"hessian", matrixValue(hessian)}});
  }
  result.emplace(result.begin(), "status", toString(finite ? Status::Solved : Status::NoSolution));
  return result;
}

}  // namespace

Kinds formulaKinds() {
  return {{"sample", {"variables", "expression", "ranges", "counts"}, sample},
          {"differentiate", {"variables", "expression", "at", "symbolic"}, differentiate}};
}

}  // namespace saddlepoint::api
