// The element and the page inside other people's pages.
import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { INDEX, openDeck, openHost, SCRIPT, wseptCost } from "./host.mjs";
import {
  button,
  downloaded,
  explore,
  field,
  file,
  handle,
  names,
  open,
  preset,
  reportOf,
  serve,
  settled,
} from "./support.mjs";

test("the Embed dialog's iframe, element and file all show the chosen scenario, with names as text", async (t) => {
  const name = "</script><!--<script>'\"><img src=x>$&";
  const scenario = { ...preset("two-jobs"), title: `</title>${name}` };
  scenario.jobs[0].name = name;
  const page = await explore(t, scenario);
  await button(page, "Embed").click();
  await page.getByRole("checkbox", { name: "Play", exact: true }).check();
  await page.getByRole("checkbox", { name: "Table of costs" }).check();
  await page.locator("dialog .costs").waitFor();
  const [iframe, element] = [
    await field(page, "iframe snippet").inputValue(),
    await field(page, "element snippet").inputValue(),
  ];
  assert.equal((await downloaded(page, "Save stochsched.js")).toString(), SCRIPT);
  const saved = await downloaded(page, "Save as HTML");
  file("stochsched.js", SCRIPT);

  const server = await serve(t, {
    "/a/b/": `<!doctype html><meta charset="utf-8">${iframe}`,
    "/a/b/stochsched.html": INDEX,
  });
  const local = (name, content) => open(t, pathToFileURL(file(name, content)).href);
  const framed = (await open(t, `${server}/a/b/`)).frames()[1];
  for (const shown of [
    framed,
    await local("notes.html", `<!doctype html><meta charset="utf-8">${element}`),
    await local("saved.html", saved),
  ]) {
    assert.equal(await wseptCost(shown), 13);
    assert.deepEqual(await names(shown), [name, "B"]);
    assert.deepEqual(await shown.locator(".groups button").allInnerTexts(), ["Compare", "Play"]);
    assert.deepEqual([await shown.locator(".costs").count(), await shown.locator("stoch-editor, img").count()], [1, 0]);
  }
});

test("several elements stay independent, share one wasm and pool, and leave the host alone", async (t) => {
  const init = () => {
    window.compiled = 0;
    WebAssembly.Module = new Proxy(WebAssembly.Module, {
      construct: (Module, [bytes]) => ++window.compiled && new Module(bytes),
    });
    window.keys = [];
    document.addEventListener("keydown", (event) =>
      window.keys.push(event.key + (event.defaultPrevented ? " taken" : "")),
    );
  };
  const page = await openHost(
    t,
    `<style>html { font-size: 40px } * { color: red; letter-spacing: 3px }</style><button id="own">own</button>
     <stoch-sched id="a" preset="example-4.1" controls="slider"></stoch-sched>
     <script src="stochsched.js"></script>
     <stoch-sched id="b" controls="none"><script type="application/json">${JSON.stringify(preset("two-jobs"))}</script></stoch-sched>
     <stoch-sched id="c" controls="none"></stoch-sched>
     <script>document.getElementById("c").scenario = ${JSON.stringify(preset("release-trap"))}</script>
     <div style="height: 4000px"></div><stoch-sched id="far" preset="one-machine"></stoch-sched>`,
    { init, viewport: { width: 1280, height: 1800 } },
  );
  const address = page.url();
  await settled(page, "#a");
  await field(page.locator("#a"), "ε").press("Home");
  assert.deepEqual(
    [(await wseptCost(page, "#a")).toFixed(3), await wseptCost(page, "#b"), await wseptCost(page, "#c")],
    ["4.001", 13, 120],
  );
  await page.locator("#own").press("Control+z");
  const cores = await page.evaluate(() => navigator.hardwareConcurrency);
  assert.ok(page.workers().length >= 1 && page.workers().length <= cores);
  assert.deepEqual(
    await page.evaluate(() => [window.compiled, window.keys, localStorage.length, document.styleSheets.length]),
    [1, ["Control", "z"], 0, 1],
  );
  assert.equal(page.url(), address);
  const style = await page
    .locator("#a figure")
    .first()
    .evaluate((caption) => [getComputedStyle(caption).fontSize, getComputedStyle(caption).letterSpacing]);
  assert.deepEqual(style, ["15px", "normal"]);

  assert.equal(await page.locator("#far").evaluate((element) => element.report), undefined);
  await page.locator("#far").scrollIntoViewIfNeeded();
  assert.equal(await wseptCost(page, "#far"), 106);
});

test("an element explains a bad scenario or attribute, and follows its attributes", async (t) => {
  const page = await openHost(
    t,
    '<stoch-sched><script type="application/json">{"machines": 1, "job": []}</script></stoch-sched>',
  );
  assert.match(await page.getByRole("alert").innerText(), /unknown key "job"/);
  const set = (name, value) =>
    page.locator("stoch-sched").evaluate((element, pair) => element.setAttribute(...pair), [name, value]);
  await set("preset", "two-jobs");
  assert.equal(await wseptCost(page), 13);
  await set("views", "pie");
  assert.match(await page.getByRole("alert").innerText(), /"pie"/);
  await set("lesson", "precedence");
  await page.getByRole("heading", { name: "13. Jobs that wait for jobs" }).waitFor();
});

test("the page works in a sandboxed frame, from a URL and from srcdoc", async (t) => {
  const frames = `<iframe sandbox="allow-scripts" src="/index.html" width="1000" height="600"></iframe>
    <iframe sandbox="allow-scripts" width="1000" height="600" srcdoc="${INDEX.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"></iframe>`;
  const page = await openHost(t, frames, { files: { "/index.html": INDEX }, viewport: { width: 1280, height: 1300 } });
  assert.equal(page.frames().length, 3);
  for (const frame of page.frames().slice(1)) {
    await field(frame, "Machines").fill("4");
    assert.equal((await wseptCost(frame)).toFixed(2), "4.64");
    await button(frame, "Lessons").click();
    await frame.getByRole("button", { name: /^2\. One machine/ }).click();
    await button(frame, "Show me").click();
    await frame.locator(".goal.is-done").waitFor();
  }
});

test("on a hidden slide of a reveal.js deck it waits, then draws, and its keys do not turn the slide", async (t) => {
  const page = await openDeck(
    t,
    '<stoch-sched preset="example-4.1" views="overview" controls="slider settings handles"></stoch-sched>',
    { viewport: { width: 1920, height: 1080 } },
  );
  assert.equal(page.workers().length, 0);
  for (let slide = 0; slide < 4; slide++) await page.keyboard.press("ArrowRight");
  await settled(page);
  const canvas = page.locator("canvas").first();
  assert.ok(
    await canvas.evaluate((canvas) => canvas.width > 400 && canvas.width >= 0.9 * canvas.getBoundingClientRect().width),
  );
  await handle(page, "Place of job 3 in Risky first").hover();
  assert.match(await page.locator(".tip").innerText(), /Job 3 on machine 1/);
  await field(page, "ε").press("ArrowLeft");
  await canvas.press("ArrowRight");
  await handle(page, "Place of job 3 in Safe first").press("ArrowRight");
  await button(page, "Draw").press("Space");
  assert.ok((await wseptCost(page)) < 5.795);
  assert.equal(await page.evaluate(() => Reveal.getIndices().h), 4);
});

test("with workers blocked it computes on the main thread, and can still be cancelled", async (t) => {
  const headers = { "content-security-policy": "script-src 'self' 'wasm-unsafe-eval'; worker-src 'none'" };
  const page = await openHost(t, '<stoch-sched preset="workshop"></stoch-sched>', { headers });
  assert.equal((await reportOf(page)).samples, 10_000);
  assert.equal(page.workers().length, 0);
  await page.getByText("More settings").click();
  await field(page, "Samples").fill("10000000");
  await button(page, "Cancel").click();
  assert.match(await page.locator(".status").innerText(), /Cancelled/);
});

test("with wasm or scripts blocked there is a plain message", async (t) => {
  const page = await openHost(t, "<stoch-sched></stoch-sched>", {
    headers: { "content-security-policy": "script-src 'self'" },
  });
  assert.match(await page.getByRole("alert").innerText(), /needs WebAssembly/);
  assert.match(
    await page.evaluate(() => stochsched.analyze({ machines: 1, jobs: [] }).catch((error) => error.message)),
    /needs WebAssembly/,
  );
  const unscripted = await open(t, "#", { javaScriptEnabled: false });
  assert.match(await unscripted.locator("stoch-sched").innerText(), /needs JavaScript/);
});
