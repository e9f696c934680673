#include "optim/penalty/elimination.hpp"

#include <cmath>

#include "expr/algebra.hpp"
#include "optim/kkt/first_order.hpp"
#include "optim/nonlinear/program_builder.hpp"

namespace saddlepoint::optim {
namespace {

using expr::Expression;

/// The rows (aᵀ, c) of the equalities aᵀx + c = 0, scaled to ‖a‖∞ = 1. An inequality leaves a row of zeros.
Matrix equalityTableau(const NonlinearProgram& program) {
  const Index n = program.dimension();
  const Vector origin = Vector::Zero(n);
  Matrix T = Matrix::Zero(program.constraintCount(), n + 1);
  for (Index i = 0; i < T.rows(); ++i) {
    if (!program.constraints[i].isEquality) continue;
    const Vector a = program.constraints[i].g.gradient(origin);
    T.row(i).head(n) = a;
    T(i, n) = program.constraints[i].g(origin);
    if (maxAbs(a) > 0) T.row(i) /= maxAbs(a);
  }
  return T;
}

/// What cancels down to rounding error becomes zero, so that dependent rows vanish.
void pivotTableau(Matrix& T, Index row, Index col) {
  T.row(row) /= double{T(row, col)};
  for (Index i = 0; i < T.rows(); ++i) {
    if (i == row) continue;
    const double factor = T(i, col);
    for (Index j = 0; j < T.cols(); ++j) {
      const double rest = T(i, j) - factor * T(row, j);
      T(i, j) = std::abs(rest) <= 1e-11 * std::abs(T(i, j)) ? 0 : rest;
    }
  }
}

/// For each variable the row that is solved for it, or −1. Nothing if a row ends as 0 = c ≠ 0.
std::optional<std::vector<Index>> reduceTableau(Matrix& T) {
  const Index n = T.cols() - 1;
  std::vector<Index> rowOf(n, -1);
  std::vector<bool> isUsed(T.rows());
  while (true) {
    Index row = -1, col = -1;
    for (Index j = n - 1; j >= 0; --j) {
      for (Index i = 0; i < T.rows(); ++i) {
        if (isUsed[i] || !(std::abs(T(i, j)) > (row < 0 ? 0 : std::abs(T(row, col))))) continue;
        row = i;
        col = j;
      }
    }
    if (row < 0) break;
    pivotTableau(T, row, col);
    isUsed[row] = true;
    rowOf[col] = row;
  }
  for (Index i = 0; i < T.rows(); ++i) {
    if (!isUsed[i] && T(i, n) != 0) return std::nullopt;
  }
  return rowOf;
}

}  // namespace

std::optional<Elimination> eliminateEqualities(const NonlinearProgram& program) {
  Matrix T = equalityTableau(program);
  const std::optional<std::vector<Index>> rowOf = reduceTableau(T);
  if (!rowOf) return std::nullopt;
  const Index n = program.dimension();
  Elimination result;
  for (Index j = 0; j < n; ++j) {
    result.substitution.push_back(Expression::variable(program.variables[j]));
    if ((*rowOf)[j] < 0) result.free.push_back(j);
  }
  for (Index j = 0; j < n; ++j) {
    const Index row = (*rowOf)[j];
    if (row < 0) continue;
    Expression solved = 0 - T(row, n);
    for (const Index k : result.free) solved = solved - T(row, k) * result.substitution[k];
    result.substitution[j] = solved;
  }
  result.f = substitute(program.f.formula(), program.variables, result.substitution);
  for (const Constraint& constraint : program.constraints) {
    if (constraint.isEquality) continue;
    result.inequalities.push_back(substitute(constraint.g.formula(), program.variables, result.substitution));
  }
  return result;
}

BestMinimum solveReduced(const NonlinearProgram& program, const Elimination& elimination, const Vector& start) {
  Names names;
  std::vector<double> freeStart;
  for (const Index j : elimination.free) {
    names.push_back(program.variables[j]);
    freeStart.push_back(start[j]);
  }
  ProgramBuilder builder(names);
  for (const Expression& g : elimination.inequalities) builder.require(g);
  BestMinimum best{Status::Solved, true};
  if (!names.empty()) best = bestMinimum(builder.minimizing(elimination.f), toVector(freeStart));
  Vector x(program.dimension());
  for (Index j = 0; j < x.size(); ++j) x[j] = expr::Function(elimination.substitution[j], names)(best.x);
  const LocalModel model = localModel(program, x);
  if (names.empty() && !(model.violated.empty() && std::isfinite(model.objective))) best.status = Status::Infeasible;
  best.x = x;
  best.objective = best.status == Status::Infeasible ? kInfinity : model.objective;
  if (best.status == Status::Unbounded) best.objective = -kInfinity;
  const bool hasMultipliers = best.status == Status::Solved && model.isDefined();
  best.multipliers = hasMultipliers ? bestMultipliers(model).multipliers : Vector::Zero(program.constraintCount());
  return best;
}

}  // namespace saddlepoint::optim
