// Opens a file or pasted text. Where the reading is in doubt, it shows a preview with a column chooser.
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import type { Decimal, Import, Preview, ReadOptions, Refusal } from "#core";
import { core } from "../engine/core";
import { button, type Content, checkbox, select, typedIn } from "../ui/controls";
import { Part } from "../ui/part";
import { closeDialog, dialog } from "./dialog";

export type Reading = { Ok: Import } | { Err: Refusal };

/** A file's bytes with what the reader made of them. */
export interface Source {
  bytes: Uint8Array;
  reading: Reading;
}

export async function readSource(content: Blob): Promise<Source> {
  try {
    core.checkSize(content.size);
    const bytes = new Uint8Array(await content.arrayBuffer());
    return { bytes, reading: core.readFile(bytes, {}) };
  } catch (error) {
    return {
      bytes: new Uint8Array(),
      reading: { Err: { message: (error as Error).message, flag: null, preview: null } },
    };
  }
}

export class ImportDialog extends Part {
  static override properties = { source: {}, options: { state: true } };
  declare source: Source | undefined;
  declare onContent: (content: Blob) => void;
  declare onImport: (imported: Import) => void;
  declare onClose: () => void;
  declare private options: ReadOptions;
  private reading: Reading | undefined;
  /** The last preview, which stays once the choices have made the table readable. */
  private preview: Preview | undefined;

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("source")) [this.options, this.reading, this.preview] = [{}, this.source?.reading, undefined];
    if (this.reading && "Err" in this.reading) this.preview = this.reading.Err.preview ?? this.preview;
  }

  private choose(change: ReadOptions): void {
    const bytes = (this.source as Source).bytes;
    this.options = { ...this.options, ...change };
    this.reading = core.readFile(bytes, this.options);
    if ("columns" in change && change.columns) return;
    // A readable table brings no preview, so one is asked for with a choice of columns that cannot fit.
    const probe = core.readFile(bytes, { ...this.options, columns: [] });
    const preview = "Err" in probe ? probe.Err.preview : null;
    if (preview) this.preview = preview;
  }

  private chooser(preview: Preview): TemplateResult {
    const { options } = this;
    const roles = options.columns ?? preview.roles;
    const offered = core.roles().map((role) => [role, role] as const);
    const layout = (change: ReadOptions): void => this.choose({ ...change, columns: null });
    const heading = (text: string, column: number): TemplateResult =>
      html`<th scope="col">${select(text || `Column ${column + 1}`, offered, roles[column] ?? "ignore", (role) => this.choose({ columns: roles.with(column, role) }))}</th>`;
    const marks = [
      ["", "as the table shows"],
      ["point", "point: 1.5"],
      ["comma", "comma: 1,5"],
    ] as const;
    return html`<div class="settings">
        ${
          preview.sheets.length > 1
            ? select(
                "Sheet",
                preview.sheets.map((name) => [name, name]),
                preview.sheet ?? "",
                (sheet) => layout({ sheet }),
              )
            : nothing
        }
        ${checkbox("Has a header", options.header ?? preview.header, (header) => layout({ header }))}
        ${checkbox("Jobs are in columns", options.transposed ?? preview.transposed, (transposed) => layout({ transposed }))}
        ${select<Decimal | "">("Decimal mark", marks, options.decimal ?? "", (mark) => this.choose({ decimal: mark || null }))}
        ${checkbox("Rows with one name are observed times of one job", options.observed ?? false, (observed) => this.choose({ observed }))}
        <label class="field"><span>Encoding</span><input placeholder="detected" @change=${(event: Event) => this.choose({ encoding: typedIn(event).trim() || null })}></label>
      </div>
      <div class="scroll" role="group" aria-label="Preview" tabindex="0"><table class="grid chooser"><thead><tr>${preview.headers.map(heading)}</tr></thead>
        <tbody>${preview.rows.map((row) => html`<tr>${row.map((cell) => html`<td>${cell}</td>`)}</tr>`)}</tbody></table></div>
      <p>${button("Use these columns", () => this.choose({ columns: roles, header: options.header ?? preview.header, transposed: options.transposed ?? preview.transposed, sheet: preview.sheet }))}</p>`;
  }

  private verdict(): Content {
    const { reading } = this;
    if (!reading) return nothing;
    if ("Err" in reading)
      return html`<p class=${reading.Err.flag ? "warning" : "fault"} role="alert">Nothing was changed: ${reading.Err.message}</p>`;
    const accept = (): void => {
      closeDialog(this);
      this.onImport(reading.Ok);
    };
    return html`<p role="status">${button(`Open ${reading.Ok.scenario.jobs.length} jobs`, accept, { kind: "primary" })}</p>
      ${reading.Ok.warnings.map((warning) => html`<p class="warning">${warning}</p>`)}`;
  }

  protected override render(): TemplateResult {
    const pick = (event: Event): void => {
      const input = event.target as HTMLInputElement;
      if (input.files?.[0]) this.onContent(input.files[0]);
      input.value = "";
    };
    const typed = (): void => this.onContent(new Blob([this.querySelector("textarea")?.value ?? ""]));
    const content = html`${this.verdict()}${this.preview ? this.chooser(this.preview) : nothing}
      <p>A scenario (JSON), or a table of jobs: CSV, TSV, aligned text, Markdown or xlsx. You can also drop or paste one anywhere on the page.</p>
      <p><label class="field"><span>File</span><input type="file" @change=${pick}></label></p>
      <textarea rows="4" aria-label="Table or scenario" placeholder=${"name,time,weight,release,after\nA,exponential(2),3,0,\nB,4,1,1.5,A"}></textarea>
      <p>${button("Read this text", typed)}</p>`;
    return dialog("Open", content, this.onClose);
  }
}
