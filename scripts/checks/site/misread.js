// Describe each formula or listing that a narrow screen would make a reader misread.
async () => {
  const tolerance = 2; // pixels
  const all = (selector) => [...document.querySelectorAll(`.bd-article ${selector}`)];
  const quote = (element) => element.textContent.trim().replace(/\s+/g, " ").slice(0, 60);

  /** Whether the nearest box that hides a part of the formula fails to say so. */
  function isCutWithoutCue(formula) {
    const { right } = formula.getBoundingClientRect();
    for (let box = formula.parentElement; box; box = box.parentElement) {
      const clips = getComputedStyle(box).overflowX !== "visible";
      if (clips && right > box.getBoundingClientRect().right + tolerance) {
        return !getComputedStyle(box, "::before").content.includes("Scroll");
      }
    }
    return false;
  }

  function fits(box) {
    const right = (element) => element.getBoundingClientRect().right;
    return [...box.querySelectorAll("mjx-math")].every((part) => right(part) <= right(box));
  }

  function losesItsPunctuation(formula) {
    const after = formula.closest(".math")?.nextSibling;
    if (!/^[.,;:?)]/.test(after?.nodeValue ?? "")) return false;
    const mark = new Range();
    mark.setStart(after, 0);
    mark.setEnd(after, 1);
    return mark.getBoundingClientRect().left < formula.getBoundingClientRect().right - tolerance;
  }

  const wraps = (listing) => getComputedStyle(listing).textWrapMode !== "nowrap";

  // overflow.js learns of a new width in one frame, and marks the boxes in the next.
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  const formulas = all("mjx-math");
  const text = (formula) => quote(formula.parentElement);
  const listings = all(":is(.highlight-python, .highlight-ipython3, .doctest) pre");
  return [
    ...formulas.filter(isCutWithoutCue).map((f) => `cut without a cue: ${text(f)}`),
    ...all("p.scrolls").filter(fits).map((box) => `a cue, but nothing is cut: ${quote(box)}`),
    ...formulas.filter(losesItsPunctuation).map((f) => `punctuation starts a line: ${text(f)}`),
    ...listings.filter(wraps).map((listing) => `a listing wraps: ${quote(listing)}`),
  ];
};
