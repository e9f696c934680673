#include "optim/descent/guarantees.hpp"

#include <algorithm>
#include <cmath>

#include "base/decompositions.hpp"
#include "base/matrix_input.hpp"
#include "optim/convexity/quadratic_form.hpp"
#include "optim/line_search/ray.hpp"

namespace saddlepoint::optim {

double DescentConstants::contraction(double step) const {
  return std::max(std::abs(1 - step * mu.value_or(0)), std::abs(1 - step * L));
}

std::optional<DescentConstants> quadraticConstants(const expr::Function& f, const Vector& start) {
  const std::optional<QuadraticForm> form = quadraticFormOf(f);
  if (!form) return std::nullopt;
  const SymmetricEigen eigen = symmetricEigen(form->H);
  const DescentConstants smooth{.L = maxAbs(eigen.values)};
  if (!hasNoNegativeCurvature(form->H)) return smooth;

  DescentConstants constants = smooth;
  const double flat = 8 * kEpsilon * static_cast<double>(start.size()) * constants.L;
  const Vector g = f.gradient(start);
  Vector x = start;
  for (Index k = x.size() - 1; k >= 0 && eigen.values[k] > flat; --k) {
    x -= eigen.vectors.col(k).dot(g) / eigen.values[k] * eigen.vectors.col(k);
    constants.mu = eigen.values[k];
  }
  // A slope that is left along a flat direction means that there is no minimum, or none within reach of rounding.
  const Vector scale = product(form->H.cwiseAbs(), x.cwiseAbs() + start.cwiseAbs()) + form->c.cwiseAbs();
  if (!(f.gradient(x).array().abs() <= 1e-12 * scale.array()).all()) return smooth;
  constants.minimizer = x;
  constants.minimum = f(x);
  constants.convexity = eigen.values[0] > flat ? DescentConvexity::StronglyConvex : DescentConvexity::Convex;
  return constants;
}

DescentConstants readDescentConstants(const Input& input, const expr::Function& f) {
  input.allowKeys({"L", "mu", "minimum", "minimizer", "convexity"});
  DescentConstants constants{.L = input["L"].positive()};
  if (input["mu"].present()) constants.mu = input["mu"].positive();
  if (constants.mu > constants.L) input["mu"].expected("at most L");
  if (input["minimizer"].present()) {
    constants.minimizer = readVector(input["minimizer"], f.dimension());
    constants.minimum = f(*constants.minimizer);
    if (!std::isfinite(*constants.minimum)) input["minimizer"].fail("must be a point where the objective is defined.");
  }
  if (input["minimum"].present()) constants.minimum = input["minimum"].number();
  if (!constants.minimum) input.fail("needs minimum or minimizer, since every bound is measured from it.");
  constants.convexity = input["convexity"].choice({"unknown", "convex", "strongly-convex"}, DescentConvexity::Unknown);
  if (constants.convexity == DescentConvexity::StronglyConvex && !constants.mu)
    input["mu"].expected("a positive number");
  return constants;
}

std::vector<DescentBounds> descentBounds(const DescentConstants& constants,
                                         const std::vector<GradientIterate>& iterates) {
  std::vector<DescentBounds> all(iterates.size());
  if (!constants.minimum) return all;
  const double L = constants.L;
  const double gap = std::max(0.0, iterates[0].objective - *constants.minimum);
  const double squaredDistance = constants.minimizer ? (iterates[0].x - *constants.minimizer).squaredNorm() : kInfinity;
  double longest = 0, decrease = 0, gapFactor = 1, distanceFactor = 1;
  for (std::size_t k = 0; k < iterates.size(); ++k) {
    const auto stepsAreWithin = [&](double multiple) { return longest * L <= multiple * (1 + 1e-14); };
    DescentBounds& bounds = all[k];
    if (stepsAreWithin(2) && decrease > 0) bounds.smooth = gap / decrease;
    if (stepsAreWithin(2) && constants.mu) bounds.polyakLojasiewicz = gap * gapFactor;
    if (stepsAreWithin(1) && k > 0 && constants.convexity != DescentConvexity::Unknown)
      bounds.convex = squaredDistance / (2 * iterates[k].time);
    if (constants.convexity == DescentConvexity::StronglyConvex && constants.minimizer)
      bounds.stronglyConvex = L / 2 * squaredDistance * distanceFactor * distanceFactor;

    const double alpha = iterates[k].step;
    const double c = alpha * (1 - L * alpha / 2);
    longest = std::max(longest, alpha);
    decrease += c;
    gapFactor *= std::max(0.0, 1 - 2 * constants.mu.value_or(0) * c);
    distanceFactor *= constants.contraction(alpha);
  }
  return all;
}

bool obeysBounds(const expr::Function& f, const DescentConstants& constants,
                 const std::vector<GradientIterate>& iterates) {
  if (!constants.minimum) return true;
  const std::vector<DescentBounds> all = descentBounds(constants, iterates);
  const double noise = 4 * roundingNoise(f, iterates[0].x);
  double leastSlope = kInfinity;
  for (std::size_t k = 0; k < iterates.size(); ++k) {
    const double slack = noise + 4 * roundingNoise(f, iterates[k].x);
    const double gap = iterates[k].objective - *constants.minimum;
    const double bound = std::min({all[k].convex, all[k].polyakLojasiewicz, all[k].stronglyConvex});
    if (gap < -slack || gap > bound * (1 + 1e-9) + slack) return false;
    if (leastSlope * leastSlope > all[k].smooth * (1 + 1e-9) + 2 * constants.L * slack) return false;
    leastSlope = std::min(leastSlope, iterates[k].gradientNorm);
  }
  return true;
}

}  // namespace saddlepoint::optim
