// What differs between k-means and k-medians.
#pragma once

#include <cmath>

#include "base/linalg.hpp"

namespace saddlepoint::learn {

enum class Norm { One, Two };

/// A point's share of the objective, from its difference to its centre.
template <typename Derived>
double costOf(const Eigen::MatrixBase<Derived>& difference, Norm norm) {
  return norm == Norm::Two ? difference.squaredNorm() : difference.template lpNorm<1>();
}

inline double costToDistance(double cost, Norm norm) {
  return norm == Norm::Two ? std::sqrt(cost) : cost;
}

inline double distanceToCost(double distance, Norm norm) {
  return norm == Norm::Two ? distance * distance : distance;
}

template <typename Derived>
double lengthOf(const Eigen::MatrixBase<Derived>& v, Norm norm) {
  return costToDistance(costOf(v, norm), norm);
}

/// The largest distance that ties with `distance`, from a point whose own norm is `length`. Rounding must not decide
/// whether 3 is nearer to 7/3 or to 11/3.
inline double tiedUpTo(double distance, double length) {
  return distance * (1 + 1e-13) + 4 * kEpsilon * length;
}

/// Of sorted values; the midpoint for an even count.
inline double medianOfSorted(const std::vector<double>& values) {
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

}  // namespace saddlepoint::learn
