// One switch, in the bar above the page, for all the code that only draws or sets up.
// Where no script runs, that code keeps its folds.
(() => {
  const KEY = "bbmp-drawing-code";
  const root = document.documentElement;
  root.dataset.drawingCode = sessionStorage.getItem(KEY) ?? "off";

  function show(folds, on) {
    root.dataset.drawingCode = on ? "on" : "off";
    sessionStorage.setItem(KEY, root.dataset.drawingCode);
    for (const fold of folds) fold.open = on;
  }

  addEventListener("DOMContentLoaded", () => {
    const folds = document.querySelectorAll(".tag_drawing > details.hide");
    if (!folds.length) return;
    const box = Object.assign(document.createElement("input"), {
      type: "checkbox",
      role: "switch",
      autocomplete: "off", // or Back would move the switch, and leave the page as it is
      checked: root.dataset.drawingCode === "on",
      onchange: () => window.keepingPlace(() => show(folds, box.checked)),
    });
    const label = Object.assign(document.createElement("label"), { className: "drawing-switch" });
    label.append(box, "Drawing code");
    document.querySelector(".article-header-buttons").prepend(label);
    show(folds, box.checked);
  });
})();
