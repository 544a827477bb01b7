// How a table was read is shown after every import, and can be corrected there.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/system.mjs";
import { button, explore, field, file, names, read, scenarioOf, settled } from "./support.mjs";

const varied = (name) => join(root, "tests", "data", "tables-varied", name);
const panel = (page) => page.locator("stoch-columns");
const roles = (page) =>
  panel(page)
    .locator("th select")
    .evaluateAll((selects) => selects.map((select) => select.value));
const summary = async (page) =>
  (await scenarioOf(page)).jobs.map(({ name, time, weight, release }) => `${name} ${time.value} ${weight} ${release}`);

async function send(page, path) {
  await button(page, "Open").click();
  await field(page, "File").setInputFiles(path);
}

/** Opens a table that needs no question. */
async function openTable(page, path) {
  await send(page, path);
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await settled(page);
}

test("the reading is shown with its guesses, a correction takes effect at once, and one undo takes all back", async (t) => {
  const page = await explore(t);
  await openTable(page, varied("p-is-process.csv"));
  assert.deepEqual(await roles(page), ["id", "release", "time"]);
  assert.equal(await panel(page).getByText("a guess").count(), 3);

  await field(page, "Read AT as").focus();
  await field(page, "Read AT as").selectOption("weight");
  assert.deepEqual(await summary(page), ["1 12 0 0", "2 7 3 0", "3 20 5 0"]);
  assert.equal(await panel(page).getByText("a guess").count(), 0);
  assert.equal(await field(page, "Read AT as").evaluate((select) => select.matches(":focus")), true);

  await field(page, "Read AT as").selectOption("time");
  assert.deepEqual(await roles(page), ["id", "time", "ignore"]);
  assert.deepEqual(await summary(page), ["1 0 1 0", "2 3 1 0", "3 5 1 0"]);

  await button(page, "Undo the import").click();
  assert.deepEqual(await names(page), ["1", "2", "3", "4"]);
  assert.equal(await panel(page).count(), 0);
});

test("a choice that cannot be read changes nothing, and a later correction loses no edit", async (t) => {
  const page = await explore(t);
  await openTable(page, file("jobs.csv", "name,time,<b>cost</b>\n<i>A</i>,2,7\nB,3,8\n"));
  assert.match(await panel(page).innerText(), /<b>cost<\/b>[\s\S]*<i>A<\/i>/);
  await field(page, "Read time as").selectOption("ignore");
  assert.match(await panel(page).getByRole("alert").innerText(), /Nothing was changed: no column is given the time/);
  assert.deepEqual(await summary(page), ["<i>A</i> 2 1 0", "B 3 1 0"]);

  await field(page, "Machines").fill("5");
  await field(page, "Read <b>cost</b> as").selectOption("time");
  assert.deepEqual(await summary(page), ["<i>A</i> 7 1 0", "B 8 1 0"]);
  await page.keyboard.press("Control+z");
  assert.deepEqual(await summary(page), ["<i>A</i> 2 1 0", "B 3 1 0"]);
  assert.equal((await scenarioOf(page)).machines, 5);
});

test("skipped and hidden rows, and the way the table runs, can be corrected too", async (t) => {
  const page = await explore(t);
  await openTable(page, varied("outline-parent.csv"));
  await page.getByRole("checkbox", { name: "Totals and summary tasks are jobs" }).check();
  assert.deepEqual(await names(page), ["Garden", "Rake", "Sow"]);
  await openTable(page, varied("hidden-row.xlsx"));
  await page.getByRole("checkbox", { name: "Leave out hidden jobs" }).check();
  assert.deepEqual(await names(page), ["A", "C"]);
  await openTable(page, varied("false-transpose.csv"));
  await page.getByText("More choices").click();
  await page.getByRole("checkbox", { name: "Jobs are in columns" }).check();
  assert.deepEqual(await summary(page), ["CPU 9 2 6"]);
});

test("weak evidence leads to a question, whose answer stays in force afterwards", async (t) => {
  const page = await explore(t);
  await send(page, file("asks.csv", "job,Tulo,time\nA,0,1 day\nB,2,4h\nC,7,2h\n"));
  const dialog = page.getByRole("dialog");
  assert.match(await dialog.getByRole("alert").innerText(), /"Tulo" has no known header/);
  await button(page, "Use these columns").click();
  assert.match(await dialog.getByRole("alert").innerText(), /mixes hours and days/);
  await field(page, "A day has").selectOption("working");
  assert.deepEqual(await names(page), ["1", "2", "3", "4"]);
  await button(page, "Open 3 jobs").click();
  assert.deepEqual(await summary(page), ["A 8 1 0", "B 4 1 2", "C 2 1 7"]);
  await field(page, "A day has").selectOption("continuous");
  assert.deepEqual(await summary(page), ["A 24 1 0", "B 4 1 2", "C 2 1 7"]);
});

test("text that is not valid in its encoding can be given another", async (t) => {
  const page = await explore(t);
  await send(page, file("mixed.csv", Buffer.from("name,time\n\xc3\xa4\xc3\xb6,1\n\xe9,2\n", "latin1")));
  await field(page, "Encoding").fill("windows-1252");
  await field(page, "Encoding").blur();
  await button(page, "Open 2 jobs").click();
  assert.equal((await names(page))[1], "é");
});

test("a scenario has no columns, and a wide table fits a phone and passes axe", async (t) => {
  const page = await explore(t, undefined, { viewport: { width: 390, height: 844 } });
  await openTable(page, join(root, "tests", "data", "version-1.json"));
  assert.equal(await panel(page).count(), 0);
  await openTable(page, file("wide.csv", "id,name,BT,AT,weight,owner,after\n1,Saw,2,0,1,me,\n2,Glue,3,1,2,you,1\n"));
  await page.getByText("More choices").click();
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390);
  await page.evaluate(read("node_modules", "axe-core", "axe.min.js"));
  const { violations } = await page.evaluate(() => window.axe.run());
  assert.deepEqual(
    violations.map(({ id }) => id),
    [],
  );
});
