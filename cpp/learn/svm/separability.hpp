#pragma once

#include "learn/svm/svm.hpp"

namespace saddlepoint::learn {

/// True if the convex hulls of the two classes in feature space are shown to meet, up to the rounding of the data.
/// The Gaussian kernel separates all distinct points. For the others, moving or scaling a coordinate changes nothing,
/// so the test runs on standardised data, where it looks for a ray along which the dual grows for ever.
bool isInseparable(const SvmProblem& problem);

}  // namespace saddlepoint::learn
