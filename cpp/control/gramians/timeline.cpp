#include "control/gramians/timeline.hpp"

#include <algorithm>
#include <cmath>

namespace saddlepoint::control {

double Timeline::resolution() const {
  return 16 * kEpsilon * std::max(std::abs(start), std::abs(end));
}

std::vector<double> Timeline::probes() const {
  std::vector<double> times;
  times.reserve(16 + breaks.size());
  for (int k = 0; k < 16; ++k) times.push_back(start + length() * std::fmod(0.3 + 0.618034 * k, 1));
  for (std::size_t k = 0; k < breaks.size(); ++k) times.push_back((breaks[k] + (k > 0 ? breaks[k - 1] : start)) / 2);
  if (!breaks.empty()) times.push_back((breaks.back() + end) / 2);
  return times;
}

PiecewiseIntegrator::PiecewiseIntegrator(const Timeline& timeline, double size, double tolerance, int maxSteps)
    : breaks_(timeline.breaks),
      resolution_(timeline.resolution()),
      options_{tolerance, 1e-3 * tolerance * size + 1e-300, maxSteps} {}

Status PiecewiseIntegrator::advanceSmoothly(const VectorField& f, Vector& x, double from, double to) {
  if (std::abs(to - from) <= 4 * resolution_) return Status::Solved;
  // At its very ends a piece may already follow the next case.
  const double low = std::min(from, to) + resolution_;
  const double high = std::max(from, to) - resolution_;
  int slopes = 0;
  const VectorField inside = [&](double t, const Vector& state) {
    ++slopes;
    return f(std::clamp(t, low, high), state);
  };
  const OdeSolution piece = integrate(inside, x, toVector({from, to}), options_);
  options_.maxSteps -= slopes / 6;
  if (piece.status == Status::Solved) x = piece.x.row(1);
  return piece.status;
}

Status PiecewiseIntegrator::advance(const VectorField& f, Vector& x, double from, double to) {
  const auto first = std::upper_bound(breaks_.begin(), breaks_.end(), std::min(from, to));
  std::vector<double> stops(first, std::lower_bound(first, breaks_.end(), std::max(from, to)));
  if (to < from) std::reverse(stops.begin(), stops.end());
  stops.push_back(to);
  for (const double stop : stops) {
    const Status status = advanceSmoothly(f, x, from, stop);
    if (status != Status::Solved) return status;
    from = stop;
  }
  return Status::Solved;
}

OdeSolution PiecewiseIntegrator::run(const VectorField& f, const Vector& x0, const Vector& times) {
  Matrix states(times.size(), x0.size());
  Vector x = x0;
  states.row(0) = x;
  for (Index k = 1; k < times.size(); ++k) {
    const Status status = advance(f, x, times[k - 1], times[k]);
    if (status != Status::Solved) return {status, times.head(k), states.topRows(k)};
    states.row(k) = x;
  }
  return {Status::Solved, times, states};
}

double typicalSize(const VectorField& f, const Vector& x0, Index count, const Timeline& timeline) {
  double size = maxAbs(x0.head(count));
  for (const double t : timeline.probes()) {
    const double reach = timeline.length() * maxAbs(f(t, x0).head(count));
    if (std::isfinite(reach)) size = std::max(size, reach);
  }
  return size > 0 ? size : 1;
}

FineGrid fineGrid(const Timeline& timeline, int samples, int intervals) {
  const Index stride = (intervals - 1) / (samples - 1) + 1;
  return {evenlySpaced(timeline.start, timeline.end, stride * (samples - 1) + 1), stride};
}

}  // namespace saddlepoint::control
