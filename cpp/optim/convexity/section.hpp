// A function along the line through two points, beside the curves that convexity compares it with.
#pragma once

#include "expr/function.hpp"
#include "optim/convexity/enclosure.hpp"

namespace saddlepoint::optim {

/// Samples at z = a + t(b − a).
struct LineSection {
  Vector steps, values;
  /// f(a) + ∇f(a)ᵀ(z − a), and ½‖z − a‖².
  Vector tangent, halfSquare;
  /// At the samples, up to rounding: f ≤ the chord, and f ≤ max(f(a), f(b)), between a and b; f ≥ the tangent
  /// throughout.
  bool belowChord = true, belowEnds = true, aboveTangent = true;
};

/// Across a bounded box that holds a ≠ b.
LineSection sectionThrough(const expr::Function& f, const Vector& a, const Vector& b, const VariableBox& box,
                           int count);

}  // namespace saddlepoint::optim
