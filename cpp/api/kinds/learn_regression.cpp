#include "api/kind.hpp"
#include "api/kinds/learn_queries.hpp"
#include "base/output.hpp"
#include "learn/regression/cross_entropy.hpp"
#include "learn/regression/fit.hpp"
#include "learn/regression/logistic.hpp"

namespace saddlepoint::api {
namespace {

Value regressionValue(const Input& problem) {
  const learn::FitProblem fit = learn::readFit(problem);
  const ModelQueries queries(problem, fit.X.cols());
  const learn::OrthonormalBasis basis(fit.X, fit.degree);
  const learn::FitResult result = learn::solveFit(fit, basis);
  Value::Record record{{"status", toString(result.status)},
                       {"coefficients", vectorValue(result.coefficients)},
                       {"objective", result.objective},
                       {"errors", vectorValue(result.errors)},
                       {"pulls", vectorValue(result.pulls)},
                       {"active", listValue(result.active)},
                       {"rank", result.z.size()},
                       {"residuals", Value::Record{{"balance", result.balance}, {"gap", result.gap}}}};
  queries.answer(record, "predictions", [&](const Matrix& X) -> Vector { return basis.at(X) * result.z; });
  return record;
}

Value::Record classifierRecord(const Vector& v) {
  return {{"w", vectorValue(v.head(v.size() - 1))}, {"b", v[v.size() - 1]}};
}

Value logisticStepValue(const learn::LogisticStep& step) {
  Value::Record record = classifierRecord(step.v);
  record.emplace_back("objective", step.objective);
  return record;
}

Value logisticValue(const Input& problem) {
  const learn::LogisticProblem logistic = learn::readLogistic(problem);
  const Index d = logistic.X.cols();
  const learn::LogisticOptions options = learn::readLogisticOptions(problem, d);
  const ModelQueries queries(problem, d);
  const learn::LogisticResult result = learn::solveLogistic(logistic, options);
  const learn::CrossEntropy entropy(logistic.X, logistic.y);
  const auto probabilities = [&](const Matrix& X) {
    return learn::logisticCurve(learn::CrossEntropy(X, Vector::Ones(X.rows())).margins(result.v));
  };
  Value::Record record = classifierRecord(result.v);
  record.insert(record.end(), {{"status", toString(result.status)},
                               {"objective", result.objective},
                               {"crossEntropy", entropy.value(result.v)},
                               {"gradient", vectorValue(entropy.gradient(result.v))},
                               {"probabilities", vectorValue(probabilities(logistic.X))},
                               {"iterations", result.iterations},
                               {"residuals", Value::Record{{"stationarity", result.stationarity}}}});
  if (result.ray.size() > 0) record.emplace_back("ray", classifierRecord(result.ray));
  queries.answer(record, "predictions", probabilities);
  if (options.trace) record.emplace_back("trace", listValue(result.trace, logisticStepValue));
  return record;
}

}  // namespace

Kinds regressionKinds() {
  return {{"regression", {"X", "y", "degree", "loss", "delta", "at", "grid"}, regressionValue},
          {"logistic",
           {"X", "y", "penalty", "lambda", "start", "tolerance", "maxIterations", "at", "grid"},
           logisticValue}};
}

}  // namespace saddlepoint::api
