#pragma once

#include "optim/nonlinear/program.hpp"

namespace saddlepoint::optim {

/// As `readProgram`, with at most 60 variables and 60 constraints, which dense cones and searches can manage.
NonlinearProgram readSmallProgram(const Input& problem);

/// The optional key `start`; zero by default.
Vector readSearchStart(const Input& problem, const NonlinearProgram& program);

}  // namespace saddlepoint::optim
