#include <cmath>

#include "api/kind.hpp"
#include "api/kinds/minimize_output.hpp"
#include "base/matrix_input.hpp"
#include "base/output.hpp"
#include "base/progress.hpp"
#include "optim/kkt/program_input.hpp"
#include "optim/sensitivity/multiplier_set.hpp"
#include "optim/sensitivity/portfolio.hpp"
#include "optim/sensitivity/value_function.hpp"

namespace saddlepoint::api {
namespace {

Vector readSweep(const Input& input) {
  if (!input.present()) return {};
  if (input.value().size() > 1000) input.expected("a list of at most 1000 numbers");
  return readVector(input);
}

Value::Record shiftedRecord(const optim::BestMinimum& best, double shift) {
  return {{"status", toString(best.status)},
          {"shift", shift},
          {"x", vectorValue(best.x)},
          {"objective", best.objective},
          {"multipliers", vectorValue(best.multipliers)},
          {"residuals", minimizeResidualsValue(best.residuals)}};
}

Value solveValueFunction(const Input& problem) {
  const optim::NonlinearProgram program = optim::readSmallProgram(problem);
  if (program.constraints.empty()) problem["constraints"].expected("a list of at least one constraint");
  const int i = problem["constraint"].integer(0, static_cast<int>(program.constraintCount()) - 1, 0);
  const Vector start = optim::readSearchStart(problem, program);
  const double shift = problem["shift"].number(0);
  Value::List shifted, priced;
  const Vector shifts = readSweep(problem["shifts"]);
  const Vector prices = readSweep(problem["prices"]);
  const auto poll = [&] { checkTime(shareDone(shifted.size() + priced.size(), shifts.size() + prices.size())); };
  for (const double delta : shifts) {
    poll();
    shifted.emplace_back(shiftedRecord(optim::solveShifted(program, i, delta, start), delta));
  }
  for (const double lambda : prices) {
    poll();
    if (lambda < 0 && !program.constraints[i].isEquality)
      problem["prices"].fail("must not be negative for an inequality.");
    const optim::BestMinimum best = optim::solvePriced(program, i, lambda, start);
    priced.emplace_back(shiftedRecord(best, program.constraints[i].g(best.x)));
  }
  const optim::NonlinearProgram moved = optim::shiftedProgram(program, i, shift);
  const optim::BestMinimum best = optim::solveShifted(program, i, shift, start);
  const bool isSolved = best.status == Status::Solved;
  Value::Record record = shiftedRecord(best, shift);
  record.insert(record.end(),
                {{"convex", best.convex},
                 {"multiplierRanges", isSolved ? matrixValue(optim::multiplierRanges(moved, best.x)) : Value()},
                 {"shifted", shifted},
                 {"priced", priced}});
  return record;
}

Value::Record portfolioRecord(const optim::Portfolio& portfolio) {
  const optim::QpResiduals& residuals = portfolio.residuals;
  return {{"status", toString(portfolio.status)},
          {"x", vectorValue(portfolio.x)},
          {"expectedReturn", portfolio.expectedReturn},
          {"variance", portfolio.variance},
          {"deviation", std::sqrt(portfolio.variance)},
          {"price", portfolio.price},
          {"residuals", Value::Record{{"primal", residuals.primal}, {"dual", residuals.dual}, {"gap", residuals.gap}}}};
}

Value solvePortfolio(const Input& problem) {
  const optim::Market market = optim::readMarket(problem);
  const Input price = problem["price"];
  if (price.present() && problem["target"].present()) price.fail("cannot be given together with target.");
  if (price.number(0) < 0) price.expected("zero or more");
  Value::Record record =
      portfolioRecord(price.present() ? optim::portfolioForPrice(market, price.number())
                                      : optim::portfolioForTarget(market, problem["target"].number(-kInfinity)));
  Value::List frontier;
  const Vector targets = readSweep(problem["targets"]);
  for (const double target : targets) {
    checkTime(shareDone(frontier.size(), targets.size()));
    frontier.emplace_back(portfolioRecord(optim::portfolioForTarget(market, target)));
  }
  record.insert(record.end(), {{"deviations", vectorValue(market.covariance.diagonal().cwiseMax(0).cwiseSqrt())},
                               {"frontier", frontier}});
  return record;
}

}  // namespace

Kinds sensitivityKinds() {
  return {{"value-function",
           {"variables", "objective", "constraints", "start", "constraint", "shift", "shifts", "prices"},
           solveValueFunction},
          {"portfolio", {"mean", "covariance", "shortSales", "target", "price", "targets"}, solvePortfolio}};
}

}  // namespace saddlepoint::api
