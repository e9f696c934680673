#include "optim/line_search/line_search.hpp"

#include <algorithm>
#include <cmath>

#include "base/format.hpp"
#include "base/matrix_format.hpp"
#include "grading/check.hpp"
#include "grading/tolerance.hpp"
#include "optim/line_search/intervals.hpp"
#include "optim/line_search/ray.hpp"

namespace saddlepoint::grading {
namespace {

using optim::LinePoint;
using optim::Ray;
using optim::StepRule;

Ray readDescentRay(const Input& problem) {
  Ray phi = optim::readRay(problem);
  if (phi(0).slope < 0) return phi;
  if (problem["direction"].present()) problem["direction"].fail("must be a descent direction, with ∇fᵀd < 0.");
  problem["start"].fail("is a stationary point, so no step from it descends.");
}

Field stepField() {
  return {"step", Shape::number(), "$\\alpha$"};
}

/// "$LEFT = 3 \le 4 = RIGHT$", with enough digits to tell the sides of a failed inequality apart.
std::string bothSides(std::string_view left, double a, std::string_view relation, double b, std::string_view right) {
  int digits = 4;
  const bool isStrict = relation == "<" || relation == ">";
  while (isStrict && digits < 16 && decimalText(a, digits) == decimalText(b, digits)) ++digits;
  return concat(
      {"$", left, " = ", decimalTex(a, digits), " ", relation, " ", decimalTex(b, digits), " = ", right, "$"});
}

/// The conditions that every step must meet before its rule is asked.
bool noteUsableStep(Judgement& judgement, const LinePoint& point) {
  if (!(point.step > 0)) {
    return judgement.note("positive step", false,
                          concat({"A step must be positive, but yours is ", numberText(point.step), "."}));
  }
  return point.isDefined() ||
         judgement.note("domain", false,
                        "The step is too long: it leads to a point where $f$ or its slope is not defined.");
}

void noteDecrease(Judgement& judgement, const LinePoint& origin, const LinePoint& point, double c1) {
  const bool holds = optim::decreasesEnough(origin, point, c1);
  judgement.note(
      "sufficient decrease", holds,
      concat({holds ? "The decrease is sufficient: " : "The step is too long for sufficient decrease: ",
              bothSides("\\varphi(\\alpha)", point.value, holds ? "\\le" : ">",
                        origin.value + c1 * point.step * origin.slope, "\\varphi(0) + c_1\\alpha\\varphi'(0)"),
              "."}));
}

void noteCurvature(Judgement& judgement, const LinePoint& origin, const LinePoint& point,
                   const optim::LineSearchOptions& options) {
  const bool isStrong = options.rule == StepRule::StrongWolfe;
  const bool flattens = optim::flattensEnough(origin, point, options.c2);
  const bool holds = flattens && (!isStrong || optim::climbsGently(origin, point, options.c2));
  const double bound = options.c2 * origin.slope;
  const std::string sides =
      isStrong
          ? bothSides("|\\varphi'(\\alpha)|", std::abs(point.slope), holds ? "\\le" : ">", -bound, "c_2|\\varphi'(0)|")
          : bothSides("\\varphi'(\\alpha)", point.slope, holds ? "\\ge" : "<", bound, "c_2\\varphi'(0)");
  const char* complaint = flattens ? "The step is too long, as $\\varphi$ is already climbing steeply: "
                                   : "The step is too short, as $\\varphi$ is still falling steeply: ";
  // Past a hump φ falls again, and "too short" would contradict the line before.
  if (!flattens && !optim::decreasesEnough(origin, point, options.c1))
    complaint = "The curvature condition fails too: ";
  judgement.note("curvature", holds, concat({holds ? "The curvature condition holds: " : complaint, sides, "."}));
}

void noteNormalisedDirection(Judgement& judgement, const Ray& phi) {
  judgement.note("normalised direction", false,
                 concat({"Your step would be right along the unit vector $d/\\|d\\|$. Here it multiplies $d = ",
                         vectorTex(phi.d), "$ itself."}));
}

Question poseStepRule(const Input& problem, StepRule rule) {
  const Ray phi = readDescentRay(problem);
  optim::LineSearchOptions options = optim::readLineSearch(problem["lineSearch"], {.rule = rule});
  options.rule = rule;
  if (rule != StepRule::Armijo) {
    if (options.c2 <= options.c1) problem["lineSearch"]["c2"].expected("greater than c1");
    const auto isAnswered = [&] {
      return !optim::acceptedSteps(phi, optim::surveyLine(phi, 1), options.c1, options.c2).wolfe.empty();
    };
    if (!optim::searchLine(phi, options).found() && !isAnswered()) {
      problem["objective"].fail("has no step along this direction that meets Wolfe's conditions.");
    }
  }
  const auto judge = [phi, options](const Answer& answer) {
    const LinePoint origin = phi(0);
    const auto accepts = [&](double alpha) {
      return optim::assessStep(origin, phi(alpha), options) == optim::StepVerdict::Accepted;
    };
    const LinePoint point = phi(answer.at("step").entries[0].value);
    Judgement judgement{accepts(point.step) ? Verdict::Correct : Verdict::Incorrect};
    if (!noteUsableStep(judgement, point)) return judgement;
    noteDecrease(judgement, origin, point, options.c1);
    if (options.rule != StepRule::Armijo) noteCurvature(judgement, origin, point, options);
    if (judgement.verdict == Verdict::Incorrect && accepts(point.step / phi.d.norm()))
      noteNormalisedDirection(judgement, phi);
    return judgement;
  };
  return {{stepField()}, judge};
}

/// The first local minimiser, and any later one that is as low as φ gets: books define the exact step either way.
std::vector<double> exactStepsOf(const Ray& phi, const LinePoint& first) {
  std::vector<LinePoint> minima{first};
  const std::vector<LinePoint> survey = optim::surveyLine(phi, first.step);
  double lowest = first.value;
  for (std::size_t k = 0; k < survey.size(); ++k) {
    lowest = std::fmin(lowest, survey[k].value);
    if (k == 0 || !(survey[k - 1].slope < 0 && survey[k].slope >= 0)) continue;
    const double from = survey[k - 1].step;
    const optim::LineSearchResult next = optim::searchLine(
        [&](double alpha) {
          LinePoint point = phi(from + alpha);
          point.step = alpha;
          return point;
        },
        {.rule = StepRule::Exact, .initial = survey[k].step - from});
    if (!next.found()) continue;
    minima.push_back(phi(from + next.point.step));
    lowest = std::min(lowest, minima.back().value);
  }
  std::vector<double> steps{first.step};
  for (const LinePoint& minimum : minima) {
    if (minimum.value <= lowest + 4 * minimum.noise + 1e-12 * (phi(0).value - lowest)) steps.push_back(minimum.step);
  }
  return steps;
}

void noteInexactStep(Judgement& judgement, const LinePoint& point, double first) {
  const std::string slope = concat({"$\\varphi'(\\alpha) = ", decimalTex(point.slope), "$"});
  std::string message = concat({"The step is too long: $\\varphi$ has a minimum before it. At your step ", slope, "."});
  if (point.step < first)
    message = concat({"The step is too short: $\\varphi$ falls further. At your step ", slope, "."});
  judgement.note("minimum", false, message);
}

Question poseExactStep(const Input& problem, const Input& /*options*/) {
  const Ray phi = readDescentRay(problem);
  const optim::LineSearchResult first = optim::searchLine(phi, {.rule = StepRule::Exact});
  if (!first.found()) problem["objective"].fail("has no minimum along this direction, so there is no exact step.");
  const auto judge = [phi, steps = exactStepsOf(phi, first.point)](const Answer& answer) {
    const auto verdictFor = [&](double unit) {
      return judgeByDistance({answer.at("step")}, [&](const Box& box) {
        return std::any_of(steps.begin(), steps.end(),
                           [&](double step) { return box.contains(toVector({unit * step})); });
      });
    };
    Judgement judgement{verdictFor(1)};
    const LinePoint point = phi(answer.at("step").entries[0].value);
    if (isClose(judgement.verdict)) {
      judgement.note("minimum", true, "Your step minimises $\\varphi(\\alpha) = f(x + \\alpha d)$.");
      return judgement;
    }
    if (noteUsableStep(judgement, point)) noteInexactStep(judgement, point, steps[0]);
    if (isClose(verdictFor(phi.d.norm()))) noteNormalisedDirection(judgement, phi);
    if (isClose(verdictFor(-1))) {
      judgement.note("sign", false, concat({"Check the sign: the step is taken along $d = ", vectorTex(phi.d), "$."}));
    }
    return judgement;
  };
  return {{stepField()}, judge};
}

Question poseDescentDirection(const Input& problem, const Input& /*options*/) {
  const Ray ray = optim::readRay(problem);
  const Vector g = ray.f.gradient(ray.x);
  if (maxAbs(g) == 0) problem["start"].fail("is a stationary point, so it has no descent direction.");
  const auto judge = [g](const Answer& answer) {
    const Vector d = typedVector(answer.at("direction"));
    const double noise = 1e-13 * g.cwiseAbs().dot(d.cwiseAbs());
    const double slope = std::abs(g.dot(d)) <= noise ? 0 : g.dot(d);
    const char* meaning = slope > 0 ? ", which is positive: $f$ rises along your direction."
                                    : ", but it must be negative: your direction is tangent to the level set.";
    if (slope < 0) meaning = ", which is negative: $f$ falls along your direction.";
    if (maxAbs(d) == 0) meaning = ": the zero vector is not a direction.";
    Judgement judgement{slope < 0 ? Verdict::Correct : Verdict::Incorrect};
    judgement.note("descent", slope < 0, concat({"$\\nabla f(x)^\\top d = ", numberTex(slope), "$", meaning}));
    return judgement;
  };
  return {{{"direction", Shape::vector(g.size()), "$d$"}}, judge};
}

template <StepRule Rule>
Question poseStep(const Input& problem, const Input& /*options*/) {
  return poseStepRule(problem, Rule);
}

}  // namespace

Checks lineSearchChecks() {
  return {{"line-search/armijo", "minimize", poseStep<StepRule::Armijo>, {}},
          {"line-search/wolfe", "minimize", poseStep<StepRule::Wolfe>, {}},
          {"line-search/strong-wolfe", "minimize", poseStep<StepRule::StrongWolfe>, {}},
          {"line-search/exact", "minimize", poseExactStep, {}},
          {"line-search/descent", "minimize", poseDescentDirection, {}}};
}

}  // namespace saddlepoint::grading
