#include "api/kind.hpp"
#include "api/kinds/games_fractions.hpp"
#include "games/bimatrix/responses.hpp"
#include "games/matrix/dominance.hpp"
#include "games/matrix/zero_sum.hpp"

namespace saddlepoint::api {
namespace {

Value securityValue(const games::Game& game, int player) {
  const games::PureSecurity security = games::pureSecurity(game, player);
  Value::Record record{{"worstCases", fractionTexts(security.worstCases)},
                       {"safest", listValue(security.safest)},
                       {"guarantee", toString(security.worstCases[security.safest.front()])}};
  if (game.size(player) == 2) {
    const auto cornerValue = [](const auto& corner) { return fractionDecimals(corner); };
    record.emplace_back("envelope", listValue(games::worstCaseEnvelope(game, player), cornerValue));
  }
  return record;
}

Value solveMatrixGame(const Input& problem) {
  const games::Game game = games::readGame(problem);
  const games::ZeroSumResult result = games::solveZeroSum(game);
  Value::Record record{{"status", toString(result.status)},
                       {"rows", securityValue(game, 0)},
                       {"columns", securityValue(game, 1)},
                       {"saddlePoints", listValue(games::pureEquilibria(game),
                                                  [](const games::Cell& cell) { return listValue(cell); })}};
  if (result.solution) {
    const auto& [profile, values, regret, infeasibility] = *result.solution;
    const Value::Record decimal{
        {"value", toDouble(values[0])}, {"x", fractionDecimals(profile[0])}, {"y", fractionDecimals(profile[1])}};
    const Value::Record residuals{{"regret", toDouble(regret)}, {"feasibility", toDouble(infeasibility)}};
    record.insert(record.end(), {{"value", toString(values[0])},
                                 {"x", fractionTexts(profile[0])},
                                 {"y", fractionTexts(profile[1])},
                                 {"decimal", decimal},
                                 {"residuals", residuals}});
  }
  if (problem["trace"].flag()) record.emplace_back("trace", fractionTexts(result.guarantees));
  return record;
}

Value eliminationValue(const games::Elimination& step) {
  return Value::Record{{"player", step.player + 1}, {"strategy", step.strategy}, {"by", fractionTexts(step.by)}};
}

Value solveDominance(const Input& problem) {
  const games::Game game = games::readGame(problem);
  const games::DominanceResult result =
      games::eliminateDominated(game, {problem["weak"].flag(), problem["mixtures"].flag(true)});
  return Value::Record{{"status", toString(result.status)},
                       {"steps", listValue(result.steps, eliminationValue)},
                       {"rows", listValue(result.survivors[0])},
                       {"columns", listValue(result.survivors[1])}};
}

}  // namespace

Kinds matrixGameKinds() {
  return {{"matrix-game", {"A", "sense"}, solveMatrixGame},
          {"dominance", {"A", "B", "sense", "weak", "mixtures"}, solveDominance}};
}

}  // namespace saddlepoint::api
