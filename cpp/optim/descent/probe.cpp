#include "optim/descent/probe.hpp"

#include <algorithm>
#include <cmath>

#include "base/random.hpp"
#include "expr/algebra.hpp"
#include "optim/descent/quadratic_model.hpp"

namespace saddlepoint::optim {
namespace {

enum class Ground { Rises, Level, Blocked, Falls };

/// Leaves the lowest point found in `lowest`.
Ground follow(const Sounding& centre, const Vector& direction, const Sounder& sound, Sounding& lowest) {
  Ground ground = Ground::Level;
  for (int k = 0; k < 12; ++k) {
    const double radius = 1e-5 * std::pow(4, k);
    const std::optional<Sounding> next = sound(centre.x + radius * direction);
    if (!next || std::isnan(next->value)) return ground == Ground::Falls ? ground : Ground::Blocked;
    const double noise = centre.noise + next->noise;
    if (next->value < lowest.value - noise) {
      lowest = *next;
      ground = Ground::Falls;
      if (radius > 0.5) break;
    } else if (ground == Ground::Falls) {
      break;
    } else if (next->value > centre.value + noise) {
      return next->deflected ? Ground::Blocked : Ground::Rises;
    }
  }
  return ground;
}

}  // namespace

bool Terrain::isAsymptoteOf(const expr::Function& f, const Vector& x) const {
  // An analytic function that is constant on part of a line is constant on all of it.
  return (hasPlateau && f.underflows(x)) || (hasShelf && !f.isPiecewise() && !expr::polynomialDegree(f.formula()));
}

Terrain probe(const Sounding& centre, const std::vector<Vector>& directions, const Sounder& sound) {
  Terrain terrain;
  for (const Vector& direction : directions) {
    const double size = relativeSize(direction, centre.x);
    if (!(size > 0)) continue;
    Sounding ahead = centre;
    Sounding behind = centre;
    const Ground forwards = follow(centre, direction / size, sound, ahead);
    const Ground backwards = follow(centre, -direction / size, sound, behind);
    if (forwards == Ground::Falls || backwards == Ground::Falls)
      return {(behind.value < ahead.value ? behind : ahead).x};
    const bool isLevel = forwards == Ground::Level || backwards == Ground::Level;
    terrain.hasPlateau |= isLevel;
    terrain.hasShelf |= isLevel && (forwards == Ground::Rises || backwards == Ground::Rises);
  }
  return terrain;
}

bool gradientGrowsAway(const std::function<Vector(const Vector&)>& gradient, const Vector& x, double distance) {
  const Vector units = unitsAt(x);
  const Vector g = gradient(x).cwiseProduct(units);
  if (maxAbs(g) == 0) return true;
  const Vector move = std::max(1e-4, 10 * distance) * units.cwiseProduct(g / maxAbs(g));
  const auto sizeAt = [&](const Vector& point) { return maxAbs(gradient(point).cwiseProduct(units)); };
  return std::fmax(sizeAt(x + move), sizeAt(x - move)) >= 2 * maxAbs(g);
}

std::vector<Vector> directionsWithin(const Matrix& basis) {
  std::vector<Vector> directions;
  for (Index k = 0; k < std::min<Index>(basis.cols(), 20); ++k) directions.emplace_back(basis.col(k));
  if (basis.cols() < 2) return directions;
  // Nearest to (1, …, 1), since variables are so often required to be positive.
  directions.emplace_back(product(basis, transposeTimes(basis, Vector::Ones(basis.rows()))));
  Random random(1);
  for (int sample = 0; sample < 24; ++sample) {
    Vector weights(basis.cols());
    for (double& weight : weights) weight = random.uniform() - 0.5;
    directions.emplace_back(product(basis, weights));
  }
  return directions;
}

}  // namespace saddlepoint::optim
