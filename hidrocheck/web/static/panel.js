// This file shows the panel of the selected element. The browser's Back button closes the panel.
import { create, find } from "./dom.js";
import { askForText, describe, run } from "./server.js";

const SETTLING_TIME = 80; // ms. An element that is only passed over with the arrow keys is not asked for.

addEventListener("popstate", () => {
  if (!history.state?.hasPanel) for (const panel of document.querySelectorAll(".panel")) panel.dispatchEvent(new Event("back"));
});

export class Panel {
  constructor(explorer) {
    Object.assign(this, { explorer, element: find(".panel", explorer.element) });
    this.element.addEventListener("back", () => this.element.hidden || this.deselect());
    this.element.addEventListener("click", ({ target }) => {
      if (target.closest("[data-closes-panel]")) this.close();
      if (target.closest("[data-seeks-advice]")) run((signal) => this.showAdvice(signal), { isSearch: true });
    });
    explorer.element.addEventListener("keydown", ({ key, defaultPrevented }) => {
      if (key === "Escape" && !defaultPrevented && !this.element.hidden) this.close();
    });
  }

  close() {
    this.deselect();
    if (history.state?.hasPanel) history.back();
  }

  deselect() {
    const hadFocus = this.element.contains(document.activeElement);
    this.explorer.select(null);
    if (hadFocus) this.explorer.table.element.focus({ preventScroll: true });
  }

  // `isNew` is false if the panel is only brought back after a check.
  show(address, { isNew }) {
    this.loading?.abort();
    this.element.hidden = !address;
    this.fields = { design: this.explorer.element.dataset.design, element: address };
    if (!address) return this.element.replaceChildren();
    if (isNew && !history.state?.hasPanel) history.pushState({ hasPanel: true }, "");
    const { signal } = (this.loading = new AbortController());
    this.element.inert = true; // The boxes of the previous element must not be edited by mistake.
    setTimeout(() => this.load(signal), isNew ? SETTLING_TIME : 0);
  }

  async load(signal) {
    try {
      this.element.innerHTML = await askForText("element", this.fields, signal);
      Object.assign(this.element, { inert: false, scrollTop: 0 });
      if (find("[data-advice=now]", this.element)) await this.showAdvice(signal);
    } catch (error) {
      if (!signal.aborted) this.element.replaceChildren(create("p", { class: "error" }, describe(error)));
    }
  }

  async showAdvice(signal) {
    const place = find("[data-advice]", this.element);
    place.innerHTML = await askForText("advice", this.fields, signal);
  }
}
