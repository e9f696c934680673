#include "optim/nonlinear/minimize_input.hpp"

#include "optim/descent/directions.hpp"
#include "optim/line_search/ray.hpp"

namespace saddlepoint::optim {

Names methodNames() {
  return {"gradient", "conjugate-gradient", "newton", "pure-newton", "bfgs", "l-bfgs", "sqp"};
}

MinimizeOptions readMinimizeOptions(const Input& problem) {
  MinimizeOptions options;
  if (problem["method"].present()) options.method = problem["method"].choice<Method>(methodNames());
  options.beta = problem["beta"].choice({"polak-ribiere", "fletcher-reeves"}, options.beta);
  if (problem["lineSearch"].present()) {
    options.lineSearch =
        readLineSearch(problem["lineSearch"], defaultLineSearch(options.method.value_or(Method::Newton)));
  }
  options.maxIterations = problem["maxIterations"].integer(0, 1000000, options.maxIterations);
  options.tolerance = problem["tolerance"].between(0, 1, options.tolerance);
  options.trace = problem["trace"].flag();
  return options;
}

}  // namespace saddlepoint::optim
