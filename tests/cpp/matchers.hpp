#pragma once

#include <gtest/gtest.h>

#include <initializer_list>

#include "base/input_error.hpp"
#include "base/linalg.hpp"
#include "base/random.hpp"

namespace saddlepoint::test {

Vector vec(std::initializer_list<double> entries);
Matrix mat(std::initializer_list<std::initializer_list<double>> rows);

/// Standard normal entries.
Matrix randomMatrix(Random& random, Index rows, Index cols);

/// Same shape, and no entry differs by more than `tolerance`.
::testing::AssertionResult isNear(const Matrix& actual, const Matrix& expected, double tolerance);

/// The field that the call's InputError names; empty if it throws none.
template <typename Call>
std::string rejectedField(Call call) {
  try {
    call();
  } catch (const InputError& error) {
    return error.field();
  }
  return "";
}

}  // namespace saddlepoint::test
