// Each step is applied to a stretch of the first axis at once. A step that depends on the first variable alone is
// computed once for all rows, and one that does not depend on it once for each row.
#include "expr/grid.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include "base/elementary.hpp"
#include "base/lanes.hpp"
#include "base/progress.hpp"

namespace saddlepoint::expr {
namespace {

enum Dependence : unsigned { kOnNothing = 0, kOnFirst = 1, kOnOthers = 2, kOnBoth = 3 };

/// A stretch of values for each step. Its length is even, since they are worked on in pairs.
class Registers {
 public:
  Registers(int length, int stepCount) : length_(length), values_(static_cast<std::size_t>(length) * stepCount) {}

  double* operator[](int k) { return &values_[static_cast<std::size_t>(k) * length_]; }

  [[gnu::noinline]] void fill(int k, double value) {
    combine(k, k, k, [value](Doubles, Doubles) { return lanes::both(value); });
  }

  [[gnu::noinline]] void compute(const Tape& tape, int k) {
    const Op op = tape.steps[k].op;
    const auto [i, j, third] = tape.steps[k].operands;
    const double exponent = op == Op::Power && tape.steps[j].op == Op::Number ? tape.steps[j].number : 0;
    if (exponent >= 2 && exponent <= 8 && exponent == std::floor(exponent)) {
      for (int p = 1; p < exponent; ++p) combine(k, p == 1 ? i : k, i, std::multiplies());
      return;
    }
    double* const out = (*this)[k];
    const double* const a = (*this)[i];
    switch (op) {
      case Op::Add:
        return combine(k, i, j, std::plus());
      case Op::Subtract:
        return combine(k, i, j, std::minus());
      case Op::Multiply:
        return combine(k, i, j, std::multiplies());
      case Op::Divide:
        return combine(k, i, j, std::divides());
      case Op::Negate:
        return combine(k, i, i, [](Doubles x, Doubles) { return -x; });
      case Op::Abs:
        return combine(k, i, i, [](Doubles x, Doubles) { return lanes::abs(x); });
      case Op::Sqrt:
        return combine(k, i, i, [](Doubles x, Doubles) { return Doubles{std::sqrt(x[0]), std::sqrt(x[1])}; });
      case Op::Exp:
        return expOfEach(a, out, length_);
      case Op::Log:
        return logOfEach(a, out, length_);
      case Op::Sin:
        return sinOfEach(a, out, length_);
      case Op::Cos:
        return cosOfEach(a, out, length_);
      default:
        for (int n = 0; n < length_; ++n) out[n] = apply(op, a[n], (*this)[j][n], (*this)[third][n]);
    }
  }

 private:
  using Doubles = lanes::Doubles;

  /// Step k becomes f of steps i and j.
  template <typename Function>
  void combine(int k, int i, int j, Function f) {
    double* const out = (*this)[k];
    const double* const a = (*this)[i];
    const double* const b = (*this)[j];
    for (int n = 0, end = length_; n < end; n += 2) lanes::store(out + n, f(lanes::load(a + n), lanes::load(b + n)));
  }

  int length_;
  std::vector<double> values_;
};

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
  const int length = 2 * std::min((width + 1) / 2, std::clamp((1 << 17) / stepCount, 1, 128));
  Registers registers(length, stepCount);
  for (int start = 0; start < width; start += length) {
    for (int i = 0; i < length; ++i) registers[0][i] = axes[0][std::min(start + i, width - 1)];
    for (int k = tape.dimension; k < stepCount; ++k) {
      if (on[k] == kOnNothing) registers.fill(k, tape.steps[k].number);
      if (on[k] == kOnFirst) registers.compute(tape, k);
    }
    const int used = std::min(length, width - start);
    for (std::size_t row = 0; row < rowCount; ++row) {
      checkTime(shareDone(start * rowCount + row * used, values.size()));
      std::size_t rest = row;
      for (int k = 1; k < tape.dimension; rest /= axes[k++].count) {
        registers.fill(k, axes[k][static_cast<int>(rest % axes[k].count)]);
      }
      for (int k = tape.dimension; k < stepCount; ++k) {
        const auto& [op, in, number] = tape.steps[k];
        if (on[k] == kOnOthers) registers.fill(k, apply(op, *registers[in[0]], *registers[in[1]], *registers[in[2]]));
        if (on[k] == kOnBoth) registers.compute(tape, k);
      }
      std::copy_n(registers[tape.result], used, &values[row * width + start]);
    }
  }
  return values;
}

}  // namespace saddlepoint::expr
