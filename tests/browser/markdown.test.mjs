// Formulas and Markdown as lecturers write them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { PNG } from "pngjs";
import { root } from "../../scripts/system.mjs";
import { goToStep, mistakesOf } from "./course.mjs";
import { assertAligned, linkTo, measureAlignment } from "./formulas.mjs";
import { button, field, names, open, printed, read, serve, settled } from "./support.mjs";

const bytesOf = (...path) => readFileSync(join(root, "tests", "data", ...path));
const sample = (name) => read("tests", "data", "markdown", `${name}.md`);

/** What is shown, with each formula in ⟨ ⟩ or, if displayed, in ⟪ ⟫, and with its indices marked. */
const shown = (locator) =>
  locator.evaluate((root) => {
    const signs = { msub: "_", munder: "_", msup: "^", mfrac: "/" };
    const text = (node) => {
      if (node.nodeType === Node.TEXT_NODE) return node.data.replace(/[\u2061-\u2064]/g, "");
      if (node.nodeType !== Node.ELEMENT_NODE || node.matches("details, [hidden], mphantom")) return "";
      const parts = [...node.childNodes].map(text).join(signs[node.localName] ?? "");
      if (node.matches("math")) return node.matches('[display="block"]') ? `⟪${parts}⟫` : `⟨${parts}⟩`;
      if (node.matches("code")) return `\`${parts}\``;
      if (node.matches("pre")) return ` \`${parts}\` `;
      if (node.matches("li")) return ` • ${parts} `;
      if (node.matches("td, th")) return ` ¦${parts}`;
      return node.matches("p, div, h3, h4, mtr, br") ? ` ${parts} ` : parts;
    };
    return text(root).replace(/\s+/g, " ").trim();
  });

/** One page, which shows one text after another. */
async function reader(t) {
  const page = await open(t, linkTo("Nothing yet."));
  return Object.assign(page, {
    async read(text) {
      await page.evaluate((link) => location.assign(link), linkTo(text));
      await page.waitForFunction(
        (text) => document.querySelector("stoch-sched").shadowRoot.querySelector("stoch-lesson")?.lesson.text === text,
        text,
      );
      return { mistakes: await mistakesOf(page), words: await shown(page.locator(".words")) };
    },
  });
}

async function assertShown(t, cases) {
  const page = await reader(t);
  for (const [text, words] of cases) assert.deepEqual(await page.read(text), { mistakes: [], words }, text);
}

test("lessons after public lecture notes show what their authors meant", (t) =>
  assertShown(
    t,
    Object.entries({
      "control-space": "⟪w_j≥0, μ_j>0⟫",
      "operator-names": "⟪argmax_jw_j/μ_j⟫ ⟨C_max⟩ and ⟨50% late⟩",
      "operator-line": "⟪E[C_2]=μ_1+μ_2−s⟫",
      "pipe-in-table": "¦Problem ¦Rule ¦⟨1||∑w_jC_j⟩ ¦WSPT",
      "backslash-delimiters": "The cost is ⟨∑_jw_jC_j⟩. ⟪E[C_j]≥μ_j⟫",
      "maths-in-heading": "The problem ⟨1||∑w_jC_j⟩ Sort the jobs.",
      "front-matter": "Start Two jobs wait.",
      "dollar-inside": "⟪U={ 1if C>d 0else ⟫ Let ⟨p_1+p_2⟩ be the load.",
      "standard-tex": "⟪ Z≥5(1) ⟫ ⟪Z=7⟫",
      "footnote-comment": "The rule is old.1 1 It dates from 1956.",
      "plain-notes": "Load The load is ⟨ρ=λ/μ⟩. It must stay below 1.",
    }).map(([name, words]) => [sample(name), words]),
  ));

test("a formula is found in every usual delimiter, and wherever it stands", (t) =>
  assertShown(t, [
    ["$a~b$ $`c`$ \\\\(d\\\\) \\(e\\) $ f $ $g$$h$", "⟨a b⟩ ⟨c⟩ ⟨d⟩ ⟨e⟩ ⟨f⟩ ⟨g⟩⟨h⟩"],
    ["```math\na*b*c\n```\n\n\\[x^2\\]", "⟪a∗b∗c⟫ ⟪x^2⟫"],
    ["$ f(x) $, $ 2n $, $ (i,j) $, $\\\\{1\\\\}$, $x\\_{1}$, H~2~O", "⟨f(x)⟩, ⟨2n⟩, ⟨(i,j)⟩, ⟨{1}⟩, ⟨x_1⟩, H2O"],
    ["$$a=b \\\\ c=d$$\n\n```{math}\n:label: e\nx=1\n```\n\n\\eqref{e}", "⟪ a=b c=d ⟫ ⟪ x=1(1) ⟫ ⟨(1)⟩"],
    ["---\nabstract: In short.\n---\nIf $$A$$, then\n\n$$B$$", "In short. If ⟨A⟩, then ⟪B⟫"],
    ["If $$A$$ then", "If ⟪A⟫ then"],
    ["$$\na\n=\nb\n\n- c\n$$", "⟪a=b−c⟫"],
    ["> Then\n> $$\n> a\n> > b\n> $$", "Then ⟪a>b⟫"],
    ["1. One\n\n   $$\n   a\n   + b\n   $$\n2. Two $a_1\n+ b_2$", "• One ⟪a+b⟫ • Two ⟨a_1+b_2⟩"],
    ["*$a*b$ and $c_1$*, _$d_2$_", "⟨a∗b⟩ and ⟨c_1⟩, ⟨d_2⟩"],
    ["\\begin{equation*}a\\end{equation*}\n\\begin{eqnarray*}a&=&b\\end{eqnarray*}", "⟪ a ⟫ ⟪ a=b ⟫"],
    ["$\\mbox{if } 5% \\mathbbm 1$\n\n$$a % why\n+ b$$", "⟨if 5%𝟙⟩ ⟪a+b⟫"],
    ["| a | b |\n|-|-|\n| `1 || C` | $P|r_j|\\|x\\|$<br>c |", "¦a ¦b ¦`1 || C` ¦⟨P|r_j|‖x‖⟩ c"],
    ["Is $a|b$?\n\n- [x] $a_1 * b_1$\n- [ ] *No*", "Is ⟨a|b⟩? ⟨a_1∗b_1⟩No"],
    [
      "```guess\nask: Is \\(x_1\\) big?\nvalue: view/draw\nfrom: 0\nto: 2\n```",
      "Is ⟨x_1⟩ big? your guess 1 Check my guess",
    ],
  ]));

test("what release 0.2 showed as text, or as a single bar, still is that", (t) =>
  assertShown(t, [
    ["It is $5 or $6, 5 $ or 6 $, US$ 7 and $x_j$, \\$8\\$.", "It is $5 or $6, 5 $ or 6 $, US$ 7 and ⟨x_j⟩, $8$."],
    ["See \\[1\\], E\\[C_j\\] and \\[a\\_b\\] \\(see above\\).", "See [1], E[C_j] and [a_b] (see above)."],
    ["| Cost ($) | Pay ($) |\n|-|-|\n| $5 | 6$ |\n| $1\\|\\|C$ | $7 |", "¦Cost ($) ¦Pay ($) ¦$5 ¦6$ ¦⟨1||C⟩ ¦$7"],
    ["- costs $5\n- or 6$", "• costs $5 • or 6$"],
    [
      "`$a$` and `<!-- b -->`\n\n    $5 <!-- c -->\n\n~~~\n$$\n~~~\n\n$$d$$",
      "`$a$` and `<!-- b -->` `$5 <!-- c -->` `$$` ⟪d⟫",
    ],
    [
      "https://example.org/?$a=1&$b and C:\\Users\\me, a<b and c>d",
      "https://example.org/?$a=1&$b and C:\\Users\\me, a<b and c>d",
    ],
    ["---\n\nA rule.\n\n---", "A rule."],
    ["$\\symbf{a} \\mathup{b} \\buildrel d \\over = \\strut c$", "⟨𝐚b=dc⟩"],
  ]));

test("a lesson's macros and the numbers of its equations hold to its end", async (t) => {
  await assertShown(t, [
    ["\\newcommand{\\E}[2][\\pi]{E_{#1}[#2]}\n\n## One\n\n$\\E{C}$, $\\E[q] D$", "One ⟨E_π[C]⟩, ⟨E_q[D]⟩"],
    ["$$\n\\def\\two#1#2{#2#1}\n\\DeclareMathOperator*{\\best}{best}\n$$\n\n$\\two ab\\best_j$", "⟨babest_j⟩"],
    ["$\\newcommand\\R{r}\\R$ $\\let\\old\\sum \\renewcommand{\\sum}{\\old_j}\\sum\\R$", "⟨r⟩ ⟨∑_jr⟩"],
    ["---\nheader-includes:\n  - \\newcommand{\\w}{\\omega}\n---\n$\\w x$", "⟨ωx⟩"],
  ]);
  const page = await reader(t);
  const { words, mistakes } = await page.read(
    [
      "## One\n\n$\\def\\z{Z}$ By \\eqref{eq:c} and $\\ref{own}$:",
      "\\begin{align}a\\\\b\\nonumber\\\\c\\tag{A}\\label{own}\\end{align}",
      "## Two\n\n\\begin{equation}\\z\\overset{\\eqref{own}}=1\\label{eq:c}\\end{equation}",
    ].join("\n\n"),
  );
  assert.deepEqual([words, mistakes], ["One By ⟨(2)⟩ and ⟨A⟩: ⟪ a(1) b c(A) ⟫", []]);
  await goToStep(page, 2);
  assert.equal(await shown(page.locator(".step.is-current")), "Two ⟪ Z=(A)1(2) ⟫");
  assert.equal(await page.locator(".words :is(a, [href], [id])").count(), 0);
  assert.match((await page.read("$\\z$")).mistakes[0].message, /\\z is not a known/);
});

test("front matter, footnotes and comments are read as Pandoc reads them", async (t) => {
  await assertShown(t, [
    [
      "A[^b] B^[Own *words*.] C[^b]\n\n[^b]: One\nline.\n\n    Two $x$.\n\nD",
      "A1 B2 C1 D 1 One line. Two ⟨x⟩. 2 Own words.",
    ],
    ["Why?[^1]\n\nIs it?\n<!-- yes -->\n- [x] Yes\n\n[^1]: So.", "Why?1 1 So. Is it? Yes"],
    ["A <!-- $ --> b\n\n<!--\n## Not a step\n\n```figure\n```\n-->\n\nc", "A b c"],
  ]);
  const page = await reader(t);
  const outline = async (text) => {
    assert.deepEqual((await page.read(text)).mistakes, []);
    const titles = await page.locator(".dot").evaluateAll((dots) => dots.map(({ title }) => title));
    return [await shown(page.locator(".lesson h2")), ...titles];
  };
  assert.deepEqual(await outline(sample("front-matter")), ["Week 2", "Start"]);
  assert.deepEqual(await outline("# On $\\mu^2$ {#a}\n\n## *The* set {a} {.unnumbered}"), ["On ⟨μ^2⟩", "The set {a}"]);
  assert.deepEqual(await outline("---\ntitle: 'It''s'\n...\n# A\n\nx\n\n# $B_j$"), ["It's", "A", "B_j"]);
  assert.deepEqual(await outline('+++\ntitle = "Hugo"\n+++\n## A'), ["Hugo", "A"]);
  assert.deepEqual(await outline("% Old\n% A teacher\n\n## A"), ["Old", "A"]);
  await outline("---\ntitle: >\n  Zwei\n  Zeilen\nlang: de\n---\nText");
  assert.equal(await page.locator('h2[lang="de"]').innerText(), "Zwei Zeilen");
});

test("what cannot be shown is listed with its line and its name", async (t) => {
  const lines = [
    ["---\ntitle: Faulty\n---\n<!--\n-->\n$$\na +"],
    ["\\foo $$", "\\foo is not a known command"],
    ["\n## A"],
    ["### $\\baz$", "\\baz"],
    ["$\\begin{tikzcd}\\end{tikzcd}$", "\\begin{tikzcd}"],
    ["$\\includegraphics{a}$", "\\includegraphics"],
    ["See \\eqref{none}.", "\\label{none}"],
    ["$\\newcommand{\\one}[1]{#1}\\one$", "\\one lacks an argument"],
    ["\nIt"],
    ["is $x_j, and", "$ has no partner"],
    [""],
    ["\\textbf{bold}", "\\textbf"],
    [""],
    ["\\begin{theorem}", "\\begin{theorem}"],
    [""],
    ['<div class="a">', "<div>"],
    ["![A plot](a.png)", "image"],
    ["Lost.[^lost]", "[^lost]"],
    [""],
    ["(a) One."],
    ["(b) Two.", "with letters"],
    [""],
    ["::: proof", "::: proof"],
    ...[
      ["> [!note] A box", "[!note]"],
      ["??? tip", "??? tip"],
      ["This is ==marked==.", "==marked=="],
      ["As {eq}`a` says", "{eq}"],
      ["See [@pinedo].", "[@pinedo"],
      ["See @eq-one.", "@eq-one"],
      ["{{< katex >}}", "katex"],
      ["$x % 2$", "% would hide"],
      ["    $$x_1$$", "indented"],
      ["----- -----", "only tables"],
    ].flatMap((line) => [["\nText.\n"], line]),
    ["\n| a |\n|---|"],
    ["| b | c |", "more cells"],
    [""],
    ["[^spare]: Unused.", "[^spare]"],
    [""],
    ["```{note}\n```", "{note}"],
    ["```terms"],
    ["t: $\\qux$\n```", "\\qux"],
  ];
  const text = lines.map(([line]) => line).join("\n");
  const wanted = lines.filter(([, name]) => name);
  const { mistakes } = await (await reader(t)).read(text);
  assert.deepEqual(
    mistakes.map(({ line }) => text.split("\n")[line - 1]),
    wanted.map(([line]) => line.split("\n")[0]),
    JSON.stringify(mistakes),
  );
  for (const [k, [, name]] of wanted.entries()) assert.ok(mistakes[k].message.includes(name), mistakes[k].message);
});

test("no formula grows without limit, and the rest of its lesson is shown", async (t) => {
  const nested = (opening, depth) => `$${opening.repeat(depth)}x${"}".repeat(depth)}$`;
  const page = await reader(t);
  for (const text of [
    "$\\def\\a{\\a}\\a$",
    `$\\def\\a#1{${"#1".repeat(100)}}\\a{\\a{\\a{\\a{\\a x}}}}$`,
    `$\\def\\a{${"x".repeat(400)}}${"\\a".repeat(40)}$`,
    "$\\edef\\a{xx}\\edef\\a{\\a\\a}$",
    "$\\let\\d\\def \\d\\a{\\a\\a}\\a$",
    "$$\\tag{\\df@tag\\df@tag}$$",
    nested("\\cancelto{a}{", 30),
    nested("\\mathllap{", 40),
    nested("\\equilibriumRight{", 30),
    `$\\begin{matrix}${"&".repeat(2000)}${"\\\\".repeat(1000)}\\end{matrix}$`,
    `$\\def\\a{${"x".repeat(4000)}}$ ${"$\\a$\n\n".repeat(5000)}`,
  ]) {
    const { mistakes, words } = await page.read(`${text}\n\nThe end.`);
    assert.match(mistakes[0]?.message ?? "", /too long|too large|5,000|not supported|cannot rename/, text.slice(0, 60));
    assert.ok(words.endsWith("The end.") && (await page.locator(".words math *").count()) < 110_000);
  }
  assert.match((await page.read("^[".repeat(40_000))).mistakes[0].message, /10,000 characters/);
  for (const opening of ["${", "\\(", "\\[ ", "<!--", "$$\n# ", "`a``", "^[", "[^", "\\begin{align}", "> $a$\n"])
    assert.ok((await page.read(`${opening.repeat(9000 / opening.length)}\n\n## End`)).words);
});

/** How far the ink reaches across the page, at the height of an element's middle. */
async function inkWidth(page, locator) {
  const { y, height } = await locator.boundingBox();
  const strip = PNG.sync.read(await page.screenshot({ clip: { x: 0, y: y + 1, width: 1280, height: height - 2 } }));
  const inked = Array.from({ length: strip.width * strip.height }, (_, k) => k).filter((k) => strip.data[4 * k] < 150);
  const columns = inked.map((k) => k % strip.width);
  return Math.max(...columns) - Math.min(...columns) + 1;
}

test("a chain is aligned, under the page's own policy and in a host without a doctype", async (t) => {
  const text = sample("alignment");
  const strict = await serve(
    t,
    { "/": read("dist", "index.html") },
    { "content-security-policy": read("dist", "csp.txt").trim() },
  );
  const quirky = await serve(t, {
    "/": `<meta charset="utf-8"><script src="s.js"></script><stoch-sched><script type="text/markdown">${text}</script></stoch-sched>`,
    "/s.js": read("dist", "stochsched.js"),
  });
  for (const address of [`${strict}/${linkTo(text)}`, quirky]) {
    const init = () =>
      addEventListener("securitypolicyviolation", ({ violatedDirective }) => reportError(violatedDirective));
    const page = await open(t, address, { init });
    await settled(page);
    const measured = await page.evaluate(measureAlignment);
    // Chromium reports the box of a brace as it is before stretching.
    measured.brace[0] = await inkWidth(page, page.locator(".words mo", { hasText: "⏟" }));
    assertAligned(measured);
    assert.deepEqual(
      page.requests.filter((url) => /woff|font/.test(url.split("#")[0])),
      [],
    );
  }
});

test("on a phone a long formula in the line breaks, and a displayed one scrolls from its start", async (t) => {
  const sum = Array.from({ length: 30 }, (_, k) => `p_{${k}}`).join(" + ");
  const page = await open(t, linkTo(`So $${sum}$.\n\n$$${sum}$$`), { viewport: { width: 390, height: 844 } });
  await settled(page);
  const boxes = (selector) =>
    page.locator(selector).evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  const terms = await boxes(".inline msub");
  assert.equal(terms.length, 30);
  assert.ok(terms.every(({ left, right }) => left >= 0 && right <= 390));
  assert.ok((await boxes(".display msub"))[0].left >= 0);
  await page.locator(".display").evaluate((display) => display.scrollTo(9999, 0));
  assert.ok((await boxes(".display msub")).at(-1).right <= 390);
});

test("on paper a numbered equation is within the page", async (t) => {
  const page = await open(t, linkTo("## 1. One\n\n\\begin{align}a&=1\\\\b&=2\\end{align}\n\n$$c\\tag{7}$$"));
  await settled(page);
  const [words, ends] = await printed(page, async (paper) => [
    await shown(paper),
    await paper
      .locator("math :is(mi, mtext)")
      .evaluateAll((all) => all.map((each) => each.getBoundingClientRect().right)),
  ]);
  assert.equal(words, "Untitled lesson 1. One ⟪ a=1(1) b=2(2) ⟫ ⟪ c(7) ⟫");
  assert.ok(ends.length === 6 && ends.every((end) => end > 0 && end <= 1280), String(ends));
});

test("Share lists the mistakes that the editor lists", async (t) => {
  const text = "# T\n\n```scenario main\npreset: two-jobs\n```\n\n$\\foo$\n\n```claims\nmain/n = 3\n```\n";
  const page = await open(t, linkTo(text));
  const mistakes = (await mistakesOf(page)).map(({ line, message }) => `Line ${line}: ${message}.`);
  assert.equal(mistakes.length, 2);
  await button(page, "Share").click();
  assert.deepEqual(await page.getByRole("dialog").getByRole("listitem").allInnerTexts(), mistakes);
});

test("Open takes a lesson in the usual encodings and line ends, notes as a lesson, and a table as jobs", async (t) => {
  const page = await open(t);
  const opened = async (name, buffer) => {
    await button(page, "Explore").click();
    await button(page, "Open").click();
    await field(page, "File").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(buffer) });
    await page.getByRole("dialog").waitFor({ state: "detached" });
    await settled(page);
    return (await page.locator(".lesson").count()) > 0 && page.locator(".lesson h2").innerText();
  };
  const text = sample("control-space").replace("Spaces", "Größe für Aufträge");
  for (const end of ["\n", "\r\n", "\r"]) {
    const saved = text.replaceAll("\n", end);
    const utf16 = (text) => Buffer.from(text, "utf16le");
    const forms = [saved, `\ufeff${saved}`, utf16(`\ufeff${saved}`), utf16(`\ufeff${saved}`).swap16(), utf16(saved)];
    for (const bytes of [...forms, Buffer.from(saved, "latin1")]) {
      assert.equal(await opened("a.md", bytes), "Größe für Aufträge");
      assert.equal(await shown(page.locator(".words")), "⟪w_j≥0, μ_j>0⟫");
    }
  }
  assert.equal(await opened("a.md", bytesOf("markdown", "code-page.md")), "Очередь");
  await page.getByText("windows-1251").waitFor();
  for (const name of ["notes.md", "notes.txt"]) assert.equal(await opened(name, sample("plain-notes")), "Waiting");
  assert.equal(await opened("a.md", sample("pipe-in-table").replace(/```.*```/s, "")), "Problems");
  assert.equal(await opened("jobs.md", bytesOf("tables", "course-notes.md")), false);
  assert.equal(
    await opened("jobs.md", "# Week 2\n\nThese are the jobs:\n\n| Job | Time |\n|-|-|\n| X | 2 |\n| Y | 3 |\n"),
    false,
  );
  assert.deepEqual(await names(page), ["X", "Y"]);
});
