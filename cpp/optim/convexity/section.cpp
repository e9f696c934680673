#include "optim/convexity/section.hpp"

#include <algorithm>
#include <cmath>

#include "base/progress.hpp"

namespace saddlepoint::optim {

LineSection sectionThrough(const expr::Function& f, const Vector& a, const Vector& b, const VariableBox& box,
                           int count) {
  const Vector d = b - a;
  double first = -kInfinity;
  double last = kInfinity;
  for (Index i = 0; i < d.size(); ++i) {
    if (d[i] == 0) continue;
    first = std::max(first, ((d[i] > 0 ? box.lower : box.upper)[i] - a[i]) / d[i]);
    last = std::min(last, ((d[i] > 0 ? box.upper : box.lower)[i] - a[i]) / d[i]);
  }
  const double fa = f(a);
  const double fb = f(b);
  const double slope = f.gradient(a).dot(d);
  const double noise = 1e-12 * (f.magnitude(a) + f.magnitude(b));
  LineSection section{Vector(count), Vector(count), Vector(count), Vector(count)};
  for (int k = 0; k < count; ++k) {
    checkTime(shareDone(k, count));
    const double share = static_cast<double>(k) / (count - 1);
    const double t = first + share * (last - first);
    section.steps[k] = t;
    section.values[k] = f(a + t * d);
    section.tangent[k] = fa + t * slope;
    section.halfSquare[k] = t * t * d.squaredNorm() / 2;
    if (section.values[k] < section.tangent[k] - noise * (1 + std::abs(t))) section.aboveTangent = false;
    const double between = f(a + share * d);
    if (!(between <= fa + share * (fb - fa) + noise)) section.belowChord = false;
    if (!(between <= std::max(fa, fb) + noise)) section.belowEnds = false;
  }
  return section;
}

}  // namespace saddlepoint::optim
