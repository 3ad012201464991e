// Edit: change an edge's cost or colour. The view then solves the problem again.

import { button, html, setAvailable } from "../../web/dom.js";
import { extremes, ONE, Rational, roundStep } from "./rational.js";
import { colourOf } from "./words.js";

const LARGEST_FLOAT = 1e300; // leaves room for the totals
const MOST_CHARACTERS = 40; // an exact cost is shown with every digit

/** What one press adds to a cost: a round number that suits the size of the costs. */
function nudgeFor(edges) {
  const [, largest] = extremes(edges.map((edge) => edge.cost.abs()));
  if (largest.sign === 0) return ONE;
  const step = Rational.powerOfTen(roundStep(largest, 20).magnitude());
  const whole = edges.every(({ cost }) => cost.top % cost.bottom === 0n);
  return whole && step.compare(ONE) < 0 ? ONE : step;
}

export class Editor {
  hint = "Click an edge to change it, or drag its cost sideways.";

  constructor(view) {
    const { edges } = view.problem;
    this.view = view;
    this.original = edges.map(({ cost, red }) => ({ cost, red }));
    this.step = nudgeFor(edges);
    this.selected = edges[0];
    const lengths = edges.map(({ cost }) => this.#written(cost).length);
    this.longest = Math.max(MOST_CHARACTERS, 2 * Math.max(...lengths));

    const options = edges.map((edge) => html("option", { value: edge.id }, view.words.name(edge)));
    const onchange = () => this.select(edges[this.menu.value]);
    this.menu = html("select", { "aria-label": "Edge", onchange }, ...options);
    this.field = html("input", {
      type: "text",
      "aria-label": "Cost",
      autocomplete: "off",
      oninput: () => this.#type(),
      onchange: () => this.#settle(),
      onkeydown: (event) => this.#press(event),
    });
    const nudger = (text, steps, label) =>
      button(text, () => this.nudge(this.selected, steps), { "aria-label": label });
    const cost = [nudger("−", -1, "Lower the cost"), this.field, nudger("+", 1, "Raise the cost")];
    this.recolour = button("", () => this.#recolour(), { class: "recolour" });
    this.reset = button("Reset", () => this.#reset());
    this.complaint = html("span", { class: "complaint", role: "alert" });
    this.controls = html(
      "div",
      { class: "row" },
      html("label", {}, "Edge", this.menu),
      html("span", { class: "group" }, ...cost),
      this.recolour,
      this.reset,
      this.complaint,
    );
    this.#fill();
  }

  get edited() {
    const differs = (edge, was) => edge.red !== was.red || edge.cost.compare(was.cost) !== 0;
    return this.view.problem.edges.some((edge) => differs(edge, this.original[edge.id]));
  }

  select(edge) {
    this.selected = edge;
    this.#fill();
    this.view.draw();
  }

  nudge(edge, steps) {
    // Add to the cost as written, so that the floats 0.1 and 0.2 make 0.3.
    const sum = Rational.parse(this.#written(edge.cost)).plus(this.step.times(Rational.of(steps)));
    edge.cost = this.#stored(sum) ?? edge.cost;
    this.selected = edge;
    this.#fill();
    this.view.solve();
  }

  /** Each key takes effect at once. So "2,5" must undo the 2 that it began with. */
  #type() {
    const typed = Rational.parse(this.field.value.trim().replace("−", "-"));
    const cost = typed && this.#stored(typed);
    this.selected.cost = cost ?? this.settledCost;
    this.view.solve();
    const excess = this.view.problem.floats ? "is too large for a float" : "has too many digits";
    const fault = typed ? `That ${excess}` : "Type a number such as 7, -2.5 or 1/3";
    const kept = this.view.words.number(this.selected.cost);
    this.#report(cost ? "" : `${fault}. The cost is still ${kept}.`);
  }

  #settle() {
    this.settledCost = this.selected.cost;
  }

  #press(event) {
    const steps = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!steps) return;
    event.preventDefault();
    this.nudge(this.selected, steps);
  }

  #recolour() {
    this.selected.red = !this.selected.red;
    this.#fill();
    this.view.solve();
  }

  #reset() {
    for (const edge of this.view.problem.edges) Object.assign(edge, this.original[edge.id]);
    this.#fill();
    this.view.solve();
  }

  /** A cost as the problem holds it: the nearest float among floats. Null if it does not fit. */
  #stored(cost) {
    if (!this.view.problem.floats) return String(cost).length <= this.longest ? cost : null;
    return Math.abs(cost.toFloat()) <= LARGEST_FLOAT ? Rational.of(cost.toFloat()) : null;
  }

  #written(cost) {
    return String(this.view.problem.floats ? cost.toFloat() : cost);
  }

  #fill() {
    this.#settle();
    this.menu.value = this.selected.id;
    this.field.value = this.#written(this.selected.cost);
    this.field.size = Math.max(this.field.value.length, 3);
    this.recolour.textContent = `Make it ${colourOf({ red: !this.selected.red })}`;
    this.#report("");
  }

  #report(complaint) {
    this.complaint.textContent = complaint;
    this.field.setAttribute("aria-invalid", complaint !== "");
    setAvailable(this.reset, this.edited || complaint !== "");
  }
}
