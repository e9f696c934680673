#include <algorithm>

#include "api/kind.hpp"
#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "base/progress.hpp"
#include "games/convex/convex_equilibria.hpp"
#include "games/convex/response_iteration.hpp"

namespace saddlepoint::api {
namespace {

constexpr Index kMostReactions = 1000;

Vector readStartingProfile(const Input& problem, const games::ConvexGame& game) {
  const Index size = games::profileSize(game);
  return problem["start"].present() ? readVector(problem["start"], size) : Vector(Vector::Zero(size));
}

Value convexEquilibriumValue(const games::ConvexEquilibrium& equilibrium) {
  const auto slopeValue = [](const std::optional<Matrix>& slope) { return slope ? matrixValue(*slope) : Value(); };
  return Value::Record{{"x", vectorValue(equilibrium.point.x)},
                       {"multipliers", listValue(equilibrium.point.multipliers, vectorValue)},
                       {"costs", listValue(equilibrium.costs)},
                       {"proved", equilibrium.proved},
                       {"slopes", listValue(equilibrium.slopes, slopeValue)},
                       {"gain", equilibrium.gain ? Value(*equilibrium.gain) : Value()}};
}

Value jointCaseValue(const games::JointCase& tried) {
  return Value::Record{{"active", listValue(tried.active, [](const auto& set) { return listValue(set); })},
                       {"kktPoints", listValue(tried.kktPoints, vectorValue)}};
}

Value solveConvexGame(const Input& problem) {
  const games::ConvexGame game = games::readConvexGame(problem);
  const games::ConvexEquilibria result = games::findConvexEquilibria(game, readStartingProfile(problem, game));
  double kkt = 0;
  double regret = 0;
  for (const games::ConvexEquilibrium& equilibrium : result.equilibria) {
    kkt = std::max(kkt, equilibrium.point.residual);
    regret = std::max(regret, equilibrium.regret);
  }
  Value::Record record{{"status", toString(result.status)},
                       {"complete", result.complete},
                       {"equilibria", listValue(result.equilibria, convexEquilibriumValue)},
                       {"residuals", Value::Record{{"kkt", kkt}, {"regret", regret}}}};
  if (problem["trace"].flag()) record.emplace_back("trace", listValue(result.cases, jointCaseValue));
  return record;
}

Value solveReaction(const Input& problem) {
  const games::ConvexGame game = games::readConvexGame(problem);
  const int player = problem["player"].integer(1, 2) - 1;
  const games::ConvexPlayer& opponent = game[1 - player];
  const Matrix against = readMatrix(problem["against"], kAnySize, opponent.size());
  if (against.rows() == 0 || against.rows() > kMostReactions) problem["against"].fail("must have from 1 to 1000 rows.");
  Vector x = readStartingProfile(problem, game);
  Status status = Status::Solved;
  Value::List responses;
  for (Index k = 0; k < against.rows(); ++k) {
    checkTime(shareDone(k, against.rows()));
    x.segment(opponent.offset, opponent.size()) = against.row(k);
    const optim::BestMinimum response = games::bestResponse(game, player, x);
    if (response.status != Status::Solved) {
      if (status == Status::Solved) status = response.status;
      responses.emplace_back();
      continue;
    }
    responses.emplace_back(Value::Record{{"x", vectorValue(response.x)},
                                         {"cost", response.objective},
                                         {"multipliers", vectorValue(response.multipliers)},
                                         {"proved", response.convex}});
  }
  return Value::Record{{"status", toString(status)}, {"responses", responses}};
}

Value solveResponseIteration(const Input& problem) {
  constexpr std::array kVerdicts{"converges", "cycles", "diverges", "undecided"};
  const games::ConvexGame game = games::readConvexGame(problem);
  games::ResponseIterationOptions options;
  options.order = problem["order"].choice({"simultaneous", "alternating"}, options.order);
  options.step = problem["step"].positive(options.step);
  if (options.step > 1) problem["step"].expected("at most 1");
  options.maxIterations = problem["maxIterations"].integer(0, 10'000, options.maxIterations);
  options.tolerance = problem["tolerance"].between(0, 1, options.tolerance);
  const games::ResponseIteration run = games::iterateBestResponses(game, readStartingProfile(problem, game), options);
  Value::Record record{{"status", toString(run.status)},
                       {"verdict", kVerdicts.at(static_cast<std::size_t>(run.verdict))},
                       {"x", vectorValue(run.profiles.back())},
                       {"iterations", run.profiles.size() - 1},
                       {"proved", run.proved},
                       {"residuals", Value::Record{{"distance", run.distance}}}};
  if (run.verdict == games::ResponseVerdict::Cycles) record.emplace_back("period", run.period);
  if (problem["trace"].flag()) record.emplace_back("trace", listValue(run.profiles, vectorValue));
  return record;
}

}  // namespace

Kinds convexGameKinds() {
  return {{"convex-game", {"players", "start"}, solveConvexGame},
          {"reaction", {"players", "player", "against", "start"}, solveReaction},
          {"best-response-iteration",
           {"players", "start", "order", "step", "maxIterations", "tolerance"},
           solveResponseIteration}};
}

}  // namespace saddlepoint::api
