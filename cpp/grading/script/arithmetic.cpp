#include "grading/script/arithmetic.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "expr/algebra.hpp"

namespace saddlepoint::script {
namespace {

using expr::Op;

constexpr int kHighestMatrixPower = 100;

bool isFormula(const Datum& datum) {
  return datum.type() == Datum::Type::Formula;
}

bool nearlyEqual(double a, double b) {
  return a == b || (std::isfinite(a - b) && std::abs(a - b) <= 1e-9 * std::max(std::abs(a), std::abs(b)));
}

void requireEqualLengths(const Datum& a, const Datum& b) {
  if (a.items().size() == b.items().size()) return;
  throw expr::FormulaError(concat({"The sizes do not fit: ", std::to_string(a.items().size()), " against ",
                                   std::to_string(b.items().size()), "."}));
}

Datum onScalars(Op op, const Datum& a, const Datum& b) {
  if (isFormula(a) || isFormula(b)) {
    if (op == Op::Power && a.formula().is(std::numbers::e)) return expr::build(Op::Exp, {b.formula()});
    return expr::build(op, {a.formula(), b.formula()});
  }
  const double x = a.number();
  const double y = b.number();
  if (isComparison(op)) return Datum::boolean(apply(op, x, nearlyEqual(x, y) ? x : y) != 0);
  if (op == Op::And || op == Op::Or)
    return Datum::boolean(op == Op::And ? a.truth() && b.truth() : a.truth() || b.truth());
  const double result = apply(op, x, y);
  const bool cancels =
      (op == Op::Add || op == Op::Subtract) && std::isfinite(x) && std::abs(result) <= 1e-12 * std::abs(x);
  return cancels ? 0.0 : result;
}

Datum entrywise(Op op, const Datum& a, const Datum& b) {
  if (!a.isList() && !b.isList()) return onScalars(op, a, b);
  if (a.isList() && b.isList()) requireEqualLengths(a, b);
  Datum::Items items;
  for (std::size_t i = 0; i < (a.isList() ? a : b).items().size(); ++i) {
    items.push_back(entrywise(op, a.isList() ? a.items()[i] : a, b.isList() ? b.items()[i] : b));
  }
  return items;
}

Datum matrixProduct(const Datum& a, const Datum& b) {
  if (a.isNested()) return listOf(a.items(), [&](const Datum& row) { return matrixProduct(row, b); });
  if (!b.isNested()) return dot(a, b);
  const Datum columns = transpose(b);
  return listOf(columns.items(), [&](const Datum& column) { return dot(a, column); });
}

Datum matrixPower(const Datum& A, int exponent) {
  if (exponent < 0 || exponent > kHighestMatrixPower)
    throw expr::FormulaError("A matrix's power must be from 0 to 100; inv(A) inverts.");
  Datum result = identity(static_cast<int>(A.items().size()));
  for (int k = 0; k < exponent; ++k) result = matrixProduct(result, A);
  return result;
}

}  // namespace

Datum operate(Op op, const Datum& a, const Datum& b) {
  if ((op == Op::Equal || op == Op::NotEqual) && !(a.isScalar() && b.isScalar())) {
    return Datum::boolean(equal(a, b) == (op == Op::Equal));
  }
  if (op == Op::Multiply && a.isList() && b.isList()) return matrixProduct(a, b);
  if (op == Op::Power && a.isNested()) return matrixPower(a, b.integer());
  Datum result = entrywise(op, a, b);
  if (!isComparison(op) || !result.isList()) return result;
  const Datum::Items comparisons = leavesOf(result);
  // A x <= b with symbols in x is a list of constraints.
  if (std::any_of(comparisons.begin(), comparisons.end(), isFormula)) return result;
  return Datum::boolean(std::all_of(comparisons.begin(), comparisons.end(), [](const Datum& c) { return c.truth(); }));
}

Datum operate(Op op, const Datum& a) {
  if (a.isList()) return listOf(a.items(), [&](const Datum& item) { return operate(op, item); });
  if (isFormula(a)) return expr::build(op, {a.formula()});
  return op == Op::Not ? Datum::boolean(!a.truth()) : Datum(apply(op, a.number()));
}

bool equal(const Datum& a, const Datum& b) {
  if (a.isList() && b.isList())
    return std::equal(a.items().begin(), a.items().end(), b.items().begin(), b.items().end(), equal);
  if (a.isList() || b.isList()) {
    const Datum& scalar = a.isList() ? b : a;
    const Datum::Items leaves = leavesOf(a.isList() ? a : b);
    return scalar.isScalar() &&
           std::all_of(leaves.begin(), leaves.end(), [&](const Datum& leaf) { return equal(leaf, scalar); });
  }
  if (a.isText() && b.isText()) return a.string() == b.string();
  if (a.isScalar() && b.isScalar()) {
    const bool numeric = a.formula().isConstant() && b.formula().isConstant();
    return numeric ? nearlyEqual(a.number(), b.number()) : expr::expand(a.formula() - b.formula()).is(0);
  }
  return a.type() == b.type() && (a.type() == Datum::Type::Nothing || a.truth() == b.truth());
}

bool precedes(const Datum& a, const Datum& b) {
  if (!a.isList()) return a.number() < b.number() && !nearlyEqual(a.number(), b.number());
  return std::lexicographical_compare(a.items().begin(), a.items().end(), b.items().begin(), b.items().end(), precedes);
}

Datum dot(const Datum& a, const Datum& b) {
  requireEqualLengths(a, b);
  Datum sum = 0.0;
  for (std::size_t i = 0; i < a.items().size(); ++i) {
    sum = onScalars(Op::Add, sum, onScalars(Op::Multiply, a.items()[i], b.items()[i]));
  }
  return sum;
}

Datum transpose(const Datum& A) {
  if (!A.isNested()) return A;
  std::vector<Datum::Items> columns(A.items()[0].items().size());
  for (const Datum& row : A.items()) {
    requireEqualLengths(row, A.items()[0]);
    for (std::size_t j = 0; j < columns.size(); ++j) columns[j].push_back(row.items()[j]);
  }
  return listOf(columns, [](const Datum::Items& column) { return column; });
}

Datum identity(int size) {
  if (size < 0 || size > 500) throw expr::FormulaError("A matrix's size must be from 0 to 500.");
  Datum::Items rows;
  for (int i = 0; i < size; ++i) {
    Datum::Items row(size, 0.0);
    row[i] = 1.0;
    rows.emplace_back(std::move(row));
  }
  return rows;
}

}  // namespace saddlepoint::script
