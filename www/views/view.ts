// What a view is. Each has one file, and `catalogue.ts` lists them.
import { html, nothing, type TemplateResult } from "lit";
import type { Computation, Hue, Motion, Request, Tap, View, ViewState, Words } from "#core";
import { referring } from "../prose/references";
import type { Result } from "../state/result";
import type { Store } from "../state/store";
import type { Opened } from "../state/views";
import type { Content } from "../ui/controls";
import { indexed } from "../ui/indices";
import type { Morph } from "../ui/morph";
import type { Look } from "../ui/part";
import type { OpenProgram } from "./program-link";
import type { Proved } from "./proofs";

/** The names by which a lesson chooses a figure's controls, and the words around it. */
export const CONTROL_NAMES = [
  "arrows",
  "bars",
  "caption",
  "compare",
  "delta",
  "draw",
  "job",
  "jumps",
  "note",
  "objective",
  "part",
  "penalty",
  "play",
  "policy",
  "program",
  "proof",
  "ratios",
  "run",
  "save",
  "search",
  "set",
  "share",
  "step",
  "swap",
  "vary",
  "zoom",
] as const;

export type ControlName = (typeof CONTROL_NAMES)[number];

export type Controls = Partial<Record<ControlName, unknown>>;

/** What the reader has done in a view that its state does not hold, or what is to be done for them. */
export interface Deeds {
  /** Whether the hindsight bound has been asked for. */
  asked?: boolean;
  drawn?: number;
  /** The moves of the game's current round: a job's position, or null for a wait. */
  moves?: (number | null)[];
  rounds?: number;
  searches?: number;
}

/** What a lesson adds to a view. */
export interface Guide {
  /** The only controls that are shown; all of them if absent. */
  controls: ControlName[] | undefined;
  /** The colour whose word is being pointed at. */
  lit: Hue | undefined;
  morph: Morph;
  onPoint(hue: Hue | undefined): void;
  onDeeds(deeds: Deeds): void;
}

/** What a view shows, and what it may change. */
export interface Shown {
  result: Result;
  state: Opened;
  look: Look;
  hasSettings: boolean;
  /** Whether the reader may choose among the view's pictures. */
  offersParts: boolean;
  onLook(change: ViewState): void;
  /** Present where handles may change the scenario. */
  store?: Store | undefined;
  /** Adds the optimal policy to the scenario, where the scenario may be changed. */
  findOptimum?: (() => void) | undefined;
  /** Opens a preset in place of the jobs, where they may be replaced. */
  openExample?: ((preset: string) => void) | undefined;
  /** Says that the jobs have just been replaced, and offers the way back. */
  onReplaced?: ((text: string) => void) | undefined;
  /** Shows the LP that gave a bound, where that view is within reach. */
  openProgram?: OpenProgram | undefined;
  guide?: Guide;
}

/** What only some charts are drawn from. */
export interface Extras {
  request?: Request;
  motion?: Motion;
  /** Whether the computations' results of a moment ago may be drawn while the jobs change. */
  lags?: boolean;
  /** A computation that is not to be run yet. */
  withheld?: Computation["kind"] | undefined;
  /** Takes a press on one of the chart's spots; for a drag from one to another, a press on each. */
  onTap?: ((tap: Tap) => void) | undefined;
}

/** The panel, as a view sees it. */
export interface Host {
  readonly shown: Shown;
  /** What the chart last said. */
  readonly words: Words | undefined;
  /** The λ at which the chart last found the hindsight bound highest. */
  readonly bestPenalty: number | undefined;
  /** The jobs that the chart was last about. */
  readonly chosen: number[];
  /** The progress of the chart's computations. */
  status(): unknown;
  /** The view's chart. */
  chart(extras?: Extras): TemplateResult;
  /** The switch for the proof beside the picture, if it has one. */
  proofSwitch(): unknown;
  /** `content` with that proof beside it. */
  withProof(content: unknown): unknown;
  requestUpdate(): void;
  readonly updateComplete: Promise<unknown>;
  querySelector(selector: string): HTMLElement | null;
}

/** A view that is open. It keeps its state while another is shown. */
export interface Viewer {
  render(): Content;
  /** Goes one step on or back, for a clicker, and tells whether there was one. */
  step?(direction: 1 | -1): boolean;
  /** Stops what moves or computes, because the view is no longer shown. */
  pause?(): void;
  readonly isBusy?: boolean;
  readonly deeds?: Deeds;
  perform?(deeds: Deeds): void;
}

export const GROUPS = ["Compare", "Play", "What if", "Bounds", "Proofs", "Optimum"] as const;

export interface Picture {
  /** One line on how to read it. */
  howToRead: string;
  /** Whether the sentence on which policy is best belongs under it. */
  isAnswered?: boolean;
  /** The proof that it illustrates. */
  proves?(result: Result, state: Opened): Proved;
  /** The same function each time, since a viewer is kept by it. */
  open(host: Host): Viewer;
}

/** One of a view's pictures, with the key that opens it and the choice under which the reader finds it. */
export type Choice = Picture & { key: View; choice: string };

/** A view has one picture, or a choice of them. */
export type Descriptor = { name: string; group: (typeof GROUPS)[number] } & (
  | Picture
  | { pictures(state: Opened): Choice[] }
);

export const offers = ({ guide }: Shown, name: ControlName): boolean => guide?.controls?.includes(name) ?? true;

/** A view's own controls, as far as the embedding or the lesson allows them, and the progress of its computations. */
export function settings(host: Host, controls: Controls): TemplateResult {
  const { shown } = host;
  const each = Object.entries(controls).map(([name, control]) =>
    shown.hasSettings && offers(shown, name as ControlName) ? control : nothing,
  );
  return html`<div class="settings">${each}${host.status()}</div>`;
}

/** The explanation of the current step. */
export const note = ({ words, shown }: Host): Content =>
  offers(shown, "note")
    ? html`<p class="note" aria-live="polite">${indexed(words?.note ?? "").map((piece) => (typeof piece === "string" ? referring(piece) : piece))}</p>`
    : nothing;

/** The controls, the chart and its note, with the proof beside the last two. */
export const proofView = (host: Host, controls: Controls): TemplateResult =>
  html`${settings(host, { ...controls, proof: host.proofSwitch() })}${host.withProof([host.chart(), note(host)])}`;
