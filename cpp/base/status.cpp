#include "base/status.hpp"

#include <array>

namespace saddlepoint {

std::string toString(Status status) {
  constexpr std::array kNames{"solved", "infeasible", "unbounded", "no_solution", "diverged", "limit", "inaccurate"};
  return kNames.at(static_cast<std::size_t>(status));
}

}  // namespace saddlepoint
