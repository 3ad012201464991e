// On a narrow screen the theme shows each sidebar as a drawer, which would go on covering the
// place that a link in it leads to.
addEventListener("click", ({ target }) => {
  target.closest("a[href]")?.closest("dialog[id$='-sidebar-modal']")?.close();
});
