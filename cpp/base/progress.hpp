// Time limits and progress reports. A loop that can run long polls once a step:
//
//   if (outOfTime({.residual = gap})) return best;   // with Status::Limit
//   checkTime({.fraction = done / total});           // where there is nothing to return
//
// A poll costs a test of one pointer, and a reading of the clock (about 0.1 µs) while a `Watch` is running.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <limits>
#include <optional>

namespace saddlepoint {

/// How far a solver has come, where it knows.
struct Advance {
  /// What it is driving to zero.
  std::optional<double> residual;
  /// The share of its work that is done, from 0 to 1.
  std::optional<double> fraction;
};

/// Counts a step. Once true it stays true, so that every enclosing loop stops too. Throws `TimeIsUp` instead if the
/// watch has no use for an unfinished result.
bool outOfTime(const Advance& advance = {});

/// Counts a step, and throws `TimeIsUp` where `outOfTime` would be true.
void checkTime(const Advance& advance = {});

/// For a subroutine that a stopped solver may still need for its result: as `outOfTime`, but the subroutine goes on.
void countStep();

/// The fraction that `done` steps are of `total`.
template <typename Done, typename Total>
Advance shareDone(Done done, Total total) {
  return {.fraction = total > 0 ? static_cast<double>(done) / static_cast<double>(total) : 1};
}

/// Not a `std::exception`, so that no handler of failures takes it for one.
struct TimeIsUp {};

/// While one exists, polls report no residual or fraction: they come from a subproblem of the solver that made it.
class Subsolve {
 public:
  Subsolve();
  ~Subsolve();
  Subsolve(const Subsolve&) = delete;
  Subsolve& operator=(const Subsolve&) = delete;
};

struct Progress {
  /// In seconds.
  double elapsed = 0;
  /// The polls so far, those of subproblems included.
  std::int64_t steps = 0;
  Advance advance;
};

/// Returning false stops the solve, as the time limit does.
using ProgressListener = std::function<bool(const Progress&)>;

struct WatchOptions {
  /// In seconds.
  double timeLimit = std::numeric_limits<double>::infinity();
  /// Called at most ten times a second, and first after a tenth of a second.
  ProgressListener listener;
  /// Whether `outOfTime` may return true. If not, nothing is ever concluded from a subproblem that was cut short.
  bool keepsIterate = true;
};

/// Answers the polls of its own thread for as long as it exists. Without one, time never runs out.
class Watch {
 public:
  explicit Watch(WatchOptions options);
  ~Watch();
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;

  /// Whether a poll was told to stop.
  bool expired() const { return expired_; }

 private:
  friend bool outOfTime(const Advance& advance);
  friend class Subsolve;

  double elapsed() const;
  void step(const Advance& advance);

  WatchOptions options_;
  Watch* outer_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  Progress progress_;
  double lastReport_ = 0;
  int subsolves_ = 0;
  bool expired_ = false;
};

}  // namespace saddlepoint
