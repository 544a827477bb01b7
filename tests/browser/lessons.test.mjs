// Every lesson, as a student walks through it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { lessonSources } from "../../scripts/lessons.mjs";
import { button, explore, field, open, preset, scenarioOf, settled } from "./support.mjs";

const lessons = lessonSources();

/** `≈` allows 1%. */
const RELATIONS = {
  "=": (a, b) => a === b || Math.abs(a - b) <= 1e-9 * Math.abs(b),
  "<": (a, b) => a < b * (1 - 1e-9),
  "≈": (a, b) => Math.abs(a - b) <= 0.01 * Math.abs(b),
};

test("no lesson has a typed number in its text", () => {
  for (const { id, intro, reveal, predict, check } of lessons) {
    const questions = [predict, check].flatMap(({ ask, options }) => [
      ask,
      ...options.flatMap(({ text, why }) => [text, why]),
    ]);
    const prose = [...intro, ...reveal, ...questions].join(" ").replace(/\{\{.*?\}\}|\$\$.*?\$\$|\$.*?\$/g, "");
    const references = /(Theorem|Lemma|Example|Corollary|Section) \d\.\d|\(\d\)|[Jj]obs? \d( and \d)?/g;
    assert.deepEqual(prose.replace(references, "").match(/.{0,20}\d.{0,20}/g), null, id);
    for (const { options } of [predict, check]) assert.equal(options.filter(({ right }) => right).length, 1, id);
  }
});

test("the lessons are one click from the first screen, and Back returns from them", async (t) => {
  const page = await explore(t);
  assert.deepEqual(
    await page.evaluate(() => stochsched.lessons),
    lessons.map(({ id }) => id),
  );
  assert.equal(lessons.length, 10);
  await button(page, "Lessons").click();
  assert.equal(await page.locator(".lesson h2").innerText(), "1. One machine");
  await page.goBack();
  await page.locator("stoch-editor").waitFor();
  await button(page, "Lessons").click();
  await field(page, "Lesson").selectOption("greedy");
  await button(page, "Open in the editor").click();
  await button(page, "Lessons").click();
  assert.match(await page.locator(".lesson h2").innerText(), /^7/);
});

for (const [number, lesson] of lessons.entries()) {
  test(`lesson ${lesson.id}: its claims hold, and it can be walked to its end`, async (t) => {
    const page = await open(t, `#lesson=${lesson.id}`);
    const question = (name) => page.getByRole("region", { name });
    await question("Predict").waitFor();
    const facts = await page.locator("stoch-lesson").evaluate((lesson) => lesson.facts);
    const value = (term) =>
      /^[\d"]/.test(term) ? JSON.parse(term) : term.split("/").reduce((object, key) => object[key], facts);
    assert.ok(lesson.claims.length > 0);
    for (const claim of lesson.claims) {
      const [, left, relation, right] = /^(\S+) ([=<≈]) (.+)$/.exec(claim);
      assert.ok(
        value(left) !== undefined && RELATIONS[relation](value(left), value(right)),
        `${claim}: ${value(left)}, ${value(right)}`,
      );
    }

    assert.equal(await page.locator(".after p").count(), 0, "nothing is revealed before the prediction");
    for (const [name, { options }] of [
      ["Predict", lesson.predict],
      ["Check yourself", lesson.check],
    ]) {
      for (const [k, { right }] of options.entries()) {
        await question(name).locator(".options button").nth(k).click();
        assert.match(await question(name).locator(".answer").innerText(), right ? /Right\. \w/ : /Not quite\. \w/);
        assert.doesNotMatch(await page.locator(".lesson").innerText(), /\{\{|\[\[|\$|NaN|undefined/);
      }
    }
    for (const { label, view } of lesson.figures) {
      await page.getByRole("group", { name: "Figure" }).getByRole("button", { name: label }).click();
      await settled(page);
      assert.ok(await page.locator(`[data-view="${view}"]`).isVisible());
    }
    const next = lessons[number + 1];
    if (next) {
      await button(page, `Next: ${next.title}`).click();
      assert.ok(page.url().endsWith(`lesson=${next.id}`));
      await page.goBack();
    }
    await page.getByRole("heading", { name: lesson.title }).waitFor();
    await button(page, "Open in the editor").click();
    await settled(page);
    assert.equal(
      (await scenarioOf(page)).title,
      preset(lesson.cases[lesson.opening?.case ?? (next ? "main" : lesson.figures.at(-1).case)].preset).title,
    );
  });
}

test("a term is explained on hover and on focus, and formulas are MathML", async (t) => {
  const page = await open(t, "#lesson=inequalities");
  await button(page, "lower bound").hover();
  assert.match(await page.getByRole("tooltip").innerText(), /no policy's expected cost/);
  await page.keyboard.press("Escape");
  assert.equal(await page.getByRole("tooltip").count(), 0);
  await button(page, "means").focus();
  assert.match(await page.getByRole("tooltip").innerText(), /expected length/);
  assert.ok(
    await page
      .locator("math mfrac")
      .first()
      .evaluate((fraction) => fraction instanceof MathMLElement),
  );
});
