// @ts-check
// Plays the steps that ui/handouts/web_page.cpp wrote. Every number that stands for a value is an index into `pool`.
"use strict";

/**
 * @typedef {{title: number, sentence: number, picture: number, legend?: number, strips: number[], code?: number,
 *            line?: number, heading?: number, table?: number, matrix?: number, question?: number}} Pane
 * @typedef {{step: number, panes: Pane[]}} Frame
 * @typedef {{caption: string, film: number, first: number, last: number, quiz: boolean}} Part
 * @typedef {{text: string, right: boolean, at?: number[]}} Choice
 * @typedef {{picks: Set<number>, solved: boolean, flawless: boolean}} Attempt
 */

/** @param {string} id @returns {any} */
const byId = (id) => document.getElementById(id);

/** @type {{pool: any[], films: Frame[][], parts: Part[], words: Record<string, string>}} */
const { pool, films, parts, words } = JSON.parse(byId("data").textContent);

let part = 0;
let frame = 0;
let quizzing = false;
let timer = 0;
/** By film, pane and frame. @type {Map<string, Attempt>} */
const attempts = new Map();
/** What each pane was last told of its answer. @type {string[]} */
let feedback = [];

/** @returns {Frame[]} */
const frames = () => films[parts[part].film];

/** @param {string} pattern @param {...number} values @returns {string} */
const fill = (pattern, ...values) => pattern.replace(/%(\d)/g, (_, place) => values[place - 1].toLocaleString());

/** @param {string} tag @param {string} className @param {...(Node | string)} children @returns {HTMLElement} */
function html(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

/** @param {string} tag @param {Record<string, string | number>} attributes @returns {SVGElement} */
function svg(tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

/** @param {number} index @param {string} className @returns {SVGElement} */
function drawPicture(index, className) {
  const { size, layers } = pool[index];
  const picture = svg("svg", { class: className, viewBox: `0 0 ${size[0]} ${size[1]}`, width: size[0] });
  for (const layer of layers.map((/** @type {number} */ each) => pool[each])) {
    if (layer.lines) {
      const [paint, stroke, width] = pool[layer.style];
      let line = 0;
      const d = layer.lines.map((/** @type {number} */ gap) => pool[(line += gap)]).join("");
      picture.append(svg("path", { d, fill: paint, stroke, "stroke-width": width }));
    } else {
      const [x, y, degrees] = layer.at;
      const [fontSize, weight, colour] = pool[layer.font];
      const text = svg("text", { x, y, fill: colour, "font-size": fontSize, "font-weight": weight });
      if (degrees) text.setAttribute("transform", `rotate(${degrees} ${x} ${y})`);
      text.textContent = layer.text;
      picture.append(text);
    }
  }
  return picture;
}

/** @param {number} index @returns {HTMLElement[]} */
function drawTable(index) {
  const { headings, rows, current, note } = pool[index];
  /** @param {string} tag @param {number} cells @param {boolean} lit */
  const row = (tag, cells, lit) =>
    html("tr", lit ? "lit" : "", ...pool[cells].map((/** @type {string} */ text) => html(tag, "", text)));
  const body = rows.map((/** @type {number} */ cells, /** @type {number} */ place) => row("td", cells, place === current));
  return [html("div", "scroller", html("table", "rows", row("th", headings, false), ...body)), html("p", "note", note)];
}

/** @param {number} index @returns {HTMLElement} */
function drawMatrix(index) {
  /** @param {number} each */
  const cell = (each) => {
    const [text, background, color] = pool[each];
    const element = html(background ? "td" : "th", "", text);
    Object.assign(element.style, { background, color });
    return element;
  };
  const rows = pool[index].map((/** @type {number} */ row) => html("tr", "", ...pool[row].map(cell)));
  return html("div", "scroller", html("table", "matrix", ...rows));
}

/** @param {Pane} pane @returns {HTMLElement[]} */
function drawWorkings(pane) {
  if (pane.code === undefined || pane.heading === undefined) return [];
  const lines = pool[pane.code].map((/** @type {string} */ line, /** @type {number} */ place) => {
    const element = html("div", place === pane.line ? "lit" : "", line.trim());
    element.style.paddingLeft = `${0.4 + (line.length - line.trimStart().length)}em`;
    return element;
  });
  const workings = html("div", "workings", html("div", "code", ...lines), html("h3", "", pool[pane.heading]));
  if (pane.matrix !== undefined) workings.append(drawMatrix(pane.matrix));
  if (pane.table !== undefined) workings.append(...drawTable(pane.table));
  return [workings];
}

/** @param {number} pane @param {number} at @returns {string} */
const attemptKey = (pane, at) => `${parts[part].film} ${pane} ${at}`;

/** @param {number} at @returns {boolean} */
const hasOpenQuestion = (at) =>
  frames()[at].panes.some((pane, index) => pane.question !== undefined && !attempts.get(attemptKey(index, at))?.solved);

/** Only a question that is solved without a wrong answer scores. @param {number} pane @param {number} picked */
function answer(pane, picked) {
  const question = pool[frames()[frame].panes[pane].question ?? 0];
  /** @type {Choice[]} */
  const choices = question.choices.map((/** @type {number} */ each) => pool[each]);
  const attempt = attempts.get(attemptKey(pane, frame)) ?? { picks: new Set(), solved: false, flawless: true };
  if (attempt.solved) return;
  attempts.set(attemptKey(pane, frame), attempt);
  attempt.picks.add(picked);
  const right = choices[picked].right;
  attempt.flawless &&= right;
  attempt.solved = question.all ? choices.every((each, index) => !each.right || attempt.picks.has(index)) : right;
  const waiting = hasOpenQuestion(frame);
  feedback = [];
  feedback[pane] = !right ? words.wrong : !attempt.solved ? words.more : waiting ? words.otherSide : words.right;
  if (!waiting) frame += 1;
  show();
}

/** @param {Pane} pane @param {number} index @param {SVGElement} picture @returns {HTMLElement} */
function drawQuestion(pane, index, picture) {
  const box = html("div", "question");
  const attempt = attempts.get(attemptKey(index, frame));
  const buttons = html("div", "choices");
  if (pane.question !== undefined) {
    box.append(html("p", "", pool[pane.question].prompt));
    pool[pane.question].choices.forEach((/** @type {number} */ each, /** @type {number} */ place) => {
      /** @type {Choice} */
      const choice = pool[each];
      const verdict = !attempt?.picks.has(place) ? "" : choice.right ? "right" : "wrong";
      const button = html("button", verdict, choice.text + { "": "", right: " ✓", wrong: " ✗" }[verdict]);
      button.onclick = () => answer(index, place);
      buttons.append(button);
      if (!choice.at) return;
      const target = svg("circle", { class: "target", cx: choice.at[0], cy: choice.at[1], r: 28 });
      target.onclick = button.onclick;
      picture.append(target);
    });
  }
  if (!hasOpenQuestion(frame)) {
    const next = frames().findIndex((_, at) => at > frame && hasOpenQuestion(at));
    const button = html("button", "next", words.nextQuestion);
    button.onclick = () => seek(next);
    buttons.append(next < 0 ? words.noMore : button);
  }
  const own = [...attempts].filter(([key]) => key.startsWith(`${parts[part].film} ${index} `)).map(([, each]) => each);
  const score = fill(words.score, own.filter((each) => each.solved && each.flawless).length, own.length);
  box.append(buttons, html("p", "standing", html("span", "feedback", feedback[index] ?? ""), html("b", "score", score)));
  return box;
}

/** @param {Pane} pane @param {number} index @returns {HTMLElement} */
function drawPane(pane, index) {
  const picture = drawPicture(pane.picture, "picture");
  const sentence = html("p", "sentence", pool[pane.sentence]);
  const shown = html("div", "", html("h2", "", pool[pane.title]), sentence, picture);
  for (const strip of pane.strips) {
    const [heading, ...items] = pool[strip];
    shown.append(html("div", "strip", html("span", "", heading), ...items.map((/** @type {string} */ item) => html("b", "", item))));
  }
  if (quizzing && pane.code !== undefined) shown.append(drawQuestion(pane, index, picture));
  if (pane.legend !== undefined) shown.append(drawPicture(pane.legend, "legend"));
  return html("section", "pane", shown, ...drawWorkings(pane));
}

function show() {
  const { step, panes } = frames()[frame];
  const last = frames().length - 1;
  const hasQuiz = frames().some((each) => each.panes.some((pane) => pane.question !== undefined));
  quizzing &&= hasQuiz;
  // Everything is drawn anew, which must not take the keyboard out of the quiz.
  const focused = byId("panes").contains(document.activeElement);
  byId("panes").className = panes.length === 1 ? "single" : "";
  byId("panes").replaceChildren(...panes.map(drawPane));
  if (focused) byId("panes").querySelector("button:not(.wrong, .right)")?.focus({ preventScroll: true });
  byId("caption").textContent = parts[part].caption;
  byId("caption").hidden = !parts[part].caption;
  byId("slides").hidden = parts.length < 2;
  byId("slideCounter").textContent = fill(words.slide, part + 1, parts.length);
  byId("position").textContent = fill(words.step, step + 1, frames()[last].step + 1);
  Object.assign(byId("scrubber"), { max: last, value: frame, disabled: last === 0 });
  byId("previousSlide").disabled = part === 0;
  byId("nextSlide").disabled = part === parts.length - 1;
  byId("back").disabled = part === 0 && frame === 0;
  byId("forward").disabled = part === parts.length - 1 && frame === last;
  byId("quiz").hidden = !hasQuiz;
  byId("quiz").setAttribute("aria-pressed", quizzing);
  byId("play").setAttribute("aria-pressed", timer !== 0);
}

/** @param {number} at */
function seek(at) {
  frame = Math.max(0, Math.min(at, frames().length - 1));
  feedback = [];
  show();
}

/** @param {number} index @param {"first" | "last"} end */
function turnTo(index, end = "first") {
  if (index < 0 || index >= parts.length) return;
  part = index;
  quizzing = parts[part].quiz;
  seek(parts[part][end]);
}

/** Through the steps, and then to the next slide. @param {number} by */
function advance(by) {
  const leaves = by > 0 ? frame >= parts[part].last : frame <= parts[part].first;
  if (leaves && parts[part + by]) turnTo(part + by, by > 0 ? "first" : "last");
  else seek(frame + by);
}

/** @param {boolean} playing */
function setPlaying(playing) {
  clearInterval(timer);
  const slow = frames()[0].panes[0].code !== undefined && frames().at(-1)?.step === frames().length - 1;
  const tick = () => (frame < frames().length - 1 ? seek(frame + 1) : setPlaying(false));
  timer = playing ? setInterval(tick, slow ? 1800 : 250) : 0;
  seek(playing && frame === frames().length - 1 ? 0 : frame);
}

/** @type {Record<string, () => void>} */
const actions = {
  first: () => seek(0),
  back: () => advance(-1),
  forward: () => advance(1),
  last: () => seek(Infinity),
  previousSlide: () => turnTo(part - 1),
  nextSlide: () => turnTo(part + 1),
  quiz: () => {
    quizzing = !quizzing;
    show();
  },
};

/** @param {string} name */
function act(name) {
  const wasPlaying = timer !== 0;
  if (wasPlaying || name === "play") setPlaying(!wasPlaying);
  actions[name]?.();
}

for (const name of [...Object.keys(actions), "play"]) {
  byId(name).onclick = () => act(name);
  byId(name).title = words[name];
  byId(name).setAttribute("aria-label", words[name]);
}
byId("quiz").textContent = words.quiz;
byId("hint").textContent = words.hint;
byId("scrubber").setAttribute("aria-labelledby", "position");
byId("scrubber").oninput = () => {
  const at = Number(byId("scrubber").value);
  setPlaying(false);
  seek(at);
};

/** @type {Record<string, string>} */
const keys = {
  ArrowLeft: "back", ArrowRight: "forward", PageUp: "back", PageDown: "forward", Home: "first", End: "last",
  " ": "play", q: "quiz",
};
document.addEventListener("keydown", (event) => {
  const pressesButton = event.key === " " && event.target instanceof HTMLButtonElement;
  if (!keys[event.key] || pressesButton || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  act(keys[event.key]);
});

/** @type {PointerEvent | null} */
let pressed = null;
byId("panes").addEventListener("pointerdown", (/** @type {PointerEvent} */ event) => {
  pressed = event.isPrimary && event.target instanceof Element && event.target.closest(".picture") ? event : null;
});
document.addEventListener("pointerup", (event) => {
  const across = pressed ? event.clientX - pressed.clientX : 0;
  const down = pressed ? event.clientY - pressed.clientY : 0;
  pressed = null;
  if (Math.abs(across) > Math.max(40, Math.abs(down))) act(across < 0 ? "forward" : "back");
});

turnTo(0);
