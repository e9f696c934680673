#pragma once

#include "base/output.hpp"
#include "control/lqr/simulation.hpp"

namespace saddlepoint::api {

inline Value::Record motionValue(const control::Motion& motion) {
  return {{"t", vectorValue(motion.t)},
          {"x", matrixValue(motion.x)},
          {"u", matrixValue(motion.u)},
          {"cost", vectorValue(motion.cost)}};
}

}  // namespace saddlepoint::api
