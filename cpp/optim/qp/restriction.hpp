// Taking fixed variables and idle rows out of a model.
#pragma once

#include "optim/qp/model.hpp"

namespace saddlepoint::optim::qp {

/// The values of the fixed variables, and zero for the others.
Vector fixedValues(const Model& model);

/// The positions of the variables that are not fixed, and of the rows that bound any of them.
std::vector<int> constraintsWorthKeeping(const Model& model);

Model restrictTo(const Model& model, const std::vector<int>& kept, const Vector& fixed);

/// Gives each variable that was not kept the multiplier that makes Px + q + Aᵀy + z = 0.
void balanceFixedVariables(const Model& model, const std::vector<int>& kept, Point& point);

}  // namespace saddlepoint::optim::qp
