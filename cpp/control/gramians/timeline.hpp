#pragma once

#include <vector>

#include "base/ode.hpp"

namespace saddlepoint::control {

/// The times from `start` to `end`, and in rising order those at which some formula may jump or bend.
struct Timeline {
  double start = 0, end = 1;
  std::vector<double> breaks;

  double length() const { return end - start; }
  /// Times that are closer than this are one.
  double resolution() const;
  /// A time inside each piece, and 16 others: where to look for the size of a formula.
  std::vector<double> probes() const;
};

/// Integrates piece by piece between the breaks, so that no jump is smeared and no short pulse is stepped over.
/// All runs share one allowance of `maxSteps`.
class PiecewiseIntegrator {
 public:
  /// `size` is that of a typical state; errors far below it are ignored.
  PiecewiseIntegrator(const Timeline& timeline, double size, double tolerance = 1e-10, int maxSteps = 100'000);

  /// As `integrate`.
  OdeSolution run(const VectorField& f, const Vector& x0, const Vector& times);
  /// Moves x from one time to another, in either direction.
  Status advance(const VectorField& f, Vector& x, double from, double to);

 private:
  Status advanceSmoothly(const VectorField& f, Vector& x, double from, double to);

  std::vector<double> breaks_;
  double resolution_;
  OdeOptions options_;
};

/// How large the first `count` entries of the state become, judged by their slopes at x0.
double typicalSize(const VectorField& f, const Vector& x0, Index count, const Timeline& timeline);

/// Evenly spaced times: at least `intervals` intervals, of which every `stride`-th end is one of the `samples` to
/// report.
struct FineGrid {
  Vector t;
  Index stride = 1;
};
FineGrid fineGrid(const Timeline& timeline, int samples, int intervals = 100);

}  // namespace saddlepoint::control
