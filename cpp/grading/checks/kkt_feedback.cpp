#include <cmath>
#include <utility>

#include "base/format.hpp"
#include "base/matrix_format.hpp"
#include "grading/checks/kkt_pairs.hpp"

namespace saddlepoint::grading {
namespace {

constexpr Index kMostSwappedMultipliers = 8;

Box timesEntries(const Box& box, const Vector& factors) {
  const Vector a = box.lower.cwiseProduct(factors);
  const Vector b = box.upper.cwiseProduct(factors);
  return {box.typed.cwiseProduct(factors), a.cwiseMin(b), a.cwiseMax(b)};
}

Box withEntriesSwapped(Box box, Index i, Index j) {
  for (Vector* side : {&box.typed, &box.lower, &box.upper}) std::swap((*side)[i], (*side)[j]);
  return box;
}

/// The sentence for the sign convention in which the multipliers are right; empty if there is none.
std::string otherConvention(const optim::NonlinearProgram& program, const Box& multipliers,
                            const std::function<bool(const Box&)>& isRight) {
  const auto isRightNegating = [&](const std::function<bool(expr::Op)>& negates) {
    Vector signs(multipliers.size());
    for (Index i = 0; i < signs.size(); ++i) signs[i] = negates(program.constraints[i].relation.op()) ? -1 : 1;
    return isRight(timesEntries(multipliers, signs));
  };
  if (isRightNegating([](expr::Op op) { return op == expr::Op::Equal; })) {
    return "The multipliers of the equalities follow the other sign convention. Here $a = b$ gives $h = a - b$, and "
           "the Lagrangian adds $\\mu h$.";
  }
  if (isRightNegating([](expr::Op) { return true; })) {
    return "Your multipliers follow the other sign convention. Here each inequality is written as $g \\le 0$ and "
           "$L = f + \\sum_i \\lambda_i g_i$, with a plus.";
  }
  if (isRightNegating([](expr::Op op) { return op == expr::Op::GreaterEqual; }) ||
      isRightNegating([](expr::Op op) { return op != expr::Op::Equal; })) {
    return "Check the direction of the inequalities. Each is written as $g \\le 0$ before it enters the Lagrangian, so "
           "$a \\ge b$ gives $g = b - a$.";
  }
  return "";
}

bool isRightInAnotherOrder(const Box& multipliers, const std::function<bool(const Box&)>& isRight) {
  const Index m = multipliers.size();
  if (m > kMostSwappedMultipliers) return false;
  Box reversed = multipliers;
  for (Index i = 0; i < m; ++i) {
    if (2 * i < m) reversed = withEntriesSwapped(reversed, i, m - 1 - i);
    for (Index j = 0; j < i; ++j) {
      if (isRight(withEntriesSwapped(multipliers, i, j))) return true;
    }
  }
  return m > 3 && isRight(reversed);
}

bool isRightButForAFactor(const Box& multipliers, const std::function<bool(const Box&)>& isRight) {
  const Index m = multipliers.size();
  int fitting = 0;
  for (const double factor : {2.0, 0.5, 3.0, 1.0 / 3, 4.0, 0.25}) {
    if (isRight(timesEntries(multipliers, Vector::Constant(m, factor)))) ++fitting;
  }
  // If several fit, the true multipliers fill a range, and no one factor was lost.
  return fitting == 1;
}

}  // namespace

bool noteFeasibility(const optim::NonlinearProgram& program, const Box& x, Judgement& judgement) {
  Names faults;
  for (Index i = 0; i < program.constraintCount(); ++i) {
    const optim::Constraint& constraint = program.constraints[i];
    if (canSatisfy(constraint, x, false)) continue;
    const double value = constraint.g(x.typed);
    faults.push_back(std::isnan(value) ? concat({constraintName(i), " is undefined"})
                                       : concat({constraintName(i), " is violated by ", numberText(std::abs(value))}));
  }
  return judgement.note("primal feasibility", faults.empty(),
                        faults.empty() ? concat({"The point ", vectorText(x.typed), " satisfies every constraint."})
                                       : concat({"At ", vectorText(x.typed), ", ", listInWords(faults), "."}));
}

bool noteMultiplierSigns(const optim::NonlinearProgram& program, const Box& multipliers, Judgement& judgement) {
  Names faults;
  for (Index i = 0; i < multipliers.size(); ++i) {
    if (program.constraints[i].isEquality || multipliers.upper[i] >= 0) continue;
    faults.push_back(concat({constraintName(i), " has ", numberText(multipliers.typed[i])}));
  }
  return judgement.note(
      "dual feasibility", faults.empty(),
      faults.empty() ? "No inequality has a negative multiplier."
                     : concat({"The multiplier of an inequality cannot be negative, but ", listInWords(faults), "."}));
}

void noteMultiplierMistake(const optim::NonlinearProgram& program, const Box& multipliers,
                           const std::function<bool(const Box&)>& isRight, Judgement& judgement) {
  if (const std::string message = otherConvention(program, multipliers, isRight); !message.empty()) {
    judgement.note("sign convention", false, message);
  } else if (isRightInAnotherOrder(multipliers, isRight)) {
    judgement.note("order", false, "Check the order: give one multiplier for each constraint, as they are listed.");
  } else if (isRightButForAFactor(multipliers, isRight)) {
    judgement.note("factor", false,
                   "A constant factor is missing from the multipliers. Differentiate the objective and the constraints "
                   "exactly as they are written, without rescaling them.");
  }
}

}  // namespace saddlepoint::grading
