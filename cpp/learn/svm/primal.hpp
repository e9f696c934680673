#pragma once

#include "learn/svm/svm.hpp"

namespace saddlepoint::learn {

/// The methods that work on w and b, for `solveSvm`. Each also estimates α, and the duality gap decides the status.
SvmResult solvePrimal(const SvmProblem& problem, const SvmOptions& options);

}  // namespace saddlepoint::learn
