// This file shows the calculation table. Only the rows in view exist in the page, so its size does not matter.
import { editCell, isEditable } from "./cell_editor.js";
import { create, fill, find } from "./dom.js";

const HEADING_LINES = 3; // A long heading widens its column, because a taller heading would hide rows.
const ROW_HEIGHT = 24; // px. The style sheet gives the rows this same height.
const ROWS_DRAWN = 40;
const ROWS_ABOVE = 8;
const FIRST_VALUE = 2; // The name and the verdict come before the values.
const MOVES = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1], PageUp: [-10, 0], PageDown: [10, 0] };
const byName = new Intl.Collator(document.documentElement.lang, { numeric: true }).compare;

export class Table {
  constructor(explorer) {
    const listing = find(".listing", explorer.element);
    Object.assign(this, { explorer, listing, scroller: find(".rows", listing), element: find("table", listing) });
    this.state = Object.assign(explorer.state.table, { sort: 0, column: 0, row: 0, top: 0, left: 0, ...explorer.state.table });
    this.current = explorer.tables.get(this.state.type) ?? explorer.data.tables[0];
    this.scroller.addEventListener("scroll", () => this.onScroll());
    this.element.addEventListener("keydown", (event) => event.target === this.element && this.onKey(event));
    this.element.addEventListener("dblclick", ({ target }) => target.matches("td") && editCell(this));
    listing.addEventListener("click", ({ target }) => this.onClick(target));
  }

  get column() {
    return this.current.columns[this.state.column - FIRST_VALUE];
  }

  get activeCell() {
    return find("td.active, th.active", this.element);
  }

  // Draw the table again. With `reveal`, go to the top of a table that has rows which pass the filter.
  refresh({ reveal = false } = {}) {
    const hasRows = (table) => table.matches.includes(true);
    if (reveal && !hasRows(this.current)) this.use(this.explorer.data.tables.find(hasRows) ?? this.current);
    if (reveal) this.state.top = 0;
    const { ids, matches, type } = this.current;
    this.rows = [...ids.keys()].filter((row) => matches[row]);
    if (this.state.sort) this.rows.sort(this.comparison());
    for (const tab of this.listing.querySelectorAll("[data-table]")) tab.ariaPressed = tab.dataset.table === type;
    const count = find("[data-count]", this.listing);
    count.textContent = fill(count.dataset.count, { shown: this.rows.length, total: ids.length });
    this.element.replaceChildren(this.head(), create("tbody"));
    this.element.ariaRowCount = this.rows.length + 1;
    this.drawRows();
    this.scroller.scrollTo(this.state.left, this.state.top);
  }

  use(table) {
    if (table !== this.current) Object.assign(this.state, { type: table.type, sort: 0, column: 0, row: 0, top: 0, left: 0 });
    this.current = table;
  }

  // `state.sort` counts the columns from 1, and is negative for a descending order. Empty cells always come last.
  comparison() {
    const [index, sign] = [Math.abs(this.state.sort) - 1, Math.sign(this.state.sort)];
    const column = this.current.columns[index - FIRST_VALUE];
    const number = (text) => (text === "" ? "" : Number(text.replace(",", ".").replace("∞", "Infinity")));
    const keys = [this.current.ids, this.current.ranks][index] ?? (column.isNumber ? column.texts.map(number) : column.texts);
    const compare = (first, second) => (typeof first === "number" ? first - second : byName(first, second));
    return (first, second) => (keys[first] === "") - (keys[second] === "") || sign * compare(keys[first], keys[second]);
  }

  head() {
    const { ids, columns } = this.current;
    const { name, verdict } = this.element.dataset;
    const all = [{ heading: name, texts: ids }, { heading: verdict, texts: [...new Set(this.current.ranks)].map((rank) => this.explorer.data.verdicts[rank][1]) }, ...columns];
    const cells = all.map(({ heading, symbol = "", texts, isNumber }, index) => {
      const order = { [index + 1]: "ascending", [-index - 1]: "descending" }[this.state.sort];
      const button = create("button", { type: "button", "data-sort": index + 1 }, heading, create("small", {}, symbol));
      const cell = create("th", { scope: "col", class: isNumber ? "number" : null, "aria-sort": order }, button);
      const longest = [...heading.split(" "), ...texts].reduce((most, text) => Math.max(most, text.length), Math.max(4, heading.length / HEADING_LINES));
      cell.style.width = `${Math.min(longest, 24) + (isNumber ? 2.5 : 3.5)}ch`;
      return cell;
    });
    return create("thead", {}, create("tr", { "aria-rowindex": 1 }, ...cells));
  }

  firstRowToDraw() {
    return Math.max(0, Math.min(Math.floor(this.state.top / ROW_HEIGHT) - ROWS_ABOVE, this.rows.length - ROWS_DRAWN));
  }

  drawRows() {
    const first = (this.first = this.firstRowToDraw());
    const rows = this.rows.slice(first, first + ROWS_DRAWN).map((row, index) => this.rowElement(row, first + index));
    const spacer = (count) => {
      const row = create("tr", { "aria-hidden": true });
      row.style.height = `${count * ROW_HEIGHT}px`;
      return row;
    };
    this.element.tBodies[0].replaceChildren(spacer(first), ...rows, spacer(this.rows.length - first - rows.length));
    this.mark();
  }

  rowElement(row, position) {
    const { ids, ranks, columns } = this.current;
    const { verdicts } = this.explorer.data;
    const values = columns.map((column) => {
      const missed = row in column.missed && `missed ${verdicts[column.missed[row]][0]}`;
      const classes = [column.isNumber && "number", isEditable(column, row) && "editable", missed].filter(Boolean);
      return create("td", { class: classes.join(" "), "aria-readonly": !isEditable(column, row) }, column.texts[row]);
    });
    const [verdict, label] = verdicts[ranks[row]];
    const cells = [create("th", { scope: "row", title: ids[row] }, ids[row]), create("td", { class: `standing ${verdict}` }, label), ...values];
    return create("tr", { "data-row": row, "aria-rowindex": position + 2 }, ...cells);
  }

  // Mark the selected row, and the cell that the keyboard is on.
  mark() {
    const id = `cell-${this.explorer.element.dataset.design}`;
    this.activeCell?.removeAttribute("id");
    this.activeCell?.classList.remove("active");
    this.element.removeAttribute("aria-activedescendant");
    for (const row of this.element.querySelectorAll("[data-row]")) {
      row.ariaSelected = `${this.current.type}-${row.dataset.row}` === this.explorer.state.selected;
      if (Number(row.dataset.row) !== this.state.row) continue;
      Object.assign(row.cells[this.state.column] ?? row.cells[0], { id }).classList.add("active");
      this.element.setAttribute("aria-activedescendant", id);
    }
  }

  onScroll() {
    Object.assign(this.state, { top: this.scroller.scrollTop, left: this.scroller.scrollLeft });
    if (this.first !== this.firstRowToDraw()) this.drawRows();
  }

  onClick(target) {
    const { table, sort } = target.closest("button")?.dataset ?? {};
    const cell = target.closest("[data-row] > *");
    if (table) this.use(this.explorer.tables.get(table));
    if (sort) Object.assign(this.state, { sort: this.state.sort === Number(sort) ? -sort : Number(sort), top: 0 });
    if (table || sort) this.refresh();
    if (sort) find(`[data-sort="${sort}"]`, this.element).focus({ preventScroll: true });
    if (cell === target) this.moveTo(Number(cell.parentNode.dataset.row), cell.cellIndex);
  }

  onKey(event) {
    const { key, ctrlKey, metaKey } = event;
    const position = Math.max(this.rows.indexOf(this.state.row), 0);
    const within = (value, count) => Math.max(0, Math.min(value, count - 1));
    if (!this.rows.length || ctrlKey || metaKey) return;
    if (key in MOVES) {
      const [down, across] = MOVES[key];
      this.moveTo(this.rows[within(position + down, this.rows.length)], within(this.state.column + across, this.current.columns.length + FIRST_VALUE));
    } else if (key === "Enter" || key === "F2" || /^[\p{L}\d.,-]$/u.test(key)) {
      this.moveTo(this.rows[position], this.state.column);
      editCell(this, key.length === 1 ? key : null);
    } else return;
    event.preventDefault();
  }

  moveTo(row, column) {
    Object.assign(this.state, { row, column });
    const address = `${this.current.type}-${row}`;
    if (address !== this.explorer.state.selected) this.explorer.select(address, { from: "table" });
    this.scrollToCell();
  }

  scrollToCell() {
    const [position, { scroller }] = [this.rows.indexOf(this.state.row), this];
    const room = scroller.clientHeight - this.element.tHead.offsetHeight - ROW_HEIGHT;
    if (position >= 0) scroller.scrollTop = Math.min(position * ROW_HEIGHT, Math.max(scroller.scrollTop, position * ROW_HEIGHT - room));
    this.onScroll();
    this.mark();
    const cell = this.state.column && this.activeCell;
    if (!cell) return;
    const [least, most] = [cell.offsetLeft + cell.offsetWidth - scroller.clientWidth, cell.offsetLeft - cell.parentNode.cells[0].offsetWidth];
    scroller.scrollLeft = Math.min(most, Math.max(scroller.scrollLeft, least));
  }

  select(address, { reveal }) {
    const place = reveal && this.explorer.locate(address);
    if (!place) return this.mark();
    if (place.table !== this.current) {
      this.use(place.table);
      this.refresh();
    }
    this.state.row = place.row;
    this.scrollToCell();
  }

  // Go to the first empty cell of an input's column, and return whether this design has the column.
  goToColumn(type, key) {
    const table = this.explorer.tables.get(type);
    const index = table?.columns.findIndex((column) => column.key === key) ?? -1;
    if (index < 0) return false;
    this.use(table);
    this.refresh();
    this.element.focus();
    this.moveTo(this.rows.find((row) => !table.columns[index].texts[row]) ?? this.rows[0] ?? 0, index + FIRST_VALUE);
    return true;
  }
}
