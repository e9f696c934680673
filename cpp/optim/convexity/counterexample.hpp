// Searches for chords that disprove a kind of convexity.
#pragma once

#include <optional>
#include <vector>

#include "expr/function.hpp"
#include "optim/convexity/enclosure.hpp"

namespace saddlepoint::optim {

/// f at x, at y and at their midpoint, where it is NaN if the midpoint is outside the domain.
struct ChordWitness {
  Vector x, y;
  double atX = 0, atY = 0, atMidpoint = 0;
};

/// Points of the box at which f is finite, the tidiest first. The same on every call.
std::vector<Vector> samplesOfBox(const expr::Function& f, const VariableBox& box);

/// f at the midpoint exceeds the mean of its values at the ends, or with `quasi` both, by more than rounding error.
std::optional<ChordWitness> chordBelowGraph(const expr::Function& f, const VariableBox& box,
                                            const std::vector<Vector>& samples, bool quasi);

/// A chord along d on which f is affine up to rounding, for an f that is known to have one.
std::optional<ChordWitness> chordOnGraph(const expr::Function& f, const VariableBox& box,
                                         const std::vector<Vector>& samples, const Vector& d);

}  // namespace saddlepoint::optim
