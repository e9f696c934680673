// Exercises from end to end. docs/exercise-format.md describes the input, and docs/api.md the results.
#pragma once

#include "grading/script/scope.hpp"

namespace saddlepoint::grading {

Value variantOf(const Input& exercise, const Input& seed, const script::Solvers& solvers);

/// `answers` is by part and field. A programming part's answer is the record of its runs; see program.hpp.
Value gradeOf(const Input& exercise, const Input& seed, const Input& answers, const script::Solvers& solvers);

/// Tries right, rounded, perturbed, empty and known wrong answers on one variant.
Value selfTestOf(const Input& exercise, const Input& seed, const script::Solvers& solvers);

}  // namespace saddlepoint::grading
