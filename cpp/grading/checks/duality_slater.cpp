// duality/slater: the point meets every equality, and every inequality strictly.
#include <cmath>

#include "base/format.hpp"
#include "base/matrix_format.hpp"
#include "grading/checks/kkt_pairs.hpp"
#include "optim/convexity/curvature.hpp"
#include "optim/kkt/qualifications.hpp"

namespace saddlepoint::grading {
namespace {

/// In the refined condition an affine inequality may be active.
bool meetsSlaterInequality(const optim::Constraint& constraint, const Vector& x, bool refined) {
  const double noise = 1e-13 * constraint.g.magnitude(x);
  const bool mayBind = refined && optim::proveCurvature(constraint.g.formula()) == optim::Curvature::Affine;
  return mayBind ? constraint.g(x) <= noise : constraint.g(x) < -noise;
}

/// The inequalities take the typed point as exact. Equalities may move it within the box.
bool holdsSlaterPoint(const optim::NonlinearProgram& program, const Box& box, bool refined) {
  const auto x = findInBox(box, [&](const Vector& point) {
    std::vector<Residual> all;
    for (const optim::Constraint& constraint : program.constraints)
      all.push_back(constraintResidual(constraint, point, false));
    return all;
  });
  for (const optim::Constraint& constraint : program.constraints) {
    if (!constraint.isEquality && !meetsSlaterInequality(constraint, box.typed, refined)) return false;
  }
  return x.has_value();
}

Judgement judgeSlaterPoint(const optim::NonlinearProgram& program, bool refined, const Reading& reading) {
  const Box x = boxAround({reading}, Precision::AsRounded);
  Judgement judgement{
      judgeByDistance({reading}, [&](const Box& box) { return holdsSlaterPoint(program, box, refined); })};
  Names inequalities;
  Names equalities;
  bool hasEquality = false;
  for (Index i = 0; i < program.constraintCount(); ++i) {
    const optim::Constraint& constraint = program.constraints[i];
    hasEquality = hasEquality || constraint.isEquality;
    if (constraint.isEquality ? canSatisfy(constraint, x, true) : meetsSlaterInequality(constraint, x.typed, refined))
      continue;
    const double value = constraint.g(x.typed);
    const bool isZero = std::abs(value) <= 1e-13 * constraint.g.magnitude(x.typed);
    (constraint.isEquality ? equalities : inequalities)
        .push_back(concat({constraintName(i), " has the value ", numberText(isZero ? 0 : value)}));
  }
  const std::string but = concat({", but at ", vectorText(x.typed), ", "});
  const std::string rule = refined ? "Each inequality must have $g_i(x) < 0$, or $g_i(x) \\le 0$ if it is affine"
                                   : "Each inequality must have $g_i(x) < 0$";
  judgement.note("strict feasibility", inequalities.empty(),
                 inequalities.empty() ? concat({rule, ", and each does at ", vectorText(x.typed), "."})
                                      : concat({rule, but, listInWords(inequalities), "."}));
  if (hasEquality) {
    judgement.note("equalities", equalities.empty(),
                   equalities.empty()
                       ? "Each equality holds."
                       : concat({"Each equality must have $h_i(x) = 0$", but, listInWords(equalities), "."}));
  }
  if (!isClose(judgement.verdict) && inequalities.empty() && equalities.empty()) {
    judgement.note("all together", false, "No point within the digits you gave satisfies all the constraints at once.");
  }
  return judgement;
}

}  // namespace

Question poseSlaterPoint(const Input& problem, const Input& options) {
  const optim::NonlinearProgram program = optim::readSmallProgram(problem);
  const bool refined = options["refined"].flag();
  if (!refined &&
      optim::findSlaterPoint(program, optim::readSearchStart(problem, program)).decision == optim::Decision::Fails) {
    problem["constraints"].fail("have no strictly feasible point.");
  }
  return {{{"x", Shape::vector(program.dimension()), "$x$"}},
          [program, refined](const Answer& answer) { return judgeSlaterPoint(program, refined, answer.at("x")); }};
}

}  // namespace saddlepoint::grading
