// This file links the plan, the profile, the table and the panel of a design: they share one selection and one filter.
import { pasteCells } from "./cell_editor.js";
import { find } from "./dom.js";
import { Panel } from "./panel.js";
import { Plan } from "./plan.js";
import { Profile } from "./profile.js";
import { Table } from "./table.js";

export const explorers = new Map(); // These are keyed by the number of their design.

export function showExplorers(root) {
  const earlier = new Map(explorers);
  explorers.clear();
  for (const element of root.querySelectorAll(".explorer")) {
    const { design } = element.dataset;
    explorers.set(design, new Explorer(element, earlier.get(design)?.state));
  }
}

export const forgetExplorers = () => explorers.clear();

// A browser sends a paste to the document, since the table that has the focus is not a text box.
document.addEventListener("paste", (event) => {
  for (const { table } of explorers.values()) if (document.activeElement === table.element) pasteCells(table, event);
});

const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();

class Explorer {
  // `state` is what the user was looking at, and is handed on to the explorer of the next check.
  constructor(element, state = { selected: null, search: "", filter: "", table: {}, plan: {}, profile: {} }) {
    Object.assign(this, { element, state, data: JSON.parse(find("script", element).textContent) });
    this.tables = new Map(this.data.tables.map((table) => [table.type, table]));
    this.passRank = this.data.verdicts.findIndex(([verdict]) => verdict === "pass");
    [this.searchBox, this.filterBox] = [find("[type=search]", element), find(".filters select", element)];
    this.searchBox.value = state.search;
    this.filterBox.value = state.filter === "problems" ? state.filter : ""; // A new check numbers its causes anew.
    const network = this.data.plans[0];
    this.panel = new Panel(this);
    this.table = new Table(this);
    this.profile = network?.levels && new Profile(this, network); // The plan gets the room that the profile leaves.
    this.plan = network && new Plan(this, this.data.plans);
    this.listen();
    this.applyFilter();
    // With no plan to look at, the results of one element are shown at once.
    const address = this.locate(state.selected) ? state.selected : network ? null : this.mainElement();
    this.select(address, { from: "check" });
  }

  // Return the worst element of the type that the form was opened for, or else of the first table.
  mainElement() {
    const table = this.tables.get(find("#choices [name=new]")?.value) ?? this.data.tables[0];
    return `${table.type}-${table.ranks.indexOf(table.ranks.reduce((worst, rank) => Math.min(worst, rank)))}`;
  }

  listen() {
    this.element.addEventListener("click", ({ target }) => {
      const { element, cause } = target.closest("button")?.dataset ?? {};
      if (element) this.select(element);
      if (cause) {
        this.filterBox.value = cause;
        this.applyFilter({ reveal: true });
      }
    });
    this.filterBox.addEventListener("change", () => this.applyFilter({ reveal: true }));
    this.searchBox.addEventListener("input", () => this.applyFilter({ reveal: true }));
    this.searchBox.addEventListener("keydown", ({ key }) => key === "Enter" && this.selectFound());
  }

  // Select the element whose name was typed in full, or else the first that matches.
  selectFound() {
    const { current, rows } = this.table;
    const row = rows.find((row) => folded(current.ids[row]) === folded(this.state.search)) ?? rows[0];
    if (row !== undefined) this.select(`${current.type}-${row}`);
  }

  // Return the table and the row of an address such as `sewer-3`, or nothing if the design has no such element.
  locate(address) {
    const [type, row] = address?.split("-") ?? [];
    const table = this.tables.get(type);
    return table && row < table.ids.length ? { table, row: Number(row) } : undefined;
  }

  // Mark the rows that pass the search and the filter. With `reveal`, bring them into view.
  applyFilter({ reveal = false } = {}) {
    const { search, filter } = Object.assign(this.state, { search: this.searchBox.value, filter: this.filterBox.value });
    const [words, cause] = [folded(search), this.data.causes[filter]];
    for (const table of this.data.tables) {
      const ofCause = cause && new Set(cause[table.type]);
      const names = words && (table.names ??= table.ids.map(folded));
      const passes = (row) => (ofCause ? ofCause.has(row) : !filter || table.ranks[row] < this.passRank);
      table.matches = table.ids.map((_, row) => passes(row) && (!words || names[row].includes(words)));
    }
    this.table.refresh({ reveal });
    this.plan?.refresh({ reveal });
  }

  // Select an element everywhere, or nothing if `address` is null. The view that it comes `from` does not move.
  select(address, { from = null } = {}) {
    this.state.selected = address;
    const views = { table: this.table, plan: this.plan, profile: this.profile };
    for (const [name, view] of Object.entries(views)) view?.select(address, { reveal: from !== name && from !== "check" });
    this.plan?.showPath(address ? this.profile?.path : []);
    this.panel.show(address, { isNew: from !== "check" });
  }
}
