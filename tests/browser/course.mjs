// What the tests of the lessons share.
import { join } from "node:path";
import { filesIn, root } from "../../scripts/system.mjs";
import { open, read, settled } from "./support.mjs";

export const LESSONS = filesIn(join(root, "www", "lessons"), ".md")
  .filter((file) => /^\d/.test(file))
  .map((file) => ({ id: file.replace(/^\d+-|\.md$/g, ""), text: read("www", "lessons", file) }));

export async function openStep(t, id, step = 1, options = {}) {
  const page = await open(t, `#lesson=${id}&step=${step}`, { reducedMotion: "reduce", ...options });
  await settled(page);
  return page;
}

export async function mistakesOf(page) {
  await settled(page);
  return page.locator("stoch-lesson").evaluate(({ mistakes }) => mistakes);
}

export const stepDone = (page) => page.locator(".dot.is-done[aria-current]").waitFor();

export async function goToStep(page, step) {
  await page
    .locator(".dot")
    .nth(step - 1)
    .click();
  await settled(page);
}

/** Does the step's task the easy way, if it has one. */
export async function finishStep(page) {
  const task = page.locator(".goal > .link, .guess > button, .options > button").first();
  if ((await task.count()) > 0) await task.click({ position: { x: 4, y: 4 } });
  await stepDone(page);
  await settled(page);
}
