"use strict";
// Steps through each run. Text from a model reaches the page only through textContent.
(() => {
  function add(parent, tag, text, style) {
    const child = parent.appendChild(document.createElement(tag));
    child.textContent = text;
    child.className = style || "";
    return child;
  }

  // Scrolls the pane alone, so that the page stays where it is.
  function reveal(pane, item) {
    const outer = pane.getBoundingClientRect();
    const inner = item.getBoundingClientRect();
    const covered = pane.querySelector(".names")?.clientWidth ?? 0;
    if (inner.width < outer.width && (inner.left < outer.left + covered || inner.right > outer.right)) {
      pane.scrollLeft += (inner.left + inner.right - outer.left - covered - outer.right) / 2;
    }
    if (inner.height < outer.height && (inner.top < outer.top + 28 || inner.bottom > outer.bottom)) {
      pane.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
    }
  }

  function showState(aside, run, at) {
    const step = run.steps[at - 1];
    const state = new Map(run.start);
    for (const earlier of run.steps.slice(0, at)) {
      for (const [name, value] of earlier.changes) state.set(name, value);
    }
    const changed = new Set(step ? step.changes.map(([name]) => name) : []);
    for (const [name, value] of step ? step.clocks : []) state.set(name, value);
    aside.replaceChildren();
    add(aside, "h3", step ? step.event : "start");
    for (const [text, , stuck] of step ? step.moves : []) add(aside, "p", text, stuck ? "broken" : "");
    const table = add(aside, "table", "");
    for (const [name, value] of state) {
      const row = add(table, "tr", "", changed.has(name) ? "changed" : "");
      add(row, "td", name);
      add(row, "td", value);
    }
  }

  function attach(stepper) {
    const run = JSON.parse(stepper.dataset.run);
    const picture = stepper.querySelector(".picture");
    const source = stepper.querySelector(".source");
    let at = 0;
    function go(target) {
      const named = { first: 0, previous: at - 1, next: at + 1, last: run.steps.length };
      at = Math.max(0, Math.min(run.steps.length, named[target] ?? Number(target)));
      stepper.querySelectorAll(".current").forEach((item) => item.classList.remove("current"));
      const shapes = picture.querySelector(`[data-step="${at}"]`);
      shapes.classList.add("current");
      reveal(picture, shapes.firstElementChild);
      const mark = shapes.querySelector(".cross") ?? shapes.querySelector(".dot");
      if (mark) reveal(picture, mark);
      for (const [, number] of run.steps[at - 1]?.moves ?? []) {
        const line = source?.children[number - 1];
        if (line) {
          line.classList.add("current");
          reveal(source, line);
        }
      }
      stepper.querySelector("output").textContent = `step ${at} of ${run.steps.length}`;
      showState(stepper.querySelector("aside"), run, at);
    }
    function follow(target) {
      go(target);
      stepper.scrollIntoView({ block: "nearest" });
    }
    stepper.addEventListener("click", (event) => {
      active = follow;
      const chosen = event.target.closest("[data-step], [data-go]");
      if (chosen) go(chosen.dataset.step ?? chosen.dataset.go);
    });
    stepper.addEventListener("focusin", () => (active = follow));
    go("last");
    return follow;
  }

  const keys = new Map([
    ["ArrowLeft", "previous"], ["ArrowUp", "previous"], ["ArrowRight", "next"], ["ArrowDown", "next"],
    ["Home", "first"], ["End", "last"],
  ]);
  let active = Array.from(document.querySelectorAll(".stepper"), attach)[0];
  document.addEventListener("keydown", (event) => {
    if (active && keys.has(event.key) && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      active(keys.get(event.key));
    }
  });
})();
