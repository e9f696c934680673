#pragma once

#include <optional>
#include <stdexcept>
#include <string>

namespace saddlepoint::expr {

/// Text that cannot be read or evaluated. The message is a plain sentence for the person who typed it.
class FormulaError : public std::runtime_error {
 public:
  explicit FormulaError(const std::string& message, std::optional<std::size_t> position = std::nullopt)
      : std::runtime_error(message), position_(position) {}

  /// The character at fault, counted from 0 in UTF-16 units, as JavaScript indexes a string.
  std::optional<std::size_t> position() const { return position_; }

 private:
  std::optional<std::size_t> position_;
};

}  // namespace saddlepoint::expr
