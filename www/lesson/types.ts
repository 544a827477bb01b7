// A lesson as the build compiles it from www/lessons/*.yaml. Texts are HTML with {{path}} placeholders.
import type { Knob, View, ViewState } from "#core";

/** A scenario: a preset, with some of its keys replaced and knobs turned. */
export interface Case {
  preset: string;
  with?: object;
  turn?: Partial<Record<Knob, number>>;
}

export interface Figure {
  label: string;
  case: string;
  view: View;
  state?: ViewState;
  knob?: Knob;
  /** Whether the view's own controls are shown. */
  settings?: boolean;
}

export interface Question {
  ask: string;
  options: { text: string; why: string; right?: boolean }[];
}

export interface Lesson {
  id: string;
  title: string;
  /** Its place in the paper. */
  place: string;
  cases: Record<string, Case>;
  intro: string[];
  /** What is shown until the prediction is made; the table of the jobs if absent. */
  opening?: Figure;
  predict: Question;
  reveal: string[];
  figures: Figure[];
  check: Question;
}
