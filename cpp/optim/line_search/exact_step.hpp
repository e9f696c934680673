#pragma once

#include "optim/line_search/line_search.hpp"

namespace saddlepoint::optim {

/// A search gives up as endless at this multiple of its first step.
inline constexpr double kLongestStep = 1e60;

/// The first local minimiser of φ, to full precision. Requires φ'(0) < 0. It walks in strides over which φ is nearly
/// quadratic, so it can miss only a dip narrower than a hundredth of the distance already walked.
LineSearchResult exactStep(const LineFunction& phi, double firstStride);

}  // namespace saddlepoint::optim
