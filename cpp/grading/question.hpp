// A check turns a problem into a question: the fields to fill in, and a judge of what is filled in.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "base/input.hpp"
#include "grading/reading/reading.hpp"

namespace saddlepoint::grading {

/// From best to worst.
enum class Verdict { Correct, Imprecise, Unreadable, Incorrect };

std::string toString(Verdict verdict);

/// One line of feedback: a condition that defines a right answer, or a usual mistake that was recognised.
struct Condition {
  /// Short and stable, such as "stationarity" or "sign convention".
  std::string name;
  bool holds;
  /// A sentence in Markdown and TeX with the student's own numbers. It never gives the answer away.
  std::string message;
  /// For an unreadable answer.
  std::string field;
  std::optional<std::size_t> position;
};

struct Judgement {
  Verdict verdict = Verdict::Incorrect;
  std::vector<Condition> feedback;

  /// Adds a line of feedback and returns `holds`.
  bool note(std::string name, bool holds, std::string message);
};

struct Field {
  std::string name;
  Shape shape;
  /// Markdown and TeX, such as "$K$".
  std::string label;
};

/// The reading of every field, by name.
using Answer = std::map<std::string, Reading>;

struct Question {
  std::vector<Field> fields;
  std::function<Judgement(const Answer&)> judge;
};

/// Reads each field that `answer` lacks from the record `typed`, then judges. An empty or unreadable field gives
/// Unreadable, and an imprecise answer is asked for more digits.
Judgement readAndJudge(const Question& question, const Value& typed, Answer& answer);

/// {status, score, feedback}.
Value::Record judgementRecord(const Judgement& judgement);

}  // namespace saddlepoint::grading
