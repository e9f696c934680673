// The core's entry points on plain data. Each throws InputError for malformed input; docs/api.md has the details.
#pragma once

#include "base/progress.hpp"
#include "base/value.hpp"

namespace saddlepoint::api {

/// The vector instructions in use, and the names of all kinds and checks.
Value about();

/// The only entry that heeds the problem's `timeLimit`: a variant or a mark never depends on the clock.
Value solve(const Value& problem, const ProgressListener& listener = {});

/// `answer` holds typed text or numbers, by field.
Value check(const Value& problem, const Value& name, const Value& answer, const Value& options);

Value read(const Value& text, const Value& shape);

Value variant(const Value& exercise, const Value& seed);

Value grade(const Value& exercise, const Value& seed, const Value& answers);

Value selfTest(const Value& exercise, const Value& seed);

}  // namespace saddlepoint::api
