// The outline of a course, as the pages that show progress carry it.

export interface ListedExercise {
  id: string;
  version: number;
  title: string;
}

export interface ListedLesson {
  name: string;
  title: string;
  track: string;
  prerequisites: string[];
  exercises: ListedExercise[];
}

export const readSyllabus = (): ListedLesson[] => JSON.parse(document.getElementById("syllabus")?.textContent ?? "[]");
