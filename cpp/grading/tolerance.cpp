#include "grading/tolerance.hpp"

#include <algorithm>
#include <cmath>

#include "base/matching.hpp"

namespace saddlepoint::grading {
namespace {

/// Keeps the ends of a box inside it despite rounding: 0.334 is one unit from 0.333.
constexpr double kSlack = 1 + 1e-9;

/// The sizes t with |t − size| at most one unit in the third digit of t, or of the typed number if it has three.
std::pair<double, double> threeDigitRange(double size, const Entry& entry) {
  if (size == 0) return {0, 0};
  const double decade = std::pow(10.0, std::floor(std::log10(size * kSlack)));
  const double unit = decade / 100 * kSlack;
  const bool hasThreeDigits = entry.form == Entry::Form::Decimal && entry.lastPlace <= unit;
  const double below = hasThreeDigits ? size - unit : std::min(std::max(size - unit, decade), size - unit / 10);
  // 0.99 is within a unit of 1.00.
  const double above = size + 10 * unit >= 10 * decade ? size + 10 * unit : size + unit;
  return {below, above};
}

/// A whole number is taken as rounded to no fewer than two digits: "2" is an answer of its own, not a rounded 1.6.
double roundingRadius(const Entry& entry) {
  const double size = std::abs(entry.value);
  if (entry.form == Entry::Form::Decimal && entry.lastPlace < 1) return entry.lastPlace / 2 * kSlack;
  if (entry.form == Entry::Form::Formula || size == 0) return 0;
  const double secondPlace = std::pow(10.0, std::floor(std::log10(size * kSlack)) - 1);
  if (entry.form == Entry::Form::Decimal) return std::min(entry.lastPlace, 10 * secondPlace) / 2 * kSlack;
  return std::fmod(size, std::max(1.0, secondPlace)) == 0 ? secondPlace / 2 * kSlack : 0;
}

std::pair<double, double> rangeOf(const Entry& entry, Precision precision) {
  if (entry.form == Entry::Form::Given || std::isinf(entry.value)) return {entry.value, entry.value};
  const double size = std::abs(entry.value);
  auto [below, above] = threeDigitRange(size, entry);
  if (precision == Precision::AsRounded) {
    below = std::min(below, size - roundingRadius(entry));
    above = std::max(above, size + roundingRadius(entry));
  }
  return entry.value < 0 ? std::pair(-above, -below) : std::pair(below, above);
}

}  // namespace

Vector typedVector(const Reading& reading) {
  Vector v(reading.entries.size());
  for (Index i = 0; i < v.size(); ++i) v[i] = reading.entries[i].value;
  return v;
}

Matrix typedMatrix(const Reading& reading) {
  const Vector v = typedVector(reading);
  return Eigen::Map<const Matrix>(v.data(), reading.cols, reading.rows).transpose();
}

Vector flattened(const Matrix& A) {
  const Matrix transposed = A.transpose();
  return Eigen::Map<const Vector>(transposed.data(), A.size());
}

Box Box::segment(Index start, Index length) const {
  return {typed.segment(start, length), lower.segment(start, length), upper.segment(start, length)};
}

bool Box::contains(const Vector& point, double noise) const {
  if (point.size() != size()) return false;
  for (Index i = 0; i < size(); ++i) {
    if (!(lower[i] - noise <= point[i] && point[i] <= upper[i] + noise)) return false;
  }
  return true;
}

bool Box::meetsRay(const Vector& direction) const {
  double least = 0;
  double most = kInfinity;
  for (Index i = 0; i < size(); ++i) {
    if (direction[i] == 0) {
      if (lower[i] > 0 || upper[i] < 0) return false;
      continue;
    }
    least = std::max(least, std::min(lower[i] / direction[i], upper[i] / direction[i]));
    most = std::min(most, std::max(lower[i] / direction[i], upper[i] / direction[i]));
  }
  return least > 0 && least <= most;
}

bool Box::containsInAnyOrder(const Matrix& points, double noise) const {
  const Index width = points.cols();
  const auto fits = [&](int i, int j) { return segment(i * width, width).contains(points.row(j), noise); };
  const auto count = static_cast<int>(points.rows());
  return points.size() == size() && matchedCount(count, count, fits) == count;
}

Box boxAround(const std::vector<Reading>& readings, Precision precision) {
  std::vector<double> typed;
  std::vector<double> lower;
  std::vector<double> upper;
  for (const Reading& reading : readings) {
    double noise = 0;
    for (const Entry& entry : reading.entries) {
      if (std::isfinite(entry.value)) noise = std::max(noise, 1e-10 * std::abs(entry.value));
    }
    for (const Entry& entry : reading.entries) {
      const auto [below, above] = rangeOf(entry, precision);
      typed.push_back(entry.value);
      lower.push_back(below - noise);
      upper.push_back(above + noise);
    }
  }
  return {toVector(typed), toVector(lower), toVector(upper)};
}

Verdict judgeByDistance(const std::vector<Reading>& readings, const std::function<bool(const Box&)>& holdsTrueAnswer) {
  const Box tight = boxAround(readings);
  if (holdsTrueAnswer(tight)) return Verdict::Correct;
  const Box wide = boxAround(readings, Precision::AsRounded);
  const bool isWider = wide.lower != tight.lower || wide.upper != tight.upper;
  return isWider && holdsTrueAnswer(wide) ? Verdict::Imprecise : Verdict::Incorrect;
}

Verdict judgeAgainst(const Reading& reading, const Matrix& truth, double noise) {
  return judgeByDistance({reading}, [&](const Box& box) { return box.contains(flattened(truth), noise); });
}

}  // namespace saddlepoint::grading
