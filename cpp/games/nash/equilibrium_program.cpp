#include "games/nash/equilibrium_program.hpp"

#include <algorithm>
#include <cmath>

#include "base/random.hpp"
#include "optim/qp/qp.hpp"

namespace saddlepoint::games {
namespace {

using StrategyPair = std::array<Vector, 2>;

/// An interior-point method leaves this much probability on strategies that are not played.
constexpr double kNegligibleProbability = 1e-7;
constexpr double kIndifferenceTolerance = 1e-6;
constexpr double kSameEquilibrium = 1e-5;
constexpr double kLeastDescent = 1e-10;
/// A linear program counts as (m + n + 40)³.
constexpr double kMostProgramWork = 4e9;

/// A player's costs moved into [0, 1]: the table's entry is offset + scale · cost.
struct UnitCosts {
  Matrix costs;
  double offset, scale;
};
using UnitGame = std::array<UnitCosts, 2>;

UnitCosts unitCosts(const Game& game, int player) {
  const IntegerMatrix& exact = game.costs(player);
  Integer least = exact[0][0];
  Integer most = least;
  for (const IntegerVector& row : exact) {
    least = std::min(least, *std::min_element(row.begin(), row.end()));
    most = std::max(most, *std::max_element(row.begin(), row.end()));
  }
  const Integer range = most == least ? 1 : most - least;
  Matrix costs(game.size(player), game.size(opponentOf(player)));
  for (Index i = 0; i < costs.rows(); ++i) {
    for (Index j = 0; j < costs.cols(); ++j) costs(i, j) = nearestDouble(exact[i][j] - least, range);
  }
  return {costs, toDouble(game.unit(player) * least), toDouble(game.unit(player) * range)};
}

/// The program's objective for the scaled tables.
double unitGap(const UnitGame& game, const StrategyPair& strategies) {
  double gap = 0;
  for (const int player : {0, 1}) {
    const Vector costs = game[player].costs * strategies[opponentOf(player)];
    gap += strategies[player].dot(costs) - costs.minCoeff();
  }
  return gap;
}

ProgramPoint programPoint(const UnitGame& game, const StrategyPair& strategies) {
  ProgramPoint point{strategies};
  for (const int player : {0, 1}) {
    const UnitCosts& table = game[player];
    const Vector costs = table.costs * strategies[opponentOf(player)];
    point.values[player] = table.offset + table.scale * costs.minCoeff();
    point.multipliers[player] = std::abs(table.scale) * (costs.array() - costs.minCoeff());
    point.gap += strategies[player].dot(point.multipliers[player]);
  }
  return point;
}

/// Judged pair by pair, so that one huge entry elsewhere in the table cannot hide a regret.
bool isNearlyEquilibrium(const UnitGame& game, const StrategyPair& strategies) {
  for (const int player : {0, 1}) {
    const Matrix& costs = game[player].costs;
    const Vector& other = strategies[opponentOf(player)];
    for (Index played = 0; played < costs.rows(); ++played) {
      for (Index rival = 0; rival < costs.rows() && strategies[player][played] > 0; ++rival) {
        const Vector excess = costs.row(played) - costs.row(rival);
        if (!(excess.dot(other) <= kIndifferenceTolerance * excess.cwiseAbs().dot(other))) return false;
      }
    }
  }
  return true;
}

/// For the first player: min xᵀ(A + B)y − β over x and β, subject to Bᵀx ≥ β1. Empty if the solver fails.
Vector minimiseOver(const UnitGame& game, int player, const Vector& other) {
  const Matrix& theirs = game[opponentOf(player)].costs;
  const Index n = theirs.cols();
  const Index m = theirs.rows();
  const Matrix both = game[player].costs + theirs.transpose();
  Matrix A = Matrix::Zero(m + 1, n + 1);
  A.topLeftCorner(m, n) = theirs;
  A.col(n).head(m).setConstant(-1);
  A.row(m).head(n).setOnes();
  optim::QuadraticProgram program;
  program.P = {n + 1, n + 1};
  program.q = Vector::Constant(n + 1, -1);
  program.q.head(n) = both * other;
  program.A = toTriplets(A);
  program.lower = Vector::Unit(m + 1, m);
  program.upper = Vector::Constant(m + 1, kInfinity);
  program.upper[m] = 1;
  // The costs are not negative, so neither is β.
  program.xLower = Vector::Zero(n + 1);
  const optim::QpResult solution = optim::solveQp(program);
  if (solution.x.size() != n + 1 || !solution.x.allFinite()) return {};
  const Vector own = solution.x.head(n).unaryExpr([](double p) { return p > kNegligibleProbability ? p : 0.0; });
  return own.sum() > 0 ? Vector(own / own.sum()) : Vector();
}

/// Uniform on the simplex.
Vector randomStrategy(Random& random, int size) {
  Vector weights(size);
  for (double& weight : weights) weight = 1e-12 - std::log(1 - random.uniform());
  return weights / weights.sum();
}

ProgramRun descendFrom(const UnitGame& game, StrategyPair strategies, int player, int mostSteps) {
  ProgramRun run{{programPoint(game, strategies)}};
  for (int step = 0; step < mostSteps && !isNearlyEquilibrium(game, strategies); ++step) {
    const double before = unitGap(game, strategies);
    const Vector own = minimiseOver(game, player, strategies[opponentOf(player)]);
    if (own.size() == 0) break;
    strategies[player] = own;
    run.path.push_back(programPoint(game, strategies));
    if (step > 0 && unitGap(game, strategies) > before - kLeastDescent) break;
    player = opponentOf(player);
  }
  return run;
}

/// The index of the point among the equilibria, to which it is added if it is new.
int recordEquilibrium(std::vector<ProgramPoint>& equilibria, const ProgramPoint& point) {
  const auto same = std::find_if(equilibria.begin(), equilibria.end(), [&](const ProgramPoint& known) {
    return maxAbs(known.strategies[0] - point.strategies[0]) <= kSameEquilibrium &&
           maxAbs(known.strategies[1] - point.strategies[1]) <= kSameEquilibrium;
  });
  const auto index = static_cast<int>(same - equilibria.begin());
  if (same == equilibria.end()) equilibria.push_back(point);
  return index;
}

}  // namespace

EquilibriumProgramResult solveEquilibriumProgram(const Game& game, const EquilibriumProgramOptions& options) {
  const UnitGame scaled{unitCosts(game, 0), unitCosts(game, 1)};
  Random random(options.seed);
  EquilibriumProgramResult result;
  auto stepsLeft = static_cast<int>(kMostProgramWork / std::pow(game.size(0) + game.size(1) + 40, 3));
  for (int start = 0; start < options.starts && stepsLeft > 0; ++start) {
    const StrategyPair strategies{randomStrategy(random, game.size(0)), randomStrategy(random, game.size(1))};
    ProgramRun run = descendFrom(scaled, strategies, start % 2, std::min(2 * options.maxIterations, stepsLeft));
    stepsLeft -= static_cast<int>(run.path.size());
    const ProgramPoint& end = run.path.back();
    if (isNearlyEquilibrium(scaled, end.strategies)) run.equilibrium = recordEquilibrium(result.equilibria, end);
    result.runs.push_back(std::move(run));
  }
  const bool finished = static_cast<int>(result.runs.size()) == options.starts;
  result.status = finished && !result.equilibria.empty() ? Status::Solved : Status::Limit;
  return result;
}

}  // namespace saddlepoint::games
