#include "optim/qp/qp.hpp"

#include <gtest/gtest.h>

#include <array>
#include <cmath>

#include "matchers.hpp"
#include "optim/qp/attempt.hpp"
#include "optim/qp/presolve.hpp"
#include "optim/qp/residuals.hpp"

namespace saddlepoint::optim {
namespace {

using test::isNear;
using test::mat;
using test::vec;

QuadraticProgram textbookLp() {
  return {.q = vec({-3, -5}),
          .A = toTriplets(mat({{1, 0}, {0, 2}, {3, 2}})),
          .upper = vec({4, 12, 18}),
          .xLower = vec({0, 0})};
}

/// Bounds that `value` satisfies, of a kind drawn at random, and a multiplier that suits them: often zero even where
/// the bound is active.
double plantBounds(Random& random, double value, double& lower, double& upper) {
  const auto size = static_cast<double>(random.integer(0, 2));
  const auto kind = random.integer(0, 4);
  lower = std::array{value, value, -kInfinity, value - 1, -kInfinity}[kind];
  upper = std::array{value, kInfinity, value, value + 2, kInfinity}[kind];
  return std::array{size - 1, -size, size, 0.0, 0.0}[kind];
}

Matrix smallIntegers(Random& random, Index rows, Index cols, double density = 1) {
  Matrix M = Matrix::Zero(rows, cols);
  for (Index k = 0; k < M.size(); ++k) {
    if (density == 1 || random.uniform() < density) M(k) = static_cast<double>(random.integer(-2, 2));
  }
  return M;
}

struct PlantedQp {
  QuadraticProgram program;
  double objective;
};

/// Built backwards from a KKT point. Singular P, dependent rows and degenerate vertices are all common.
PlantedQp plantQp(Random& random, Index n, Index m, double density = 1) {
  const Matrix root = smallIntegers(random, random.integer(0, n), n, density * density);
  const Matrix P = transposeTimes(root, root);
  const Matrix A = smallIntegers(random, m, n, density);
  const Vector x = smallIntegers(random, n, 1);
  const Vector Px = product(P, x);
  QuadraticProgram p{toTriplets(P), -Px, 0, toTriplets(A), Vector(m), Vector(m), Vector(n), Vector(n)};
  for (Index i = 0; i < m; ++i) p.q -= plantBounds(random, A.row(i).dot(x), p.lower[i], p.upper[i]) * A.row(i);
  for (Index j = 0; j < n; ++j) p.q[j] -= plantBounds(random, x[j], p.xLower[j], p.xUpper[j]);
  return {p, x.dot(Px) / 2 + x.dot(p.q)};
}

void rescaleQp(QuadraticProgram& p, double objective, const Vector& rows) {
  p.q *= objective;
  for (Triplets::Entry& entry : p.P.entries) entry.value *= objective;
  for (Triplets::Entry& entry : p.A.entries) entry.value *= rows[entry.row];
  for (Index i = 0; i < p.lower.size(); ++i) p.lower[i] *= rows[i];
  for (Index i = 0; i < p.upper.size(); ++i) p.upper[i] *= rows[i];
}

TEST(Qp, GivesAVertexAndItsPricesToRoundingError) {
  const QpResult result = solveQp(textbookLp());
  ASSERT_EQ(result.status, Status::Solved);
  EXPECT_TRUE(isNear(result.x, vec({2, 6}), 1e-14));
  EXPECT_TRUE(isNear(result.y, vec({0, 1.5, 1}), 1e-14));
  EXPECT_EQ(result.y[0], 0);
  EXPECT_EQ(maxAbs(result.z), 0);
}

TEST(Qp, IsExactWhereAnActiveBoundHasAZeroMultiplier) {
  const QpResult result = solveQp({.P = toTriplets(mat({{2, 0}, {0, 2}})),
                                   .q = vec({-2, 0}),
                                   .A = toTriplets(mat({{1, 1}})),
                                   .upper = vec({1}),
                                   .xLower = vec({0, 0})});
  EXPECT_TRUE(isNear(result.x, vec({1, 0}), 1e-14));
  EXPECT_EQ(maxAbs(result.y) + maxAbs(result.z), 0);
}

TEST(Qp, FindsPlantedOptima) {
  Random random(3);
  for (int trial = 0; trial < 500; ++trial) {
    const PlantedQp planted = plantQp(random, 1 + trial % 6, trial % 7);
    const QpResult result = solveQp(planted.program);
    ASSERT_EQ(result.status, Status::Solved) << trial;
    EXPECT_NEAR(result.objective, planted.objective, 1e-11) << trial;
  }
}

TEST(Qp, FindsPlantedOptimaWhateverTheScaleOfObjectiveAndRows) {
  Random random(4);
  for (int trial = 0; trial < 60; ++trial) {
    PlantedQp planted = plantQp(random, 2 + trial % 30, 1 + trial % 23);
    const double scale = trial % 2 == 0 ? 1e6 : 1e-6;
    Vector rows(planted.program.A.rows);
    for (double& factor : rows) factor = std::pow(10.0, random.integer(-6, 6));
    rescaleQp(planted.program, scale, rows);
    const QpResult result = solveQp(planted.program);
    ASSERT_EQ(result.status, Status::Solved) << trial;
    EXPECT_NEAR(result.objective / scale, planted.objective, 1e-8) << trial;
  }
}

/// The model that is left, solved on its own, and restored.
qp::Point solveThroughPresolve(const qp::Presolve& presolve) {
  const qp::Reduction reduction(presolve.model(), qp::Scaling::Ruiz);
  qp::Budget budget{100};
  const qp::Strategy plain{qp::Scaling::Ruiz, qp::Precision::Doubled, qp::StepRule::Common, 20};
  return presolve.restore(qp::attempt(reduction, plain, 1e-11, budget, nullptr).best.point);
}

TEST(QpPresolve, RestoresAKktPointOfTheWholeModel) {
  Random random(5);
  int given = 0, left = 0;
  for (int trial = 0; trial < 300; ++trial) {
    const qp::Model model = qp::toModel(plantQp(random, 12, 10, 0.25).program);
    const qp::Presolve presolve(model, 10);
    ASSERT_FALSE(presolve.contradiction()) << trial;
    given += model.size();
    left += presolve.model().size();
    EXPECT_LT(qp::residualsAt(model, {Vector::Ones(model.size())}, solveThroughPresolve(presolve)).worst(), 1e-9)
        << trial;
  }
  EXPECT_LT(left, given / 2);
}

TEST(QpPresolve, TracesAContradictionBackThroughItsReductions) {
  // The first row forces x₀ = x₁ = 0, so the second says x₂ ≥ 1, which the third forbids.
  const qp::Model model = qp::toModel({.q = vec({1, 1, 1, -1}),
                                       .A = toTriplets(mat({{1, 1, 0, 0}, {-2, 0, -1, 0}, {0, 0, 2, 1}})),
                                       .upper = vec({0, -1, 1}),
                                       .xLower = Vector::Zero(4)});
  const std::optional<Vector> proof = qp::Presolve(model, 10).contradiction();
  ASSERT_TRUE(proof);
  EXPECT_TRUE(isNear(*proof, vec({0, -4, 0, -1, 4, 2, 1}), 0));
}

TEST(Qp, FindsLargeSparseOptima) {
  Random random(6);
  for (int trial = 0; trial < 40; ++trial) {
    const PlantedQp planted = plantQp(random, 120, 90, 0.02 + 0.002 * trial);
    const QpResult result = solveQp(planted.program);
    ASSERT_EQ(result.status, Status::Solved) << trial;
    EXPECT_NEAR(result.objective, planted.objective, 1e-7) << trial;
  }
}

TEST(Qp, ProvesANarrowInfeasibilityAtAnyScale) {
  for (const double scale : {1e-6, 1.0, 1e6}) {
    QuadraticProgram program = textbookLp();
    program.A = toTriplets(mat({{1, 0}, {0, 2}, {3, 2}, {-3, -5}}));
    program.upper = vec({4, 12, 18, -36.0001});
    rescaleQp(program, 1 / scale, Vector::Constant(4, scale));
    const QpResult result = solveQp(program);
    ASSERT_EQ(result.status, Status::Infeasible);
    const auto& [y, z, ray] = result.certificate;
    Vector balance = z;
    for (const Triplets::Entry& entry : program.A.entries) balance[entry.col] += entry.value * y[entry.row];
    EXPECT_LT(maxAbs(balance), 1e-9 * scale);
    EXPECT_GE(y.minCoeff(), 0);
    EXPECT_LE(z.maxCoeff(), 0);
    EXPECT_LT(y.dot(program.upper), 0);
  }
}

TEST(Qp, GivesAFeasiblePointAndARayWhenUnbounded) {
  // (x₁ − x₂)²/2 − x₁ falls only along (1, 1).
  const QpResult result = solveQp(
      {.P = toTriplets(mat({{1, -1}, {-1, 1}})), .q = vec({-1, 0}), .A = toTriplets(mat({{1, 1}})), .lower = vec({3})});
  ASSERT_EQ(result.status, Status::Unbounded);
  EXPECT_TRUE(isNear(result.certificate.ray, vec({1, 1}), 1e-9));
  EXPECT_GE(result.x.sum(), 3 - 1e-9);
}

TEST(Qp, IsInfeasibleRatherThanUnboundedWhenBothCertificatesExist) {
  const QuadraticProgram program{.q = vec({-1, -1}), .A = toTriplets(mat({{1, -1}, {-1, 1}})), .upper = vec({-1, -1})};
  EXPECT_EQ(solveQp(program).status, Status::Infeasible);
}

TEST(Qp, DoesNotMistakeADistantSolutionForNone) {
  const QpResult flat = solveQp({.P = toTriplets(mat({{1, 0}, {0, 1e-12}})), .q = vec({1, 1})});
  ASSERT_EQ(flat.status, Status::Solved);
  EXPECT_NEAR(flat.x[1], -1e12, 1e3);

  const QpResult wedge = solveQp({.q = vec({1, 0}),
                                  .A = toTriplets(mat({{1 + 1e-7, 1}, {1, 1}})),
                                  .lower = vec({1, -kInfinity}),
                                  .upper = vec({kInfinity, 0})});
  ASSERT_EQ(wedge.status, Status::Solved);
  EXPECT_NEAR(wedge.x[0], 1e7, 10);
}

TEST(Qp, TakesRoundingErrorInTheDataForZero) {
  const QpResult result = solveQp({.q = vec({1, -1}),
                                   .A = toTriplets(mat({{1, 0}, {1e-18, 1}, {0, 0}})),
                                   .upper = vec({-1e-16, 5, -1e-17}),
                                   .xLower = vec({0, 1e-16})});
  ASSERT_EQ(result.status, Status::Solved);
  EXPECT_TRUE(isNear(result.x, vec({0, 5}), 1e-13));
}

TEST(Qp, IsNotDisturbedByHugeBounds) {
  QuadraticProgram program = textbookLp();
  program.xUpper = vec({1e12, 1e30});
  EXPECT_TRUE(isNear(solveQp(program).x, vec({2, 6}), 1e-13));
}

TEST(Qp, SolvesTheKleeMintyCube) {
  const int n = 12;
  QuadraticProgram cube{.q = Vector(n), .A = {n, n}, .upper = Vector(n), .xLower = Vector::Zero(n)};
  for (int i = 0; i < n; ++i) {
    cube.q[i] = -std::pow(2, n - 1 - i);
    cube.upper[i] = std::pow(5, i + 1);
    for (int j = 0; j <= i; ++j) cube.A.entries.push_back({i, j, j == i ? 1 : std::pow(2, i - j + 1)});
  }
  EXPECT_DOUBLE_EQ(solveQp(cube).objective, -std::pow(5, n));
}

TEST(Qp, FitsALongConvexSequenceToAConcaveOne) {
  // The best fit is the least-squares line, here the mean. Every row is active, with multipliers of order n².
  const int n = 1001;
  QuadraticProgram fit{.P = {n, n}, .q = Vector(n), .A = {n - 2, n}, .lower = Vector::Zero(n - 2)};
  for (int j = 0; j < n; ++j) {
    fit.P.entries.push_back({j, j, 1});
    fit.q[j] = std::pow(j / 500.0 - 1, 2);
    if (j < n - 2) fit.A.entries.insert(fit.A.entries.end(), {{j, j, 1}, {j, j + 1, -2}, {j, j + 2, 1}});
  }
  const QpResult result = solveQp(fit);
  ASSERT_EQ(result.status, Status::Solved);
  EXPECT_TRUE(isNear(result.x, Vector::Constant(n, -fit.q.mean()), 1e-7));
}

TEST(QpResiduals, PricesShowErrorsThatCancelInTheGap) {
  // min x₀ + x₁ with x₀ ≥ 0 and 10⁻⁷x₁ ≥ 0. At (1, −1), the slack of one pays for the violation of the other.
  const qp::Model model =
      qp::toModel({.q = vec({1, 1}), .A = toTriplets(mat({{1, 0}, {0, 1e-7}})), .lower = vec({0, 0})});
  const qp::Units units{Vector::Ones(4)};
  const qp::Point point{vec({1, -1}), vec({0, 0, -1, -1e7})};
  EXPECT_LT(qp::residualsAt(model, units, point).worst(), 5e-7);
  EXPECT_NEAR(qp::pricedErrors(model, units, point), 1, 1e-12);
}

TEST(Qp, ClaimsNothingForDataThatIsNotFinite) {
  for (const double bad : {std::nan(""), kInfinity}) {
    QuadraticProgram program = textbookLp();
    program.q[0] = bad;
    EXPECT_EQ(solveQp(program).status, Status::Inaccurate);
  }
}

}  // namespace
}  // namespace saddlepoint::optim
