#pragma once

#include "base/value.hpp"
#include "optim/nonlinear/minimize.hpp"

namespace saddlepoint::api {

/// For every kind whose result comes from `minimize`.
Value minimizeResidualsValue(const optim::MinimizeResiduals& residuals);

}  // namespace saddlepoint::api
