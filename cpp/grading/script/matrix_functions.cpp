#include <cmath>

#include "base/decompositions.hpp"
#include "base/output.hpp"
#include "grading/script/arithmetic.hpp"
#include "grading/script/library.hpp"

namespace saddlepoint::script {
namespace {

using expr::Op;

constexpr std::size_t kLargestCofactorExpansion = 6;

Matrix numericMatrix(const Datum& A) {
  if (!A.isNested()) A.expected("a matrix");
  const Datum columns = transpose(A);
  Matrix M(A.items().size(), columns.items().size());
  for (Index j = 0; j < M.cols(); ++j) {
    for (Index i = 0; i < M.rows(); ++i) M(i, j) = columns.items()[j].items()[i].number();
  }
  return M;
}

const Datum& square(const Datum& A) {
  if (!A.isNested() || transpose(A).items().size() != A.items().size()) A.expected("a square matrix");
  return A;
}

/// By cofactors, which is exact for whole numbers and works for formulas.
Datum cofactorDeterminant(const Datum::Items& rows) {
  if (rows.empty()) return 1.0;
  Datum sum = 0.0;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    Datum::Items minor;
    for (std::size_t k = 0; k < rows.size(); ++k) {
      if (k != i) minor.emplace_back(Datum::Items(rows[k].items().begin() + 1, rows[k].items().end()));
    }
    sum = operate(i % 2 == 0 ? Op::Add : Op::Subtract, sum,
                  operate(Op::Multiply, rows[i].items()[0], cofactorDeterminant(minor)));
  }
  return sum;
}

Datum determinantOf(const Call& call) {
  const Datum::Items& rows = square(call[0]).items();
  return rows.size() <= kLargestCofactorExpansion ? cofactorDeterminant(rows)
                                                  : fromResult(determinant(numericMatrix(call[0])));
}

Index rankOf(const Matrix& A) {
  return singularValues(A).rank(1e-10);
}

Datum inverseOf(const Call& call) {
  const Matrix A = numericMatrix(square(call[0]));
  const auto inverse = solveLinear(A, Matrix::Identity(A.rows(), A.rows()));
  if (!inverse || rankOf(A) < A.rows()) throw expr::FormulaError("The matrix is singular.");
  return fromResult(matrixValue(*inverse));
}

Datum realEigenvalueParts(const Call& call) {
  const std::vector<Complex> values = eigenvalues(numericMatrix(square(call[0])));
  Value::List ascending;
  for (auto value = values.rbegin(); value != values.rend(); ++value) ascending.emplace_back(value->real());
  return fromResult(ascending);
}

/// The diagonal of a matrix, or the matrix with a given diagonal.
Datum diagonal(const Call& call) {
  const Datum::Items& items = (call[0].isNested() ? square(call[0]) : call[0]).items();
  const Datum unit = identity(static_cast<int>(items.size()));
  Datum::Items result;
  for (std::size_t i = 0; i < items.size(); ++i) {
    result.push_back(call[0].isNested() ? items[i].items()[i] : operate(Op::Multiply, items[i], unit.items()[i]));
  }
  return result;
}

Datum normOf(const Call& call) {
  const double p = call.size() > 1 ? call[1].number() : 2;
  Datum total = 0.0;
  for (const Datum& entry : leavesOf(call[0])) {
    const Datum size = p == 2 ? entry : operate(Op::Abs, entry);
    total = std::isinf(p) ? operate(Op::Max, total, size) : operate(Op::Add, total, operate(Op::Power, size, p));
  }
  if (std::isinf(p)) return total;
  return p == 2 ? operate(Op::Sqrt, total) : operate(Op::Power, total, 1 / p);
}

Datum outerProduct(const Call& call) {
  return listOf(call[0].items(), [&](const Datum& entry) { return operate(Op::Multiply, entry, call[1]); });
}

}  // namespace

Shelf matrixFunctions() {
  static constexpr LibraryFunction kFunctions[] = {
      {"dot", 2, 2, [](const Call& c) { return dot(c[0], c[1]); }},
      {"outer", 2, 2, outerProduct},
      {"norm", 1, 2, normOf},
      {"transpose", 1, 1, [](const Call& c) { return transpose(c[0]); }},
      {"det", 1, 1, determinantOf},
      {"inv", 1, 1, inverseOf},
      {"rank", 1, 1, [](const Call& c) { return Datum(static_cast<double>(rankOf(numericMatrix(c[0])))); }},
      {"eig", 1, 1, realEigenvalueParts},
      {"diag", 1, 1, diagonal},
      {"eye", 1, 1, [](const Call& c) { return identity(c[0].integer()); }},
      {"zeros", 1, 2, [](const Call& c) { return filledArray(c, 0, [] { return Datum(0.0); }); }},
      {"ones", 1, 2, [](const Call& c) { return filledArray(c, 0, [] { return Datum(1.0); }); }},
  };
  return kFunctions;
}

}  // namespace saddlepoint::script
