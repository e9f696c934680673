#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"
#include "control/controllability/brunovsky.hpp"
#include "control/controllability/hautus.hpp"
#include "control/controllability/reachable_set.hpp"
#include "matchers.hpp"

namespace saddlepoint::control {
namespace {

using test::isNear;
using test::mat;
using test::vec;

/// Mostly zeros, so that every kind of degeneracy turns up.
Matrix sparseIntegers(Random& random, Index rows, Index cols) {
  Matrix M(rows, cols);
  for (Index k = 0; k < M.size(); ++k) M(k) = random.uniform() < 0.55 ? 0 : static_cast<double>(random.integer(-3, 3));
  return M;
}

System smallSystem(Random& random) {
  const Index n = random.integer(1, 5);
  const Matrix A = sparseIntegers(random, n, n);
  return {A, sparseIntegers(random, n, random.integer(1, 3))};
}

TEST(Controllability, KalmanHautusAndStaircaseAgree) {
  Random random(1);
  for (int trial = 0; trial < 300; ++trial) {
    SCOPED_TRACE(trial);
    const System system = smallSystem(random);
    const Index n = system.A.rows();
    const Controllability exact = analyseControllability(system);
    ASSERT_TRUE(exact.exact);
    EXPECT_EQ(exact.rank(), singularValues(kalmanMatrix(system)).rank(1e-10));
    EXPECT_LE(maxAbs(product(exact.witnesses, kalmanMatrix(system))), 1e-9);
    EXPECT_TRUE(isNear(product(exact.witnesses, system.A), product(exact.hidden, exact.witnesses), 1e-10));
    EXPECT_LE(kalmanDecomposition(system, exact).residual, 1e-12);

    const std::vector<HautusMode> modes = hautusTest(system);
    EXPECT_EQ(std::all_of(modes.begin(), modes.end(), [&](const HautusMode& m) { return m.rank == n; }),
              exact.controllable());

    const Matrix U = singularValues(test::randomMatrix(random, n, n)).U;
    const Controllability turned = staircaseTest({timesTranspose(product(U, system.A), U), product(U, system.B)});
    EXPECT_EQ(turned.indices(), exact.indices());
    EXPECT_EQ(turned.uncontrollable.stable, exact.uncontrollable.stable);
  }
}

TEST(Controllability, IsExactWhereFloatingPointRankFails) {
  System system{Vector::LinSpaced(30, 1, 30).asDiagonal(), Matrix::Ones(30, 1)};
  EXPECT_TRUE(analyseControllability(system).controllable());
  system.A(29, 29) = 7;
  const Controllability structure = analyseControllability(system);
  EXPECT_TRUE(structure.exact);
  EXPECT_EQ(structure.uncontrollable.modes, std::vector<Complex>{7});
}

TEST(Controllability, SurvivesAMultipleOfThePrime) {
  EXPECT_TRUE(analyseControllability({mat({{0, 2147483647}, {0, 0}}), mat({{0}, {1}})}).controllable());
}

TEST(Spectrum, DecidesTheBoundaryAndKeepsRepeatedModesTogether) {
  // (s + 0.1)(s² + 0.3), (s + 1)³, and a rotation.
  EXPECT_FALSE(openLoopSpectrum({mat({{0, 1, 0}, {0, 0, 1}, {-0.03, -0.3, -0.1}})}).stable);
  EXPECT_TRUE(openLoopSpectrum({mat({{0, 1, 0}, {0, 0, 1}, {-0.0299999999999, -0.3, -0.1}})}).stable);
  EXPECT_EQ(openLoopSpectrum({mat({{0, 1, 0}, {0, 0, 1}, {-1, -3, -3}})}).modes, std::vector<Complex>(3, -1));
  EXPECT_FALSE(openLoopSpectrum({mat({{0.6, 0.8}, {-0.8, 0.6}}), {}, Time::Discrete}).stable);
  EXPECT_FALSE(openLoopSpectrum({mat({{-1}}), {}, Time::Discrete}).stable);
}

TEST(Spectrum, RouthAgreesWithEigenvalues) {
  Random random(2);
  for (int trial = 0; trial < 200; ++trial) {
    const Index n = random.integer(1, 6);
    const Matrix A = (sparseIntegers(random, n, n) - 2 * Matrix::Identity(n, n)) / 4;
    for (const Time time : {Time::Continuous, Time::Discrete}) {
      EXPECT_EQ(openLoopSpectrum({A, {}, time}).stable, stabilityMargin(eigenvalues(A), time) > 1e-7) << trial;
    }
  }
}

TEST(Brunovsky, GivesChainsOfTheControllabilityIndices) {
  Random random(3);
  for (int trial = 0; trial < 300; ++trial) {
    SCOPED_TRACE(trial);
    const System system = smallSystem(random);
    const Controllability structure = analyseControllability(system);
    const BrunovskyForm form = brunovskyForm(system, structure);
    ASSERT_EQ(form.status, structure.controllable() ? Status::Solved : Status::NoSolution);
    if (!structure.controllable()) continue;
    EXPECT_TRUE(isNear(product(form.T, system.A - product(system.B, form.K)), product(form.A, form.T), 1e-9));
    EXPECT_TRUE(isNear(product(form.T, product(system.B, form.G)), form.B, 1e-9));
    EXPECT_TRUE(isNear(product(form.T, system.A), product(form.companionA, form.T), 1e-9));
    EXPECT_EQ(singularValues(form.G).rank(), system.B.cols());
    EXPECT_EQ(analyseControllability({form.A, form.B}).indices(), structure.indices());
  }
}

TEST(ReachableSet, MatchesTheDoubleIntegratorsLens) {
  const ReachableSet set = reachableSet({mat({{0, 1}, {0, 0}}), mat({{0}, {1}})}, vec({1}), 1);
  // ∫₀¹ |s − 1/3| ds.
  EXPECT_NEAR(set.farthestPoint(vec({3, -1})).dot(vec({1, -1.0 / 3})), 5.0 / 18, 1e-6);
  const Matrix V = set.polygon(0, 1);
  double area = 0;
  for (Index k = 0; k < V.rows(); ++k) {
    const Index next = (k + 1) % V.rows();
    area += (V(k, 0) * V(next, 1) - V(next, 0) * V(k, 1)) / 2;
  }
  EXPECT_NEAR(area, 2.0 / 3, 1e-4);
}

}  // namespace
}  // namespace saddlepoint::control
