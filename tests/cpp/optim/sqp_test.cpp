#include "optim/nonlinear/polyhedron.hpp"
#include "programs.hpp"

namespace saddlepoint::optim {
namespace {

using test::isNear;
using test::minimizeText;
using test::vec;

void expectMinimiser(const std::string& objective, const Names& constraints, const Vector& start, const Vector& x,
                     double accuracy = 1e-12) {
  for (const char* scale : {"1", "5 + 1e-6", "1e6"}) {
    const MinimizeResult result = minimizeText(concat({scale, " * (", objective, ")"}), constraints, start);
    EXPECT_EQ(result.status, Status::Solved) << scale << " * " << objective;
    EXPECT_TRUE(isNear(result.x, x, accuracy)) << scale << " * " << objective;
  }
}

// Problems 6, 15, 26, 27, 35, 46, 65 and 71 of Hock and Schittkowski, as public test suites state them.
TEST(Sqp, SolvesClassicProblems) {
  expectMinimiser("(1 - x)^2", {"10(y - x^2) = 0"}, vec({-1.2, 1}), vec({1, 1}));
  expectMinimiser("100(y - x^2)^2 + (1 - x)^2", {"x y >= 1", "x + y^2 >= 0", "x <= 0.5"}, vec({-2, 1}), vec({0.5, 2}));
  expectMinimiser("(x - y)^2 + (y - z)^4", {"(1 + y^2)x + z^4 = 3"}, vec({-2.6, 2, 2}), vec({1, 1, 1}), 1e-4);
  expectMinimiser("0.01(x - 1)^2 + (y - x^2)^2", {"x + z^2 = -1"}, vec({2, 2, 2}), vec({-1, 1, 0}));
  expectMinimiser("9 - 8x - 6y - 4z + 2x^2 + 2y^2 + z^2 + 2x y + 2x z",
                  {"x + y + 2z <= 3", "x >= 0", "y >= 0", "z >= 0"}, vec({0.5, 0.5, 0.5}),
                  vec({4.0 / 3, 7.0 / 9, 4.0 / 9}));
  expectMinimiser("(x - y)^2 + (z - 1)^2 + (w - 1)^4 + (v - 1)^6", {"x^2 w + sin(w - v) = 1", "y + z^4 w^2 = 2"},
                  vec({std::sqrt(0.5), 1.75, 0.5, 2, 2}), Vector::Ones(5), 1e-3);
  expectMinimiser("(x - y)^2 + (x + y - 10)^2/9 + (z - 5)^2",
                  {"x^2 + y^2 + z^2 <= 48", "x >= -4.5", "x <= 4.5", "y >= -4.5", "y <= 4.5", "z >= -5", "z <= 5"},
                  vec({-5, 5, 0}), vec({3.650462, 3.650462, 4.620417}), 1e-6);
  expectMinimiser("x w (x + y + z) + z",
                  {"x y z w >= 25", "x^2 + y^2 + z^2 + w^2 = 40", "x >= 1", "y >= 1", "z >= 1", "w >= 1", "x <= 5",
                   "y <= 5", "z <= 5", "w <= 5"},
                  vec({1, 5, 5, 1}), vec({1, 4.74299963, 3.82114998, 1.37940829}), 1e-7);
}

TEST(Sqp, TidyProblemsGetExactZeros) {
  const MinimizeResult result = minimizeText("exp(x + y^2) + y + x^2", {"-x - y <= 0", "x >= -2"}, vec({1, 1}));
  EXPECT_TRUE(isNear(result.x, vec({0, 0}), 0));
  EXPECT_NEAR(result.multipliers[0], 1, 1e-14);
  EXPECT_EQ(result.multipliers[1], 0);
}

TEST(Sqp, CopesWithAwkwardStarts) {
  expectMinimiser("x + y", {"x^2 + y^2 = 2"}, vec({0, 0}), vec({-1, -1}));
  expectMinimiser("x + y", {"x^2 + y^2 = 2"}, vec({1, 1}), vec({-1, -1}));
  expectMinimiser("-x y z", {"x >= 0", "y >= 0", "z >= 0", "x + y + z <= 3"}, vec({0, 0, 0}), vec({1, 1, 1}));
  expectMinimiser("x log(x) + y log(y)", {"x + y = 1", "x >= 0", "y >= 0"}, vec({0, 0}), vec({0.5, 0.5}));
  expectMinimiser("x log(x)", {"x <= 1"}, vec({1e-15}), vec({std::exp(-1.0)}));
  expectMinimiser("-log(x) - log(y)", {"x + 2y <= 4"}, vec({-3, -1}), vec({2, 1}));
  expectMinimiser("x", {"x^2 - y = 1", "x - z = 0.5", "y >= 0", "z >= 0"}, vec({-2, 1, 1}), vec({1, 0, 0.5}));
  expectMinimiser("(x - 1)^2 + (y - 1)^2", {"x y = 0"}, vec({2, 0}), vec({1, 0}));
  EXPECT_EQ(test::rejectedField([] { minimizeText("log(-1 - x^2)", {"x >= 0"}, vec({0})); }), "start");
}

TEST(Sqp, CopesWithDependentConstraints) {
  expectMinimiser("x^2 + y^2", {"x + y = 1", "2x + 2y = 2", "x + y >= 1"}, vec({5, 1}), vec({0.5, 0.5}));
  expectMinimiser("x + y", {"x^2 + y^2 = 2", "3x^2 + 3y^2 = 6"}, vec({5, 1}), vec({-1, -1}));
  expectMinimiser("x", {"x^2 + y^2 = 2", "x = y", "x^3 = 1"}, vec({3, 2}), vec({1, 1}));
}

TEST(Sqp, InventsNoMultipliers) {
  const auto expectNone = [](const char* objective, const Names& constraints, const Vector& x) {
    const MinimizeResult result = minimizeText(objective, constraints, Vector::Constant(x.size(), 2));
    EXPECT_EQ(result.status, Status::Inaccurate) << constraints[0];
    EXPECT_TRUE(isNear(result.x, x, 1e-5)) << constraints[0];
  };
  expectNone("x", {"x^2 <= 0"}, vec({0}));
  expectNone("x", {"x^2 - 2x + 1 <= 0"}, vec({1}));
  expectNone("x + 1000(y - 1)^2", {"x^2 <= 0"}, vec({0, 1}));
  expectNone("sqrt(x)", {"x >= 0"}, vec({0}));
  expectNone("y", {"(x - 1)^2 + y^2 <= 1", "(x + 1)^2 + y^2 <= 1"}, vec({0, 0}));
  expectNone("(x - 2)^2 + y^2", {"(1 - x)^3 >= y", "x >= 0", "y >= 0"}, vec({1, 0}));
}

TEST(Sqp, NamesProblemsWithoutASolution) {
  const auto statusOf = [](const char* objective, const Names& constraints) {
    return minimizeText(objective, constraints, vec({1, 1})).status;
  };
  EXPECT_EQ(statusOf("x", {"x - y >= 1", "x - y <= 0"}), Status::Infeasible);
  EXPECT_EQ(statusOf("x", {"x^2 + y^2 <= 1", "x + y >= 3"}), Status::Infeasible);
  EXPECT_EQ(statusOf("y", {"x^2 + 1 <= 0"}), Status::Infeasible);
  EXPECT_EQ(statusOf("x^2", {"exp(x) <= 0"}), Status::Infeasible);
  EXPECT_EQ(statusOf("-x - y", {"x - y <= 1", "y >= 0"}), Status::Unbounded);
  EXPECT_EQ(statusOf("-x", {"y = x^2"}), Status::Unbounded);
  EXPECT_EQ(statusOf("exp(x) + y", {"y >= 1"}), Status::Diverged);
  EXPECT_EQ(statusOf("x", {"x y >= 1", "x >= 0"}), Status::Diverged);
}

TEST(NearestPoint, SatisfiesItsKktConditions) {
  Random random(5);
  for (int round = 0; round < 100; ++round) {
    const Matrix A = test::randomMatrix(random, 9, 4);
    const Vector inside = test::randomMatrix(random, 4, 1);
    Vector slack = test::randomMatrix(random, 9, 1).cwiseMax(0);
    slack[0] = 0;
    Polyhedron set{A, -product(A, inside) - slack, std::vector<bool>(9), Vector::Constant(9, 1e-15)};
    set.isEquality[0] = true;
    const Vector target = 5 * test::randomMatrix(random, 4, 1);
    const std::optional<NearestPoint> nearest = nearestPoint(set, target);
    ASSERT_TRUE(nearest);
    const Vector values = set.c + product(A, nearest->z);
    EXPECT_TRUE(isNear(nearest->z + transposeTimes(A, nearest->multipliers), target, 1e-10));
    EXPECT_LE(std::max(values.maxCoeff(), -values[0]), 1e-11);
    EXPECT_GE(nearest->multipliers.tail(8).minCoeff(), 0);
    EXPECT_LE(maxAbs(values.cwiseProduct(nearest->multipliers)), 1e-9);
  }
}

}  // namespace
}  // namespace saddlepoint::optim
