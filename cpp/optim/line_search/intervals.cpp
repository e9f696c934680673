#include "optim/line_search/intervals.hpp"

#include <algorithm>
#include <cmath>

#include "base/linalg.hpp"

namespace saddlepoint::optim {
namespace {

using StepTest = std::function<bool(const LinePoint&)>;

void addCrossings(const LineFunction& phi, const std::vector<LinePoint>& survey, const StepTest& holds,
                  std::vector<double>& crossings) {
  for (std::size_t k = 1; k < survey.size(); ++k) {
    const bool before = holds(survey[k - 1]);
    if (holds(survey[k]) == before) continue;
    double low = survey[k - 1].step;
    double high = survey[k].step;
    for (double middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
      (holds(phi(middle)) == before ? low : high) = middle;
    }
    crossings.push_back(before ? low : high);
  }
}

/// Joins the pieces between `ends` on which the rule holds. The last end stands for infinity.
std::vector<StepInterval> acceptedPieces(const LineFunction& phi, const std::vector<double>& ends,
                                         const LineSearchOptions& options) {
  const LinePoint origin = phi(0);
  std::vector<StepInterval> intervals;
  for (std::size_t k = 1; k < ends.size(); ++k) {
    const double lower = ends[k - 1];
    // Two inequalities that change at one place, such as the edge of the domain, leave a sliver between them.
    if (ends[k] <= lower * (1 + 1e-14)) continue;
    const double inside = lower > 0 ? std::min((lower + ends[k]) / 2, 1.5 * lower) : ends[k] / 3;
    if (assessStep(origin, phi(inside), options) != StepVerdict::Accepted) continue;
    if (intervals.empty() || intervals.back().upper < lower * (1 - 1e-13)) intervals.push_back({lower, lower});
    intervals.back().upper = k + 1 == ends.size() ? kInfinity : ends[k];
  }
  return intervals;
}

std::vector<double> surveyedMultiples() {
  std::vector<double> multiples;
  for (int k = -640; k <= 640; ++k) multiples.push_back(std::exp2(k / 16.0));
  for (int k = 1; k <= 1024; ++k) multiples.push_back(k / 32.0);
  std::sort(multiples.begin(), multiples.end());
  return multiples;
}

}  // namespace

std::vector<LinePoint> surveyLine(const LineFunction& phi, double scale) {
  static const std::vector<double> multiples = surveyedMultiples();
  std::vector<LinePoint> survey;
  for (const double multiple : multiples) {
    const LinePoint point = phi(multiple * scale);
    // Overflow on the way down is not the edge of the domain.
    if (point.value < -1e200) break;
    survey.push_back(point);
  }
  return survey;
}

AcceptedSteps acceptedSteps(const LineFunction& phi, const std::vector<LinePoint>& survey, double c1, double c2) {
  if (survey.empty()) return {};
  const LinePoint origin = phi(0);
  std::vector<double> ends{0, survey.back().step};
  addCrossings(
      phi, survey, [&](const LinePoint& p) { return p.isDefined() && decreasesEnough(origin, p, c1); }, ends);
  addCrossings(
      phi, survey, [&](const LinePoint& p) { return p.slope >= c2 * origin.slope; }, ends);
  addCrossings(
      phi, survey, [&](const LinePoint& p) { return p.slope <= -c2 * origin.slope; }, ends);
  std::sort(ends.begin(), ends.end());
  const auto under = [&](StepRule rule) { return acceptedPieces(phi, ends, {.rule = rule, .c1 = c1, .c2 = c2}); };
  return {under(StepRule::Armijo), under(StepRule::Wolfe), under(StepRule::StrongWolfe)};
}

}  // namespace saddlepoint::optim
