#include <array>
#include <cmath>

#include "api/kind.hpp"
#include "api/kinds/learn_queries.hpp"
#include "base/output.hpp"
#include "learn/svm/svm.hpp"

namespace saddlepoint::api {
namespace {

Value svmStepValue(const learn::SvmStep& step) {
  Value::Record record{{"b", step.b}, {"objective", step.objective}};
  if (step.w.size() > 0) record.emplace_back("w", vectorValue(step.w));
  if (!step.pair.empty())
    record.insert(record.end(), {{"pair", listValue(step.pair)}, {"alpha", vectorValue(step.alpha)}});
  return record;
}

Value::Record svmRecord(const learn::SvmResult& result) {
  static constexpr std::array kCases{"zero", "free", "bound"};
  static constexpr std::array kPlaces{"outside", "on", "inside", "misclassified"};
  std::vector<Index> support;
  for (Index i = 0; i < result.alpha.size(); ++i) {
    if (result.alpha[i] > 0) support.push_back(i);
  }
  const double gap = result.objective - result.dualObjective;
  Value::Record record{
      {"status", toString(result.status)},
      {"alpha", vectorValue(result.alpha)},
      {"b", result.b},
      {"bInterval", Value::List{result.bLow, result.bHigh}},
      {"objective", result.objective},
      {"dualObjective", result.dualObjective},
      {"margin", 1 / std::sqrt(result.squaredNorm)},
      {"functionalMargins", vectorValue(result.margins)},
      {"slacks", vectorValue(result.slacks)},
      {"supportVectors", indexListValue(support)},
      {"cases", listValue(result.cases, [](auto which) { return kCases.at(static_cast<std::size_t>(which)); })},
      {"places", listValue(result.places, [](auto which) { return kPlaces.at(static_cast<std::size_t>(which)); })},
      {"iterations", result.iterations},
      {"residuals", Value::Record{{"kkt", result.violation}, {"balance", result.imbalance}, {"gap", gap}}}};
  if (result.w.size() > 0) record.emplace_back("w", vectorValue(result.w));
  return record;
}

Value svmValue(const Input& problem) {
  const learn::SvmProblem svm = learn::readSvm(problem);
  const learn::SvmOptions options = learn::readSvmOptions(problem, svm);
  const ModelQueries queries(problem, svm.X.cols());

  const learn::SvmResult result = learn::solveSvm(svm, options);
  if (result.status == Status::Infeasible) return Value::Record{{"status", toString(result.status)}};
  Value::Record record = svmRecord(result);
  queries.answer(record, "decisions", result.model);
  if (options.trace) record.emplace_back("trace", listValue(result.trace, svmStepValue));
  return record;
}

}  // namespace

Kind svmKind() {
  return {"svm",
          {"X", "y", "C", "kernel", "tolerance", "method", "maxIterations", "cacheMegabytes", "at", "grid"},
          svmValue};
}

}  // namespace saddlepoint::api
