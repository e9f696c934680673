#include "optim/kkt/scattered_starts.hpp"

#include <algorithm>
#include <array>

#include "base/random.hpp"

namespace saddlepoint::optim {

std::vector<Vector> scatteredStarts(const Vector& centre, int count) {
  constexpr std::array kRadii{1.0, 3.0, 10.0, 0.5, 2.0, 0.1, 5.0, 100.0};
  Random random(0, "starts");
  std::vector<Vector> starts{centre};
  for (int k = 1; k < count; ++k) {
    const double radius = kRadii.at((k - 1) % kRadii.size()) * std::max(1.0, maxAbs(centre));
    Vector start = centre;
    for (double& entry : start) entry += radius * random.normal();
    if (k % 3 == 1) start = start.cwiseAbs();
    starts.push_back(start);
  }
  return starts;
}

}  // namespace saddlepoint::optim
