// L(x, λ) = f(x) + Σ λᵢ gᵢ(x), and the scales against which its parts count as zero.
#pragma once

#include "optim/nonlinear/program.hpp"

namespace saddlepoint::optim {

/// A constraint whose multiplier is zero plays no part, even where it is undefined.
double lagrangianAt(const NonlinearProgram& program, const Vector& x, const Vector& multipliers);
Vector lagrangianGradientAt(const NonlinearProgram& program, const Vector& x, const Vector& multipliers);

/// The size of the terms of ∇f(x), which stays positive where they cancel. It grows in proportion when f is
/// multiplied by a constant.
double gradientScale(const expr::Function& f, const Vector& x);

/// The same for ∇ₓL.
double stationarityScale(const NonlinearProgram& program, const Vector& x, const Vector& multipliers);

}  // namespace saddlepoint::optim
