// Each step is applied to a stretch of the first axis at once. A step that depends on the first variable alone is
// computed once for all rows, and one that does not depend on it once for each row.
#include "expr/grid.hpp"

#include <algorithm>
#include <cmath>

#include "base/linalg.hpp"

namespace saddlepoint::expr {
namespace {

enum Dependence : unsigned { kOnNothing = 0, kOnFirst = 1, kOnOthers = 2, kOnBoth = 3 };

/// One column of lanes for each step.
using Registers = Eigen::ArrayXXd;

void applyToLanes(const Tape& tape, int k, Registers& registers) {
  const auto& [op, in, number] = tape.steps[k];
  auto out = registers.col(k);
  const auto a = registers.col(in[0]);
  const auto b = registers.col(in[1]);
  const double exponent = op == Op::Power && tape.steps[in[1]].op == Op::Number ? tape.steps[in[1]].number : 0;
  if (exponent >= 2 && exponent <= 8 && exponent == std::floor(exponent)) {
    out = a * a;
    for (int p = 2; p < exponent; ++p) out *= a;
    return;
  }
  switch (op) {
    case Op::Add:
      out = a + b;
      break;
    case Op::Subtract:
      out = a - b;
      break;
    case Op::Multiply:
      out = a * b;
      break;
    case Op::Divide:
      out = a / b;
      break;
    case Op::Negate:
      out = -a;
      break;
    default:
      for (Index i = 0; i < out.size(); ++i) out[i] = apply(op, a[i], b[i], registers(i, in[2]));
  }
}

std::vector<unsigned> dependences(const Tape& tape) {
  std::vector<unsigned> on(tape.steps.size(), kOnNothing);
  for (std::size_t k = 0; k < on.size(); ++k) {
    const auto& [op, in, number] = tape.steps[k];
    if (op == Op::Variable) {
      on[k] = k == 0 ? kOnFirst : kOnOthers;
    } else if (op != Op::Number) {
      on[k] = on[in[0]] | on[in[1]] | on[in[2]];
    }
  }
  return on;
}

}  // namespace

std::vector<double> sampleGrid(const Tape& tape, const std::vector<GridAxis>& axes) {
  const int width = axes[0].count;
  const auto stepCount = static_cast<int>(tape.steps.size());
  std::size_t rowCount = 1;
  for (std::size_t i = 1; i < axes.size(); ++i) rowCount *= axes[i].count;
  std::vector<double> values(rowCount * width);

  const std::vector<unsigned> on = dependences(tape);
  const int lanes = std::min(width, std::clamp((1 << 18) / stepCount, 2, 256));
  Registers registers(lanes, stepCount);
  for (int start = 0; start < width; start += lanes) {
    for (int i = 0; i < lanes; ++i) registers(i, 0) = axes[0][std::min(start + i, width - 1)];
    for (int k = tape.dimension; k < stepCount; ++k) {
      if (on[k] == kOnNothing) registers.col(k) = tape.steps[k].number;
      if (on[k] == kOnFirst) applyToLanes(tape, k, registers);
    }
    for (std::size_t row = 0; row < rowCount; ++row) {
      std::size_t rest = row;
      for (int k = 1; k < tape.dimension; rest /= axes[k++].count) {
        registers.col(k) = axes[k][static_cast<int>(rest % axes[k].count)];
      }
      for (int k = tape.dimension; k < stepCount; ++k) {
        const auto& [op, in, number] = tape.steps[k];
        if (on[k] == kOnOthers)
          registers.col(k) = apply(op, registers(0, in[0]), registers(0, in[1]), registers(0, in[2]));
        if (on[k] == kOnBoth) applyToLanes(tape, k, registers);
      }
      std::copy_n(&registers(0, tape.result), std::min(lanes, width - start), &values[row * width + start]);
    }
  }
  return values;
}

}  // namespace saddlepoint::expr
