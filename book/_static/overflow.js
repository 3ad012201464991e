// Mark each table, listing or formula that is wider than its box, for tables.css to show.
addEventListener("load", async () => {
  await window.MathJax?.startup?.promise;
  const TABLES = ".pst-scrollable-table-container, .output.text_html";
  const FORMULAS = "div.math, p:has(span.math)";

  function mark(box) {
    const hidden = box.scrollWidth - box.clientWidth;
    box.classList.toggle("scrolls", hidden > 2);
    box.classList.toggle("more-to-the-right", hidden - box.scrollLeft > 2);
  }

  // A mark can change the box's size, which must not happen while sizes are being reported.
  const sizes = new ResizeObserver((changes) => {
    for (const { target } of changes) requestAnimationFrame(() => mark(target));
  });
  for (const box of document.querySelectorAll(`.bd-article :is(${TABLES}, ${FORMULAS}, pre)`)) {
    sizes.observe(box);
    box.addEventListener("scroll", () => mark(box));
  }
});
