#include "expr/operation.hpp"

#include <array>
#include <cmath>

namespace saddlepoint::expr {
namespace {

constexpr std::array<std::string_view, 16> kFunctionNames{"min",  "max",  "sqrt", "exp",  "log",  "sin",
                                                          "cos",  "tan",  "asin", "acos", "atan", "sinh",
                                                          "cosh", "tanh", "abs",  "sign"};

double truth(bool holds) {
  return holds ? 1 : 0;
}

/// c·aᵖ, where a zero coefficient wins over an infinite power: (x¹)'' is 0 at x = 0.
double scaledPower(double c, double a, double p) {
  return c == 0 ? 0 : c * apply(Op::Power, a, p);
}

Partials powerPartials(double a, double b, double value) {
  Partials d{.a = scaledPower(b, a, b - 1), .aa = scaledPower(b * (b - 1), a, b - 2)};
  // With a constant exponent these are never used, so a NaN from a negative base does no harm.
  if (value != 0) {
    const double log = std::log(a);
    d.b = value * log;
    d.bb = d.b * log;
    d.ab = value / a * (1 + b * log);
  }
  return d;
}

}  // namespace

std::string_view functionName(Op op) {
  return kFunctionNames.at(static_cast<int>(op) - static_cast<int>(Op::Min));
}

std::optional<Op> functionNamed(std::string_view name) {
  if (name == "ln") return Op::Log;
  if (name == "sgn") return Op::Sign;
  if (name == "arcsin") return Op::Asin;
  if (name == "arccos") return Op::Acos;
  if (name == "arctan") return Op::Atan;
  for (std::size_t i = 0; i < kFunctionNames.size(); ++i) {
    if (kFunctionNames[i] == name) return static_cast<Op>(static_cast<std::size_t>(Op::Min) + i);
  }
  return std::nullopt;
}

double apply(Op op, double a, double b, double c) {
  switch (op) {
    case Op::Add:
      return a + b;
    case Op::Subtract:
      return a - b;
    case Op::Multiply:
      return a * b;
    case Op::Divide:
      return a / b;
    case Op::Power:
      return b == 2 ? a * a : (b == 1 ? a : std::pow(a, b));
    case Op::Negate:
      return -a;
    case Op::Less:
      return truth(a < b);
    case Op::LessEqual:
      return truth(a <= b);
    case Op::Greater:
      return truth(a > b);
    case Op::GreaterEqual:
      return truth(a >= b);
    case Op::Equal:
      return truth(a == b);
    case Op::NotEqual:
      return truth(a != b);
    case Op::And:
      return truth(a != 0 && b != 0);
    case Op::Or:
      return truth(a != 0 || b != 0);
    case Op::Not:
      return truth(a == 0);
    case Op::Select:
      return a != 0 ? b : c;
    case Op::Min:
      return a <= b || std::isnan(a) ? a : b;
    case Op::Max:
      return a >= b || std::isnan(a) ? a : b;
    case Op::Sqrt:
      return std::sqrt(a);
    case Op::Exp:
      return std::exp(a);
    case Op::Log:
      return std::log(a);
    case Op::Sin:
      return std::sin(a);
    case Op::Cos:
      return std::cos(a);
    case Op::Tan:
      return std::tan(a);
    case Op::Asin:
      return std::asin(a);
    case Op::Acos:
      return std::acos(a);
    case Op::Atan:
      return std::atan(a);
    case Op::Sinh:
      return std::sinh(a);
    case Op::Cosh:
      return std::cosh(a);
    case Op::Tanh:
      return std::tanh(a);
    case Op::Abs:
      return std::abs(a);
    case Op::Sign:
      return std::isnan(a) ? a : truth(a > 0) - truth(a < 0);
    case Op::Number:
    case Op::Variable:
      break;
  }
  return a;
}

Partials partials(Op op, double a, double b, double value) {
  switch (op) {
    case Op::Add:
      return {.a = 1, .b = 1};
    case Op::Subtract:
      return {.a = 1, .b = -1};
    case Op::Multiply:
      return {.a = b, .b = a, .ab = 1};
    case Op::Divide:
      return {.a = 1 / b, .b = -value / b, .ab = -1 / (b * b), .bb = 2 * value / (b * b)};
    case Op::Power:
      return powerPartials(a, b, value);
    case Op::Negate:
      return {.a = -1};
    case Op::Min:
    case Op::Max:
      return {.a = truth(value == a), .b = truth(value != a)};
    case Op::Sqrt:
      return {.a = 0.5 / value, .aa = -0.25 / (a * value)};
    case Op::Exp:
      return {.a = value, .aa = value};
    case Op::Log:
      return a < 0 ? Partials{.a = value, .aa = value} : Partials{.a = 1 / a, .aa = -1 / (a * a)};
    case Op::Sin:
      return {.a = std::cos(a), .aa = -value};
    case Op::Cos:
      return {.a = -std::sin(a), .aa = -value};
    case Op::Tan:
      return {.a = 1 + value * value, .aa = 2 * value * (1 + value * value)};
    case Op::Asin:
      return {.a = std::pow(1 - a * a, -0.5), .aa = a * std::pow(1 - a * a, -1.5)};
    case Op::Acos:
      return {.a = -std::pow(1 - a * a, -0.5), .aa = -a * std::pow(1 - a * a, -1.5)};
    case Op::Atan:
      return {.a = 1 / (1 + a * a), .aa = -2 * a / ((1 + a * a) * (1 + a * a))};
    case Op::Sinh:
      return {.a = std::cosh(a), .aa = value};
    case Op::Cosh:
      return {.a = std::sinh(a), .aa = value};
    case Op::Tanh:
      return {.a = 1 - value * value, .aa = -2 * value * (1 - value * value)};
    case Op::Abs:
      return {.a = apply(Op::Sign, a)};
    default:
      return {};
  }
}

}  // namespace saddlepoint::expr
