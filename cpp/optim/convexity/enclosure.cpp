#include "optim/convexity/enclosure.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace saddlepoint::optim {
namespace {

using expr::Expression;
using expr::Op;

/// Between two values in either order. An overflow or underflow must not close the interval up.
Enclosure enclosureBetween(double a, double b, bool avoidsZero, bool smooth) {
  if (std::isnan(a) || std::isnan(b)) return {};
  constexpr double kHuge = std::numeric_limits<double>::max();
  return {std::min({a, b, kHuge}), std::max({a, b, -kHuge}), avoidsZero, smooth};
}

Enclosure despiteUnderflow(Enclosure u) {
  if (u.low == 0 && u.high == 0) return {-1e-300, 1e-300, false, u.smooth};
  return u;
}

Enclosure enclosedNegation(const Enclosure& u) {
  return {-u.high, -u.low, u.avoidsZero, u.smooth};
}

Enclosure enclosedSum(const Enclosure& u, const Enclosure& v) {
  const bool sameSign = (u.low >= 0 && v.low >= 0) || (u.high <= 0 && v.high <= 0);
  return enclosureBetween(u.low + v.low, u.high + v.high, sameSign && (u.nonzero() || v.nonzero()),
                          u.smooth && v.smooth);
}

Enclosure enclosedProduct(const Enclosure& u, const Enclosure& v) {
  const auto times = [](double a, double b) { return a == 0 || b == 0 ? 0 : a * b; };
  const auto [low, high] =
      std::minmax({times(u.low, v.low), times(u.low, v.high), times(u.high, v.low), times(u.high, v.high)});
  const Enclosure result = enclosureBetween(low, high, u.nonzero() && v.nonzero(), u.smooth && v.smooth);
  return (u.low == 0 && u.high == 0) || (v.low == 0 && v.high == 0) ? result : despiteUnderflow(result);
}

Enclosure enclosedSize(const Enclosure& u) {
  return {std::max({0.0, u.low, -u.high}), std::max(std::abs(u.low), std::abs(u.high)), u.nonzero(), u.smooth};
}

Enclosure enclosedPower(Enclosure u, double p) {
  if (!std::isfinite(p)) return {};
  const bool isWhole = p == std::floor(p);
  const bool isOdd = isWhole && std::fmod(p, 2) != 0;
  const bool smooth = u.smooth && (isWhole ? p >= 0 || u.nonzero() : u.positive());
  if (isOdd && u.low < 0) {
    if (u.high <= 0) return enclosedNegation(enclosedPower(enclosedNegation(u), p));
    return p < 0 ? Enclosure{}
                 : despiteUnderflow(enclosureBetween(std::pow(u.low, p), std::pow(u.high, p), false, smooth));
  }
  if (!isWhole) u.low = std::max(u.low, 0.0);
  const Enclosure size = enclosedSize(u);
  return despiteUnderflow(enclosureBetween(std::pow(size.low, p), std::pow(size.high, p), size.avoidsZero, smooth));
}

Enclosure enclosedMonotone(Op op, const Enclosure& u, bool smooth) {
  return despiteUnderflow(
      enclosureBetween(expr::apply(op, u.low), expr::apply(op, u.high), op == Op::Exp, u.smooth && smooth));
}

/// sin or cos, whose crests lie at crest + 2πk.
Enclosure enclosedWave(Op op, const Enclosure& u, double crest) {
  constexpr double kPeriod = 2 * std::numbers::pi;
  if (std::max(-u.low, u.high) > 1e6) return {-1, 1, false, u.smooth};
  const auto passes = [&](double at) { return at + kPeriod * std::ceil((u.low - at) / kPeriod) <= u.high; };
  Enclosure result = enclosureBetween(expr::apply(op, u.low), expr::apply(op, u.high), false, u.smooth);
  if (passes(crest)) result.high = 1;
  if (passes(crest + std::numbers::pi)) result.low = -1;
  return result;
}

Enclosure enclosedFunction(Op op, Enclosure u) {
  switch (op) {
    case Op::Negate:
      return enclosedNegation(u);
    case Op::Sqrt:
      return enclosedPower(u, 0.5);
    case Op::Log:
      return enclosedMonotone(op, {std::max(u.low, 0.0), u.high, false, u.smooth}, u.positive());
    case Op::Exp:
    case Op::Atan:
    case Op::Sinh:
    case Op::Tanh:
      return enclosedMonotone(op, u, true);
    case Op::Asin:
    case Op::Acos:
      return enclosedMonotone(op, u, u.low > -1 && u.high < 1);
    case Op::Tan:
      return enclosedWave(Op::Cos, u, 0).nonzero() ? enclosedMonotone(op, u, true) : Enclosure{};
    case Op::Cosh:
      return enclosedMonotone(op, enclosedSize(u), true);
    case Op::Sin:
      return enclosedWave(op, u, std::numbers::pi / 2);
    case Op::Cos:
      return enclosedWave(op, u, 0);
    case Op::Abs:
      u.smooth = u.smooth && u.nonzero();
      return enclosedSize(u);
    default:
      return {};
  }
}

Enclosure enclosedVariable(const std::string& name, const VariableBox& box) {
  const Index i = std::find(box.variables.begin(), box.variables.end(), name) - box.variables.begin();
  return i < box.lower.size() ? Enclosure{box.lower[i], box.upper[i], false, true} : Enclosure{.smooth = true};
}

}  // namespace

Enclosure enclose(const Expression& e, const VariableBox& box) {
  if (e.isConstant()) {
    const double c = expr::constantValue(e);
    return std::isfinite(c) ? Enclosure{c, c, false, true} : Enclosure{};
  }
  if (e.op() == Op::Variable) return enclosedVariable(e.name(), box);
  const Enclosure u = enclose(e[0], box);
  if (e.operands().size() == 1) return enclosedFunction(e.op(), u);
  const Enclosure v = enclose(e[1], box);
  switch (e.op()) {
    case Op::Add:
      return enclosedSum(u, v);
    case Op::Subtract:
      return enclosedSum(u, enclosedNegation(v));
    case Op::Multiply:
      return enclosedProduct(u, v);
    case Op::Divide:
      return enclosedProduct(u, enclosedPower(v, -1));
    case Op::Power:
      if (e[1].isConstant()) return enclosedPower(u, expr::constantValue(e[1]));
      if (!u.positive()) return {};
      return enclosedFunction(Op::Exp, enclosedProduct(v, enclosedFunction(Op::Log, u)));
    case Op::Max:
    case Op::Min:
      return {expr::apply(e.op(), u.low, v.low), expr::apply(e.op(), u.high, v.high)};
    default:
      return {};
  }
}

}  // namespace saddlepoint::optim
