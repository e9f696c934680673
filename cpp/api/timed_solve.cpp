// `solve`, under the problem's time limit.
#include "api/api.hpp"
#include "api/kind.hpp"
#include "base/input_error.hpp"

namespace saddlepoint::api {
namespace {

/// The kinds whose result means something when the solver is stopped between two steps.
bool keepsIterate(const Kind& kind) {
  static const Names kKinds{"minimize",
                            "gradient-descent",
                            "conjugate-gradient",
                            "stochastic-gradient",
                            "proximal-gradient",
                            "total-variation",
                            "qp",
                            "conic",
                            "logistic",
                            "svm",
                            "svr",
                            "kmeans",
                            "network",
                            "neural-ode",
                            "nash"};
  return contains(kKinds, kind.name);
}

/// Whatever the solver concluded after it was stopped, the status is `limit`.
Value timedOut(const Value& unfinished) {
  Value::Record result{{"status", "limit"}, {"timedOut", true}};
  for (const auto& [key, value] : unfinished.record()) {
    if (key != "status") result.emplace_back(key, key == "message" ? Value("The time limit was reached.") : value);
  }
  return result;
}

}  // namespace

Value solve(const Value& problem, const ProgressListener& listener) {
  const Input input(problem);
  const Kind& kind = kindOf(input);
  const Watch watch({.timeLimit = timeLimitOf(input), .listener = listener, .keepsIterate = keepsIterate(kind)});
  try {
    const Value result = kind.solve(input);
    return watch.expired() ? timedOut(result) : result;
  } catch (const TimeIsUp&) {
    return timedOut({});
  } catch (const InputError&) {
    // A complaint may rest on a subproblem that was cut short.
    if (watch.expired()) return timedOut({});
    throw;
  }
}

}  // namespace saddlepoint::api
