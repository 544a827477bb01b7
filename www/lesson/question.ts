// A question whose every answer explains itself.
import { html, nothing, type TemplateResult } from "lit";
import { choice } from "../ui/controls";
import type { Question } from "./types";

export function question(
  title: string,
  { ask, options }: Question,
  answer: number | undefined,
  text: (source: string) => unknown,
  onAnswer: (answer: number) => void,
): TemplateResult {
  const chosen = answer === undefined ? undefined : options[answer];
  return html`<section class="question" aria-label=${title}><h3>${title}</h3><p>${text(ask)}</p>
    <div class="options">${options.map((option, k) => choice(text(option.text), k === answer, () => onAnswer(k)))}</div>
    <div aria-live="polite">${chosen ? html`<p class=${chosen.right ? "answer right" : "answer"}><strong>${chosen.right ? "✓ Right." : "✗ Not quite."}</strong> ${text(chosen.why)}</p>` : nothing}</div>
  </section>`;
}
