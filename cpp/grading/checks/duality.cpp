#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/matrix_format.hpp"
#include "grading/check.hpp"
#include "grading/checks/kkt_pairs.hpp"
#include "optim/convexity/epigraph.hpp"
#include "optim/duality/duality.hpp"
#include "optim/kkt/first_order.hpp"
#include "optim/kkt/lagrangian.hpp"

namespace saddlepoint::grading {
namespace {

optim::NonlinearProgram readProgramWithDual(const Input& problem) {
  optim::NonlinearProgram program = optim::readSmallProgram(problem);
  if (program.constraints.empty()) problem["constraints"].expected("a list of at least one constraint for this check");
  return program;
}

Field multipliersField(const optim::NonlinearProgram& program) {
  return {"multipliers", Shape::vector(program.constraintCount()), "$\\lambda$"};
}

Box boxOfRadius(const Vector& centre, double radius) {
  const Vector margin = Vector::Constant(centre.size(), radius);
  return {centre, centre - margin, centre + margin};
}

/// Appends a range for the multiplier of each constraint that removing kinks added: any size if it is active at x.
Box withKinkMultipliers(const optim::NonlinearProgram& smooth, const Vector& x, Box multipliers) {
  const Index count = multipliers.size();
  const double most = 100 * optim::stationarityScale(smooth, x, multipliers.typed);
  for (Vector* side : {&multipliers.typed, &multipliers.lower, &multipliers.upper}) {
    side->conservativeResize(smooth.constraintCount());
    side->tail(side->size() - count).setZero();
  }
  for (const Index i : optim::localModel(smooth, x, {1e-6 * (1 + maxAbs(x))}).active) {
    if (i < count) continue;
    multipliers.typed[i] = multipliers.lower[i] = 1e-14 * most;
    multipliers.upper[i] = most;
  }
  return multipliers;
}

/// False where the minimum is not attained, or lies at the tip of a norm, so that gradients do not describe it.
bool isSmoothOptimum(const optim::NonlinearProgram& program, const optim::DualityResult& solution) {
  if (solution.primal.status != Status::Solved) return false;
  const Vector& x = solution.primal.x;
  const Vector aside = x + Vector::LinSpaced(x.size(), 0.01, 0.02) * (1 + maxAbs(x));
  const auto isSmooth = [&](const expr::Function& f) {
    return f.hessian(x).allFinite() && !(maxAbs(f.hessian(x)) > 1e4 * maxAbs(f.hessian(aside)));
  };
  return isSmooth(program.f) && std::all_of(program.constraints.begin(), program.constraints.end(),
                                            [&](const optim::Constraint& c) { return isSmooth(c.g); });
}

/// Compares d with its maximum, at the typed multipliers and at those of the box nearest to a known optimum.
bool holdsLargestBound(const optim::DualFunction& d, const optim::DualOptimum& best, const Box& multipliers) {
  const double noise = 1e-9 * d.program().f.magnitude(best.at.x + Vector::Ones(best.at.x.size()));
  const auto isLargest = [&](const Vector& lambda) {
    return optim::hasDualSigns(d.program(), lambda) && d(lambda).value >= best.at.value - noise;
  };
  return isLargest(multipliers.typed) ||
         isLargest(best.multipliers.cwiseMax(multipliers.lower).cwiseMin(multipliers.upper));
}

/// With a saddle point, the dual optima are the multipliers of any one primal optimum x*, provided that x* minimises
/// their Lagrangian, as it does in a convex problem. The search may move x* a little to make up for a solver's error.
bool holdsDualOptimum(const optim::DualFunction& d, const optim::DualityResult& solution, const Box& multipliers) {
  if (multipliers.contains(solution.dual.multipliers)) return true;
  if (!isSmoothOptimum(d.program(), solution) && holdsLargestBound(d, solution.dual, multipliers)) return true;
  if (!solution.saddlePoint) return false;
  const optim::EpigraphForm form = optim::epigraphForm(d.program());
  const Vector x = form.lifted(solution.primal.x);
  const Box near = boxOfRadius(x, 1e-3 * maxAbs(x) + 1e-4);
  const auto pair = findKktPair(form.program, near, withKinkMultipliers(form.program, x, multipliers));
  if (!pair || solution.primal.convex) return pair.has_value();
  const double value = d(pair->tail(multipliers.size())).value;
  return value >= solution.primal.objective - 1e-6 * d.program().f.magnitude(x) - 1e-12;
}

std::string boundSentence(const Vector& multipliers, double value) {
  if (std::isnan(value)) return concat({"The Lagrangian is undefined for the multipliers ", vectorText(multipliers)});
  return concat({"The multipliers ", vectorText(multipliers),
                 std::isinf(value) ? " leave the Lagrangian unbounded below in $x$, so $d(\\lambda)$ is "
                                   : " give the bound $d(\\lambda)$ = ",
                 numberText(value)});
}

Judgement judgeDualOptimum(const optim::DualFunction& d, const optim::DualityResult& solution, const Reading& reading) {
  const auto isRight = [&](const Box& box) { return holdsDualOptimum(d, solution, box); };
  const std::vector<Reading> entries = separateEntries(reading);
  const Box wide = withNegligibleAsZero(d.program(), solution.primal.x, boxAround(entries, Precision::AsRounded));
  Judgement judgement{judgeByDistance(entries, isRight)};
  const bool hasSigns = noteMultiplierSigns(d.program(), wide, judgement);
  if (isClose(judgement.verdict)) {
    judgement.note("optimality", true, "No other multipliers give a larger bound $d(\\lambda)$.");
    return judgement;
  }
  if (hasSigns) {
    judgement.note("optimality", false,
                   concat({boundSentence(wide.typed, d(wide.typed).value), ". Others give a larger bound."}));
  }
  noteMultiplierMistake(d.program(), wide, isRight, judgement);
  return judgement;
}

Question poseDualOptimum(const Input& problem, const Input& /*options*/) {
  const optim::NonlinearProgram program = readProgramWithDual(problem);
  const optim::DualityResult solution = optim::solveDuality(program, optim::readSearchStart(problem, program));
  if (!solution.saddlePoint && !(solution.primal.convex && solution.dual.status == Status::Solved)) {
    problem["objective"].fail(
        "must have a minimum that some multipliers match with no duality gap, but none were found.");
  }
  return {{multipliersField(program)},
          [d = optim::DualFunction(program, solution.primal.x), solution](const Answer& answer) {
            return judgeDualOptimum(d, solution, answer.at("multipliers"));
          }};
}

bool reachesBound(const optim::DualFunction& d, const Vector& multipliers, double least) {
  const optim::DualValue at = d(multipliers);
  const double noise = 1e-9 * (std::abs(least) + 1e-3 * d.program().f.magnitude(at.x));
  return optim::hasDualSigns(d.program(), multipliers) && at.value >= least - noise;
}

/// Where d is finite only on a plane, as for a linear program, rounded multipliers miss that plane.
bool holdsBoundOnDomain(const optim::DualFunction& d, Box multipliers, double least) {
  const optim::NonlinearProgram& program = d.program();
  const optim::DualValue at = d(multipliers.typed);
  if (at.direction.size() == 0) return false;
  for (Index i = 0; i < multipliers.size(); ++i) {
    if (!program.constraints[i].isEquality) multipliers.lower[i] = std::max(multipliers.lower[i], 0.0);
  }
  const Index n = program.dimension();
  const double scale = optim::stationarityScale(program, at.x, multipliers.typed);
  const auto found =
      findInBox(sideBySide(boxOfRadius(at.x, 0.05 * maxAbs(at.x)), multipliers), [&](const Vector& pair) {
        const Vector lambda = pair.tail(multipliers.size());
        std::vector<Residual> all{{least - optim::lagrangianAt(program, pair.head(n), lambda), std::abs(least), true}};
        for (const double slope : optim::lagrangianGradientAt(program, pair.head(n), lambda))
          all.push_back({slope, 1e-2 * scale});
        return all;
      });
  return found && reachesBound(d, found->tail(multipliers.size()), least - 1e-7 * std::abs(least));
}

Judgement judgeDualBound(const optim::DualFunction& d, double least, const Reading& reading) {
  const Vector typed = typedVector(reading);
  Judgement judgement;
  if (!noteMultiplierSigns(d.program(), {typed, typed, typed}, judgement)) return judgement;
  const std::string sentence = boundSentence(typed, d(typed).value);
  if (reachesBound(d, typed, least)) {
    judgement.verdict = Verdict::Correct;
    judgement.note("bound", true, concat({sentence, ", which is at least ", numberText(least), "."}));
    return judgement;
  }
  judgement.verdict =
      judgeByDistance(separateEntries(reading), [&](const Box& box) { return holdsBoundOnDomain(d, box, least); });
  judgement.note("bound", isClose(judgement.verdict),
                 isClose(judgement.verdict)
                     ? concat({"Up to rounding, the multipliers give a bound of at least ", numberText(least), "."})
                     : concat({sentence, ", but it must be at least ", numberText(least), "."}));
  return judgement;
}

Question poseDualBound(const Input& problem, const Input& options) {
  const optim::NonlinearProgram program = readProgramWithDual(problem);
  const double least = options["atLeast"].number();
  const Vector start = optim::readSearchStart(problem, program);
  const optim::DualOptimum best = optim::solveDuality(program, start).dual;
  const optim::DualFunction d(program, start);
  const bool isOutOfReach = best.status == Status::Solved &&
                            best.at.value < least - 1e-5 * (std::abs(least) + program.f.magnitude(best.at.x)) - 1e-12;
  if (isOutOfReach || best.status == Status::Infeasible) {
    options["atLeast"].expected(concat({"at most the dual's optimal value, ", numberText(best.at.value)}));
  }
  return {{multipliersField(program)},
          [d, least](const Answer& answer) { return judgeDualBound(d, least, answer.at("multipliers")); }};
}

}  // namespace

Question poseSlaterPoint(const Input& problem, const Input& options);

Checks dualityChecks() {
  return {{"duality/optimal", "minimize", poseDualOptimum, {}},
          {"duality/bound", "minimize", poseDualBound, {"atLeast"}},
          {"duality/slater", "minimize", poseSlaterPoint, {"refined"}}};
}

}  // namespace saddlepoint::grading
