#include <cmath>
#include <vector>

#include "matchers.hpp"
#include "optim/proximal/basis_pursuit.hpp"
#include "optim/proximal/moreau.hpp"
#include "optim/proximal/total_variation.hpp"
#include "optim/qp/qp.hpp"

namespace saddlepoint::optim {
namespace {

using test::isNear;
using test::randomMatrix;
using test::vec;

/// Every type of simple function on ℝ⁴; the quadratic is singular.
std::vector<Simple> simpleCatalogue(Random& random) {
  std::vector<Simple> all;
  for (const Norm norm : {Norm::One, Norm::Two, Norm::Max}) {
    all.push_back(weightedNorm(norm, 0.7));
    all.push_back(ballIndicator(norm, 1.3));
  }
  all.push_back(boxIndicator(vec({-1, 0, -kInfinity, 2}), vec({1, kInfinity, 0.5, 2})));
  all.push_back(simplexIndicator(2));
  const Matrix B = randomMatrix(random, 2, 4);
  all.push_back(convexQuadratic(symmetricEigen(transposeTimes(B, B)), randomMatrix(random, 4, 1)));
  return all;
}

/// Entries from {−1, 0, 1} give ties, repeated columns and zero columns.
Matrix lassoData(Random& random, Index rows, Index cols, bool tied) {
  Matrix A = randomMatrix(random, rows, cols);
  for (Index i = 0; tied && i < A.size(); ++i) A.data()[i] = static_cast<double>(random.integer(-1, 1));
  return A;
}

/// A program in (p, m) ≥ 0, where x = p − m and the cost is weight · Σ(p + m).
QuadraticProgram splitProgram(Index n, double weight) {
  QuadraticProgram program;
  program.q = Vector::Constant(2 * n, weight);
  program.xLower = Vector::Zero(2 * n);
  program.P = toTriplets(Matrix::Zero(2 * n, 2 * n));
  program.A = toTriplets(Matrix::Zero(0, 2 * n));
  return program;
}

Matrix besideItsNegative(const Matrix& A) {
  Matrix both(A.rows(), 2 * A.cols());
  both << A, -A;
  return both;
}

QpResult lassoByQp(const Matrix& A, const Vector& b, double lambda) {
  const Matrix B = besideItsNegative(A);
  QuadraticProgram program = splitProgram(A.cols(), lambda);
  program.P = toTriplets(transposeTimes(B, B));
  program.q -= transposeTimes(B, b);
  program.constant = b.squaredNorm() / 2;
  return solveQp(program);
}

TEST(Prox, MatchesClosedForms) {
  EXPECT_TRUE(isNear(softThreshold(vec({3, -0.5, -2}), 1), vec({2, 0, -1}), 0));
  EXPECT_TRUE(isNear(proxOfNorm(vec({3, 4}), Norm::Two, 1), vec({2.4, 3.2}), 1e-15));
  EXPECT_TRUE(isNear(proxOfNorm(vec({3, -4, 1}), Norm::Max, 3), vec({2, -2, 1}), 1e-15));
  EXPECT_TRUE(isNear(projectOntoSimplex(vec({1, 0.5, -1}), 1), vec({0.75, 0.25, 0}), 1e-15));
  EXPECT_TRUE(isNear(projectOntoSimplex(vec({1e20, 0}), 1), vec({1, 0}), 0));
  EXPECT_TRUE(isNear(projectOntoBall(vec({2, -2}), Norm::One, 0), vec({0, 0}), 0));
}

TEST(Prox, SatisfiesMoreauAndFenchelYoung) {
  Random random(1);
  for (int trial = 0; trial < 50; ++trial) {
    for (const Simple& g : simpleCatalogue(random)) {
      const Vector v = 2 * randomMatrix(random, 4, 1);
      const double t = std::exp(random.normal());
      const MoreauDecomposition split = moreauDecomposition(*g, v, t);
      EXPECT_EQ(split.status, Status::Solved);
      EXPECT_TRUE(isNear(split.x + t * split.y, v, 1e-11));
      EXPECT_NEAR(g->value(split.x) + g->conjugate(split.y), split.x.dot(split.y), 1e-9);
      const Vector z = g->intoDomain(randomMatrix(random, 4, 1));
      EXPECT_GE(g->value(z) + g->conjugate(split.y), z.dot(split.y) - 1e-9);
      EXPECT_GE(g->value(z) + (z - v).squaredNorm() / (2 * t), split.envelope - 1e-9);
      EXPECT_GE(g->value(split.x), g->value(z) + g->subgradient(z).dot(split.x - z) - 1e-9);
    }
  }
}

TEST(ProximalGradient, KeepsWithinTheIstaAndFistaBounds) {
  Random random(2);
  for (int trial = 0; trial < 10; ++trial) {
    const Matrix A = randomMatrix(random, 6, 9);
    const Vector b = randomMatrix(random, 6, 1);
    const Vector start = randomMatrix(random, 9, 1);
    const QpResult qp = lassoByQp(A, b, 0.2);
    const double L = leastSquaresLipschitz(A);
    const double reach = L * (start - qp.x.head(9) + qp.x.tail(9)).squaredNorm();
    for (const ProximalMethod method : {ProximalMethod::Ista, ProximalMethod::Fista}) {
      const ProximalResult run = proximalGradient(leastSquaresTerm(A, b), *weightedNorm(Norm::One, 0.2), start,
                                                  {method, 1 / L, false, 1e-9, 100000, true});
      EXPECT_EQ(run.status, Status::Solved);
      EXPECT_NEAR(run.objective, qp.objective, 1e-8);
      for (int k = 1; k <= run.iterations; ++k) {
        const double bound = method == ProximalMethod::Ista ? reach / (2 * k) : 2 * reach / ((k + 1.0) * (k + 1));
        ASSERT_LE(run.trace[k].objective - qp.objective, bound);
      }
    }
  }
}

TEST(ProximalGradient, SubgradientMethodKeepsWithinItsBound) {
  // ½(x − 1)² + 2|x| is least at 0, with value ½, and its subgradients on [−1, 1] are at most G = 4.
  const ProximalResult run = proximalGradient(leastSquaresTerm(test::mat({{1}}), vec({1})), *weightedNorm(Norm::One, 2),
                                              vec({1}), {ProximalMethod::Subgradient, 0.1, false, 1e-9, 2000, true});
  double steps = 0;
  double squares = 0;
  bool rose = false;
  for (int k = 1; k <= run.iterations; ++k) {
    steps += 0.1 / std::sqrt(k);
    squares += 0.01 / k;
    rose = rose || run.trace[k].objective > run.trace[k - 1].objective;
  }
  EXPECT_EQ(run.status, Status::Limit);
  EXPECT_TRUE(rose);
  EXPECT_LE(run.objective - 0.5, (1 + 16 * squares) / (2 * steps));
}

TEST(LassoPath, AgreesWithTheQpSolver) {
  Random random(3);
  for (int trial = 0; trial < 120; ++trial) {
    const Matrix A = lassoData(random, random.integer(1, 6), random.integer(1, 8), trial % 2 == 0);
    const Vector b = lassoData(random, A.rows(), 1, trial % 2 == 0);
    const LassoPath path = lassoPath(A, b);
    ASSERT_EQ(path.status, Status::Solved) << trial;
    const double lambda = 0.01 + path.knots[0].lambda * random.uniform();
    EXPECT_NEAR(lassoAt(A, b, path, lambda).objective, lassoByQp(A, b, lambda).objective, 1e-7) << trial;
  }
}

TEST(BasisPursuit, AgreesWithTheQpSolver) {
  Random random(4);
  for (int trial = 0; trial < 120; ++trial) {
    const Matrix A = lassoData(random, random.integer(1, 5), random.integer(2, 9), trial % 2 == 0);
    const Vector b = lassoData(random, A.rows(), 1, trial % 2 == 0);
    QuadraticProgram program = splitProgram(A.cols(), 1);
    program.A = toTriplets(besideItsNegative(A));
    program.lower = program.upper = b;
    const QpResult qp = solveQp(program);
    const BasisPursuitResult found = basisPursuit(A, b, lassoPath(A, b));
    ASSERT_EQ(found.status, qp.status) << trial;
    if (qp.status != Status::Solved) continue;
    EXPECT_NEAR(found.objective, qp.objective, 1e-7 * (1 + qp.objective));
    EXPECT_NEAR(b.dot(found.y), qp.objective, 1e-7 * (1 + qp.objective));
  }
}

TEST(TotalVariation, AgreesWithTheQpSolverOnThePrimal) {
  Random random(5);
  const Index n = 12;
  // x = x₁ + the running sum of the jumps, so this is a lasso in the jumps once the mean is removed.
  Matrix stairs(n, n - 1);
  for (Index j = 0; j + 1 < n; ++j) {
    for (Index i = 0; i < n; ++i) stairs(i, j) = (i > j ? 1.0 : 0.0) - static_cast<double>(n - 1 - j) / n;
  }
  for (const double lambda : {0.05, 0.5, 2.0, 50.0}) {
    const Vector b = randomMatrix(random, n, 1);
    const Vector centred = b.array() - b.mean();
    const TotalVariationResult run = denoiseTotalVariation(b, lambda, {ProximalMethod::Fista, 1, true, 1e-12});
    EXPECT_EQ(run.status, Status::Solved);
    EXPECT_NEAR(run.signal.objective, lassoByQp(stairs, centred, lambda).objective, 1e-7);
    EXPECT_LE(run.signal.gap, 1e-8);
    EXPECT_NEAR(run.lambdaMax, maxAbs(transposeTimes(stairs, centred)), 1e-12);
  }
}

}  // namespace
}  // namespace saddlepoint::optim
