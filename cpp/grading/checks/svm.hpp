// What the SVM's checks share.
#pragma once

#include "grading/question.hpp"
#include "learn/svm/svm.hpp"

namespace saddlepoint::grading {

/// The solution to working precision. Throws InputError if there is none.
learn::SvmResult referenceSvm(const Input& problem, const learn::SvmProblem& svm);

Question poseSeparator(const Input& problem, const Input& options);
Question poseMaxMargin(const Input& problem, const Input& options);
Question poseSvmPrimal(const Input& problem, const Input& options);
Question poseSvmMultipliers(const Input& problem, const Input& options);

}  // namespace saddlepoint::grading
