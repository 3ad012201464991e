// Give each step-through view its buttons, and hide all of its steps but one.
for (const view of document.querySelectorAll(".bbmp-steps")) {
  if (view.querySelector(".bbmp-controls")) continue;
  // Slides that were drawn in a dark style need no darkening on a dark page.
  const [red, green, blue] = view.style.backgroundColor.match(/\d+/g) ?? [255, 255, 255];
  view.classList.toggle("bbmp-light", Math.min(red, green, blue) > 127);
  const steps = view.querySelectorAll(".bbmp-step");
  const add = (parent, tag, properties) =>
    parent.appendChild(Object.assign(document.createElement(tag), properties));
  const show = (index) => {
    slider.value = index;
    steps.forEach((step, i) => {
      step.classList.toggle("bbmp-away", i !== slider.valueAsNumber);
    });
    back.setAttribute("aria-disabled", slider.valueAsNumber === 0);
    next.setAttribute("aria-disabled", slider.valueAsNumber === steps.length - 1);
  };
  const controls = add(view, "div", { className: "bbmp-controls" });
  const button = (textContent, move) =>
    add(controls, "button", { textContent, onclick: () => show(slider.valueAsNumber + move) });
  const back = button("Back", -1);
  const slider = add(controls, "input", { type: "range", max: steps.length - 1 });
  slider.setAttribute("aria-label", "Step");
  slider.autocomplete = "off"; // or the browser's Back would move it, and leave the step as it is
  const next = button("Next", 1);
  slider.oninput = () => show(slider.value);
  // The site would take an arrow key on a button for its own, and turn the page.
  controls.onkeydown = (event) => {
    if (event.key.startsWith("Arrow")) event.stopPropagation();
  };
  view.prepend(controls);
  show(0);
}
