#include "optim/qp/qp_input.hpp"

#include <cmath>

#include "base/format.hpp"
#include "base/matrix_input.hpp"
#include "optim/qp/ldl.hpp"

namespace saddlepoint::optim {
namespace qp {
namespace {

constexpr Index kMostVariablesOrRows = 200'000;
/// The relative error of an entry written to six digits, as published problems often are.
constexpr double kSixDigitRounding = 5e-6;

double largestEntry(const SparseMatrix& M) {
  double largest = 0;
  for (const double entry : M.value) largest = std::max(largest, std::abs(entry));
  return largest;
}

std::string describeEntry(const SparseMatrix& M, int row, int col) {
  double value = 0;
  for (int p = M.start[col]; p < M.start[col + 1]; ++p) value += M.row[p] == row ? M.value[p] : 0;
  return concat({"[", std::to_string(row), "][", std::to_string(col), "] is ", exactText(value)});
}

/// P/2 + sign · Pᵀ/2.
Triplets halfWithTranspose(const SparseMatrix& P, double sign) {
  Triplets sum{P.rows, P.cols};
  P.forEach([&](int i, int j, double entry) {
    sum.entries.push_back({i, j, entry / 2});
    sum.entries.push_back({j, i, sign * entry / 2});
  });
  return sum;
}

/// Scales P to a unit diagonal, adds what rounding its other entries could take from an eigenvalue, and tries
/// Cholesky's factorisation.
bool isSemidefinite(SparseMatrix P) {
  const double largest = largestEntry(P);
  if (largest == 0) return true;
  Vector root = diagonalOf(P);
  for (double& entry : root) entry = std::sqrt(std::max(entry, 1e-9 * largest));
  Vector allowance = Vector::Constant(P.cols, 1e-6);
  for (int j = 0; j < P.cols; ++j) {
    for (int p = P.start[j]; p < P.start[j + 1]; ++p) {
      P.value[p] = P.value[p] / root[P.row[p]] / root[j];
      if (P.row[p] != j) allowance[j] += kSixDigitRounding * std::min(1.0, std::abs(P.value[p]));
    }
  }
  return makeLdlSolver(P, P.cols, Precision::Ordinary)->factor(allowance) == 0;
}

Triplets readConvexHessian(const Input& input, Index n) {
  const SparseMatrix P = compress(readTriplets(input, n, n), n, n);
  const double negligible = 1e-10 * largestEntry(P);
  compress(halfWithTranspose(P, -1), n, n).forEach([&](int i, int j, double skew) {
    if (std::abs(skew) <= negligible) return;
    input.fail(concat({"must be symmetric, but ", describeEntry(P, j, i), " and ", describeEntry(P, i, j),
                       ". Give the whole matrix, not one triangle."}));
  });
  Triplets symmetric = halfWithTranspose(P, 1);
  if (!isSemidefinite(compress(symmetric, n, n))) {
    input.fail(
        "must be positive semidefinite, but it has a negative eigenvalue. Use minimize for a non-convex problem.");
  }
  return symmetric;
}

void requireModestSize(const Input& input, Index count, std::string_view what) {
  if (count > kMostVariablesOrRows) input.fail(concat({"must have at most 200,000 ", what, "."}));
}

}  // namespace
}  // namespace qp

QuadraticProgram readQuadraticProgram(const Input& problem) {
  QuadraticProgram program;
  program.q = readVector(problem["q"]);
  const Index n = program.q.size();
  if (n == 0) problem["q"].fail("must have an entry for each variable, but it is empty.");
  qp::requireModestSize(problem["q"], n, "entries");
  program.P = problem["P"].present() ? qp::readConvexHessian(problem["P"], n) : Triplets{n, n};
  program.constant = problem["constant"].number(0);
  if (problem["A"].present()) {
    program.A = readTriplets(problem["A"], kAnySize, n);
  } else if (problem["lower"].value().size() + problem["upper"].value().size() > 0) {
    problem["A"].fail("is missing, but lower and upper bound Ax. Use xLower and xUpper to bound x itself.");
  }
  program.A.cols = n;
  qp::requireModestSize(problem["A"], program.A.rows, "rows");
  program.lower = readBounds(problem["lower"], program.A.rows, -kInfinity);
  program.upper = readBounds(problem["upper"], program.A.rows, kInfinity);
  program.xLower = readBounds(problem["xLower"], n, -kInfinity);
  program.xUpper = readBounds(problem["xUpper"], n, kInfinity);
  return program;
}

QpOptions readQpOptions(const Input& problem) {
  QpOptions options;
  if (problem["tolerance"].present()) {
    options.tolerance = options.acceptableTolerance = problem["tolerance"].between(0, 1, options.tolerance);
  }
  options.maxIterations = problem["maxIterations"].integer(0, 10'000, options.maxIterations);
  options.trace = problem["trace"].flag();
  return options;
}

}  // namespace saddlepoint::optim
