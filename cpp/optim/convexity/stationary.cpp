#include "optim/convexity/stationary.hpp"

#include <cmath>

#include "base/decompositions.hpp"
#include "optim/kkt/scattered_starts.hpp"

namespace saddlepoint::optim {

KktEnumeration findStationaryPoints(const NonlinearProgram& program, const Vector& centre, int count) {
  std::vector<Vector> starts = scatteredStarts(centre, count);
  // Where f levels off, Newton's method runs away from all but near starts.
  for (std::size_t k = starts.size() / 2; k < starts.size(); ++k) starts[k] = centre + (starts[k] - centre) / 4;
  return enumerateKktPoints(program, starts);
}

StationaryType classifyStationary(const expr::Function& f, const Vector& x) {
  const Matrix H = f.hessian(x);
  if (!H.allFinite()) return StationaryType::Undecided;
  const auto [values, vectors] = symmetricEigen(H);
  const double uncertainty = 3 * leastSquares(H, f.gradient(x)).norm() + 1e-4 * (0.01 + maxAbs(x));
  Vector change = Vector::Constant(x.size(), 1e-13 * maxAbs(values));
  for (Index k = 0; k < 2 * x.size(); ++k) {
    const Matrix nearby = f.hessian(x + (k % 2 == 0 ? uncertainty : -uncertainty) * vectors.col(k / 2));
    if (!nearby.allFinite()) return StationaryType::Undecided;
    change = change.cwiseMax((symmetricEigen(nearby).values - values).cwiseAbs());
  }
  Index positive = 0;
  Index negative = 0;
  for (Index i = 0; i < x.size(); ++i) {
    if (std::abs(values[i]) > 2 * change[i]) ++(values[i] > 0 ? positive : negative);
  }
  if (positive > 0 && negative > 0) return StationaryType::Saddle;
  if (positive == x.size()) return StationaryType::Minimum;
  return negative == x.size() ? StationaryType::Maximum : StationaryType::Undecided;
}

}  // namespace saddlepoint::optim
