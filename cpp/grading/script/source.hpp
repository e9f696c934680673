// The language as it occurs in an exercise file. A fault becomes an InputError that names the key.
#pragma once

#include "grading/script/display.hpp"
#include "grading/script/scope.hpp"

namespace saddlepoint::script {

/// Runs `action`, and blames `place` for any expr::FormulaError.
void blaming(const Input& place, const std::function<void()>& action);

/// A key that holds a formula as it stands.
Datum formulaAt(const Input& input, Scope& scope);
bool holdsAt(const Input& input, Scope& scope);

/// Markdown with placeholders; empty if the key is absent.
std::string proseAt(const Input& input, Scope& scope);

/// Nested data with placeholders. A text that is one placeholder becomes the value itself; other texts are filled
/// as formulas, or as prose under the keys that figures use for words.
Datum dataAt(const Input& input, Scope& scope, Medium medium = Medium::Formula);

/// The name that a key of `parameters` or `derived` defines.
std::string nameAt(const Input& group, const std::string& key);

}  // namespace saddlepoint::script
