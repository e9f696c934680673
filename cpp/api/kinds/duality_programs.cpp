// The kinds whose dual is a problem of the same form: qp-dual and conic.
#include <array>
#include <cmath>

#include "api/kind.hpp"
#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "optim/duality/conic.hpp"
#include "optim/duality/qp_dual.hpp"
#include "optim/qp/qp_input.hpp"

namespace saddlepoint::api {
namespace {

constexpr Index kMostConicUnknowns = 300;
constexpr double kMostDenseDualEntries = 10000;

const Names& coneTypeNames() {
  static const Names kNames{"free", "orthant", "second-order"};
  return kNames;
}

/// Rows if it is small, and otherwise triplets.
Value rowsOrTriplets(const Triplets& A) {
  const double size = static_cast<double>(A.rows) * static_cast<double>(A.cols);
  if (size <= kMostDenseDualEntries) {
    Matrix dense = Matrix::Zero(A.rows, A.cols);
    for (const auto& entry : A.entries) dense(entry.row, entry.col) += entry.value;
    return matrixValue(dense);
  }
  return Value::Record{{"rows", A.rows},
                       {"cols", A.cols},
                       {"i", listValue(A.entries, [](const auto& entry) { return entry.row; })},
                       {"j", listValue(A.entries, [](const auto& entry) { return entry.col; })},
                       {"v", listValue(A.entries, [](const auto& entry) { return entry.value; })}};
}

Value dualVariableValue(const optim::DualVariable& variable) {
  constexpr std::array kSources{"x", "row", "bound"};
  constexpr std::array kSides{"lower", "upper", "equal"};
  Value::Record record{{"source", kSources.at(static_cast<std::size_t>(variable.source))}, {"index", variable.index}};
  if (variable.source != optim::DualVariable::Source::Primal) {
    record.emplace_back("side", kSides.at(static_cast<std::size_t>(variable.side)));
  }
  return record;
}

Value writeQpDual(const Input& problem) {
  const auto [program, variables] = optim::dualOfQp(optim::readQuadraticProgram(problem));
  if (variables.empty()) problem["q"].fail("is minimised with no finite bound and no P, so the dual has no variables.");
  Value::Record dual{
      {"kind", "qp"},
      {"q", vectorValue(program.q)},
      {"constant", program.constant},
      {"A", rowsOrTriplets(program.A)},
      {"lower", vectorValue(program.lower)},
      {"upper", vectorValue(program.upper)},
      {"xLower", listValue(program.xLower, [](double b) { return std::isinf(b) ? Value() : Value(b); })}};
  if (!program.P.entries.empty()) dual.emplace_back("P", rowsOrTriplets(program.P));
  return Value::Record{
      {"status", toString(Status::Solved)}, {"problem", dual}, {"variables", listValue(variables, dualVariableValue)}};
}

optim::ConicProgram readConicProgram(const Input& problem) {
  optim::ConicProgram program{readVector(problem["c"])};
  const Index n = program.c.size();
  if (n < 1 || n > kMostConicUnknowns) problem["c"].expected("a list of 1 to 300 numbers");
  program.A = problem["A"].present() || problem["b"].present() ? readMatrix(problem["A"], kAnySize, n) : Matrix(0, n);
  if (program.A.rows() > kMostConicUnknowns) problem["A"].expected("a matrix of at most 300 rows");
  if (problem["A"].present()) program.b = readVector(problem["b"], program.A.rows());
  Index total = 0;
  for (const Input& cone : problem["cones"].items()) {
    cone.allowKeys({"type", "size"});
    program.cones.push_back(
        {cone["type"].choice<optim::ConeBlock::Type>(coneTypeNames()), cone["size"].integer(1, kMostConicUnknowns)});
    total += program.cones.back().size;
    if (total > n) break;
  }
  if (total != n)
    problem["cones"].fail(concat({"must have sizes that add up to ", std::to_string(n), ", the length of c."}));
  return program;
}

Value conicProblemValue(const optim::ConicProgram& program) {
  const Value cones = listValue(program.cones, [](const optim::ConeBlock& cone) {
    return Value::Record{{"type", coneTypeNames()[static_cast<std::size_t>(cone.type)]}, {"size", cone.size}};
  });
  return Value::Record{{"kind", "conic"},
                       {"c", vectorValue(program.c)},
                       {"A", matrixValue(program.A)},
                       {"b", vectorValue(program.b)},
                       {"cones", cones}};
}

Value solveConicKind(const Input& problem) {
  const optim::ConicProgram program = readConicProgram(problem);
  const optim::ConicResult solution = optim::solveConic(program);
  Value::Record result{{"status", toString(solution.status)},
                       {"iterations", solution.iterations},
                       {"dual", conicProblemValue(optim::dualOfConic(program))}};
  if (solution.status == Status::Infeasible || solution.status == Status::Unbounded) {
    result.emplace_back("certificate", vectorValue(solution.status == Status::Infeasible ? solution.y : solution.x));
  } else {
    const double primal = program.c.dot(solution.x);
    const double dual = program.b.dot(solution.y);
    const Value::Record residuals{{"primal", maxAbs(product(program.A, solution.x) - program.b)},
                                  {"dual", maxAbs(transposeTimes(program.A, solution.y) + solution.s - program.c)}};
    result.insert(result.end(), {{"x", vectorValue(solution.x)},
                                 {"y", vectorValue(solution.y)},
                                 {"s", vectorValue(solution.s)},
                                 {"objective", primal},
                                 {"dualObjective", dual},
                                 {"gap", primal - dual},
                                 {"residuals", residuals}});
  }
  if (problem["trace"].flag()) {
    result.emplace_back("trace", listValue(solution.trace, [](const optim::ConicIterate& iterate) {
                          return Value::Record{{"x", vectorValue(iterate.x)}, {"y", vectorValue(iterate.y)}};
                        }));
  }
  return result;
}

}  // namespace

Kinds dualProgramKinds() {
  return {{"qp-dual", {"P", "q", "constant", "A", "lower", "upper", "xLower", "xUpper"}, writeQpDual},
          {"conic", {"c", "A", "b", "cones"}, solveConicKind}};
}

}  // namespace saddlepoint::api
