// What is decided exactly when the data are rational.
#pragma once

#include <memory>

#include "control/dynamics/system.hpp"

namespace saddlepoint::control {

/// A and B as fractions.
struct ExactPair;

/// Null unless each entry is a decimal of at most 14 digits or a fraction with a denominator up to 10⁵. Any other
/// double is taken to carry rounding error.
std::shared_ptr<const ExactPair> exactPair(const System& system);

/// As `exactPair`, for the problem that `system` was read from. An entry given as text is always exact.
std::shared_ptr<const ExactPair> readExactPair(const Input& problem, const System& system);

struct Spectrum {
  /// With multiplicity, in the order of `modesOf`.
  std::vector<Complex> modes;
  /// A mode on the boundary is not stable.
  bool stable = false;
};

/// Of A − B K: exactly for rational data, and otherwise allowing for rounding error.
Spectrum closedLoopSpectrum(const System& system, const Matrix& K);

/// Of A alone.
Spectrum openLoopSpectrum(const System& system);

}  // namespace saddlepoint::control
