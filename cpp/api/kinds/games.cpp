#include "api/kind.hpp"
#include "api/kinds/games_fractions.hpp"
#include "base/input_error.hpp"
#include "base/output.hpp"
#include "games/bimatrix/responses.hpp"
#include "games/nash/enumeration.hpp"
#include "games/nash/equilibrium_program.hpp"
#include "games/nash/lemke_howson.hpp"

namespace saddlepoint::api {
namespace {

constexpr int kMostGameStarts = 1000;

Value::Record profileRecord(const games::Profile& profile, Value (*write)(const RationalVector&)) {
  return {{"x", write(profile[0])}, {"y", write(profile[1])}};
}

Value equilibriumValue(const games::Equilibrium& equilibrium) {
  Value::Record exact = profileRecord(equilibrium.profile, fractionTexts);
  Value::Record decimal = profileRecord(equilibrium.profile, fractionDecimals);
  decimal.emplace_back("values", fractionDecimals(equilibrium.values));
  exact.insert(exact.end(), {{"values", fractionTexts(equilibrium.values)}, {"decimal", decimal}});
  return exact;
}

Value equilibriumResiduals(const std::vector<games::Equilibrium>& equilibria) {
  double regret = 0;
  double infeasibility = 0;
  for (const games::Equilibrium& equilibrium : equilibria) {
    regret = std::max(regret, toDouble(equilibrium.regret));
    infeasibility = std::max(infeasibility, toDouble(equilibrium.infeasibility));
  }
  return Value::Record{{"regret", regret}, {"feasibility", infeasibility}};
}

Value labelsValue(games::Labels labels) {
  return listValue(games::labelList(labels));
}

Value nashComponentValue(const games::Component& component) {
  return Value::Record{{"equilibria", listValue(component.equilibria)},
                       {"subsets", listValue(component.subsets, [](const auto& subset) { return listValue(subset); })}};
}

Value labelledStrategyValue(const games::LabelledStrategy& vertex) {
  return Value::Record{{"strategy", fractionTexts(vertex.strategy)},
                       {"decimal", fractionDecimals(vertex.strategy)},
                       {"labels", labelsValue(vertex.labels)}};
}

Value solveNash(const Input& problem) {
  const games::Game game = games::readGame(problem);
  games::EnumerationOptions options;
  options.budget.pivots = problem["maxIterations"].integer(1, options.budget.pivots, options.budget.pivots);
  options.trace = problem["trace"].flag();
  const games::EnumerationResult result = games::enumerateEquilibria(game, options);
  Value::Record record{{"status", toString(result.status)},
                       {"equilibria", listValue(result.equilibria, equilibriumValue)},
                       {"components", listValue(result.components, nashComponentValue)},
                       {"degenerate", result.degenerate},
                       {"vertices", listValue(result.vertexCounts)},
                       {"residuals", equilibriumResiduals(result.equilibria)}};
  if (options.trace) {
    record.emplace_back("trace", Value::Record{{"x", listValue(result.trace[0], labelledStrategyValue)},
                                               {"y", listValue(result.trace[1], labelledStrategyValue)}});
  }
  return record;
}

Value solvePureNash(const Input& problem) {
  const games::Game game = games::readGame(problem);
  const std::vector<games::Cell> cells = games::pureEquilibria(game);
  const auto bestResponses = [&](int player) {
    const int count = game.size(games::opponentOf(player));
    Value::List best;
    for (int other = 0; other < count; ++other) {
      best.push_back(listValue(games::responsesTo(game, player, games::pureStrategy(count, other)).best));
    }
    return best;
  };
  return Value::Record{{"status", toString(Status::Solved)},
                       {"cells", listValue(cells, [](const games::Cell& cell) { return listValue(cell); })},
                       {"bestRows", bestResponses(0)},
                       {"bestColumns", bestResponses(1)}};
}

/// `own` is empty if the player's strategy was not given.
Value responsesValue(const games::Responses& responses, const games::Strategy& own) {
  Value::Record exact{{"best", listValue(responses.best)}, {"values", fractionTexts(responses.values)}};
  Value::Record decimal{{"values", fractionDecimals(responses.values)}};
  const auto add = [&](const char* key, const Rational& number) {
    exact.emplace_back(key, toString(number));
    decimal.emplace_back(key, toDouble(number));
  };
  add("bestValue", responses.bestValue());
  if (!own.empty()) {
    add("value", responses.valueOf(own));
    add("regret", responses.regretOf(own));
  }
  exact.emplace_back("decimal", decimal);
  return exact;
}

Value solveBestResponse(const Input& problem) {
  const games::Game game = games::readGame(problem);
  games::Profile profile;
  if (problem["x"].present()) profile[0] = games::readStrategy(problem["x"], game.size(0));
  if (problem["y"].present()) profile[1] = games::readStrategy(problem["y"], game.size(1));
  const auto& [x, y] = profile;
  if (x.empty() && y.empty()) throw InputError("x", "Give x, y or both: the strategies to respond to.");
  Value::Record record{{"status", toString(Status::Solved)}};
  if (!y.empty()) record.emplace_back("rows", responsesValue(games::responsesTo(game, 0, y), x));
  if (!x.empty()) record.emplace_back("columns", responsesValue(games::responsesTo(game, 1, x), y));
  if (!x.empty() && !y.empty()) record.emplace_back("isEquilibrium", games::isEquilibrium(game, profile));
  return record;
}

Value solveResponseCurves(const Input& problem) {
  const games::Game game = games::readGame(problem);
  if (game.size(0) != 2 || game.size(1) != 2) problem["A"].fail("must be 2 × 2 for its best responses to be curves.");
  const auto curveValue = [&](int player) {
    const games::ResponseCurve curve = games::responseCurve(game, player);
    return Value::Record{{"points", listValue(curve.points, [](const auto& point) { return fractionDecimals(point); })},
                         {"region", curve.isRegion}};
  };
  return Value::Record{{"status", toString(Status::Solved)}, {"rows", curveValue(0)}, {"columns", curveValue(1)}};
}

Value lemkeHowsonStepValue(const games::LemkeHowsonStep& step) {
  Value::Record record = profileRecord(step.profile, fractionTexts);
  record.insert(record.end(), {{"decimal", profileRecord(step.profile, fractionDecimals)},
                               {"player", step.player + 1},
                               {"dropped", step.dropped},
                               {"pickedUp", step.pickedUp},
                               {"labels", listValue(step.labels, labelsValue)}});
  return record;
}

Value solveLemkeHowson(const Input& problem) {
  const games::Game game = games::readGame(problem);
  games::LemkeHowsonOptions options;
  options.label = problem["label"].integer(0, game.size(0) + game.size(1) - 1, 0);
  options.trace = problem["trace"].flag();
  options.maxIterations =
      problem["maxIterations"].integer(1, options.trace ? options.maxIterations : 10'000'000, options.maxIterations);
  const games::LemkeHowsonResult result = games::lemkeHowson(game, options);
  Value::Record record{{"status", toString(result.status)}, {"iterations", result.iterations}};
  if (result.equilibrium) {
    record.emplace_back("equilibrium", equilibriumValue(*result.equilibrium));
    record.emplace_back("residuals", equilibriumResiduals({*result.equilibrium}));
  }
  if (options.trace) record.emplace_back("trace", listValue(result.trace, lemkeHowsonStepValue));
  return record;
}

Value nashProgramPointValue(const games::ProgramPoint& point) {
  return Value::Record{{"x", vectorValue(point.strategies[0])},
                       {"y", vectorValue(point.strategies[1])},
                       {"values", listValue(point.values)},
                       {"multipliers", listValue(point.multipliers, vectorValue)},
                       {"gap", point.gap}};
}

Value solveNashProgram(const Input& problem) {
  const games::Game game = games::readGame(problem);
  games::EquilibriumProgramOptions options;
  options.starts = problem["starts"].integer(1, kMostGameStarts, options.starts);
  options.seed = problem["seed"].seed();
  options.maxIterations = problem["maxIterations"].integer(1, 1000, options.maxIterations);
  const bool trace = problem["trace"].flag();
  const games::EquilibriumProgramResult result = games::solveEquilibriumProgram(game, options);
  const auto runValue = [&](const games::ProgramRun& run) {
    Value::Record record{{"start", nashProgramPointValue(run.path.front())},
                         {"end", nashProgramPointValue(run.path.back())},
                         {"equilibrium", run.equilibrium < 0 ? Value() : Value(run.equilibrium)}};
    if (trace) record.emplace_back("trace", listValue(run.path, nashProgramPointValue));
    return record;
  };
  double gap = 0;
  for (const games::ProgramPoint& point : result.equilibria) gap = std::max(gap, point.gap);
  return Value::Record{{"status", toString(result.status)},
                       {"equilibria", listValue(result.equilibria, nashProgramPointValue)},
                       {"runs", listValue(result.runs, runValue)},
                       {"residuals", Value::Record{{"gap", gap}}}};
}

}  // namespace

Kinds gamesKinds() {
  return {{"nash", {"A", "B", "sense", "maxIterations"}, solveNash},
          {"pure-nash", {"A", "B", "sense"}, solvePureNash},
          {"best-response", {"A", "B", "sense", "x", "y"}, solveBestResponse},
          {"response-curves", {"A", "B", "sense"}, solveResponseCurves},
          {"lemke-howson", {"A", "B", "sense", "label", "maxIterations"}, solveLemkeHowson},
          {"nash-qp", {"A", "B", "sense", "starts", "seed", "maxIterations"}, solveNashProgram}};
}

}  // namespace saddlepoint::api
