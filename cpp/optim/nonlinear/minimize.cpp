#include "optim/nonlinear/minimize.hpp"

#include "base/input_error.hpp"
#include "base/matrix_format.hpp"
#include "optim/descent/descent.hpp"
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
  return usesSqp ? solveBySqp(program, *x, options) : descend(program.f, *x, options);
}

}  // namespace saddlepoint::optim
