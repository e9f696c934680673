#pragma once

#include <string>

namespace saddlepoint {

/// How a solve ended. Results start as `Inaccurate` and become `Solved` only once their optimality conditions
/// have been checked.
enum class Status { Solved, Infeasible, Unbounded, NoSolution, Diverged, Limit, Inaccurate };

/// The public spelling: "solved", "no_solution", ...
std::string toString(Status status);

}  // namespace saddlepoint
