// Numbers side by side in 128 bits, for inner loops: one instruction works on every lane, in WebAssembly as on any
// recent processor. These are the vector types of GCC and Clang. Operators act lane by lane, a plain number stands for
// itself in every lane, and a comparison gives a mask with all bits set where it holds.
#pragma once

#include <cstdint>
#include <cstring>

namespace saddlepoint::lanes {

using Doubles = double __attribute__((vector_size(16)));
using Floats = float __attribute__((vector_size(16)));
using Words = std::uint64_t __attribute__((vector_size(16)));

inline Doubles both(double x) {
  return Doubles{x, x};
}

/// Two neighbours, at any alignment.
inline Doubles load(const double* from) {
  Doubles x;
  std::memcpy(&x, from, sizeof x);
  return x;
}

inline void store(double* to, Doubles x) {
  std::memcpy(to, &x, sizeof x);
}

/// As std::min and std::max: the first, if either is NaN. Against a constant, Clang picks a slower instruction.
template <typename Lanes>
Lanes min(Lanes a, Lanes b) {
  return b < a ? b : a;
}

template <typename Lanes>
Lanes max(Lanes a, Lanes b) {
  return a < b ? b : a;
}

inline Words bitsOf(Doubles x) {
  return reinterpret_cast<Words>(x);
}

inline Doubles fromBits(Words bits) {
  return reinterpret_cast<Doubles>(bits);
}

inline Doubles abs(Doubles x) {
  return fromBits(bitsOf(x) & ~bitsOf(both(-0.0)));
}

}  // namespace saddlepoint::lanes
