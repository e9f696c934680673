#include "optim/penalty/elimination.hpp"
#include "optim/penalty/penalty_path.hpp"
#include "programs.hpp"

namespace saddlepoint::test {
namespace {

using optim::PenaltyMethod;

/// x* = (1, 1), p* = −2, λ* = (1/4, 1/2, 0).
optim::NonlinearProgram cutEllipse() {
  return programFromText(2, "-x - y", {"x^2 + 2y^2 <= 3", "x <= 1", "y >= -1"});
}

TEST(Barrier, TheGapIsTheNumberOfInequalitiesTimesEpsilon) {
  const auto path = followPenaltyPath(cutEllipse(), PenaltyMethod::Barrier, vec({10, 1, 0.1, 1e-3, 1e-6}), vec({0, 0}));
  for (const optim::PathPoint& point : path) {
    ASSERT_EQ(point.status, Status::Solved);
    // The dual function, by minimising the separable Lagrangian.
    const double a = point.multipliers[0], b = point.multipliers[1], c = point.multipliers[2];
    const double dual = -(1 - b) * (1 - b) / (4 * a) - (1 + c) * (1 + c) / (8 * a) - 3 * a - b - c;
    EXPECT_NEAR(point.objective - dual, 3 * point.epsilon, 1e-8);
    EXPECT_NEAR(point.lagrangian, dual, 1e-8);
    EXPECT_EQ(point.violation, 0);
  }
  EXPECT_TRUE(isNear(path.back().multipliers, vec({0.25, 0.5, 0}), 1e-5));
}

TEST(Barrier, PhaseOneTellsTheThreeCasesApart) {
  const auto first = [](const std::string& bound) {
    return optim::phaseOne(programFromText(1, "x", {"x >= 1", bound}), vec({7}));
  };
  EXPECT_EQ(first("x <= 2").status, Status::Solved);
  EXPECT_NEAR(first("x <= 2").s, -0.5, 1e-9);
  EXPECT_EQ(first("x <= 1").status, Status::NoSolution);
  EXPECT_EQ(first("x <= 0").status, Status::Infeasible);
}

TEST(Penalty, TheQuadraticPathClimbsToTheOptimumFromOutside) {
  const auto path = followPenaltyPath(cutEllipse(), PenaltyMethod::Quadratic, vec({1, 0.1, 1e-3, 1e-6}), vec({0, 0}));
  double last = -kInfinity;
  for (const optim::PathPoint& point : path) {
    ASSERT_EQ(point.status, Status::Solved);
    EXPECT_GT(point.violation, 0);
    EXPECT_GT(point.penalized, last);
    EXPECT_LT(point.penalized, -2);
    last = point.penalized;
  }
  EXPECT_TRUE(isNear(path.back().multipliers, vec({0.25, 0.5, 0}), 1e-5));
}

TEST(Penalty, TheExactOneIsExactBelowItsThresholdOnly) {
  const auto path = followPenaltyPath(cutEllipse(), PenaltyMethod::Exact, vec({2.02, 1.98, 0.01}), vec({0, 0}));
  EXPECT_GT(path[0].violation, 1e-3);
  for (const int k : {1, 2}) {
    EXPECT_TRUE(isNear(path[k].x, vec({1, 1}), 1e-9));
    EXPECT_TRUE(isNear(path[k].multipliers, vec({0.25, 0.5, 0}), 1e-9));
  }
}

TEST(Penalty, EveryMethodEstimatesTheSignedMultiplierOfAnEquality) {
  const auto program = programFromText(2, "x^2 + y^2", {"x + y = 4", "x <= 1"});
  const optim::PhaseOne first = optim::phaseOne(program, vec({0, 0}));
  for (const auto method : {PenaltyMethod::Quadratic, PenaltyMethod::Exact, PenaltyMethod::Barrier}) {
    const auto last = followPenaltyPath(program, method, vec({1, 1e-2, 1e-4, 1e-6}), first.x).back();
    EXPECT_EQ(last.status, Status::Solved);
    EXPECT_TRUE(isNear(last.multipliers, vec({-6, 4}), 1e-3));
  }
}

TEST(Elimination, AgreesWithSolvingTheWholeProblem) {
  const auto program = programFromText(4, "exp(x) + y^2 + z^2 + w^4", {"x + 2y - z = 1", "z >= 1", "y + 3w = 2"});
  const auto elimination = optim::eliminateEqualities(program).value();
  EXPECT_EQ(elimination.free.size(), 2U);
  const auto reduced = optim::solveReduced(program, elimination, Vector::Zero(4));
  const auto whole = optim::minimize(program, Vector::Zero(4));
  EXPECT_TRUE(isNear(reduced.x, whole.x, 1e-8));
  EXPECT_TRUE(isNear(reduced.multipliers, whole.multipliers, 1e-8));
}

TEST(Elimination, DropsDependentRowsAndDetectsContradictions) {
  const auto with = [](const std::string& row) {
    return optim::eliminateEqualities(programFromText(2, "x", {"0.1x + 0.3y = 0.7", row}));
  };
  EXPECT_EQ(with("x + 3y = 7").value().free.size(), 1U);
  EXPECT_FALSE(with("x + 3y = 7.001"));
}

}  // namespace
}  // namespace saddlepoint::test
