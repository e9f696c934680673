#include "base/random.hpp"

#include <cmath>
#include <numbers>

namespace saddlepoint {

Random::Random(std::uint64_t seed, std::string_view label) : state_(seed) {
  for (const char c : label) state_ = next() ^ static_cast<unsigned char>(c);
}

std::uint64_t Random::next() {
  std::uint64_t z = state_ += 0x9e3779b97f4a7c15;
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  return z ^ (z >> 31);
}

double Random::uniform() {
  return static_cast<double>(next() >> 11) * 0x1p-53;
}

std::int64_t Random::integer(std::int64_t low, std::int64_t high) {
  // The bias of the remainder is below 2⁻³² for any range that fits 32 bits.
  return low + static_cast<std::int64_t>(next() % static_cast<std::uint64_t>(high - low + 1));
}

double Random::normal() {
  const double radius = std::sqrt(-2 * std::log(1 - uniform()));
  return radius * std::cos(2 * std::numbers::pi * uniform());
}

}  // namespace saddlepoint
