#pragma once

#include <cstdint>
#include <string_view>

namespace saddlepoint {

/// SplitMix64. Stored seeds depend on every draw below, so none of them may ever change.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  /// A stream of its own for each label.
  Random(std::uint64_t seed, std::string_view label);

  std::uint64_t next();

  /// Uniform on [0, 1).
  double uniform();

  /// Uniform on {low, ..., high}.
  std::int64_t integer(std::int64_t low, std::int64_t high);

  /// Standard normal.
  double normal();

 private:
  std::uint64_t state_;
};

}  // namespace saddlepoint
