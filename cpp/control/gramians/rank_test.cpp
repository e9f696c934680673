#include "control/gramians/rank_test.hpp"

#include <cmath>

#include "base/decompositions.hpp"
#include "base/progress.hpp"
#include "control/controllability/controllability.hpp"
#include "expr/algebra.hpp"
#include "expr/terms.hpp"

namespace saddlepoint::control {
namespace {

constexpr std::size_t kMostBlockNodes = 20'000;

/// A M + sign · Ṁ; nothing if the formulas would be too long.
std::optional<TimeMatrix> nextBlock(const TimeMatrix& A, const TimeMatrix& M, double sign) {
  std::vector<expr::Expression> entries;
  std::size_t nodes = 0;
  try {
    for (Index k = 0; k < M.rows() * M.cols(); ++k) {
      const Index i = k / M.cols();
      const Index j = k % M.cols();
      countStep();
      expr::Expression entry = expr::Expression(sign) * derivative(M.formula(i, j), "t");
      for (Index l = 0; l < M.rows(); ++l) entry = entry + A.formula(i, l) * M.formula(l, j);
      nodes += expr::nodeCount(entry);
      if (nodes > kMostBlockNodes) return std::nullopt;
      entries.push_back(entry);
    }
  } catch (const expr::FormulaError&) {
    return std::nullopt;
  }
  return TimeMatrix(M.rows(), M.cols(), std::move(entries));
}

/// With zero for each entry that is only rounding error.
Matrix cleanValue(const TimeMatrix& M, double time) {
  Matrix value = M(time);
  for (Index i = 0; i < M.rows(); ++i) {
    for (Index j = 0; j < M.cols(); ++j) {
      const double terms = expr::Function(M.formula(i, j), {"t"}).magnitude(Vector::Constant(1, time));
      if (std::isfinite(terms) && std::abs(value(i, j)) <= 1e-13 * terms) value(i, j) = 0;
    }
  }
  return value;
}

Index rankAfterScaling(Matrix M) {
  for (Index j = 0; j < M.cols(); ++j) M.col(j) /= maxAbs(M.col(j)) + 1e-300;
  for (Index i = 0; i < M.rows(); ++i) M.row(i) /= maxAbs(M.row(i)) + 1e-300;
  return singularValues(M).rank(1e-9);
}

RankTest rankTestWithSign(const TimeMatrix& A, const TimeMatrix& B, double time, int mostBlocks, double sign) {
  const Index n = A.rows();
  const bool constant = A.isConstant() && B.isConstant();
  RankTest test{Status::Solved, {}, Matrix(n, 0)};
  for (Index k = 0; k < n || (k < mostBlocks && test.rank < n && !constant); ++k) {
    const std::optional<TimeMatrix> block = k == 0 ? B : nextBlock(A, test.blocks.back(), sign);
    const Matrix value = block ? cleanValue(*block, time) : Matrix();
    if (!block || !value.allFinite()) {
      test.status = block ? Status::NoSolution : Status::Limit;
      break;
    }
    test.blocks.push_back(*block);
    test.matrix.conservativeResize(n, test.matrix.cols() + B.cols());
    test.matrix.rightCols(B.cols()) = value;
    if (!constant) test.rank = rankAfterScaling(test.matrix);
  }
  if (constant) test.rank = analyseControllability(System{A(0), B(0)}).rank();
  if (constant || test.rank == n) {
    test.status = Status::Solved;
    test.passes = test.rank == n;
  }
  return test;
}

}  // namespace

RankTest controllabilityRankTest(const TimeMatrix& A, const TimeMatrix& B, double time, int mostBlocks) {
  return rankTestWithSign(A, B, time, mostBlocks, -1);
}

RankTest observabilityRankTest(const TimeMatrix& A, const TimeMatrix& C, double time, int mostBlocks) {
  const expr::Expression t = expr::Expression::variable("t");
  RankTest test = rankTestWithSign(A.transposedAt(t), C.transposedAt(t), time, mostBlocks, 1);
  for (TimeMatrix& block : test.blocks) block = block.transposedAt(t);
  test.matrix = Matrix(test.matrix.transpose());
  return test;
}

}  // namespace saddlepoint::control
