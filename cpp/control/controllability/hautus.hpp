#pragma once

#include "control/dynamics/system.hpp"

namespace saddlepoint::control {

struct HautusMode {
  Complex mode;
  int multiplicity = 1;
  /// Of [A − λI, B]. The mode is controllable when it equals the number of states.
  Index rank = 0;
  /// The least singular value of that matrix, once A and each column of B are scaled to a largest entry of 1.
  double distance = 0;
};

/// The test at each distinct mode of A, in floating point: a singular value counts if it is above 10⁻¹⁰.
std::vector<HautusMode> hautusTest(const System& system);

}  // namespace saddlepoint::control
