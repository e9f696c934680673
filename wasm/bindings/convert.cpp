#include "convert.hpp"

#include <emscripten/bind.h>

#include "base/bulk.hpp"

namespace saddlepoint::wasm {
namespace {

using emscripten::val;

val viewOf(const double* data, std::size_t length) {
  return val(emscripten::typed_memory_view(length, data));
}

Value::Packed copyNumbers(const val& numbers) {
  Value::Packed block{zeroBlock(numbers["length"].as<unsigned>())};
  viewOf(block.data.data(), block.data.size()).call<void>("set", numbers);
  return block;
}

val packedToJavaScript(const Value::Packed& block) {
  val all = viewOf(block.data.data(), block.data.size()).call<val>("slice");
  if (block.typed) return all;
  // A loop in JavaScript is much faster than a call for each row.
  return val::module_property("unpack")(all, block.rows ? val(static_cast<unsigned>(*block.rows)) : val::undefined());
}

}  // namespace

Value fromJavaScript(const val& packed) {
  if (packed.isNull()) return {};
  if (packed.isNumber()) return packed.as<double>();
  if (packed.isString()) return packed.as<std::string>();
  if (packed.isTrue() || packed.isFalse()) return packed.isTrue();
  if (packed.isArray()) {
    Value::List list(packed["length"].as<unsigned>());
    for (unsigned i = 0; i < list.size(); ++i) list[i] = fromJavaScript(packed[i]);
    return list;
  }
  if (const val numbers = packed["numbers"]; !numbers.isUndefined()) {
    Value::Packed block = copyNumbers(numbers);
    if (const val rows = packed["rows"]; !rows.isUndefined()) block.rows = rows.as<unsigned>();
    return block;
  }
  const val keys = packed["names"];
  const val values = packed["values"];
  Value::Record record(keys["length"].as<unsigned>());
  for (unsigned i = 0; i < record.size(); ++i) record[i] = {keys[i].as<std::string>(), fromJavaScript(values[i])};
  return record;
}

val toJavaScript(const Value& value) {
  if (value.isNull()) return val::null();
  if (value.isBoolean()) return val(value.boolean());
  if (value.isNumber()) return val(value.number() + 0.0);  // Adding zero turns −0 into 0.
  if (value.isText()) return val(value.text());
  if (const Value::Packed* block = value.packed()) return packedToJavaScript(*block);
  if (value.isList()) {
    val list = val::array();
    for (unsigned i = 0; i < value.size(); ++i) list.set(i, toJavaScript(value.item(i)));
    return list;
  }
  val record = val::object();
  for (const auto& [key, item] : value.record()) {
    if (key != "__proto__") record.set(key, toJavaScript(item));
  }
  return record;
}

}  // namespace saddlepoint::wasm
