#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace saddlepoint {

/// A malformed problem. `field` is the top-level key at fault; the message says how to mend it.
class InputError : public std::invalid_argument {
 public:
  InputError(std::string field, const std::string& message)
      : std::invalid_argument(message), field_(std::move(field)) {}

  const std::string& field() const { return field_; }

 private:
  std::string field_;
};

}  // namespace saddlepoint
