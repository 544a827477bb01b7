// Each editable cell: the text it shows, and how typed text changes the sheet.
import type { Job, Time } from "#core";
import { core } from "../engine/core";
import { cellKey, renamed, type Sheet, withJob, withSettings } from "./sheet";

export interface Cell {
  row: number | null;
  field: string;
}

/** Splits at commas or `<`, except where that would cut a job's name in two. */
function names(sheet: Sheet, text: string): string[] {
  const known = new Set(sheet.scenario.jobs.map((job) => job.name));
  const pieces = text.split(/([,;<])/);
  const found: string[] = [];
  for (let from = 0; from < pieces.length; ) {
    const joined = (to: number): string =>
      pieces
        .slice(from, to + 1)
        .join("")
        .trim();
    const to =
      [8, 6, 4, 2].map((more) => from + more).find((end) => end < pieces.length && known.has(joined(end))) ?? from;
    if (joined(to) !== "") found.push(joined(to));
    from = to + 2;
  }
  return found;
}

function apply(sheet: Sheet, { row, field }: Cell, text: string): Sheet {
  const optional = <T>(parse: (text: string) => T): T | undefined => (text.trim() === "" ? undefined : parse(text));
  const numbers = (list: string): number[] => Array.from(core.parseNumbers(list));
  if (row === null) {
    if (field === "title") return withSettings(sheet, { title: optional((title) => title.trim()) });
    if (field === "delta") return withSettings(sheet, { delta: optional(core.parseNumber) });
    if (field === "order") return withSettings(sheet, { order: optional((order) => names(sheet, order)) });
    return withSettings(sheet, { [field]: core.parseWhole(text) });
  }
  if (field === "name") return renamed(sheet, row, text.trim());
  if (field === "after") return withJob(sheet, row, { after: names(sheet, text) });
  if (field === "weight" || field === "release") return withJob(sheet, row, { [field]: core.parseNumber(text) });
  const value =
    field === "values" ? numbers(text) : field === "probabilities" ? optional(numbers) : core.parseNumber(text);
  return withJob(sheet, row, { time: { ...(sheet.scenario.jobs[row] as Job).time, [field]: value } as Time });
}

/** The sheet after typing into a cell. Text that cannot be read is kept, with the cause, and changes nothing else. */
export function typing(sheet: Sheet, cell: Cell, text: string): Sheet {
  const key = cellKey(sheet, cell.row, cell.field);
  try {
    const changed = apply(sheet, cell, text);
    return { ...changed, typed: { ...changed.typed, [key]: { text } } };
  } catch (error) {
    return { ...sheet, typed: { ...sheet.typed, [key]: { text, error: (error as Error).message } } };
  }
}

export function textOf(sheet: Sheet, { row, field }: Cell): string {
  const typed = sheet.typed[cellKey(sheet, row, field)];
  if (typed) return typed.text;
  const job = row === null ? undefined : sheet.scenario.jobs[row];
  const value: unknown = Reflect.get(job ? { ...job, ...job.time } : sheet.scenario, field);
  return Array.isArray(value) ? value.join(", ") : String(value ?? "");
}
