#include "games/convex/response_iteration.hpp"

#include <algorithm>

#include "base/progress.hpp"

namespace saddlepoint::games {
namespace {

constexpr int kLongestResponseCycle = 64;
constexpr double kRunawayGrowth = 1e10;

/// The rounds since the last profile was visited before, to within a tiny share of its move; 0 if it is new.
int periodOf(const std::vector<Vector>& profiles) {
  const int last = static_cast<int>(profiles.size()) - 1;
  const double move = maxAbs(profiles[last] - profiles[last - 1]);
  for (int period = 2; period <= std::min(last, kLongestResponseCycle); ++period) {
    if (maxAbs(profiles[last] - profiles[last - period]) < 1e-9 * move) return period;
  }
  return 0;
}

/// Puts the player's best response to x into their part of `responses`. False if there is none.
bool respondInto(Vector& responses, const ConvexGame& game, int player, const Vector& x, ResponseIteration& run) {
  const optim::BestMinimum response = bestResponse(game, player, x);
  run.proved = run.proved && response.convex;
  if (response.status != Status::Solved) run.status = response.status;
  responses.segment(game[player].offset, game[player].size()) = response.x;
  return response.status == Status::Solved;
}

}  // namespace

ResponseIteration iterateBestResponses(const ConvexGame& game, const Vector& start,
                                       const ResponseIterationOptions& options) {
  ResponseIteration run{.profiles = {start}};
  // The size of the first round, against which both convergence to the origin and growth are measured.
  double initialSize = maxAbs(start);
  for (int round = 0; run.verdict == ResponseVerdict::Undecided; ++round) {
    checkTime({.residual = round > 0 ? std::optional(run.distance) : std::nullopt});
    const Vector x = run.profiles.back();
    Vector responses = x;
    run.distance = kInfinity;
    if (!respondInto(responses, game, 0, x, run) || !respondInto(responses, game, 1, x, run)) break;
    if (round == 0) initialSize = std::max(initialSize, maxAbs(responses));
    run.distance = maxAbs(responses - x);
    if (run.distance <= options.tolerance * std::max(maxAbs(x), 1e-3 * std::min(initialSize, 1.0))) {
      run.status = Status::Solved;
      run.verdict = ResponseVerdict::Converges;
    } else if (run.period > 0 || maxAbs(x) > kRunawayGrowth * std::max(initialSize, 1.0)) {
      run.status = Status::Diverged;
      run.verdict = run.period > 0 ? ResponseVerdict::Cycles : ResponseVerdict::Diverges;
    } else {
      if (round == options.maxIterations) break;
      const auto moved = [&] { return Vector((1 - options.step) * x + options.step * responses); };
      if (options.order == ResponseOrder::Alternating && !respondInto(responses, game, 1, moved(), run)) break;
      run.profiles.push_back(moved());
      run.period = periodOf(run.profiles);
    }
  }
  return run;
}

}  // namespace saddlepoint::games
