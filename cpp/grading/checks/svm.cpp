#include "grading/checks/svm.hpp"

#include "grading/check.hpp"

namespace saddlepoint::grading {

learn::SvmResult referenceSvm(const Input& problem, const learn::SvmProblem& svm) {
  learn::SvmOptions options;
  options.tolerance = 1e-11;
  learn::SvmResult result = learn::solveSvm(svm, options);
  if (result.status == Status::Infeasible)
    problem["X"].fail("has classes that cannot be separated, so no answer is right.");
  if (result.status != Status::Solved) result = learn::solveSvm(svm);
  if (result.status != Status::Solved)
    problem["X"].fail("is too large or too badly scaled for an answer to be checked.");
  return result;
}

Checks svmChecks() {
  return {{"svm/separator", "svm", poseSeparator},
          {"svm/max-margin", "svm", poseMaxMargin},
          {"svm/primal", "svm", poseSvmPrimal},
          {"svm/multipliers", "svm", poseSvmMultipliers}};
}

}  // namespace saddlepoint::grading
