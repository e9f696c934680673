#pragma once

#include "grading/question.hpp"
#include "grading/script/scope.hpp"

namespace saddlepoint::grading {

/// One part of an exercise, posed for given values of its names.
class Part {
 public:
  Part(Input source, script::Scope scope);

  const Input& source() const { return source_; }
  /// The fields that the student fills in.
  const std::vector<Field>& fields() const { return asked_; }

  /// An `answer` key of this part or of one of its mistakes, as a record by field.
  script::Datum answerAt(const Input& answer);

  struct Outcome {
    Judgement judgement;
    Answer answer;
  };
  /// `typed` is a record by field.
  Outcome judge(const Value& typed);

  /// The part's `draw` marks for a readable answer.
  Value::List marksFor(const Answer& answer);

 private:
  void poseNamedCheck();
  void poseOwnCheck();
  Judgement compareWithKey(const Answer& answer);
  void addMistakes(const Answer& answer, Judgement& judgement);

  Input source_;
  script::Scope scope_;
  std::string check_;
  Value options_;
  Question question_;
  Answer given_;
  std::vector<Field> asked_;
};

/// "a" for the first part.
std::string partId(std::size_t index);

/// The parts of an exercise.
std::vector<Input> partsOf(const Input& exercise);

/// A list of marks; a placeholder may stand for several.
Value::List marksAt(const Input& marks, script::Scope& scope);

}  // namespace saddlepoint::grading
