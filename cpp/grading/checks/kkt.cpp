#include <cmath>

#include "base/format.hpp"
#include "base/matrix_format.hpp"
#include "grading/check.hpp"
#include "grading/checks/kkt_pairs.hpp"

namespace saddlepoint::grading {
namespace {

/// Some feasible x of the box makes every listed constraint an equation, and no other inequality.
bool holdsPointWithActiveSet(const optim::NonlinearProgram& program, const Box& box, const std::vector<bool>& listed) {
  const auto residuals = [&](const Vector& x) {
    std::vector<Residual> all;
    for (std::size_t i = 0; i < listed.size(); ++i)
      all.push_back(constraintResidual(program.constraints[i], x, listed[i]));
    return all;
  };
  const auto x = findInBox(box, residuals);
  if (!x) return false;
  const Vector margin = Vector::Constant(x->size(), 1e-8 * maxAbs(*x));
  for (std::size_t i = 0; i < listed.size(); ++i) {
    if (listed[i] || program.constraints[i].isEquality) continue;
    if (canSatisfy(program.constraints[i], {*x, *x - margin, *x + margin}, true)) return false;
  }
  return true;
}

Judgement judgeActiveSet(const optim::NonlinearProgram& program, const Reading& typedX, const Vector& numbers) {
  Judgement judgement;
  std::vector<bool> listed(program.constraints.size());
  for (const double number : numbers) {
    if (number >= 1 && number <= static_cast<double>(listed.size()) && number == std::floor(number)) {
      listed[static_cast<std::size_t>(number) - 1] = true;
      continue;
    }
    judgement.verdict = Verdict::Unreadable;
    judgement.feedback.push_back({"readable", false,
                                  concat({"There is no constraint ", numberText(number),
                                          ". They are numbered from 1 to ", std::to_string(listed.size()), "."}),
                                  "active"});
    return judgement;
  }
  const Box x = pointBox(typedX, Precision::AsRounded);
  if (holdsPointWithActiveSet(program, pointBox(typedX, Precision::ThreeDigits), listed)) {
    judgement.verdict = Verdict::Correct;
  } else if (holdsPointWithActiveSet(program, x, listed)) {
    judgement.verdict = Verdict::Imprecise;
  }
  const bool isFeasible = noteFeasibility(program, x, judgement);
  Names slack;
  for (Index i = 0; i < program.constraintCount(); ++i) {
    if (!listed[i] || canSatisfy(program.constraints[i], x, true)) continue;
    slack.push_back(concat({"$g_{", std::to_string(i + 1), "}$ is ", numberText(program.constraints[i].g(x.typed))}));
  }
  judgement.note("active", slack.empty(),
                 slack.empty() ? "Every constraint that you list holds with equality."
                               : concat({"An active constraint has $g_i(x) = 0$, but at ", vectorText(x.typed), ", ",
                                         listInWords(slack), "."}));
  if (isFeasible && slack.empty()) {
    judgement.note("complete", isClose(judgement.verdict),
                   isClose(judgement.verdict)
                       ? "No other inequality does."
                       : concat({"These are not exactly the constraints that hold with equality at ",
                                 vectorText(x.typed), ". Evaluate every one of them there."}));
  }
  return judgement;
}

Question poseActiveSet(const Input& problem, const Input& /*options*/) {
  const optim::NonlinearProgram program = optim::readSmallProgram(problem);
  return {{{"x", Shape::vector(program.dimension()), "$x$"}, {"active", {Shape::Type::Set}, "Active constraints"}},
          [program](const Answer& answer) {
            return judgeActiveSet(program, answer.at("x"), typedVector(answer.at("active")));
          }};
}

}  // namespace

Question poseKktPoint(const Input& problem, const Input& options);
Question poseAllKktPoints(const Input& problem, const Input& options);

Checks kktChecks() {
  return {{"kkt/point", "minimize", poseKktPoint, {}},
          {"kkt/active-set", "minimize", poseActiveSet, {}},
          {"kkt/all-points", "minimize", poseAllKktPoints, {}}};
}

}  // namespace saddlepoint::grading
