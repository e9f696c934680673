// Between JavaScript's plain data and the core's. Everything is copied, so neither side frees the other's memory.
#pragma once

#include <emscripten/val.h>

#include "base/value.hpp"

namespace saddlepoint::wasm {

/// Takes what `pack` in wasm/src/pack.ts makes.
Value fromJavaScript(const emscripten::val& packed);

emscripten::val toJavaScript(const Value& value);

}  // namespace saddlepoint::wasm
