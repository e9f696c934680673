#include "expr/function.hpp"

#include "expr/algebra.hpp"
#include "expr/grid.hpp"
#include "expr/print.hpp"
#include "formulas.hpp"
#include "matchers.hpp"

namespace saddlepoint::expr {
namespace {

using test::formula;
using test::kXY;
using test::valueAt;
using test::vec;

/// The central difference of g at 0, or NaN where a kink, a pole or the edge of the domain spoils it.
template <typename G>
double centralDifference(G g) {
  constexpr double h = 1e-6;
  const double forward = (g(h) - g(0)) / h;
  const double backward = (g(0) - g(-h)) / h;
  return std::abs(forward - backward) < 1e-4 * (1 + std::abs(forward)) ? (forward + backward) / 2 : std::nan("");
}

TEST(Function, DerivativesMatchFiniteDifferences) {
  constexpr int kFormulas = 1500;
  int compared = 0;
  test::forRandomFormulas(3, kFormulas, [&](const Expression& e, double x, double y) {
    const Function f(e, kXY);
    const Vector at = vec({x, y});
    EXPECT_NEAR(f(at), valueAt(e, x, y), 1e-9) << toText(e);
    for (int i = 0; i < 2; ++i) {
      const Expression slope = derivative(e, kXY[i]);
      const double first = centralDifference([&](double t) { return valueAt(e, x + (1 - i) * t, y + i * t); });
      const double second = centralDifference([&](double t) { return valueAt(slope, x + t, y); });
      if (std::isnan(first + second)) continue;
      ++compared;
      EXPECT_NEAR(f.gradient(at)[i], first, 1e-5 * (1 + std::abs(first))) << toText(e);
      EXPECT_NEAR(valueAt(slope, x, y), first, 1e-5 * (1 + std::abs(first))) << toText(e);
      EXPECT_NEAR(f.hessian(at)(i, 0), second, 1e-5 * (1 + std::abs(second))) << toText(e);
      EXPECT_NEAR(valueAt(derivative(slope, "x"), x, y), second, 1e-5 * (1 + std::abs(second))) << toText(e);
    }
  });
  EXPECT_GT(compared, 0.95 * 2 * kFormulas);
}

TEST(Function, HasDerivativesWhereALogarithmOfTheBaseDoesNot) {
  const Function f(formula("x^2 + y^3 + x^1"), kXY);
  EXPECT_TRUE(test::isNear(f.gradient(vec({0, -1})), vec({1, 3}), 0));
  EXPECT_TRUE(test::isNear(f.hessian(vec({0, -1})), test::mat({{2, 0}, {0, -6}}), 0));
}

TEST(Function, IgnoresTheBranchNotTaken) {
  const Function f(formula("sqrt(x) if x > 0 else x y"), kXY);
  EXPECT_TRUE(test::isNear(f.gradient(vec({-1, 2})), vec({2, -1}), 0));
}

TEST(Function, MagnitudeSeesThroughCancellationAndScales) {
  const double size = Function(formula("x - y"), kXY).magnitude(vec({5, 5}));
  EXPECT_GE(size, 10);
  EXPECT_NEAR(Function(formula("1e6 (x - y)"), kXY).magnitude(vec({5, 5})), 1e6 * size, 1e-3);
}

TEST(Grid, EqualsPointwiseEvaluation) {
  // Wider than one stretch of lanes.
  const std::vector<GridAxis> axes{{-1.31, 2.17, 261}, {0.43, 1.9, 3}};
  test::forRandomFormulas(4, 150, [&](const Expression& e, double, double) {
    const std::vector<double> values = sampleGrid(Tape(e, kXY), axes);
    ASSERT_EQ(values.size(), 261U * 3);
    for (int k = 0; k < 261 * 3; ++k) {
      const double x = axes[0][k % 261];
      const double y = axes[1][k / 261];
      EXPECT_EQ(std::isnan(values[k]), std::isnan(valueAt(e, x, y))) << toText(e);
      if (!test::isTameAt(e, x, y)) continue;
      ASSERT_NEAR(values[k], valueAt(e, x, y), 1e-8) << toText(e);
    }
  });
}

}  // namespace
}  // namespace saddlepoint::expr
