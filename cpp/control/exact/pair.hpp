#pragma once

#include "base/rational.hpp"
#include "control/exact/exact.hpp"

namespace saddlepoint::control {

struct ExactPair {
  RationalMatrix A, B;
};

}  // namespace saddlepoint::control
