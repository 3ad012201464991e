// Walk: go along the front, and see the swap that led to each tree.

import { banded, button, html, setAvailable } from "../../web/dom.js";

/** Which band each edge stands on, in a `tree` that `swap` has just made. */
export function swapBands(problem, tree, { out, into }) {
  const bands = new Map(problem.path(tree, out).map((edge) => [edge, "cycle"]));
  return bands.set(out, "leaving").set(into, "entering");
}

export class Walk {
  title = "Walk";
  hint = "Move the slider, or click a point of the front.";
  keys = ["leaving", "entering", "cycle"];
  chosen = 0;

  constructor(view) {
    this.view = view;
    this.back = button("Back", () => this.pickPoint(this.index - 1));
    this.next = button("Next", () => this.pickPoint(this.index + 1), { class: "main" });
    this.slider = html("input", {
      type: "range",
      "aria-label": "Point of the front",
      oninput: () => this.pickPoint(this.slider.valueAsNumber),
    });
    this.zoom = html("input", { type: "checkbox", onchange: () => view.draw() });
    this.controls = html("div", { class: "row" }, this.back, this.slider, this.next);
    if (view.large) this.controls.append(html("label", {}, this.zoom, "Zoom to the swap"));
  }

  pickPoint(index) {
    this.chosen = Math.min(Math.max(index, 0), this.view.front.points.length - 1);
    this.view.draw();
  }

  /** An edit may shorten the front. The choice is kept, since that edit may be undone. */
  get index() {
    return Math.min(this.chosen, this.view.front.points.length - 1);
  }

  scene() {
    const { problem, front, words } = this.view;
    const current = front.points[this.index];
    const tree = front.tree(current);
    const swap = this.index > 0 ? front.swaps[current.swapsMade - 1] : null;
    const bands = swap ? swapBands(problem, tree, swap) : new Map();
    const heading = `Point ${this.index + 1} of ${front.points.length}: ${words.totals(current)}.`;

    this.slider.max = front.points.length - 1;
    this.slider.value = this.index;
    this.slider.setAttribute("aria-valuetext", heading);
    setAvailable(this.back, this.index > 0);
    setAvailable(this.next, this.index < front.points.length - 1);
    const story = this.#story(swap, bands);
    return { tree, bands, current, heading, story, zoomed: this.zoom.checked };
  }

  #story(swap, bands) {
    const { front, words } = this.view;
    const last = this.index === front.points.length - 1;
    const end = last ? ` No ${words.tree} has fewer ${words.leaving} edges.` : "";
    if (!swap) return [`This is a ${words.cheapest} ${words.tree} of all.${end}`];

    const [previous, current] = front.points.slice(this.index - 1);
    const hidden = current.swapsMade - previous.swapsMade > 1;
    return [
      hidden ? "This is the last of several swaps; rounding hides the points between. " : "",
      ...words.swap(swap),
      " Both lie on a ",
      banded("cycle", `cycle of ${bands.size} edges`),
      `.${end}`,
    ];
  }
}

/** A walk that stays at its first point, for an editor that has no other mode to stand beside. */
export class FirstTree extends Walk {
  title = "Edit";
  hint = "";
  keys = [];
  controls = html("div");

  pickPoint() {}
}
