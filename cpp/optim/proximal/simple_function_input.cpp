#include <utility>

#include "base/matrix_input.hpp"
#include "optim/proximal/simple_function.hpp"

namespace saddlepoint::optim {
namespace {

enum class SimpleType { WeightedNorm, Box, Ball, Simplex, Quadratic };

constexpr Index kLargestSimpleQuadratic = 300;

Norm readNormOrder(const Input& input) {
  const double p = input.present() ? input.bound(2) : 2;
  if (p == 1) return Norm::One;
  if (p == 2) return Norm::Two;
  if (p != kInfinity) input.expected("1, 2 or Infinity");
  return Norm::Max;
}

double readSizeOrOne(const Input& input) {
  return input.present() ? readNonnegative(input) : 1;
}

Simple readBoxIndicator(const Input& input, Index n) {
  Vector lower = readBounds(input["lower"], n, -kInfinity);
  Vector upper = readBounds(input["upper"], n, kInfinity);
  for (Index i = 0; i < n; ++i) {
    if (lower[i] > upper[i] || lower[i] == kInfinity || upper[i] == -kInfinity)
      input.fail(concat({"is an empty box: no number lies between the bounds at index ", std::to_string(i), "."}));
  }
  return boxIndicator(std::move(lower), std::move(upper));
}

Simple readConvexQuadratic(const Input& input, Index n) {
  if (n > kLargestSimpleQuadratic) input.fail("can be a quadratic in at most 300 variables.");
  SymmetricEigen P = symmetricEigen(readSymmetricMatrix(input["P"], n));
  if (!(P.values[0] >= -1e-12 * maxAbs(P.values)))
    input["P"].fail("must be positive semidefinite, but it has a negative eigenvalue.");
  return convexQuadratic(std::move(P), input["q"].present() ? readVector(input["q"], n) : Vector(Vector::Zero(n)));
}

}  // namespace

double readNonnegative(const Input& input) {
  const double number = input.number();
  if (number < 0) input.expected("at least 0");
  return number;
}

Simple readSimpleFunction(const Input& input, Index n) {
  if (!input.value().isRecord()) input.expected("an object with a type");
  switch (input["type"].choice<SimpleType>({"norm", "box", "ball", "simplex", "quadratic"})) {
    case SimpleType::WeightedNorm:
      input.allowKeys({"type", "p", "weight"});
      return weightedNorm(readNormOrder(input["p"]), readSizeOrOne(input["weight"]));
    case SimpleType::Box:
      input.allowKeys({"type", "lower", "upper"});
      return readBoxIndicator(input, n);
    case SimpleType::Ball:
      input.allowKeys({"type", "p", "radius"});
      return ballIndicator(readNormOrder(input["p"]), readSizeOrOne(input["radius"]));
    case SimpleType::Simplex:
      input.allowKeys({"type", "total"});
      return simplexIndicator(readSizeOrOne(input["total"]));
    case SimpleType::Quadratic:
      break;
  }
  input.allowKeys({"type", "P", "q"});
  return readConvexQuadratic(input, n);
}

}  // namespace saddlepoint::optim
