// Measurements in Chromium. Times are medians, in milliseconds.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { browserPath } from "../scripts/browsers.mjs";
import { root } from "../scripts/system.mjs";
import { quantile } from "./table.mjs";

/** @typedef {import("./scenarios.mjs").Scenario} Scenario */
/** @typedef {import("playwright-core").Page} Page */

/** @type {Record<string, [string, string]>} */
const FILES = {
  "/": ["dist/index.html", "text/html"],
  "/baseline": [process.env.BASELINE ?? "", "text/html"],
  "/glue.js": ["build/page.js", "text/javascript"],
  "/core.wasm": ["build/page_bg.wasm", "application/wasm"],
};

// Isolation gives the page a fine clock and its memory use. The product itself does not need it.
const server = createServer((request, response) => {
  const [file, type] = FILES[request.url ?? ""] ?? [];
  response.writeHead(file ? 200 : 404, {
    "content-type": type ?? "text/plain",
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-embedder-policy": "require-corp",
  });
  response.end(file && readFileSync(resolve(root, file)));
}).listen(0, "127.0.0.1");

export const browser = await chromium.launch({
  executablePath: await browserPath("chromium"),
  args: ["--enable-blink-features=ForceEagerMeasureMemory"],
});

export async function close() {
  await browser.close();
  server.close();
}

/** Leaves a performance mark whenever the first screen's axis of costs is titled, here or in release 0.1. */
function markPaints() {
  const { fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (...args) {
    fillText.apply(this, args);
    if (/^(cost;|cost of|realised cost)/.test(args[0])) performance.mark("painted");
  };
}

/** Leaves a mark when the frame that shows the first of those paints begins. */
function markShown() {
  const mark = performance.mark.bind(performance);
  performance.mark = (name) => {
    performance.mark = mark;
    requestAnimationFrame(() => mark("shown"));
    return mark(name);
  };
}

/** @returns {Promise<Page>} */
export async function openPage(path = "/") {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await page.addInitScript(markPaints);
  await page.goto(`http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}${path}`);
  await page.locator('stoch-sched[data-state="ready"]').waitFor();
  return page;
}

/** The whole `stochsched.analyze` call. @param {Page} page @param {Scenario} scenario */
export async function analyze(page, scenario, runs = 7) {
  const { times, report } = await page.evaluate(
    async ({ scenario, runs }) => {
      const [times, report] = [/** @type {number[]} */ ([]), await stochsched.analyze(scenario)];
      for (let run = 0; run < runs; run++) {
        const start = performance.now();
        await stochsched.analyze(scenario);
        times.push(performance.now() - start);
      }
      return {
        times,
        report: {
          lp8: report.bounds.lp8,
          cost: report.policies[0]?.cost,
          isExact: report.policies.every(({ exact }) => exact),
        },
      };
    },
    { scenario, runs },
  );
  return { ms: quantile(times), ...report };
}

/** The wasm alone, on one thread: LP (8), as a mean because it is near the clock's resolution, and the sampling.
 * @param {Page} page @param {Scenario} scenario */
export async function core(page, scenario, runs = 5) {
  const times = await page.evaluate(
    async ({ json, runs, url }) => {
      /** @type {typeof import("#core")} */
      const glue = await import(url);
      await glue.default({ module_or_path: "/core.wasm" });
      return Array.from({ length: runs + 1 }, () => {
        const run = glue.Task.analysis(json);
        // The first step validates the scenario, and the second sorts the jobs and solves LP (8).
        run.step();
        const start = performance.now();
        run.step();
        const solve = performance.now() - start;
        while (run.step());
        const [sampler, sampling] = [new glue.Sampler(json, run.plan()), performance.now()];
        for (let chunk = 0; chunk < run.chunks(); chunk++) sampler.chunk(chunk);
        const sample = performance.now() - sampling;
        for (const object of [run, sampler]) object.free();
        return { solve, sample };
      }).slice(1);
    },
    { json: JSON.stringify(scenario), runs, url: "/glue.js" },
  );
  return {
    solve: times.reduce((sum, { solve }) => sum + solve, 0) / runs,
    sample: quantile(times.map(({ sample }) => sample)),
  };
}

/** Shows a scenario, and waits for its full result. @param {Page} page @param {Scenario} scenario */
export function show(page, scenario) {
  return page
    .locator("stoch-sched")
    .evaluate(
      (host, scenario) =>
        new Promise((resolve) => Object.assign(host, { scenario }).addEventListener("report", () => resolve(null))),
      scenario,
    );
}

/**
 * From an input event to the repainted charts, with the full analysis let in after every tenth.
 * @param {Page} page @param {string} selector @param {number} count
 */
export function latency(page, selector, count) {
  return page
    .locator(selector)
    .first()
    .evaluate(async (input, count) => {
      /** @type {() => Promise<number>} */
      const nextPaint = () =>
        new Promise((resolve) =>
          new PerformanceObserver((list, observer) => {
            observer.disconnect();
            resolve(list.getEntries()[0]?.startTime ?? 0);
          }).observe({ type: "mark" }),
        );
      const [times, tasks] = /** @type {[number[], number[]]} */ ([[], []]);
      new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
        type: "longtask",
      });
      for (let k = 1; k <= count; k++) {
        await new Promise(requestAnimationFrame);
        const [painted, start] = [nextPaint(), performance.now()];
        Object.assign(input, { value: 0.2 + (k % 50) / 100 }).dispatchEvent(new Event("input"));
        times.push((await painted) - start);
        if (k % 10 === 0)
          await new Promise((resolve) =>
            document
              .querySelector("stoch-sched")
              ?.addEventListener("report", () => setTimeout(resolve, 50), { once: true }),
          );
      }
      return { times, tasks };
    }, count);
}

/**
 * The time between frames while a handle or a slider is dragged to and fro, one move a frame, or while a button's
 * animation runs.
 * @param {Page} page @param {string} selector @returns {Promise<number[]>}
 */
export async function frames(page, selector) {
  await page.locator('stoch-sched[data-state="ready"] figure[aria-busy="false"]').waitFor();
  return page
    .locator(selector)
    .first()
    .evaluate(async (element) => {
      const frame = () => new Promise(requestAnimationFrame);
      const { x, y } = element.getBoundingClientRect();
      const isHandle = element.matches(".handle");
      /** @type {(target: EventTarget, type: string, k: number) => void} */
      const pointer = (target, type, k) => {
        const sway = 1 - Math.cos(k / 15);
        target.dispatchEvent(new PointerEvent(type, { clientX: x + 70 * sway, clientY: y + 12 * sway, bubbles: true }));
      };
      const slider = element instanceof HTMLInputElement ? element : undefined;
      /** A made-up pointer does not move a slider. @type {(input: HTMLInputElement, k: number) => void} */
      const slide = (input, k) => {
        const [low, high] = [Number(input.min), Number(input.max)];
        input.valueAsNumber = low + ((high - low) * (1 - Math.cos(k / 15))) / 2;
        input.dispatchEvent(new Event("input", { bubbles: true }));
      };
      if (isHandle) pointer(element, "pointerdown", 0);
      else if (!slider && element instanceof HTMLElement) element.click();
      const times = [await frame()];
      for (let k = 1; isHandle || slider ? k <= 240 : element.closest('[aria-busy="true"]'); k++) {
        if (isHandle) pointer(window, "pointermove", k);
        if (slider) slide(slider, k);
        times.push(await frame());
      }
      if (isHandle) pointer(window, "pointerup", 0);
      return times.slice(1).map((time, k) => time - (times[k] ?? 0));
    });
}

/** Presses these buttons, and times the last until its chart is drawn. @param {Page} page @param {string[]} names */
export async function afterPress(page, names) {
  let last = { ms: 0, longest: 0 };
  for (const name of names) {
    last = await page.getByRole("button", { name, exact: true }).evaluate(async (/** @type {HTMLElement} */ button) => {
      const root = /** @type {ShadowRoot} */ (button.getRootNode());
      const tasks = [0];
      new PerformanceObserver((list) => tasks.push(...list.getEntries().map(({ duration }) => duration))).observe({
        type: "longtask",
      });
      await new Promise((resolve) => setTimeout(resolve));
      const start = performance.now();
      button.click();
      do await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
      while (root.querySelector('[aria-busy="true"]'));
      return { ms: performance.now() - start, longest: Math.max(...tasks) };
    });
  }
  return last;
}

/** From opening each file to the frame with its first chart, in turns and in new profiles. @param {string[]} files @param {number} throttle */
export async function startUp(files, throttle) {
  const times = files.map(() => /** @type {number[]} */ ([]));
  for (let run = 0; run < 31; run++) {
    for (const [k, file] of files.entries()) {
      const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
      await page.addInitScript(markPaints);
      await page.addInitScript(markShown);
      // The last page's end and this profile's start would otherwise take the cores.
      await page.waitForTimeout(500);
      await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: throttle });
      await page.goto(pathToFileURL(file).href);
      // Asking sooner would run Playwright's own script before the first chart.
      await new Promise((resolve) => setTimeout(resolve, 600 * throttle));
      const painted = page.waitForFunction(() => performance.getEntriesByName("shown")[0]?.startTime, null, {
        polling: 200,
      });
      times[k]?.push(Number(await (await painted).jsonValue()));
      await page.close();
    }
  }
  return times;
}

/** The milliseconds that the page's main thread works in three seconds of being left alone. @param {Page} page */
export async function idleWork(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const worked = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ?? 0;
  await page.waitForTimeout(2000);
  const before = await worked();
  await page.waitForTimeout(3000);
  return 1000 * ((await worked()) - before);
}

/** The megabytes of the page and its workers, wasm included. @param {Page} page @returns {Promise<number>} */
export function megabytes(page) {
  return page.evaluate(
    async () => (await Reflect.get(performance, "measureUserAgentSpecificMemory").call(performance)).bytes / 1e6,
  );
}
