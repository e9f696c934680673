#include "optim/descent/stopping.hpp"

#include <cmath>

#include "optim/descent/probe.hpp"
#include "optim/descent/quadratic_model.hpp"
#include "optim/line_search/ray.hpp"

namespace saddlepoint::optim {
namespace {

/// The columns along which the curvature is negative, or too slight to trust.
Matrix doubtfulDirections(const QuadraticModel& model) {
  Matrix basis = model.V.leftCols((model.values.array() <= 1e-8 * maxAbs(model.values)).count());
  for (Index k = 0; k < basis.cols(); ++k) basis.col(k) /= relativeSize(basis.col(k), model.x);
  return basis;
}

void probeAround(const expr::Function& f, const QuadraticModel& model, const Vector& g, Inspection& inspection) {
  const Vector& x = model.x;
  const Index n = x.size();
  const auto sound = [&](const Vector& point) { return Sounding{point, f(point), roundingNoise(f, point)}; };
  Sounding centre = sound(x);
  // What the Newton step would still gain is no discovery.
  const double unfinished = inspection.distance < 1e-3 ? 4 * std::abs(g.dot(model.newtonStep(g))) : 0;
  centre.noise += unfinished;

  // A valley may curve away from every straight line, as in (y − x²)(y − 2x²), so drop to its floor.
  const Matrix doubtful = doubtfulDirections(model);
  const auto soundFloor = [&](const Vector& point) {
    const Vector slope = f.gradient(point);
    Vector floor = point;
    for (Index k = doubtful.cols(); k < n; ++k) floor -= model.V.col(k).dot(slope) / model.values[k] * model.V.col(k);
    Sounding sounding = sound(f(floor) < f(point) ? floor : point);
    const Vector reach = 1e-13 * (point.cwiseAbs() + x.cwiseAbs());
    sounding.noise += reach.dot(product(model.H.cwiseAbs(), reach).col(0));
    return sounding;
  };
  const Terrain valleys = probe(centre, directionsWithin(doubtful), soundFloor);

  std::vector<Vector> axes{model.newtonStep(g)};
  for (Index i = 0; i < n; ++i) axes.emplace_back(Vector::Unit(n, i));
  const Terrain around = valleys.lower ? valleys : probe(centre, axes, sound);
  inspection.lower = around.lower;
  inspection.isAsymptote = valleys.isAsymptoteOf(f, x) || (inspection.distance > 1e-6 && around.isAsymptoteOf(f, x));
}

}  // namespace

Inspection inspect(const expr::Function& f, const Vector& x, double probeWithin) {
  const QuadraticModel model(f, x);
  const Vector g = f.gradient(x);
  const Vector units = unitsAt(x);
  const Vector step = model.newtonStep(g);
  const Vector unexplained = (g + product(model.H, step)).cwiseProduct(units);
  const double scale = maxAbs(product(model.H.cwiseAbs(), units).cwiseProduct(units));
  const double distance = relativeSize(step, x);
  const auto gradient = [&](const Vector& point) { return f.gradient(point); };
  const bool isNoise = maxAbs(g.cwiseProduct(units)) <= roundingNoise(f, x);
  Inspection inspection{
      .distance = distance,
      .isStationary = isNoise || (maxAbs(unexplained) <= 1e-9 * scale && gradientGrowsAway(gradient, x, distance)),
      .curvesDown = model.values[0] < 0 && !model.isFlat(0)};
  for (Index k = 0; k < x.size(); ++k) inspection.isSingular |= model.isFlat(k);
  if (inspection.distance <= probeWithin) probeAround(f, model, g, inspection);
  return inspection;
}

}  // namespace saddlepoint::optim
