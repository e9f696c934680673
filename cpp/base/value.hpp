#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace saddlepoint {

/// Immutable JSON-like data: what crosses the core's boundary. Copies are cheap.
class Value {
 public:
  using List = std::vector<Value>;
  using Record = std::vector<std::pair<std::string, Value>>;

  /// A list of numbers, or of equally long rows of numbers, in one block.
  struct Packed {
    std::vector<double> data;
    /// Set for a list of rows; `data` is then row-major.
    std::optional<std::size_t> rows;
    /// JavaScript receives a Float64Array rather than an Array.
    bool typed = false;
  };

  Value();
  Value(const Value& other);
  Value(Value&& other) noexcept;
  Value& operator=(const Value& other);
  Value& operator=(Value&& other) noexcept;
  ~Value();

  // Implicit, so that results read like the data they build.
  Value(bool boolean);
  Value(double number);
  template <typename Integer, typename = std::enable_if_t<std::is_integral_v<Integer>>>
  Value(Integer number) : Value(static_cast<double>(number)) {}
  Value(std::string text);
  Value(const char* text);
  Value(List list);
  Value(Record record);
  Value(Packed packed);

  bool isNull() const { return type_ == Type::Null; }
  bool isBoolean() const { return type_ == Type::Boolean; }
  bool isNumber() const { return type_ == Type::Number; }
  bool isText() const { return type_ == Type::Text; }
  /// True for packed lists too.
  bool isList() const { return type_ == Type::List || type_ == Type::Packed; }
  bool isRecord() const { return type_ == Type::Record; }

  /// The accessors give false, NaN or an empty result for a value of another type.
  bool boolean() const;
  double number() const;
  const std::string& text() const;
  const Record& record() const;
  /// Null unless the list is packed.
  const Packed* packed() const;

  /// The length of a list.
  std::size_t size() const;
  /// Requires index < size().
  Value item(std::size_t index) const;
  List items() const;
  /// Null when the key is absent.
  Value get(std::string_view key) const;

 private:
  enum class Type { Null, Boolean, Number, Text, List, Record, Packed };

  template <typename T>
  const T& contents(Type wanted) const;

  Type type_ = Type::Null;
  double number_ = 0;
  std::shared_ptr<const void> contents_;
};

/// The list of `convert(item)` for each item.
template <typename Range, typename Convert>
Value listValue(const Range& items, Convert convert) {
  Value::List list;
  for (const auto& item : items) list.emplace_back(convert(item));
  return list;
}

template <typename Range>
Value listValue(const Range& items) {
  return Value::List(items.begin(), items.end());
}

}  // namespace saddlepoint
