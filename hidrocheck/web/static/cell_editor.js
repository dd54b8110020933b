// This file edits the cells of the table as a spreadsheet does. It announces new values with a `cells-typed` event.
import { create } from "./dom.js";

export const isEditable = (column, row) => Boolean(column?.key) && !column.computed[row];

// `texts` go in the active cell and in the cells below it.
function announce(table, texts) {
  const { column, rows, current, state } = table;
  const boxes = rows
    .slice(rows.indexOf(state.row))
    .slice(0, texts.length)
    .map((row, index) => [row, texts[index].trim()])
    .filter(([row, text]) => text && text !== column.texts[row] && isEditable(column, row))
    .map(([row, text]) => [`${current.type}-${row}`, column.key, text, column.unit]);
  table.element.dispatchEvent(new CustomEvent("cells-typed", { bubbles: true, detail: boxes }));
}

// Put a box in the active cell. `firstKey`, if there is one, replaces the cell's text.
export function editCell(table, firstKey = null) {
  const { column, activeCell: cell, state } = table;
  if (!cell || !isEditable(column, state.row)) return;
  const [text, label] = [column.texts[state.row], { "aria-label": column.heading }];
  const options = column.choices.map(([value, title]) => new Option(title, value, false, title === text));
  const box = options.length ? create("select", label, new Option(), ...options) : create("input", { ...label, value: firstKey ?? text });
  const initial = options.length ? box.value : text;
  const finish = (isAccepted) => {
    box.onblur = null;
    cell.textContent = text;
    table.element.focus({ preventScroll: true });
    if (isAccepted && box.value !== initial) announce(table, [box.value]);
  };
  box.onblur = () => finish(true);
  box.onkeydown = (event) => {
    if (event.key !== "Enter" && event.key !== "Escape") return;
    event.preventDefault();
    finish(event.key === "Enter");
  };
  cell.replaceChildren(box);
  box.focus({ preventScroll: true });
  box.setSelectionRange?.(firstKey ? 1 : 0, box.value.length);
}

// Paste a column of a spreadsheet downwards from the active cell.
export function pasteCells(table, event) {
  if (!table.column?.key || !table.rows.includes(table.state.row)) return;
  event.preventDefault();
  announce(table, event.clipboardData.getData("text").trimEnd().split(/\r\n|\r|\n/));
}
