#include "grading/checks/nash.hpp"

#include "grading/check.hpp"

namespace saddlepoint::grading {

Checks nashChecks() {
  return {{"nash/equilibrium", "nash", poseNashEquilibrium, {"mixed", "interior"}},
          {"nash/pure", "nash", posePureEquilibria, {}},
          {"nash/all", "nash", poseAllEquilibria, {}},
          {"nash/best-response", "nash", poseBestResponse, {"player", "against"}},
          {"nash/deviation", "nash", poseDeviation, {"x", "y", "player"}}};
}

}  // namespace saddlepoint::grading
