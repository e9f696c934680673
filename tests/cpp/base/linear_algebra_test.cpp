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

TEST(Decompositions, LeastSquaresTakesTheShortestSolution) {
  EXPECT_TRUE(isNear(leastSquares(mat({{1, 1}, {2, 2}}), vec({2, 4})), vec({1, 1}), 1e-14));
  EXPECT_EQ(nullSpace(mat({{1, 1, 0}, {2, 2, 0}})).cols(), 2);
}

TEST(Decompositions, EigenvaluesOfADampedRotation) {
  const std::vector<Complex> values = eigenvalues(mat({{-1, 2}, {-2, -1}}));
  EXPECT_LT(std::abs(values[0] - Complex(-1, 2)), 1e-14);
  EXPECT_LT(std::abs(values[1] - Complex(-1, -2)), 1e-14);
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
