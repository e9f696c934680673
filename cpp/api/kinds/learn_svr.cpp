#include <array>

#include "api/kind.hpp"
#include "api/kinds/learn_queries.hpp"
#include "base/output.hpp"
#include "learn/svm/svr.hpp"

namespace saddlepoint::api {
namespace {

Value svrStepValue(const learn::SvrStep& step) {
  return Value::Record{{"pair", listValue(step.pair)}, {"beta", vectorValue(step.beta)}, {"objective", step.objective}};
}

Value svrValue(const Input& problem) {
  static constexpr std::array kPlaces{"inside", "on", "outside"};
  const learn::SvrProblem svr = learn::readSvr(problem);
  const learn::SvrOptions options = learn::readSvrOptions(problem);
  const ModelQueries queries(problem, svr.X.cols());
  const learn::SvrResult result = learn::solveSvr(svr, options);
  std::vector<Index> support;
  for (Index i = 0; i < result.beta.size(); ++i) {
    if (result.beta[i] != 0) support.push_back(i);
  }
  const double gap = result.objective - result.dualObjective;
  Value::Record record{
      {"status", toString(result.status)},
      {"beta", vectorValue(result.beta)},
      {"b", result.b},
      {"bInterval", Value::List{result.bLow, result.bHigh}},
      {"objective", result.objective},
      {"dualObjective", result.dualObjective},
      {"errors", vectorValue(result.errors)},
      {"slacks", vectorValue(result.slacks)},
      {"supportVectors", listValue(support)},
      {"places", listValue(result.places, [](auto which) { return kPlaces.at(static_cast<std::size_t>(which)); })},
      {"iterations", result.iterations},
      {"residuals", Value::Record{{"kkt", result.violation}, {"balance", result.imbalance}, {"gap", gap}}}};
  if (result.w.size() > 0) record.emplace_back("w", vectorValue(result.w));
  queries.answer(record, "predictions", result.model);
  if (options.trace) record.emplace_back("trace", listValue(result.trace, svrStepValue));
  return record;
}

}  // namespace

Kinds svrKinds() {
  return {{"svr", {"X", "y", "epsilon", "C", "kernel", "tolerance", "maxIterations", "at", "grid"}, svrValue}};
}

}  // namespace saddlepoint::api
