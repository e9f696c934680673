#include <algorithm>
#include <array>
#include <cmath>

#include "base/bounded_least_squares.hpp"
#include "base/decompositions.hpp"
#include "matchers.hpp"

namespace saddlepoint::test {
namespace {

TEST(Decompositions, SolveLinearSystems) {
  EXPECT_TRUE(isNear(solveLinear(mat({{0, 2}, {1, 1}}), vec({4, 3})).value(), vec({1, 2}), 1e-15));
  EXPECT_FALSE(solveLinear(mat({{1, 2}, {2, 4}}), vec({1, 1})));
  EXPECT_FALSE(solvePositiveDefinite(mat({{1, 2}, {2, 1}}), vec({1, 1})));
}

TEST(Tiles, MultiplyAndSolveWhateverIsLeftOverAtTheEdges) {
  Random random(2);
  for (const auto& [rows, inner, cols] : {std::array{40, 40, 40}, {41, 259, 43}, {46, 41, 197}, {47, 42, 42}}) {
    const Matrix A = randomMatrix(random, rows, inner);
    const Matrix B = randomMatrix(random, inner, cols);
    const Matrix C = product(A, B);
    const Matrix square = randomMatrix(random, rows, rows);
    const Matrix X = solveLinear(square, C).value();
    // A single column takes Eigen's route.
    for (Index j = 0; j < cols; ++j) {
      ASSERT_TRUE(isNear(C.col(j), product(A, B.col(j)), 1e-12));
      ASSERT_TRUE(isNear(product(square, X.col(j)), C.col(j), 1e-9));
    }
  }
  EXPECT_FALSE(solveLinear(Matrix::Ones(40, 40), Matrix::Ones(40, 40)));
}

TEST(Entries, AreMeasuredWithNaNAndInfinityInMind) {
  EXPECT_EQ(maxAbs(mat({{1, -3, 2}})), 3);
  EXPECT_TRUE(std::isnan(maxAbs(mat({{1, std::nan(""), 2}}))));
  EXPECT_TRUE(isFinite(mat({{1e308, -1e308}})));
  EXPECT_FALSE(isFinite(mat({{1, -kInfinity}})) || isFinite(mat({{std::nan(""), 1}})));
}

TEST(Decompositions, LeastSquaresTakesTheShortestSolution) {
  EXPECT_TRUE(isNear(leastSquares(mat({{1, 1}, {2, 2}}), vec({2, 4})), vec({1, 1}), 1e-14));
  EXPECT_EQ(nullSpace(mat({{1, 1, 0}, {2, 2, 0}})).cols(), 2);
}

TEST(Decompositions, EigenvaluesOfADampedRotation) {
  const std::vector<Complex> values = eigenvalues(mat({{-1, 2}, {-2, -1}}));
  EXPECT_LT(std::abs(values[0] - Complex(-1, 2)), 1e-14);
  EXPECT_LT(std::abs(values[1] - Complex(-1, -2)), 1e-14);
}

void expectEigenvalues(const Matrix& A, const std::vector<Complex>& expected, double tolerance) {
  std::vector<Complex> found = eigenvalues(A);
  for (const Complex value : expected) {
    const auto nearer = [&](Complex a, Complex b) { return std::abs(a - value) < std::abs(b - value); };
    const auto nearest = std::min_element(found.begin(), found.end(), nearer);
    ASSERT_LT(std::abs(*nearest - value), tolerance) << value;
    found.erase(nearest);
  }
}

TEST(Decompositions, EigenvaluesOfLargeMatrices) {
  Random random(3);
  const Index n = 45;
  Matrix blocks = Matrix::Zero(n, n);
  Matrix cycle = Matrix::Zero(n, n);
  std::vector<Complex> planted;
  std::vector<Complex> rootsOfUnity;
  for (Index i = 0; i < n; ++i) {
    // Eight complex pairs, and then real values that repeat.
    const bool paired = i < 16;
    blocks(i, i) = static_cast<double>(paired ? i / 2 : i % 7) - 3;
    if (paired) blocks(i, i ^ 1) = i % 2 == 0 ? 2 : -2;
    planted.emplace_back(blocks(i, i), paired ? blocks(i, i ^ 1) : 0);
    cycle((i + 1) % n, i) = 1;
    rootsOfUnity.push_back(std::polar(1.0, 2 * std::acos(-1.0) * static_cast<double>(i) / n));
  }
  for (int trial = 0; trial < 5; ++trial) {
    const Matrix basis = randomMatrix(random, n, n);
    expectEigenvalues(solveLinear(basis, product(blocks, basis)).value(), planted, 1e-8);
  }
  expectEigenvalues(blocks, planted, 1e-14);
  expectEigenvalues(cycle, rootsOfUnity, 1e-13);
  expectEigenvalues(Matrix::Zero(n, n), std::vector<Complex>(n), 1e-300);
}

TEST(BoundedLeastSquares, MeetsItsOptimalityConditions) {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const Index n = random.integer(1, 7);
    const Matrix A = randomMatrix(random, random.integer(1, 7), n);
    const Vector b = 3 * randomMatrix(random, A.rows(), 1);
    const Vector lower = randomMatrix(random, n, 1);
    const Vector upper = lower + randomMatrix(random, n, 1).cwiseAbs();
    const Vector x = boundedLeastSquares(A, b, lower, upper);
    const Vector gradient = transposeTimes(A, product(A, x) - b);
    EXPECT_TRUE(isNear((x - gradient).cwiseMax(lower).cwiseMin(upper), x, 1e-9));
  }
}

#ifdef __EMSCRIPTEN__
TEST(WebAssembly, EigenVectorises) {
  EXPECT_STREQ(Eigen::SimdInstructionSetsInUse(), "SSE, SSE2");
  EXPECT_EQ(static_cast<int>(Eigen::internal::packet_traits<double>::size), 2);
}
#endif

}  // namespace
}  // namespace saddlepoint::test
