#include "optim/nonlinear/minimize.hpp"

#include <cmath>

#include "base/input_error.hpp"
#include "base/matrix_format.hpp"
#include "optim/descent/descent.hpp"
#include "optim/descent/ending.hpp"
#include "optim/nonlinear/feasibility.hpp"
#include "optim/nonlinear/sqp.hpp"

namespace saddlepoint::optim {

MinimizeResult minimize(const NonlinearProgram& program, const Vector& start, const MinimizeOptions& options) {
  const bool usesSqp = !program.constraints.empty() || options.method == Method::Sqp;
  // A named method is run to be watched, so it begins where it is told to.
  const bool mayMove = usesSqp || !options.method;
  const std::optional<Vector> x = enterDomain(program, start);
  if (!x || (!mayMove && *x != start)) {
    throw InputError(
        "start", concat({"start must be a point where the objective",
                         program.constraints.empty() ? " and its gradient" : ", the constraints and their gradients",
                         " are defined, but it is ", vectorText(start),
                         mayMove ? " and no such point was found near it." : "."}));
  }
  MinimizeResult result = usesSqp ? solveBySqp(program, *x, options) : descend(program.f, *x, options);
  // At the very pole of −1/x² the derivatives can vanish by symmetry.
  if (result.status == Status::Solved && !std::isfinite(result.objective)) {
    const Ending& ending = result.objective < 0 ? endings::kUnbounded : endings::kStalled;
    result.status = ending.status;
    result.message = ending.message;
  }
  return result;
}

}  // namespace saddlepoint::optim
