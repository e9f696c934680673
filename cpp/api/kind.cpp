#include "api/kind.hpp"

#include <limits>

namespace saddlepoint::api {

// Each file in kinds/ defines one of these.
Kinds formulaKinds();
Kinds convexSetKinds();
Kinds convexFunctionKinds();
Kinds minimizeKinds();
Kinds gradientDescentKinds();
Kinds newtonKinds();
Kinds stochasticGradientKinds();
Kinds kktKinds();
Kinds dualityKinds();
Kinds dualProgramKinds();
Kinds sensitivityKinds();
Kinds penaltyKinds();
Kinds paretoKinds();
Kinds qpKinds();
Kinds conjugateKinds();
Kinds proximalKinds();
Kinds controllabilityKinds();
Kinds lqrKinds();
Kinds gramianKinds();
Kinds pontryaginKinds();
Kinds regressionKinds();
Kinds learnKinds();
Kinds neuralKinds();
Kinds svrKinds();
Kinds gamesKinds();
Kinds matrixGameKinds();
Kinds convexGameKinds();

namespace {

const Kinds& allKinds() {
  static const Kinds kAll = [] {
    Kinds all;
    for (const auto group : {
             formulaKinds,
             convexSetKinds,
             convexFunctionKinds,
             minimizeKinds,
             gradientDescentKinds,
             newtonKinds,
             stochasticGradientKinds,
             kktKinds,
             dualityKinds,
             dualProgramKinds,
             sensitivityKinds,
             penaltyKinds,
             paretoKinds,
             qpKinds,
             conjugateKinds,
             proximalKinds,
             controllabilityKinds,
             lqrKinds,
             gramianKinds,
             pontryaginKinds,
             regressionKinds,
             learnKinds,
             neuralKinds,
             svrKinds,
             gamesKinds,
             matrixGameKinds,
             convexGameKinds,
         }) {
      for (Kind& kind : group()) all.push_back(std::move(kind));
    }
    return all;
  }();
  return kAll;
}

}  // namespace

Names kindNames() {
  Names names;
  for (const Kind& kind : allKinds()) names.push_back(kind.name);
  return names;
}

const Kind& kindOf(const Input& problem) {
  if (!problem.value().isRecord()) problem.expected("an object with a kind");
  const Kind& kind = allKinds()[problem["kind"].choice<std::size_t>(kindNames())];
  Names keys = kind.keys;
  keys.insert(keys.end(), {"kind", "trace", "timeLimit"});
  problem.allowKeys(keys);
  timeLimitOf(problem);
  return kind;
}

double timeLimitOf(const Input& problem) {
  const Input limit = problem["timeLimit"];
  const double seconds = limit.bound(std::numeric_limits<double>::infinity());
  if (seconds <= 0) limit.expected("a positive number of seconds");
  return seconds;
}

}  // namespace saddlepoint::api
