#pragma once

#include <functional>

#include "base/input.hpp"
#include "base/linalg.hpp"

namespace saddlepoint::api {

/// Where a problem asks for its trained model to be evaluated: the keys `at` and `grid`.
class ModelQueries {
 public:
  ModelQueries(const Input& problem, Index dimension);

  /// Adds the model's values at `at` under `key`, and those on `grid` under "values".
  void answer(Value::Record& record, const char* key, const std::function<Vector(const Matrix&)>& model) const;

 private:
  Matrix at_, grid_;
};

}  // namespace saddlepoint::api
