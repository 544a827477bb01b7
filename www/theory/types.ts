// Definitions, results and proofs as they have been read. docs/proofs.md describes how they are written.
import type { Token } from "marked";
import type { Chain } from "#core";
import type { Formula } from "../prose/tokens";
import type { Mistake } from "../state/lesson-text";

/** A definition or a result, of the paper or of a lesson. */
export interface Theorem {
  name: string;
  title: string | undefined;
  rank: "definition" | "result" | "main";
  says: Token[];
  /** Whose it is, if not the paper's. */
  source: string | undefined;
}

export interface Proof {
  /** What tells it from the other chains of its result. */
  name: string;
  lines: { formula: Formula; reason: Token[] }[];
  /** What Rust evaluates; absent if the lines are to have no values. */
  chain: Chain | undefined;
  /** Why its lines cannot have values. */
  mistakes: Mistake[];
}

/** One of the paper's, with its place in the argument. */
export interface PaperTheorem extends Theorem {
  id: string;
  /** Its claim in a line, for its card. */
  gist: Token[];
  /** The ids of the results that its proof uses. */
  uses: string[];
  /** Its card's column, row, width and height; none for a definition. */
  place: number[] | undefined;
  /** The settings of its picture, and the jobs on which it is best seen. */
  figure: Record<string, unknown> | undefined;
  example: { preset?: string; turn?: object };
  exercise: string | undefined;
  /** Its proof: paragraphs and chains. */
  proof: (Token | Proof)[];
}

export const isProof = (part: Token | Proof): part is Proof => !("type" in part);
