#include "control/gramians/time_matrix.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/matrix_input.hpp"
#include "base/progress.hpp"
#include "expr/algebra.hpp"
#include "expr/formula_input.hpp"

namespace saddlepoint::control {
namespace {

using expr::Expression;
using expr::Op;

constexpr int kBreakScanSteps = 256;
constexpr std::size_t kMostBreaks = 2000;
constexpr Index kMostTimeEntries = 10'000;

double valueAtTime(const expr::Function& f, double t) {
  return f(Vector::Constant(1, t));
}

/// By bisection, where g is positive at just one of a and b.
double signChange(const expr::Function& g, double a, double b) {
  const bool startsPositive = valueAtTime(g, a) > 0;
  for (int k = 0; k < 60; ++k) {
    const double middle = (a + b) / 2;
    ((valueAtTime(g, middle) > 0) == startsPositive ? a : b) = middle;
  }
  return b;
}

void addSignChanges(const expr::Function& g, double first, double last, std::vector<double>& breaks) {
  countStep();
  std::vector<double> scan = breaks;
  for (int k = 0; k <= kBreakScanSteps; ++k) scan.push_back(first + (last - first) * k / kBreakScanSteps);
  std::sort(scan.begin(), scan.end());
  bool wasPositive = valueAtTime(g, scan[0]) > 0;
  for (std::size_t k = 1; k < scan.size() && breaks.size() < kMostBreaks; ++k) {
    const bool isPositive = valueAtTime(g, scan[k]) > 0;
    if (isPositive != wasPositive) breaks.push_back(signChange(g, scan[k - 1], scan[k]));
    wasPositive = isPositive;
  }
}

/// Inner switches come first, so that the kink of |t − 1| reveals the short pulse |t − 1| < 0.001.
void addSwitches(const Expression& e, double first, double last, std::vector<double>& breaks) {
  if (e.isConstant()) return;
  for (const Expression& operand : e.operands()) addSwitches(operand, first, last, breaks);
  if (e.op() == Op::Abs || e.op() == Op::Sign) addSignChanges({e[0], {"t"}}, first, last, breaks);
  if (isComparison(e.op()) || e.op() == Op::Min || e.op() == Op::Max) {
    addSignChanges({Expression(Op::Subtract, {e[0], e[1]}), {"t"}}, first, last, breaks);
  }
}

/// The same shape with 0 for each text, so that `readMatrix` can judge it.
Value withoutFormulas(const Value& value) {
  if (value.isText()) return 0;
  return value.isList() && !value.packed() ? listValue(value.items(), withoutFormulas) : value;
}

}  // namespace

TimeMatrix::TimeMatrix(Index rows, Index cols, std::vector<Expression> formulas)
    : formulas_(std::move(formulas)), constants_(Matrix::Zero(rows, cols)) {
  for (Index k = 0; k < rows * cols; ++k) {
    if (formulas_[k].isConstant()) {
      constants_(k / cols, k % cols) = constantValue(formulas_[k]);
    } else {
      varying_.push_back({k / cols, k % cols, {formulas_[k], {"t"}}});
    }
  }
}

TimeMatrix::TimeMatrix(const Matrix& constant) : constants_(constant) {
  for (Index k = 0; k < constant.size(); ++k) formulas_.emplace_back(constant(k / cols(), k % cols()));
}

Matrix TimeMatrix::operator()(double t) const {
  Matrix M = constants_;
  for (const Varying& entry : varying_) M(entry.row, entry.col) = valueAtTime(entry.f, t);
  return M;
}

TimeMatrix TimeMatrix::transposedAt(const Expression& time) const {
  std::vector<Expression> entries;
  for (Index j = 0; j < cols(); ++j) {
    for (Index i = 0; i < rows(); ++i) entries.push_back(substitute(formula(i, j), {"t"}, {time}));
  }
  return {cols(), rows(), std::move(entries)};
}

void TimeMatrix::addBreaks(double first, double last, std::vector<double>& breaks) const {
  for (const Varying& entry : varying_) addSwitches(entry.f.formula(), first, last, breaks);
  std::sort(breaks.begin(), breaks.end());
}

TimeMatrix readTimeMatrix(const Input& input, Index rows, Index cols) {
  if (input.value().isRecord()) {
    const Matrix constant = readMatrix(input, rows, cols);
    if (constant.size() > kMostTimeEntries) input.fail("may have at most 10,000 entries.");
    return TimeMatrix(constant);
  }
  const Input numbers(Value::Record{{input.path(), withoutFormulas(input.value())}});
  const Matrix shape = readMatrix(numbers[input.path()], rows, cols);
  if (shape.size() > kMostTimeEntries) input.fail("may have at most 10,000 entries.");
  std::vector<Expression> formulas;
  visitEntries(input, shape.cols(),
               [&](Index, Index, const Input& entry) { formulas.push_back(expr::readFormula(entry, {"t"})); });
  return {shape.rows(), shape.cols(), std::move(formulas)};
}

void requireDefined(const Input& input, const TimeMatrix& M, double first, double last) {
  for (int k = 0; k < 64; ++k) {
    const double t = first + (last - first) * (k + 0.5) / 64;
    if (!M(t).allFinite())
      input.fail(concat({"must be finite at every time, but is not at t = ", decimalText(t), "."}));
  }
}

}  // namespace saddlepoint::control
