// `npm run animation`: films the real page for the README, as docs/demo.gif and docs/proof.gif.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildAll } from "./build.mjs";
import { main, root } from "./system.mjs";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {{ png: Buffer, ms: number }} Shot */

const SIZE = { width: 1120, height: 630 };
const START = { x: 700, y: 60 };
const FRAME_MS = 80;
/** The palette's last entry stands for a pixel that has not changed. */
const UNCHANGED = 255;

/** A screenshot has no pointer, so the page gets one that follows the mouse. */
function showPointer() {
  const dot = document.body.appendChild(document.createElement("div"));
  dot.style.cssText =
    "position:fixed;z-index:9;width:22px;height:22px;margin:-11px;border:2px solid #fff;border-radius:50%;background:#1c202799;pointer-events:none";
  addEventListener("pointermove", ({ x, y }) => Object.assign(dot.style, { left: `${x}px`, top: `${y}px` }), true);
}

/** Moves the mouse and takes shots. The page's clock moves only between them. @param {Page} page */
function camera(page) {
  /** @type {Shot[]} */
  const shots = [];
  let at = START;
  const shoot = async (ms = FRAME_MS) => {
    await page.clock.runFor(FRAME_MS);
    shots.push({ png: await page.screenshot(), ms });
  };
  /** @param {import("playwright-core").Locator} target @param {number} frames */
  const glide = async (target, frames) => {
    const { x = 0, y = 0, width = 0, height = 0 } = (await target.boundingBox()) ?? {};
    const from = at;
    for (let frame = 1; frame <= frames; frame++) {
      const share = (1 - Math.cos((Math.PI * frame) / frames)) / 2;
      at = { x: from.x + (x + width / 2 - from.x) * share, y: from.y + (y + height / 2 - from.y) * share };
      await page.mouse.move(at.x, at.y);
      await shoot();
    }
  };
  /** @param {string} name */
  const press = async (name) => {
    await glide(page.getByRole("button", { name, exact: true }), 6);
    await page.mouse.click(at.x, at.y);
    do await shoot();
    while (await page.locator('[aria-busy="true"]').count());
    await shoot(600);
  };
  return { shots, shoot, glide, press };
}

/** Drags a job to the front, and lets draws pile up. @param {Page} page */
async function workbench(page) {
  const { shots, shoot, glide, press } = camera(page);
  /** @param {string} job */
  const bar = (job) => page.getByRole("slider", { name: `Place of job ${job} in Safe first` });

  await shoot(1200);
  await glide(bar("2"), 8);
  await page.mouse.down();
  await glide(bar("3"), 12);
  await page.mouse.up();
  for (let frame = 0; frame < 6; frame++) await shoot(160);
  await press("Draw");
  await press("× 1,000");
  await shoot(2500);
  return shots;
}

/** The proof of Theorem 4.1, whose values follow the job that is picked. @param {Page} page */
async function proof(page) {
  const { shots, shoot, press } = camera(page);
  await shoot(2500);
  await page
    .locator("stoch-proof")
    .first()
    .evaluate((lines) => lines.scrollIntoView());
  await shoot(1500);
  for (const job of ["Taxi", "Van", "Car"]) {
    await press(job);
    await shoot(1500);
  }
  return shots;
}

const FILMS = [
  { name: "demo.gif", address: "", shows: ".handle.atom", film: workbench },
  {
    name: "proof.gif",
    address: "#lesson=argument&result=theorem-4.1",
    shows: '[data-state="ready"] stoch-chart canvas',
    film: proof,
  },
];

/** The commonest colours as they are, so that flat areas keep theirs. @param {Uint32Array[]} pictures */
function commonest(pictures) {
  /** @type {Map<number, number>} */
  const counts = new Map();
  for (const picture of pictures) for (const colour of picture) counts.set(colour, (counts.get(colour) ?? 0) + 1);
  const colours = [...counts].sort((a, b) => b[1] - a[1]);
  return colours.slice(0, UNCHANGED).map(([colour]) => channels(colour));
}

/** @param {number} colour */
const channels = (colour) => [...new Uint8Array(Uint32Array.of(colour).buffer, 0, 3)];

/** @param {Shot[]} shots */
async function encode(shots) {
  const { default: gifenc } = await import("gifenc");
  const { PNG } = await import("pngjs");
  const pictures = shots.map(({ png }) => new Uint32Array(new Uint8Array(PNG.sync.read(png).data).buffer));
  const palette = commonest(pictures.filter((_, k) => k % 10 === 0));
  /** @type {Map<number, number>} */
  const nearest = new Map();
  /** @param {number} colour */
  const indexOf = (colour) => {
    const index = nearest.get(colour) ?? gifenc.nearestColorIndex(palette, channels(colour));
    nearest.set(colour, index);
    return index;
  };
  const gif = gifenc.GIFEncoder();
  /** @type {Uint8Array | undefined} */
  let last;
  for (const [k, picture] of pictures.entries()) {
    const indexes = Uint8Array.from(picture, indexOf);
    const changes = indexes.map((index, pixel) => (index === last?.[pixel] ? UNCHANGED : index));
    const frame = { delay: shots[k]?.ms ?? FRAME_MS, transparent: k > 0, transparentIndex: UNCHANGED, dispose: 1 };
    const whole = Array.from({ length: UNCHANGED + 1 }, (_, index) => palette[index] ?? [0, 0, 0]);
    gif.writeFrame(changes, SIZE.width, SIZE.height, { ...frame, palette: k === 0 ? whole : undefined });
    last = indexes;
  }
  gif.finish();
  return gif.bytes();
}

main(import.meta.url, async () => {
  await buildAll();
  const { chromium } = await import("playwright-core");
  const { browserPath } = await import("./browsers.mjs");
  const browser = await chromium.launch({ executablePath: await browserPath("chromium") });
  for (const { name, address, shows, film } of FILMS) {
    const page = await browser.newPage({ viewport: SIZE });
    await page.clock.install();
    await page.goto(pathToFileURL(join(root, "dist", "index.html")).href + address);
    await page.locator(shows).first().waitFor();
    await page.evaluate(showPointer);
    await page.mouse.move(START.x, START.y);
    await page.clock.pauseAt(Date.now() + 10_000);
    const gif = await encode(await film(page));
    await page.close();
    writeFileSync(join(root, "docs", name), gif);
    console.log(`Wrote docs/${name} (${gif.length.toLocaleString("en")} bytes).`);
  }
  await browser.close();
});
