// Penalty: add lambda to the cost of each red edge, and see what greedy then chooses.

import { html } from "../../web/dom.js";
import { multiples, ONE, Rational, roundStep, ZERO } from "./rational.js";

/** The slider's values: round ones, and exactly those at which the best point changes. */
function stopsFor({ swaps }) {
  const turns = swaps.map((swap) => swap.cost.abs());
  const highest = (turns.at(-1) ?? ONE).times(Rational.of(1.5));
  const round = multiples(roundStep(highest, 50), ZERO, highest);
  const stops = [...round, ...turns].sort((a, b) => a.compare(b));
  return stops.filter((stop, index) => index === 0 || stop.compare(stops[index - 1]) > 0);
}

export class Penalty {
  title = "Penalty";
  hint = "Move the slider to add λ to every red edge.";
  keys = ["level"];
  chosen = ZERO;

  constructor(view) {
    this.view = view;
    this.slider = html("input", {
      type: "range",
      "aria-label": "Lambda",
      oninput: () => this.#set(this.stops[this.slider.valueAsNumber]),
    });
    this.readout = html("span", { class: "readout" });
    this.controls = html("div", { class: "row" }, this.readout, this.slider);
    this.problemChanged();
  }

  problemChanged() {
    this.stops = stopsFor(this.view.front);
  }

  /** An edit may shorten the slider. The choice is kept, since that edit may be undone. */
  get lambda() {
    const highest = this.stops.at(-1);
    return this.chosen.compare(highest) > 0 ? highest : this.chosen;
  }

  /** Choose a lambda at which a point is best, and if possible the only best. */
  pickPoint(index) {
    const { points, swaps } = this.view.front;
    const made = points[index].swapsMade;
    const from = swaps[made - 1]?.cost.abs() ?? ZERO;
    const to = swaps[made]?.cost.abs() ?? this.stops.at(-1);
    const between = this.stops.filter((stop) => from.compare(stop) <= 0 && stop.compare(to) <= 0);
    this.#set(between[Math.floor((between.length - 1) / 2)]);
  }

  scene() {
    const { problem, front, words } = this.view;
    const { lambda } = this;
    const penalised = ({ cost, reds }) => cost.plus(lambda.times(Rational.of(reds)));
    const penalisedCost = (edge) => (edge.red ? edge.cost.plus(lambda) : edge.cost);
    const tree = problem.greedy(problem.sorted(penalisedCost));
    const current = problem.outcome(tree);
    const ties = front.points.filter((point) => penalised(point).compare(penalised(current)) === 0);

    const setting = `λ = ${words.number(lambda)}`;
    this.slider.max = this.stops.length - 1;
    this.slider.value = this.stops.findLastIndex((stop) => stop.compare(lambda) <= 0);
    this.slider.setAttribute("aria-valuetext", setting);
    this.readout.textContent = `λ = ${words.label(lambda)}`;

    const sum = `${words.number(current.cost)} + ${words.number(lambda)} × ${current.reds}`;
    const side = problem.maximize ? "right" : "left";
    const story = [
      `On the line, c + λb = ${sum} = ${words.number(penalised(current))}. `,
      `No ${words.tree} lies to its ${side}. `,
      ties.length > 1 ? `${ties.length} points tie; greedy takes ${words.entering} first.` : "",
    ];
    const surcharge = (edge) => (edge.red && lambda.sign > 0 ? `+${words.label(lambda)}` : "");
    return {
      tree,
      bands: new Map(),
      current,
      ties,
      slope: lambda,
      label: (edge) => words.label(edge.cost) + surcharge(edge),
      heading: `Greedy ${words.tree} at ${setting}: ${words.totals(current)}.`,
      story,
    };
  }

  #set(lambda) {
    this.chosen = lambda;
    this.view.draw();
  }
}
