// Each editable cell: the text it shows, and how typed text changes the form.
import type { Job, Time } from "#core";
import { core } from "../engine/core";
import {
  cellKey,
  type Form,
  forgetting,
  isTimeField,
  renamed,
  withJob,
  withOrder,
  withRule,
  withSettings,
  withValues,
} from "./form";

export interface Cell {
  row: number | null;
  field: string;
}

/** Splits at commas, arrows or spaces, except where that would cut a job's name in two. */
function names(form: Form, text: string): string[] {
  const known = new Set(form.scenario.jobs.map((job) => job.name));
  const pieces = text.split(/([,;<→])/);
  const found: string[] = [];
  for (let from = 0; from < pieces.length; ) {
    const joined = (to: number): string =>
      pieces
        .slice(from, to + 1)
        .join("")
        .trim();
    const to =
      [8, 6, 4, 2].map((more) => from + more).find((end) => end < pieces.length && known.has(joined(end))) ?? from;
    const words = joined(to).split(/\s+/);
    if (!known.has(joined(to)) && words.every((word) => known.has(word))) found.push(...words);
    else if (joined(to) !== "") found.push(joined(to));
    from = to + 2;
  }
  return found;
}

function apply(form: Form, { row, field }: Cell, text: string): Form {
  const optional = <T>(parse: (text: string) => T): T | undefined => (text.trim() === "" ? undefined : parse(text));
  const numbers = (list: string): number[] => Array.from(core.parseNumbers(list));
  if (row === null) {
    if (field === "title") return withSettings(form, { title: optional((title) => title.trim()) });
    if (field === "delta") return withSettings(form, { delta: optional(core.parseNumber) });
    if (field === "rule")
      return withRule(
        form,
        optional((rule) => rule.trim()),
      );
    if (field === "order")
      return text.trim() ? withOrder(form, names(form, text)) : withSettings(form, { order: undefined });
    return withSettings(form, { [field]: core.parseWhole(text) });
  }
  if (field === "name") return renamed(form, row, text.trim());
  if (field === "after") return withJob(form, row, { after: names(form, text) });
  if (field === "weight" || field === "release") return withJob(form, row, { [field]: core.parseNumber(text) });
  const value =
    field === "values" ? numbers(text) : field === "probabilities" ? optional(numbers) : core.parseNumber(text);
  return withJob(form, row, { time: { ...(form.scenario.jobs[row] as Job).time, [field]: value } as Time });
}

/** Whether it is a distribution with its brackets, and not one parameter. */
const isWholeTime = (text: string): boolean => /^\s*(\p{L}.*[)}]|\{.*\})\s*$/u.test(text);

/** A whole time may be typed into any cell of a time, and takes the place of all of them. */
function typingTime(form: Form, row: number, field: string, text: string): Form {
  const { time, note } = core.parseTime(text);
  const changed = withValues(form, row, { time });
  const shown = field === "time" ? text : core.describeTime(JSON.stringify(time)).expression;
  return {
    ...changed,
    typed: { ...changed.typed, [cellKey(form, row, "time")]: { text: shown, note: note ?? undefined } },
  };
}

/** The form after typing into a cell. Text that cannot be read is kept, with the cause, and changes nothing else. */
export function typing(form: Form, cell: Cell, text: string): Form {
  const key = cellKey(form, cell.row, cell.field);
  const { row, field } = cell;
  const isOfTime = row !== null && isTimeField(field);
  try {
    if (row !== null && isOfTime && (field === "time" || isWholeTime(text))) return typingTime(form, row, field, text);
    const applied = apply(form, cell, text);
    const changed = isOfTime ? forgetting(applied, (other) => other === cellKey(form, row, "time")) : applied;
    return { ...changed, typed: { ...changed.typed, [key]: { text } } };
  } catch (error) {
    return { ...form, typed: { ...form.typed, [key]: { text, error: (error as Error).message } } };
  }
}

export function textOf(form: Form, { row, field }: Cell): string {
  const typed = form.typed[cellKey(form, row, field)];
  if (typed) return typed.text;
  const job = row === null ? undefined : form.scenario.jobs[row];
  if (job && field === "time") return core.describeTime(JSON.stringify(job.time)).expression;
  const value: unknown = Reflect.get(job ? { ...job, ...job.time } : form.scenario, field);
  return Array.isArray(value) ? value.join(", ") : String(value ?? "");
}

/** The text of a number cell one step up or down, or nothing if it holds no number. A step is its last digit. */
export function stepped(form: Form, cell: Cell, steps: number): string | undefined {
  const text = textOf(form, cell);
  const isWhole = ["machines", "samples", "seed"].includes(cell.field);
  try {
    const value = isWhole ? core.parseWhole(text) : core.parseNumber(text);
    const decimals = isWhole ? 0 : Math.min(/^\s*\d*[.,](\d+)\s*$/.exec(text)?.[1]?.length ?? 0, 9);
    const size =
      cell.field === "samples"
        ? 10 ** Math.floor(Math.log10(Math.max(value + Math.min(steps, 0), 1)))
        : 10 ** -decimals;
    const next = Math.max(value + steps * size, isWhole && cell.field !== "seed" ? 1 : 0);
    const written = decimals > 0 ? next.toFixed(decimals) : String(Number(next.toPrecision(15)));
    return !isWhole && text.includes(",") && decimals !== 3 ? written.replace(".", ",") : written;
  } catch {
    return undefined;
  }
}
