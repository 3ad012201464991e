// The whole view. A control changes the state, the mode makes a scene, and the pictures show it.

import { button, html } from "../../web/dom.js";
import { Chart } from "./chart.js";
import { Editor } from "./edit.js";
import { esa, Front } from "./esa.js";
import { GraphPicture } from "./graph.js";
import { legendEntries } from "./legend.js";
import { MapPicture } from "./map.js";
import { Penalty } from "./penalty.js";
import { Problem, swapOf } from "./problem.js";
import { SwapByHand } from "./swap.js";
import { FirstTree, Walk } from "./walk.js";
import { Words } from "./words.js";

// A mode has a `title`, a `hint`, its `keys` in the legend and its `controls`. Its `scene()` says
// what to draw, and it may react to `pickPoint(index)`, `pickEdge(edge)` and `problemChanged()`.

const TREES_PLOTTED = 1000; // with more trees than this, dominated outcomes are left out

export function start(model) {
  return new View(model).element;
}

class View {
  constructor(model) {
    this.problem = new Problem(model);
    this.large = model.walk !== null;
    this.front = this.large ? storedFront(this.problem, model.walk) : esa(this.problem);
    this.originalPoints = this.front.points;
    this.plotsEveryTree = !this.large;
    this.others = this.#dominatedOutcomes();
    this.words = new Words(this.problem, this.front, model.objectives);

    this.editor = model.controls.includes("edit") ? new Editor(this) : null;
    this.modes = this.#modesFor(model.controls);
    this.mode = this.modes[0];
    this.#build(model);
    this.draw();
  }

  /** Solve the problem again, after an edit. */
  solve() {
    this.front = esa(this.problem);
    this.others = this.#dominatedOutcomes();
    this.words.chooseDigits(this.front);
    for (const mode of this.modes) mode.problemChanged?.();
    this.draw();
  }

  draw() {
    const scene = this.mode.scene();
    const editor = this.#activeEditor();
    const editing = editor ? { pickable: () => true, selected: editor.selected } : {};
    const before = this.editor?.edited ? this.originalPoints : [];
    this.picture.show({ ...scene, ...editing });
    this.chart.show({ points: this.front.points, before, others: this.others }, scene);

    this.heading.textContent = scene.heading;
    this.story.replaceChildren(...scene.story);
    this.hint.textContent = [this.mode.hint, editor?.hint].join(" ");
    this.legend.replaceChildren(...legendEntries(this.#keys(before), this.words));
    this.element.classList.toggle("editing", editor !== null);
    if (this.editor) this.editor.controls.hidden = editor === null;
    this.modes.forEach((mode, index) => {
      mode.controls.hidden = mode !== this.mode;
      this.tabs[index].setAttribute("aria-pressed", mode === this.mode);
    });
  }

  /** Say why a point cannot be visited, and leave the pictures as they are. */
  #explain(point) {
    const { front, words } = this;
    this.story.textContent = `The point you clicked, ${words.point(point)}, ${words.standing(point, front)}.`;
  }

  /** Editing goes on beside the walk or the penalty. In a swap, a click on an edge is taken. */
  #activeEditor() {
    return this.mode.pickEdge ? null : this.editor;
  }

  #modesFor(controls) {
    const kinds = { walk: Walk, swap: SwapByHand, penalty: Penalty };
    if (!controls.includes("walk") && !controls.includes("penalty")) kinds.edit = FirstTree;
    return controls.filter((name) => name in kinds).map((name) => new kinds[name](this));
  }

  #build({ outline, exceededLimit }) {
    const lines = outline.map((line) => line.map(([x, y]) => ({ x, y })));
    const Picture = this.large ? MapPicture : GraphPicture;
    this.picture = new Picture(this.problem, this.words, lines, {
      onPick: (edge) => {
        this.#activeEditor()?.select(edge);
        this.mode.pickEdge?.(edge);
      },
      onNudge: (edge, steps) => this.#activeEditor()?.nudge(edge, steps),
    });
    this.chart = new Chart(this.words, {
      onPick: (index) => this.mode.pickPoint?.(index),
      onDominated: (point) => this.#explain(point),
    });
    this.tabs = this.modes.map((mode) =>
      button(mode.title, () => {
        this.mode = mode;
        this.draw();
      }),
    );
    this.heading = html("strong", { class: "heading" });
    this.story = html("span", { class: "story" });
    this.hint = html("p", { class: "hint" });
    this.legend = html("ul", { class: "legend" });

    const note = `Editing, swaps by hand and the penalty need a graph of at most ${exceededLimit} edges.`;
    const tabs = html("div", { class: "tabs", role: "group", "aria-label": "Mode" }, ...this.tabs);
    const layout = this.large ? "large" : this.picture.wide ? "wide" : "";
    tabs.hidden = this.modes.length === 1;
    const panel = html(
      "div",
      { class: "panel" },
      ...this.modes.map((mode) => mode.controls),
      this.editor?.controls ?? "",
      html("p", { class: "status", role: "status" }, this.heading, this.story),
    );
    this.element = html(
      "div",
      { class: "view" },
      html("div", { class: "top" }, tabs, this.hint),
      html("div", { class: `pictures ${layout}` }, this.picture.element, this.chart.element, panel),
      this.legend,
      exceededLimit ? html("p", { class: "note" }, note) : "",
    );
  }

  #keys(before) {
    const occurs = (mark) => this.problem.edges.some((edge) => edge[mark]);
    return [
      "red",
      "green",
      ...(this.large ? [] : ["unchosen", ...["included", "excluded"].filter(occurs)]),
      ...this.mode.keys,
      "point",
      ...(this.others.length ? ["other"] : []),
      ...(before.length ? ["before"] : []),
    ];
  }

  #dominatedOutcomes() {
    const outcomes = this.plotsEveryTree ? this.problem.allOutcomes(TREES_PLOTTED) : [];
    this.plotsEveryTree = outcomes.length > 0; // edits leave the number of trees as it is
    const key = ({ cost, reds }) => `${cost} ${reds}`;
    const distinct = new Map(outcomes.map((outcome) => [key(outcome), outcome]));
    for (const point of this.front.points) distinct.delete(key(point));
    return [...distinct.values()];
  }
}

/** The front of a large graph, which Python has solved. */
function storedFront(problem, { first, swaps }) {
  const { edges } = problem;
  const tree = new Set(first.map((id) => edges[id]));
  const listed = swaps.map(([out, into]) => swapOf(edges[out], edges[into]));
  return new Front(problem, tree, listed);
}
