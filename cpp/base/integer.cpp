#include "base/integer.hpp"

#include <algorithm>
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <cstdint>
#include <numeric>
#include <utility>

namespace saddlepoint {
namespace {

using BoostInteger =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<512>, boost::multiprecision::et_off>;
using Unsigned128 = unsigned __int128;

/// The sum of two narrow numbers cannot overflow.
constexpr int kNarrowBits = 126;

Unsigned128 sizeOf128(__int128 n) {
  return static_cast<Unsigned128>(n < 0 ? -n : n);
}

int bitsOf128(__int128 n) {
  const Unsigned128 size = sizeOf128(n);
  if (const auto high = static_cast<std::uint64_t>(size >> 64)) return 128 - __builtin_clzll(high);
  return size == 0 ? 0 : 64 - __builtin_clzll(static_cast<std::uint64_t>(size));
}

BoostInteger boostFrom128(__int128 n) {
  BoostInteger wide = static_cast<std::uint64_t>(sizeOf128(n) >> 64);
  wide <<= 64;
  wide += static_cast<std::uint64_t>(sizeOf128(n));
  return n < 0 ? -wide : wide;
}

}  // namespace

struct Integer::Wide {
  BoostInteger n;
};

Integer::Integer(long long value) : narrow_(value) {}
Integer::Integer(const Integer& other) = default;
Integer::Integer(Integer&& other) noexcept = default;
Integer& Integer::operator=(const Integer& other) = default;
Integer& Integer::operator=(Integer&& other) noexcept = default;
Integer::~Integer() = default;

Integer Integer::fromNarrow(__int128 value) {
  if (bitsOf128(value) > kNarrowBits) return fromWide({boostFrom128(value)});
  Integer result;
  result.narrow_ = value;
  return result;
}

Integer Integer::fromWide(Wide value) {
  Integer result = value.n.sign();
  if (result.narrow_ == 0) return result;
  const BoostInteger size = abs(value.n);
  if (static_cast<int>(msb(size)) >= kNarrowBits) {
    result.wide_ = std::make_shared<const Wide>(std::move(value));
    return result;
  }
  const auto high = static_cast<Unsigned128>((size >> 64).convert_to<std::uint64_t>());
  result.narrow_ *= static_cast<__int128>(high << 64 | (size & UINT64_MAX).convert_to<std::uint64_t>());
  return result;
}

Integer::Wide Integer::widened() const {
  return wide_ ? *wide_ : Wide{boostFrom128(narrow_)};
}

int Integer::bits() const {
  return wide_ ? static_cast<int>(msb(abs(wide_->n))) + 1 : bitsOf128(narrow_);
}

void Integer::negate() {
  narrow_ = -narrow_;
  if (wide_) wide_ = std::make_shared<const Wide>(Wide{-wide_->n});
}

Integer operator-(Integer a) {
  a.negate();
  return a;
}

Integer operator+(const Integer& a, const Integer& b) {
  if (!a.wide_ && !b.wide_) return Integer::fromNarrow(a.narrow_ + b.narrow_);
  return Integer::fromWide({a.widened().n + b.widened().n});
}

Integer operator*(const Integer& a, const Integer& b) {
  if (a.bits() + b.bits() <= kNarrowBits) return Integer::fromNarrow(a.narrow_ * b.narrow_);
  return Integer::fromWide({a.widened().n * b.widened().n});
}

Integer operator/(const Integer& a, const Integer& b) {
  if (!a.wide_ && !b.wide_) return Integer::fromNarrow(a.narrow_ / b.narrow_);
  return Integer::fromWide({a.widened().n / b.widened().n});
}

std::strong_ordering operator<=>(const Integer& a, const Integer& b) {
  return (a - b).sign() <=> 0;
}

bool operator==(const Integer& a, const Integer& b) {
  return (a - b).sign() == 0;
}

Integer gcd(const Integer& a, const Integer& b) {
  if (a.bits() < 64 && b.bits() < 64) {
    return std::gcd(static_cast<long long>(a.narrow_), static_cast<long long>(b.narrow_));
  }
  BoostInteger larger = abs(a.widened().n);
  for (BoostInteger smaller = abs(b.widened().n); !smaller.is_zero(); larger.swap(smaller)) larger %= smaller;
  return Integer::fromWide({larger});
}

int compareProducts(const Integer& a, const Integer& b, const Integer& c, const Integer& d) {
  const int left = a.sign() * b.sign();
  const int right = c.sign() * d.sign();
  if (left != right || left == 0) return (left > right) - (left < right);
  const int leftBits = a.bits() + b.bits();
  const int rightBits = c.bits() + d.bits();
  if (std::abs(leftBits - rightBits) > 1) return leftBits > rightBits ? left : -left;
  if (std::max(leftBits, rightBits) <= kNarrowBits) {
    const __int128 difference = a.narrow_ * b.narrow_ - c.narrow_ * d.narrow_;
    return (difference > 0) - (difference < 0);
  }
  if (!a.wide_ && !b.wide_ && !c.wide_ && !d.wide_) {
    // Seven roundings cannot move the ratio by 10⁻¹⁴.
    const double ratio = static_cast<double>(a.narrow_) * static_cast<double>(b.narrow_) /
                         (static_cast<double>(c.narrow_) * static_cast<double>(d.narrow_));
    if (std::abs(ratio - 1) > 1e-14) return ratio > 1 ? left : -left;
  }
  return (a.widened().n * b.widened().n - c.widened().n * d.widened().n).sign();
}

double nearestDouble(const Integer& a, const Integer& b) {
  if (a.bits() <= 53 && b.bits() <= 53) return static_cast<double>(a.narrow_) / static_cast<double>(b.narrow_);
  // A quotient of about 64 bits, whose last bit records any remainder, rounds as the true one does.
  const int shift = 64 - a.bits() + b.bits();
  const Integer top = a * a.sign() * power(2, std::max(shift, 0));
  const Integer bottom = b * power(2, std::max(-shift, 0));
  const Integer quotient = top / bottom;
  const __int128 remainderBit = quotient * bottom == top ? 0 : 1;
  return a.sign() * std::ldexp(static_cast<double>(quotient.narrow_ | remainderBit), -shift);
}

Integer power(Integer base, unsigned exponent) {
  Integer result = 1;
  for (; exponent > 0; exponent /= 2) {
    if (exponent % 2 == 1) result = result * base;
    if (exponent > 1) base = base * base;
  }
  return result;
}

std::string toString(const Integer& n) {
  constexpr long long kBlock = 1'000'000'000'000'000;
  const auto digits = [](const Integer& block) { return std::to_string(std::llround(nearestDouble(block, 1))); };
  std::string text;
  Integer rest = n * n.sign();
  while (rest >= kBlock) {
    const Integer higher = rest / kBlock;
    text.insert(0, digits(rest - higher * kBlock + kBlock), 1);
    rest = higher;
  }
  return (n.sign() < 0 ? "-" : "") + digits(rest) + text;
}

ExactDivisor::ExactDivisor(const Integer& d) : d_(d), bits_(d.bits()) {
  auto odd = static_cast<Unsigned128>(d.narrow_);
  for (; odd % 2 == 0; odd /= 2) ++twos_;
  // Each of Newton's steps doubles the number of right bits.
  while (odd * inverse_ != 1) inverse_ *= 2 - odd * inverse_;
}

void ExactDivisor::eliminate(Integer& a, const Integer& p, const Integer& b, const Integer& c) const {
  const bool narrow = !a.wide_ && !p.wide_ && !b.wide_ && !c.wide_ && !d_.wide_;
  const int productBits =
      std::max(bitsOf128(a.narrow_) + bitsOf128(p.narrow_), bitsOf128(b.narrow_) + bitsOf128(c.narrow_));
  if (!narrow || productBits - bits_ + 2 + twos_ > kNarrowBits) {
    a = Integer::fromWide({(a.widened().n * p.widened().n - b.widened().n * c.widened().n) / d_.widened().n});
    return;
  }
  // The quotient times 2^twos fits, so arithmetic modulo 2¹²⁸ finds it even though the products may overflow.
  const auto wrapped = [](const Integer& n) { return static_cast<Unsigned128>(n.narrow_); };
  a.narrow_ = static_cast<__int128>((wrapped(a) * wrapped(p) - wrapped(b) * wrapped(c)) * inverse_) >> twos_;
}

}  // namespace saddlepoint
