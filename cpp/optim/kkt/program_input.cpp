#include "optim/kkt/program_input.hpp"

#include "base/matrix_input.hpp"

namespace saddlepoint::optim {

NonlinearProgram readSmallProgram(const Input& problem) {
  constexpr Index kMost = 60;
  NonlinearProgram program = readProgram(problem);
  if (program.dimension() > kMost) problem["variables"].expected("a list of at most 60 names");
  if (program.constraintCount() > kMost) problem["constraints"].expected("a list of at most 60 constraints");
  return program;
}

Vector readSearchStart(const Input& problem, const NonlinearProgram& program) {
  const Input start = problem["start"];
  return start.present() ? readVector(start, program.dimension()) : Vector::Zero(program.dimension());
}

}  // namespace saddlepoint::optim
