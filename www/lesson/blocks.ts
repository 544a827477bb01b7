// Reads the fenced blocks of a lesson. Each reader throws at the first mistake.
import type { Chain, Knob, Scenario, ViewState } from "#core";
import { core } from "../engine/core";
import { asListOf, asNumber, asObject, asOneOf, asText, asValue, Fields } from "../prose/fields";
import type { Markdown } from "../prose/markdown";
import { encode } from "../state/address";
import { jsonOf } from "../state/json";
import { KNOBS, rangeOf } from "../state/knobs";
import { readScenario } from "../state/origin";
import { preset } from "../state/presets";
import { includedProofs, needTheorem } from "../theory/paper";
import { chainSettings, proofBlock, splitProof, theoremBlock } from "../theory/read";
import { CONTROL_NAMES } from "../views/view";
import { comparisons } from "./facts";
import { COLUMN_NAMES } from "./jobs-table";
import type { Answer, Figure, Goal, Guess, Proving, Showing, Stated } from "./types";

const SHOWN = ["scenario", "jobs", "turn", "view", "asked", "drawn", "moves", "searches"];
/** A link leaves out these settings while they have no value. */
const PICKS = [
  "job",
  "set",
  "group",
  "share",
  "part",
  "unfolded",
  "claimed",
  "penalty",
  "program",
  "point",
  "solved",
  "objective",
];

const asYesOrNo = (text: string): boolean => asOneOf(["true", "false"])(text) === "true";

export function turned(scenario: Scenario, turns: Showing["turn"] = {}): Scenario {
  return Object.entries(turns).reduce(
    (last, [knob, value]) => core.turn(jsonOf(last), asListOf(KNOBS)(knob)[0] as Knob, value),
    scenario,
  );
}

/** A scenario with some keys replaced. A new list or rule takes the place of either. */
const changed = (scenario: Scenario | undefined, keys: object = {}): object => ({
  ...scenario,
  ...("order" in keys || "rule" in keys ? { order: undefined, rule: undefined } : {}),
  ...keys,
});

export function scenarioBlock(body: string, line: number): Scenario {
  if (body.trim().startsWith("{")) return readScenario(asObject(body.trim()));
  const fields = new Fields(body, line);
  const base = fields.take("preset", (id) => preset(String(asValue(id))));
  const turns = fields.take("turn", asObject) as Showing["turn"];
  const own = Object.fromEntries(fields.rest.map((key) => [key, fields.take(key, asValue)]));
  return turned(readScenario(changed(base, own)), turns);
}

/** One setting of a view, checked as a link's would be. Jobs may be given by name. */
function viewSetting(scenario: Scenario, key: string, value: unknown): ViewState {
  const position = (job: unknown): unknown => {
    const found = typeof job === "string" ? scenario.jobs.findIndex(({ name }) => name === job) : job;
    if (found === -1) throw new Error(`there is no job "${job}"`);
    return found;
  };
  const namesJobs = ["job", "set", "group", "pair"].includes(key);
  // `program: 8` is read as a number, but is a key.
  const plain = key === "program" ? String(value) : value;
  const setting = { [key]: namesJobs ? (Array.isArray(value) ? value.map(position) : position(value)) : plain };
  const { view } = core.decodeLink(
    encode({ scenario: { ...scenario, jobs: [], order: undefined, rule: undefined }, view: setting }),
  );
  if (!Object.hasOwn(view, key) && !PICKS.includes(key)) throw new Error(`"${key}" is no setting of a figure`);
  return setting;
}

export function figureBlock(fields: Fields, scenarios: Map<string, Scenario>): Figure {
  const named = (name: string): [string, Scenario] => {
    const scenario = scenarios.get(name);
    if (!scenario) throw new Error(`there is no scenario "${name}"`);
    return [name, scenario];
  };
  const [name, scenario] = fields.take("scenario", named) ?? named("main");
  const names = scenario.jobs.map((job) => job.name);
  const controls = fields.take("controls", asListOf([...CONTROL_NAMES, "jobs", "all"] as const)) ?? [];
  const sliders = fields.take("sliders", (text) => asListOf(KNOBS.filter((knob) => rangeOf(scenario, knob)))(text));
  const cards = fields.take("cards", asListOf(names)) ?? [];
  const table = fields.take("table", asListOf(COLUMN_NAMES));
  const isPrinted = fields.take("print", asYesOrNo) ?? true;
  const hasView = fields.rest.includes("view");
  const settings = fields.rest.map((key) => fields.take(key, (text) => viewSetting(scenario, key, asValue(text))));
  return {
    kind: "figure",
    line: fields.line,
    name,
    scenario,
    state: hasView ? Object.assign({}, ...settings) : undefined,
    controls: controls.includes("all")
      ? undefined
      : controls.filter((control) => control !== "jobs" && control !== "all"),
    listsJobs: controls.includes("jobs") || (!hasView && cards.length === 0 && !table),
    table,
    isPrinted,
    sliders: sliders ?? [],
    cards,
  };
}

/** The scenario after "Show me". */
export function shownScenario(scenario: Scenario, { scenario: changes, jobs = {}, turn }: Showing): Scenario {
  if (Object.keys(jobs).length > 0) asListOf(scenario.jobs.map(({ name }) => name))(Object.keys(jobs).join());
  const each = scenario.jobs.map((job) => (Object.hasOwn(jobs, job.name) ? { ...job, ...jobs[job.name] } : job));
  return turned(readScenario(changed({ ...scenario, jobs: each }, changes)), turn);
}

function showing(text: string, { scenario }: Figure): Showing {
  const show: Showing = asObject(text);
  asListOf(SHOWN)(Object.keys(show).join());
  shownScenario(scenario, show);
  const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
  const { drawn = 0, searches = 0, moves = [] } = show;
  if (
    !isCount(drawn) ||
    !isCount(searches) ||
    !Array.isArray(moves) ||
    !moves.every((move) => move === null || (isCount(move) && move < scenario.jobs.length))
  )
    throw new Error("drawn and searches are counts, and moves is a list of jobs' positions, with null for a wait");
  const settings = Object.entries(show.view ?? {}).map(([key, value]) => viewSetting(scenario, key, value));
  return { ...show, view: Object.assign({}, ...settings) };
}

export function goalBlock(fields: Fields, figure: Figure | undefined, markdown: Markdown): Goal {
  if (!figure) throw new Error("a goal needs a figure before it");
  const goal: Goal = {
    kind: "goal",
    line: fields.line,
    words: fields.need("do", (text, line) => markdown.words(text, line)),
    until: fields.need("until", comparisons),
    show: fields.need("show", (text) => showing(text, figure)),
  };
  fields.close("do, until, show");
  return goal;
}

export function guessBlock(fields: Fields, markdown: Markdown): Guess {
  const guess: Guess = {
    kind: "guess",
    line: fields.line,
    words: fields.need("ask", (text, line) => markdown.words(text, line)),
    value: fields.need("value", asText),
    from: fields.need("from", asNumber),
    to: fields.need("to", asNumber),
  };
  fields.close("ask, value, from, to");
  if (guess.from >= guess.to) throw new Error('"from" must be less than "to"');
  return guess;
}

export function answerBlock(fields: Fields, figure: Figure | undefined, markdown: Markdown): Answer {
  const words = (text: string, line: number): Answer["words"] => markdown.words(text, line);
  const formula = (text: string, line: number): Chain => {
    const [first] = words(text, line);
    if (first?.type !== "formula") throw new Error("this formula is not closed by a $");
    if (!figure) throw new Error("a formula has its value from a figure before it");
    core.checkLine(first.tex);
    return { ...chainSettings(fields), lines: [{ tex: first.tex, needs: [] }] };
  };
  const answer: Answer = {
    kind: "answer",
    line: fields.line,
    words: fields.need("ask", words),
    value: fields.need("value", (text, line) => (text.startsWith("$") ? formula(text, line) : text)),
    within: fields.take("within", asNumber),
    why: fields.take("why", words) ?? [],
  };
  fields.close("ask, value, within, why");
  return answer;
}

export function resultBlock(fields: Fields, markdown: Markdown): Stated {
  const included = fields.take("include", needTheorem);
  const theorem = included ?? theoremBlock(fields.need("name", asText), fields, markdown);
  fields.close("include, or else name, title, is, says, source");
  return { kind: "result", line: fields.line, theorem, isOwn: !included };
}

export function proofBlocks(body: string, line: number, markdown: Markdown): Proving[] {
  const parts = splitProof(body, line);
  const { fields } = parts;
  const isOwn = !fields.rest.includes("of");
  if (!isOwn && parts.lines.length > 0) throw new Error('a proof has either "of" or lines of its own');
  const isStepwise = fields.take("reveal", asYesOrNo) ?? false;
  const proofs = isOwn ? [proofBlock("", parts, markdown)] : includedProofs(fields);
  fields.close(isOwn ? "reveal, values, order, lp, about, case" : "of, chain, reveal");
  return proofs.map((proof) => ({ kind: "proof", line, proof, isOwn, isStepwise }));
}
