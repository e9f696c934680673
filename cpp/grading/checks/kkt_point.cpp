// kkt/point: some pair (x, λ) within the typed digits satisfies all four KKT conditions.
#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/matrix_format.hpp"
#include "grading/checks/kkt_pairs.hpp"
#include "optim/kkt/lagrangian.hpp"

namespace saddlepoint::grading {
namespace {

void noteComplementarity(const optim::NonlinearProgram& program, const Box& x, const Box& multipliers,
                         Judgement& judgement) {
  Names faults;
  for (Index i = 0; i < program.constraintCount(); ++i) {
    const optim::Constraint& constraint = program.constraints[i];
    const bool mayBeZero = multipliers.lower[i] <= 0 && 0 <= multipliers.upper[i];
    if (constraint.isEquality || mayBeZero || canSatisfy(constraint, x, true)) continue;
    faults.push_back(concat({constraintName(i), " has multiplier ", numberText(multipliers.typed[i]), " where $g_{",
                             std::to_string(i + 1), "}$ is ", numberText(constraint.g(x.typed))}));
  }
  judgement.note("complementary slackness", faults.empty(),
                 faults.empty()
                     ? "Only active constraints have a multiplier other than zero."
                     : concat({"Each product $\\lambda_i g_i(x)$ must be zero, but ", listInWords(faults), "."}));
}

void noteStationarity(const optim::NonlinearProgram& program, const Box& x, const Box& multipliers,
                      Judgement& judgement) {
  const Vector slope = program.f.gradient(x.typed);
  Vector total = optim::lagrangianGradientAt(program, x.typed, multipliers.typed);
  for (Index j = 0; j < total.size(); ++j) {
    if (std::abs(total[j]) <= 1e-12 * std::abs(slope[j])) total[j] = 0;
  }
  if (holdsStationaryPair(program, x, multipliers)) {
    judgement.note("stationarity", true, "The gradient of the Lagrangian vanishes.");
  } else if (!total.allFinite() || !std::isfinite(program.f(x.typed))) {
    judgement.note("stationarity", false, concat({"The Lagrangian has no gradient at ", vectorText(x.typed), "."}));
  } else {
    judgement.note("stationarity", false,
                   concat({"With your numbers $\\nabla f$ is ", vectorText(slope),
                           " and the gradient of the Lagrangian is ", vectorText(total), ", which is not zero."}));
  }
}

Judgement judgeKktPoint(const optim::NonlinearProgram& program, const Reading& typedX, const Reading& typedLambda) {
  const std::vector<Reading> entries = separateEntries(typedLambda);
  const Box x = pointBox(typedX, Precision::AsRounded);
  const Box multipliers = withNegligibleAsZero(program, x.typed, boxAround(entries, Precision::AsRounded));
  const auto isRight = [&](const Box& candidate) { return findKktPair(program, x, candidate).has_value(); };

  Judgement judgement;
  if (findKktPair(program, pointBox(typedX, Precision::ThreeDigits), boxAround(entries))) {
    judgement.verdict = Verdict::Correct;
  } else if (isRight(multipliers)) {
    judgement.verdict = Verdict::Imprecise;
  }
  noteFeasibility(program, x, judgement);
  noteMultiplierSigns(program, multipliers, judgement);
  noteComplementarity(program, x, multipliers, judgement);
  noteStationarity(program, x, multipliers, judgement);
  if (isClose(judgement.verdict)) return judgement;

  if (std::all_of(judgement.feedback.begin(), judgement.feedback.end(), [](const Condition& c) { return c.holds; })) {
    judgement.note("all together", false,
                   "Each condition nearly holds, but no pair within the digits you gave satisfies all four at once. "
                   "Check your arithmetic, and round only at the end.");
  }
  noteMultiplierMistake(program, multipliers, isRight, judgement);
  return judgement;
}

}  // namespace

Question poseKktPoint(const Input& problem, const Input& /*options*/) {
  const optim::NonlinearProgram program = optim::readSmallProgram(problem);
  Question question{{{"x", Shape::vector(program.dimension()), "$x$"}}};
  if (program.constraintCount() > 0) {
    question.fields.push_back({"multipliers", Shape::vector(program.constraintCount()), "$\\lambda$"});
  }
  question.judge = [program](const Answer& answer) {
    return judgeKktPoint(program, answer.at("x"), program.constraints.empty() ? Reading{} : answer.at("multipliers"));
  };
  return question;
}

}  // namespace saddlepoint::grading
