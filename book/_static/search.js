// biome-ignore-all lint/correctness/noUndeclaredVariables: Sphinx's scripts declare them

// Sphinx's search drops numbers from a query, and shows formulas as TeX. This fixes both.
// The listener is on the document, where it runs ahead of the one that starts the search.
document.addEventListener("DOMContentLoaded", () => {
  if (typeof Search === "undefined") return;

  // A page from disk may not read another, so it can have no excerpts.
  if (location.protocol === "file:") DOCUMENTATION_OPTIONS.SHOW_SEARCH_SUMMARY = false;

  /** "theorem4.7", for "Theorem 4.7: a name" as for "theorem  4.7". */
  const key = (text) =>
    text
      .split(":")[0]
      .toLowerCase()
      .replace(/[\s()]/g, "");

  /** The results that a query such as "Theorem 4.7", "thm 4.7" or "(M1)" names. */
  function namedResults(query) {
    const [, word, number] = /^(?:([a-z]+)\.?\s*(?=[\d(]|\s\w))?(.*)$/is.exec(query);
    const kind = { thm: "theorem" }[word?.toLowerCase()] ?? word?.toLowerCase() ?? "";
    return window.numberedResults.filter(({ title }) => {
      const [itsKind, itsNumber] = title.split(":")[0].split(" ");
      const whole = key(query) === key(title) || key(query) === key(itsNumber);
      return whole || (key(number) === key(itsNumber) && key(itsKind).startsWith(kind));
    });
  }

  /** The titles of the pages that a query such as "6.1.1", "Section 6" or "§ 4.2" names. */
  function namedSections(query) {
    const [, number] = /^(?:(?:sec|ch)[a-z]*\.?|§)?\s*([\d.]+)$/i.exec(query) ?? [];
    const isPart = (title) => title.startsWith(`${number} `) || title.startsWith(`${number}.`);
    return number ? Search._index.titles.filter(isPart).sort() : [];
  }

  const search = Search._performSearch;
  Search._performSearch = (query, ...terms) => {
    const { docnames, titles, filenames } = Search._index;
    const hit = (index, title, anchor) => [
      docnames[index],
      title,
      anchor,
      null,
      100,
      filenames[index],
    ];
    const name = query.trim().replace(/[.,;]+$/, ""); // as copied from a sentence
    const first = [
      ...namedSections(name).map((title) => hit(titles.indexOf(title), title, "")),
      ...namedResults(name).map(({ page, anchor, title }) => {
        const index = docnames.indexOf(page);
        return hit(index, `${titles[index]} > ${title}`, `#${anchor}`);
      }),
    ];
    const isNew = ([page, , anchor]) =>
      !first.some(([itsPage, , its]) => itsPage === page && its === anchor);
    const results = [...search(query, ...terms).filter(isNew), ...first.reverse()]; // best last
    return results.map(([page, title, ...rest]) => [page, window.withoutTex(title), ...rest]);
  };

  const toText = Search.htmlToText;
  Search.htmlToText = (html, anchor) => {
    const page = new DOMParser().parseFromString(html, "text/html");
    const unread = ".onlyprint, .bd-header-article, .bd-sidebar-secondary, .tag_drawing > details";
    for (const part of page.querySelectorAll(unread)) part.remove();
    for (const formula of page.querySelectorAll(".math")) {
      formula.textContent = window.withoutTex(formula.textContent);
    }
    // A heading in a fold has no section of its own.
    const target = anchor && page.getElementById(anchor.slice(1));
    const heading = target?.closest?.(".folded-heading");
    if (heading) return `${target.textContent} ${heading.nextElementSibling?.textContent ?? ""}`;
    return toText(page.documentElement.outerHTML, anchor);
  };
});
