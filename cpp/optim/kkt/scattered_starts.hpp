#pragma once

#include <vector>

#include "base/linalg.hpp"

namespace saddlepoint::optim {

/// `centre`, then points round it at distances from 0.1 to 100 times its size, or times 1 if it is smaller. Every
/// third has positive entries, for the sake of roots and logarithms. The same on every call.
std::vector<Vector> scatteredStarts(const Vector& centre, int count);

}  // namespace saddlepoint::optim
