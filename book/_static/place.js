// After Back or a reload, open the folds that were open and return to the same place. A browser
// does this itself only if it has kept the page, which it never does for a page from disk. And
// within a page that it opened at a fragment, Chromium goes back to that fragment.
(() => {
  const all = (selector) => [...document.querySelectorAll(`.bd-article ${selector}`)];
  // The folds of drawing code follow their switch.
  const folds = () => all("details:not(.tag_drawing > .hide)");
  const texts = () => all("section > :is(p, h1, h2, h3)");
  const top = (text) => text.getBoundingClientRect().top;
  const saved = history.state?.place;

  /** The text that is being read and its height on the screen, whatever opens above it later. */
  function current() {
    const ahead = texts().findIndex((text) => top(text) > 0);
    const text = texts().at(ahead);
    return text ? { text: ahead, top: top(text) } : {};
  }

  function returnTo(place) {
    if (place?.text === undefined) return;
    const text = texts().at(place.text);
    if (text) scrollBy({ top: top(text) - place.top, behavior: "instant" });
  }

  /** Make a change to the page's height without moving the text that is being read. */
  window.keepingPlace = (change) => {
    const place = current();
    change();
    returnTo(place);
  };

  function save() {
    const place = { ...current(), open: folds().map((fold) => fold.open) };
    history.replaceState({ ...history.state, place }, "");
  }

  function keepSaving() {
    let pending;
    const soon = () => {
      clearTimeout(pending);
      pending = setTimeout(save, 200); // browsers limit how often the history may be written
    };
    addEventListener("scroll", soon);
    addEventListener("toggle", soon, true);
    addEventListener("click", save, true);
  }

  addEventListener("DOMContentLoaded", () => {
    if (!saved) return;
    folds().forEach((fold, index) => {
      fold.open = saved.open[index];
    });
  });

  addEventListener("load", async () => {
    // Formulas and fonts change the height of all that stands above the place.
    await window.MathJax?.startup?.promise;
    await document.fonts.ready;
    returnTo(saved);
    keepSaving();
  });

  // The browser scrolls after this event, so wait for the next frame.
  addEventListener("popstate", ({ state }) => requestAnimationFrame(() => returnTo(state?.place)));
})();
