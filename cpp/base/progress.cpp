#include "base/progress.hpp"

#include <cmath>
#include <utility>

namespace saddlepoint {
namespace {

constexpr double kSecondsBetweenReports = 0.1;

/// Null unless there is a limit to keep or a listener to tell.
thread_local Watch* runningWatch = nullptr;

}  // namespace

Watch::Watch(WatchOptions options) : options_(std::move(options)), outer_(runningWatch) {
  if (options_.listener || std::isfinite(options_.timeLimit)) runningWatch = this;
}

Watch::~Watch() {
  runningWatch = outer_;
}

double Watch::elapsed() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Watch::step(const Advance& advance) {
  ++progress_.steps;
  if (subsolves_ == 0) {
    if (advance.residual && std::isfinite(*advance.residual)) progress_.advance.residual = advance.residual;
    if (advance.fraction) progress_.advance.fraction = advance.fraction;
  }
  progress_.elapsed = elapsed();
  expired_ = progress_.elapsed >= options_.timeLimit;
  if (expired_ || !options_.listener || progress_.elapsed < lastReport_ + kSecondsBetweenReports) return;
  expired_ = !options_.listener(progress_);
  // Counted from the listener's return, so that a slow one leaves the solver time to work.
  lastReport_ = elapsed();
}

bool outOfTime(const Advance& advance) {
  Watch* const watch = runningWatch;
  if (watch == nullptr) return false;
  if (!watch->expired_) watch->step(advance);
  if (watch->expired_ && !watch->options_.keepsIterate) throw TimeIsUp{};
  return watch->expired_;
}

void checkTime(const Advance& advance) {
  if (outOfTime(advance)) throw TimeIsUp{};
}

void countStep() {
  outOfTime();
}

Subsolve::Subsolve() {
  if (runningWatch != nullptr) ++runningWatch->subsolves_;
}

Subsolve::~Subsolve() {
  if (runningWatch != nullptr) --runningWatch->subsolves_;
}

}  // namespace saddlepoint
