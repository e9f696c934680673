#include "control/gramians/steering.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/matrix_format.hpp"
#include "expr/algebra.hpp"
#include "grading/box_search.hpp"
#include "grading/check.hpp"
#include "grading/formula_numbers.hpp"

namespace saddlepoint::grading {
namespace {

constexpr int kSteeringSamples = 33;
constexpr int kMostSteeringSteps = 5000;

/// The typed input, and the inputs that its rounded numbers may stand for.
class TypedInput {
 public:
  explicit TypedInput(const Reading& reading) {
    for (const expr::Expression& formula : reading.formulas) {
      formulas_.push_back(withAdjustableNumbers(formula, names_, numbers_.entries, Borders::Adjustable));
    }
  }

  /// Whether the input, with its numbers rounded no further than the rule allows, ends at the target.
  Verdict verdict(const control::SteeringProblem& task) const {
    const Residuals misses = [&](const Vector& numbers) { return missesOf(task, numbers); };
    const std::vector<Residual> asTyped = misses(typedVector(numbers_));
    const auto isHit = [](const Residual& miss) { return std::abs(miss.value) <= 1e-10 * miss.magnitude; };
    if (std::all_of(asTyped.begin(), asTyped.end(), isHit)) return Verdict::Correct;
    if (numbers_.entries.empty()) return Verdict::Incorrect;
    return judgeByDistance({numbers_}, [&](const Box& box) { return findInBox(box, misses).has_value(); });
  }

 private:
  std::vector<Residual> missesOf(const control::SteeringProblem& task, const Vector& numbers) const {
    const std::vector<expr::Expression> values(numbers.begin(), numbers.end());
    std::vector<expr::Expression> entries;
    entries.reserve(formulas_.size());
    for (const expr::Expression& formula : formulas_) entries.push_back(substitute(formula, names_, values));
    const control::TimeMatrix u(task.system.B.cols(), 1, entries);
    const control::Motion motion = respond(task.system, task.x0, u, kSteeringSamples, kMostSteeringSteps);
    std::vector<Residual> misses;
    for (Index i = 0; i < task.target.size(); ++i) {
      const double end = motion.status == Status::Solved ? motion.x(kSteeringSamples - 1, i) : std::nan("");
      // The integration is a hundred times less accurate than the rounding that a magnitude stands for.
      misses.push_back({end - task.target[i], 100 * maxAbs(motion.x.col(i)) + 1e-3 * maxAbs(motion.x)});
    }
    return misses;
  }

  std::vector<expr::Expression> formulas_;
  Names names_;
  Reading numbers_;
};

Judgement failedSimulation(const control::Motion& motion) {
  if (motion.status == Status::Limit) {
    return {Verdict::Unreadable,
            {{"readable", false, "This input has a pole or varies too fast, so it cannot be simulated.", "u"}}};
  }
  const std::string time = decimalText(motion.t[motion.t.size() - 1], 2);
  return {Verdict::Incorrect,
          {{"defined", false,
            concat({"Your input is undefined, or grows without bound, at or soon after $t = ", time, "$."})}}};
}

/// The end state, without the integration's own error.
Vector shownEnd(const control::Motion& motion) {
  Vector end = motion.x.row(motion.x.rows() - 1);
  for (Index i = 0; i < end.size(); ++i) {
    const auto fraction = tidyFraction(end[i], 100, 1e-8);
    if (fraction) end[i] = static_cast<double>(fraction->numerator) / static_cast<double>(fraction->denominator);
    if (std::abs(end[i]) <= 1e-8 * maxAbs(motion.x.col(i))) end[i] = 0;
  }
  return end;
}

Judgement judgeSteering(const control::SteeringProblem& task, const Reading& reading) {
  const control::TimeMatrix u(task.system.B.cols(), 1, reading.formulas);
  const control::Motion motion = respond(task.system, task.x0, u, kSteeringSamples, kMostSteeringSteps);
  if (motion.status != Status::Solved) return failedSimulation(motion);
  const TypedInput input(reading);
  Judgement judgement{input.verdict(task)};
  const Vector end = shownEnd(motion);
  // Large numbers that cancel, as in 1000t − 1000t, could stand for almost any input.
  if (judgement.verdict == Verdict::Correct && maxAbs(end - task.target) > 0.1 * maxAbs(motion.x)) {
    judgement.verdict = Verdict::Imprecise;
  }
  const auto stateText = [](const Vector& x) { return x.size() == 1 ? numberText(x[0]) : vectorText(x); };
  const std::string arrival =
      concat({"At time ", numberText(task.system.timeline.end), " your input leaves the state at ", stateText(end)});
  if (isClose(judgement.verdict)) {
    judgement.note("target", true,
                   concat({arrival, ". Its energy is ", decimalText(motion.cost[kSteeringSamples - 1]), "."}));
    return judgement;
  }
  judgement.note("target", false, concat({arrival, ", not at the target ", stateText(task.target), "."}));
  if (maxAbs(task.x0) > 0 && maxAbs(task.target) > 0 &&
      isClose(input.verdict({task.system, 0 * task.x0, task.target}))) {
    judgement.note("drift", false,
                   "It would reach the target from the origin. Allow for where the initial state drifts by itself.");
  }
  return judgement;
}

Question poseSteering(const Input& problem, const Input& /*options*/) {
  const control::SteeringProblem task = control::readSteeringProblem(problem);
  if (control::steer(task, 2).status == Status::Infeasible) problem["target"].fail("cannot be reached by any input.");
  const int inputs = static_cast<int>(task.system.B.cols());
  const Shape shape = inputs == 1 ? Shape{Shape::Type::Expression, Shape::kAny, Shape::kAny, {"t"}}
                                  : Shape{Shape::Type::Expressions, inputs, 1, {"t"}};
  return {{{"u", shape, "$u(t)$"}}, [task](const Answer& answer) { return judgeSteering(task, answer.at("u")); }};
}

}  // namespace

Checks steeringChecks() {
  return {{"steering/input", "steering", poseSteering}};
}

}  // namespace saddlepoint::grading
