// Stationary points and the second-derivative test.
#pragma once

#include "optim/kkt/enumeration.hpp"

namespace saddlepoint::optim {

/// Of a program with no constraints, by Newton's method from `count` points round `centre`.
KktEnumeration findStationaryPoints(const NonlinearProgram& program, const Vector& centre, int count);

enum class StationaryType { Minimum, Maximum, Saddle, Undecided };

/// By the signs of the eigenvalues of ∇²f at a computed stationary point. An eigenvalue has a sign only if it keeps
/// it, and about its size, throughout the uncertainty in x: so x³ is undecided at 10⁻⁶ as it is at 0.
StationaryType classifyStationary(const expr::Function& f, const Vector& x);

}  // namespace saddlepoint::optim
