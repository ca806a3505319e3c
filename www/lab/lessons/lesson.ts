import type { Option } from "../../components";
import type { Report } from "../../generated/report";
import type { Study } from "../../generated/study";

export interface Stage {
  /** In which `$...$` is a formula. */
  text: string;
  step: string;
  study: Study;
  /** A study to compare with. */
  pin?: Study;
}

/** No answer is stored: the student's is tried, and judged by what comes out. */
export interface Question {
  /** A choice among these, or else a number in this range. */
  answers: Option<string>[] | { unit: string; min: number; max: number };
  trials(answer: string): Study[];
  judge(reports: Report[], answer: string): { isRight: boolean; words: string };
}

export interface Lesson {
  name: string;
  title: string;
  summary: string;
  /** The last one asks the question. */
  stages: Stage[];
  question: Question;
}
