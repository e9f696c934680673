// The exercise language; docs/exercise-language.md describes it. These throw expr::FormulaError.
#pragma once

#include <string>
#include <string_view>

#include "grading/script/display.hpp"
#include "grading/script/scope.hpp"

namespace saddlepoint::script {

const expr::Syntax& parseScript(const std::string& source, Session& session);

Datum evaluate(const expr::Syntax& syntax, Scope& scope);

/// Replaces each <<formula>> by its value.
std::string fillTemplate(std::string_view text, Scope& scope, Medium medium);

/// The formula of a text that is one placeholder and nothing else.
std::optional<std::string> solePlaceholder(std::string_view text);

}  // namespace saddlepoint::script
