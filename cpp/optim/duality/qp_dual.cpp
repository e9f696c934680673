#include "optim/duality/qp_dual.hpp"

#include <cmath>

namespace saddlepoint::optim {
namespace {

using SparseRow = std::vector<std::pair<Index, double>>;

double boundOr(const Vector& bounds, Index i, double absent) {
  return bounds.size() > 0 ? bounds[i] : absent;
}

/// A multiplier for each finite side of lower ≤ rowᵀx ≤ upper.
void addDualColumns(QpDual& dual, std::vector<double>& costs, DualVariable variable, const SparseRow& row, double lower,
                    double upper) {
  const auto add = [&](DualVariable::Side side, double sign, double bound) {
    if (std::isinf(bound)) return;
    for (const auto& [j, value] : row)
      dual.program.A.entries.push_back({j, static_cast<Index>(costs.size()), sign * value});
    costs.push_back(sign * bound + 0.0);
    variable.side = side;
    dual.variables.push_back(variable);
  };
  if (lower == upper) {
    add(DualVariable::Side::Equal, 1, upper);
  } else {
    add(DualVariable::Side::Lower, -1, lower);
    add(DualVariable::Side::Upper, 1, upper);
  }
}

}  // namespace

QpDual dualOfQp(const QuadraticProgram& primal) {
  const Index n = primal.q.size();
  QpDual dual;
  QuadraticProgram& program = dual.program;
  std::vector<Index> copyOf(n, -1);
  for (const auto& entry : primal.P.entries) copyOf[entry.row] = copyOf[entry.col] = 0;
  for (Index j = 0; j < n; ++j) {
    if (copyOf[j] < 0) continue;
    copyOf[j] = static_cast<Index>(dual.variables.size());
    dual.variables.push_back({DualVariable::Source::Primal, j});
  }
  for (const auto& entry : primal.P.entries) {
    program.P.entries.push_back({copyOf[entry.row], copyOf[entry.col], entry.value});
    program.A.entries.push_back({entry.row, copyOf[entry.col], entry.value});
  }

  std::vector<double> costs(dual.variables.size(), 0);
  std::vector<SparseRow> rows(primal.A.rows);
  for (const auto& entry : primal.A.entries) rows[entry.row].emplace_back(entry.col, entry.value);
  for (Index i = 0; i < primal.A.rows; ++i) {
    addDualColumns(dual, costs, {DualVariable::Source::Row, i}, rows[i], boundOr(primal.lower, i, -kInfinity),
                   boundOr(primal.upper, i, kInfinity));
  }
  for (Index j = 0; j < n; ++j) {
    addDualColumns(dual, costs, {DualVariable::Source::Bound, j}, {{j, 1}}, boundOr(primal.xLower, j, -kInfinity),
                   boundOr(primal.xUpper, j, kInfinity));
  }

  program.q = toVector(costs);
  program.constant = 0 - primal.constant;
  program.P.rows = program.P.cols = program.A.cols = program.q.size();
  program.A.rows = n;
  program.lower = program.upper = Vector::Zero(n) - primal.q;
  program.xLower = Vector::Zero(program.q.size());
  for (Index k = 0; k < program.q.size(); ++k) {
    if (dual.variables[k].side == DualVariable::Side::Equal) program.xLower[k] = -kInfinity;
  }
  return dual;
}

}  // namespace saddlepoint::optim
