// This file asks the server for the step that a typed value, a waiver or a least-cost design amounts to.
import { create, find } from "./dom.js";
import { addStep } from "./form.js";
import { askForText, cancel, describe, run } from "./server.js";

// Ask for a step and add it. If the server refuses what was typed, its reason is written in `alert`.
async function request(route, fields, alert) {
  let step;
  await run(async (signal) => (step = await askForText(route, fields, signal)), {
    onError: (error) => (alert.textContent = describe(error)),
  });
  if (step) await addStep(step);
}

// `boxes` holds an element's address, an input's key, the typed text and its unit, for each value.
const edit = (design, boxes, alert) =>
  boxes.length && request("edit", [["design", design], ...boxes.map((box) => ["typed", JSON.stringify(box)])], alert);

const isChanged = (control) => (control.options ? !control.selectedOptions[0].defaultSelected && control.value : control.value !== control.defaultValue);

find("#work").addEventListener("submit", ({ target: form }) => {
  const [design, alert] = [form.closest(".explorer")?.dataset.design, find("[role=alert]", form)];
  if (form.dataset.asks === "waive") request("waive", [["design", design], ...new FormData(form)], alert);
  if (form.dataset.asks === "edit") {
    const changed = [...form.querySelectorAll("[data-unit]")].filter(isChanged);
    edit(design, changed.map(({ name, value, dataset }) => [form.dataset.address, name, value, dataset.unit]), alert);
  }
});
find("#work").addEventListener("cells-typed", ({ target, detail }) => {
  edit(target.closest(".explorer").dataset.design, detail, find(".listing > [role=alert]", target.closest(".explorer")));
});

const [designer, designed] = [find("#designer"), find("#designed")];

function designNetwork() {
  const fields = [["design", designer.dataset.design], ...new FormData(find("#design-options"))];
  designed.replaceChildren(create("p", { class: "waiting" }, designed.dataset.working));
  run(async (signal) => (designed.innerHTML = await askForText("design", fields, signal)), {
    isSearch: true,
    onError: (error) => designed.replaceChildren(create("p", { class: "error" }, describe(error))),
  });
}

export function openDesigner(design) {
  designer.dataset.design = design;
  designer.showModal();
  history.pushState({ ...history.state, hasDesigner: true }, "");
  designNetwork();
}

export function accept(step) {
  designer.close();
  addStep(step);
}

find("#design-options").addEventListener("submit", (event) => {
  event.preventDefault();
  designNetwork();
});
designer.addEventListener("close", () => {
  if (designed.firstElementChild?.textContent === designed.dataset.working) cancel();
  if (history.state?.hasDesigner) history.back();
});
addEventListener("popstate", () => history.state?.hasDesigner || designer.close());
