#include "optim/descent/ending.hpp"

#include <algorithm>
#include <cmath>

namespace saddlepoint::optim {
namespace {

double logSizeOf(const Vector& x) {
  return std::log10(std::max(1.0, maxAbs(x)));
}

}  // namespace

Runaway::Runaway(const Vector& start, double objective) : first_{logSizeOf(start), objective} {}

std::optional<Ending> Runaway::observe(const Vector& x, double objective) {
  const Mark now{logSizeOf(x), objective};
  const double growth = now.logSize - first_.logSize;
  if (objective < -1e200 && objective < 2 * first_.objective) return endings::kUnbounded;
  if (growth > 10 && objective > first_.objective) return endings::kRanAway;
  if (growth > 10 && !halfway_) halfway_ = now;
  if (!halfway_ || growth < 20 || now.logSize < halfway_->logSize + 1) return std::nullopt;
  const auto rate = [](const Mark& a, const Mark& b) { return (a.objective - b.objective) / (b.logSize - a.logSize); };
  return rate(*halfway_, now) > rate(first_, *halfway_) / 4 ? endings::kUnbounded : endings::kRanAway;
}

bool Runaway::isFar(const Vector& x) const {
  return logSizeOf(x) > first_.logSize + 6;
}

Vector withExactZeros(const Vector& x) {
  const double noise = 16 * kEpsilon * std::clamp(maxAbs(x), 1.0, 100.0);
  return x.unaryExpr([noise](double entry) { return std::abs(entry) <= noise ? 0.0 : entry; });
}

}  // namespace saddlepoint::optim
