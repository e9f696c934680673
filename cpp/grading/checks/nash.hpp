// The questions about bimatrix games. docs/reference/nash.md says when each answer is right.
#pragma once

#include "grading/question.hpp"

namespace saddlepoint::grading {

Question poseNashEquilibrium(const Input& problem, const Input& options);
Question posePureEquilibria(const Input& problem, const Input& options);
Question poseAllEquilibria(const Input& problem, const Input& options);
Question poseBestResponse(const Input& problem, const Input& options);
Question poseDeviation(const Input& problem, const Input& options);

}  // namespace saddlepoint::grading
