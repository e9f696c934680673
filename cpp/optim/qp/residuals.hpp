#pragma once

#include "optim/qp/scaling.hpp"

namespace saddlepoint::optim::qp {

/// The optimality conditions at a point. Each equation's error is divided by the smaller of two sizes: its own terms
/// plus its natural unit, and the largest term of any equation plus one. The first keeps a small row or objective from
/// passing unnoticed; the second keeps a large unit from excusing an error.
QpResiduals residualsAt(const Model& model, const Units& units, const Point& point);

/// Each violation times its multiplier and each dual error times its variable, in sum, relative to the objective. To
/// first order the objective is off by at most this and the gap, in which large errors may have cancelled.
double pricedErrors(const Model& model, const Units& units, const Point& point);

}  // namespace saddlepoint::optim::qp
