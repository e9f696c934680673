// How a run ends, with or without constraints.
#pragma once

#include <optional>

#include "optim/nonlinear/minimize.hpp"

namespace saddlepoint::optim {

struct Ending {
  Status status;
  const char* message;
};

namespace endings {

inline constexpr Ending kSolved{Status::Solved, ""};
inline constexpr Ending kLimit{Status::Limit, "The iteration limit was reached."};
inline constexpr Ending kUnbounded{Status::Unbounded, "The objective falls without limit."};
inline constexpr Ending kRanAway{Status::Diverged, "The iterates grow without limit."};
inline constexpr Ending kLeftDomain{Status::Diverged, "The next step leads to where the objective is not defined."};
inline constexpr Ending kAsymptote{
    Status::Diverged, "The objective levels off here without reaching a minimum: it only tends to a limit."};
inline constexpr Ending kNotMinimum{Status::Inaccurate,
                                    "The method stopped at a stationary point that is not a minimum: a saddle, an "
                                    "inflection or a maximum."};
inline constexpr Ending kStalled{
    Status::Inaccurate,
    "No further progress is possible, but the optimality conditions do not hold. There may "
    "be a kink, a singular Hessian or the edge of the domain here."};
inline constexpr Ending kNotKkt{Status::Inaccurate,
                                "No further progress is possible, but the KKT conditions do not hold. This may be a "
                                "minimum that has no multipliers, a kink or the edge of the domain."};
inline constexpr Ending kNoMultipliers{Status::Inaccurate,
                                       "The iterates approach a point where the constraints' gradients vanish or are "
                                       "dependent and no multipliers exist. It may still be a minimum."};
inline constexpr Ending kContradictory{Status::Infeasible, "The linear constraints contradict each other."};
inline constexpr Ending kLocallyInfeasible{Status::Infeasible,
                                           "No feasible point was found from any of several starts. This is a proof "
                                           "only if the constraints are convex."};
inline constexpr Ending kOutsideDomain{Status::Inaccurate,
                                       "The objective or its gradient is not defined at the feasible point found."};

}  // namespace endings

/// Watches for iterates that run off to infinity.
class Runaway {
 public:
  Runaway(const Vector& start, double objective);

  /// An ending once x is 10²⁰ times its first size, or f below −10²⁰⁰. It is `unbounded` if f has kept falling at least
  /// like −log ‖x‖.
  std::optional<Ending> observe(const Vector& x, double objective);
  /// x has grown a millionfold.
  bool isFar(const Vector& x) const;

 private:
  struct Mark {
    double logSize, objective;
  };

  Mark first_;
  std::optional<Mark> halfway_;
};

/// x with exact zeros for the entries that are only rounding error.
Vector withExactZeros(const Vector& x);

}  // namespace saddlepoint::optim
