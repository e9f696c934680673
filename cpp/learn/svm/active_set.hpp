#pragma once

#include "learn/svm/dual.hpp"

namespace saddlepoint::learn {

/// Solves the dual in wide arithmetic from a start that is feasible up to rounding. The working set holds points that
/// are affinely independent in feature space and share one g, which is b. The variable whose g is most at odds with b
/// moves, and the working set with it, until it joins the set or meets a bound. Conditioning does not slow it down.
///
/// The status is Solved if the violation, computed afresh, is within `tolerance`, and Limit if time or memory ran
/// out. It is Unbounded along a direction d that meets no bound and has ‖Σ dᵢφ(xᵢ)‖ ≤ resolution ‖d‖₁ max ‖φ(xᵢ)‖.
DualResult solveByActiveSet(const KernelDual& dual, const Vector& start, double tolerance, double resolution = 2e-15);

}  // namespace saddlepoint::learn
