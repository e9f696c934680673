#include "base/value.hpp"

#include <cmath>

namespace saddlepoint {

Value::Value() = default;
Value::Value(const Value& other) = default;
Value::Value(Value&& other) noexcept = default;
Value& Value::operator=(const Value& other) = default;
Value& Value::operator=(Value&& other) noexcept = default;
Value::~Value() = default;

Value::Value(bool boolean) : type_(Type::Boolean), number_(boolean ? 1 : 0) {}
Value::Value(double number) : type_(Type::Number), number_(number) {}
Value::Value(std::string text) : type_(Type::Text), contents_(std::make_shared<std::string>(std::move(text))) {}
Value::Value(const char* text) : Value(std::string(text)) {}
Value::Value(List list) : type_(Type::List), contents_(std::make_shared<List>(std::move(list))) {}
Value::Value(Record record) : type_(Type::Record), contents_(std::make_shared<Record>(std::move(record))) {}
Value::Value(Packed packed) : type_(Type::Packed), contents_(std::make_shared<Packed>(std::move(packed))) {}

template <typename T>
const T& Value::contents(Type wanted) const {
  static const T kEmpty;
  return type_ == wanted ? *static_cast<const T*>(contents_.get()) : kEmpty;
}

bool Value::boolean() const {
  return isBoolean() && number_ != 0;
}

double Value::number() const {
  return isNumber() ? number_ : std::nan("");
}

const std::string& Value::text() const {
  return contents<std::string>(Type::Text);
}

const Value::Record& Value::record() const {
  return contents<Record>(Type::Record);
}

const Value::Packed* Value::packed() const {
  return type_ == Type::Packed ? static_cast<const Packed*>(contents_.get()) : nullptr;
}

std::size_t Value::size() const {
  const Packed* block = packed();
  return block ? block->rows.value_or(block->data.size()) : contents<List>(Type::List).size();
}

Value Value::item(std::size_t index) const {
  const Packed* block = packed();
  if (!block) return contents<List>(Type::List).at(index);
  if (!block->rows) return block->data.at(index);
  const std::size_t width = block->data.size() / *block->rows;
  const double* row = block->data.data() + index * width;
  return Packed{{row, row + width}};
}

Value::List Value::items() const {
  List list;
  list.reserve(size());
  for (std::size_t i = 0; i < size(); ++i) list.push_back(item(i));
  return list;
}

Value Value::get(std::string_view key) const {
  for (const auto& [name, value] : record()) {
    if (name == key) return value;
  }
  return {};
}

}  // namespace saddlepoint
