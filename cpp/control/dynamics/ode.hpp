#pragma once

#include "base/ode.hpp"

namespace saddlepoint::control {

using saddlepoint::evenlySpaced;
using saddlepoint::integrate;
using saddlepoint::OdeOptions;
using saddlepoint::OdeSolution;
using saddlepoint::VectorField;

}  // namespace saddlepoint::control
