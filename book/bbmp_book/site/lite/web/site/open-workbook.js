// Leads from the site's pages to the workbook in the browser.
//
// As built, a link to a step leads to the workbook's page, which also serves the PDF and a site
// that is opened from disk. Only where the workbook can start do the links change.
(() => {
  const site = new URL("..", document.currentScript.src);
  const page = new URL("book/workbook/build-esa.html", site);
  const app = new URL("lite/notebooks/index.html?path=workbook/build-esa.ipynb", site);
  const TAB = "bbmp-workbook"; // every link uses the same tab, in which Python keeps running

  const OR_LAB = "Or run <code>make lab</code>, and open <code>workbook/build-esa.ipynb</code>.";
  const FROM_DISK = `A browser cannot start Python in a page that is opened from disk. In the
    book's folder, run <code>make serve</code>, and open the address that it prints. ${OR_LAB}`;
  const NOT_BUILT = `This copy of the site was built without Python for the browser. Whoever builds
    it needs a network and npm, which comes with Node.js, and should run <code>make book</code> again.
    With a clone of your own, run <code>make lab</code>, and open <code>workbook/build-esa.ipynb</code>.`;

  /** Return what to do instead, or null if the workbook can start. */
  async function obstacle() {
    if (location.protocol === "file:") return FROM_DISK;
    try {
      return (await fetch(app, { method: "HEAD" })).status === 404 ? NOT_BUILT : null;
    } catch {
      return null; // the connection may be back by the time of a click
    }
  }

  function stepOf(address) {
    return address.match(/#step-\d+/i)?.[0].toLowerCase() ?? "";
  }

  function leadToApp(link, step) {
    link.href = app.href + step;
    link.target = TAB;
  }

  function button(label, step, advice) {
    const box = document.createElement("div");
    box.className = step ? "open-workbook at-step" : "open-workbook";
    const control = box.appendChild(document.createElement(advice ? "button" : "a"));
    control.textContent = label;
    if (advice) {
      const answer = box.appendChild(document.createElement("p"));
      answer.role = "status";
      control.addEventListener("click", () => {
        answer.innerHTML = advice;
      });
    } else {
      leadToApp(control, step);
    }
    return box;
  }

  async function addButtons(article) {
    const advice = await obstacle();
    article.querySelector("h1").after(button("Open the workbook in your browser", "", advice));
    for (const heading of article.querySelectorAll("section[id^='step-'] > h2")) {
      const step = stepOf(`#${heading.parentElement.id}`);
      heading.after(button("Write this step in your browser", step, advice));
    }
  }

  async function redirectLinks(article) {
    const toStep = (link) => link.pathname === page.pathname && stepOf(link.hash);
    const links = [...article.querySelectorAll("a[href]")].filter(toStep);
    if (!links.length || (await obstacle())) return;
    for (const link of links) leadToApp(link, stepOf(link.hash));
  }

  const article = document.querySelector(".bd-article");
  if (!article) return;
  // Some hosts also serve a page without its ".html".
  const isWorkbook = [location.pathname, `${location.pathname}.html`].includes(page.pathname);
  (isWorkbook ? addButtons : redirectLinks)(article);
})();
