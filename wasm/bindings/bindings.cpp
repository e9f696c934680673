#include <emscripten/bind.h>
#include <emscripten/stack.h>
#include <malloc.h>

#include <new>

#include "api/api.hpp"
#include "base/input_error.hpp"
#include "convert.hpp"

namespace saddlepoint::wasm {
namespace {

using emscripten::val;

/// {result} or {error, field?}: no C++ exception reaches JavaScript.
template <auto function, typename... Arguments>
val guarded(Arguments... arguments) {
  Value::Record outcome;
  try {
    outcome = {{"result", function(fromJavaScript(arguments)...)}};
  } catch (const InputError& error) {
    outcome = {{"error", error.what()}, {"field", error.field()}};
  } catch (const std::bad_alloc&) {
    outcome = {{"error", "The problem needs more memory than the core has (2 GB)."}, {"field", "problem"}};
  } catch (const std::exception& error) {
    outcome = {{"error", error.what()}};
  }
  return toJavaScript(outcome);
}

/// The loader's `report` never throws, and returns whether to go on.
bool reportProgress(const Progress& progress) {
  Value::Record record{{"elapsed", progress.elapsed}, {"steps", progress.steps}};
  if (progress.advance.residual) record.emplace_back("residual", *progress.advance.residual);
  if (progress.advance.fraction) record.emplace_back("fraction", *progress.advance.fraction);
  return val::module_property("report")(toJavaScript(record)).isTrue();
}

Value solveReporting(const Value& problem, const Value& reports) {
  return api::solve(problem, reports.boolean() ? reportProgress : ProgressListener());
}

Value aboutWithMemory() {
  const Value::Record memory{{"peak", mallinfo().usmblks},
                             {"heap", mallinfo().uordblks},
                             {"stack", emscripten_stack_get_base() - emscripten_stack_get_current()}};
  Value::Record about = api::about().record();
  about.emplace_back("memory", memory);
  return about;
}

}  // namespace

EMSCRIPTEN_BINDINGS(saddlepoint) {
  // Old loaders record the stack's base only in a debug build.
  emscripten_stack_init();
  emscripten::function("about", &guarded<aboutWithMemory>);
  emscripten::function("solve", &guarded<solveReporting, val, val>);
  emscripten::function("check", &guarded<api::check, val, val, val, val>);
  emscripten::function("read", &guarded<api::read, val, val>);
  emscripten::function("variant", &guarded<api::variant, val, val>);
  emscripten::function("grade", &guarded<api::grade, val, val, val>);
  emscripten::function("selfTest", &guarded<api::selfTest, val, val>);
}

}  // namespace saddlepoint::wasm
