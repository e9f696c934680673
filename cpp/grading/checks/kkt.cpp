#include "grading/check.hpp"

namespace saddlepoint::grading {

Question poseKktPoint(const Input& problem, const Input& options);

Checks kktChecks() {
  return {{"kkt/point", "minimize", poseKktPoint, {}}};
}

}  // namespace saddlepoint::grading
