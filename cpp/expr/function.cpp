#include "expr/function.hpp"

#include <cmath>

#include "base/progress.hpp"

namespace saddlepoint::expr {
namespace {

using Numbers = std::vector<double>;

Numbers forwardValues(const Tape& tape, const Vector& x) {
  Numbers values(tape.steps.size());
  std::copy_n(x.data(), tape.dimension, values.begin());
  for (std::size_t k = tape.dimension; k < values.size(); ++k) {
    const auto& [op, in, number] = tape.steps[k];
    values[k] = op == Op::Number ? number : apply(op, values[in[0]], values[in[1]], values[in[2]]);
  }
  return values;
}

/// An exact zero means "does not depend on", and stays zero beside the NaN of an untaken branch.
double chain(double a, double b) {
  return a == 0 || b == 0 ? 0 : a * b;
}

/// The local derivatives of each step at x, and the adjoints ∂f/∂step.
struct Linearisation {
  struct Local {
    int a = 0, b = 0;
    Partials d;
  };

  Linearisation(const Tape& tape, const Vector& x)
      : values(forwardValues(tape, x)), locals(values.size()), adjoints(values.size()) {
    adjoints[tape.result] = 1;
    for (int k = tape.result; k >= tape.dimension; --k) {
      const auto& [op, in, number] = tape.steps[k];
      if (op == Op::Number) continue;
      Local& local = locals[k];
      if (op == Op::Select) {
        local = {in[values[in[0]] != 0 ? 1 : 2], in[0], {.a = 1}};
      } else {
        local = {in[0], in[1], partials(op, values[in[0]], values[in[1]], values[k])};
      }
      adjoints[local.a] += chain(adjoints[k], local.d.a);
      adjoints[local.b] += chain(adjoints[k], local.d.b);
    }
  }

  Numbers values;
  std::vector<Local> locals;
  Numbers adjoints;
};

}  // namespace

Function::Function(Expression formula, const Names& variables)
    : formula_(std::move(formula)), tape_(formula_, variables) {}

double Function::operator()(const Vector& x) const {
  return forwardValues(tape_, x)[tape_.result];
}

Vector Function::gradient(const Vector& x) const {
  return Eigen::Map<const Vector>(Linearisation(tape_, x).adjoints.data(), dimension());
}

Matrix Function::hessian(const Vector& x) const {
  const Linearisation at(tape_, x);
  const int n = tape_.dimension;
  Matrix H(n, n);
  for (int j = 0; j < n; ++j) {
    if (j % 16 == 0) countStep();
    // Derivatives along xⱼ: of the values, then of the adjoints.
    Numbers tangents(at.values.size());
    Numbers second(at.values.size());
    tangents[j] = 1;
    for (int k = n; k <= tape_.result; ++k) {
      const auto& [a, b, d] = at.locals[k];
      tangents[k] = chain(d.a, tangents[a]) + chain(d.b, tangents[b]);
    }
    for (int k = tape_.result; k >= n; --k) {
      const auto& [a, b, d] = at.locals[k];
      second[a] += chain(second[k], d.a) + chain(at.adjoints[k], chain(d.aa, tangents[a]) + chain(d.ab, tangents[b]));
      second[b] += chain(second[k], d.b) + chain(at.adjoints[k], chain(d.ab, tangents[a]) + chain(d.bb, tangents[b]));
    }
    H.col(j) = Eigen::Map<const Vector>(second.data(), n);
  }
  return symmetricPart(H);
}

double Function::magnitude(const Vector& x) const {
  const Linearisation at(tape_, x);
  double sum = 0;
  for (std::size_t k = 0; k < at.values.size(); ++k) {
    if (const double term = std::abs(at.adjoints[k] * at.values[k]); std::isfinite(term)) sum += term;
  }
  return sum;
}

bool Function::underflows(const Vector& x) const {
  const Numbers values = forwardValues(tape_, x);
  for (std::size_t k = tape_.dimension; k < values.size(); ++k) {
    const auto& [op, in, number] = tape_.steps[k];
    const bool isNeverZero = op == Op::Exp || (op == Op::Power && std::abs(values[in[1]]) > 100 && values[in[0]] != 0);
    if (isNeverZero && std::abs(values[k]) < 1e-290) return true;
  }
  return false;
}

bool Function::isPiecewise() const {
  for (const auto& [op, in, number] : tape_.steps) {
    if (isRelation(op) || op == Op::Min || op == Op::Max || op == Op::Abs || op == Op::Sign) return true;
  }
  return false;
}

}  // namespace saddlepoint::expr
