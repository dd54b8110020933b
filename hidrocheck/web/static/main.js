// The server writes every part of the page. This file starts the script, and gives each button its job.
import { accept, openDesigner } from "./changes.js";
import { create, find } from "./dom.js";
import { explorers } from "./explorer.js";
import { check, choose, undo } from "./form.js";
import { ask, cancel, run, session } from "./server.js";
import { start } from "./uploads.js";

function download(key) {
  run(async (signal) => {
    const response = await ask("download", { download: key }, signal);
    const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
    const href = URL.createObjectURL(await response.blob());
    create("a", { href, download: name }).click();
    setTimeout(URL.revokeObjectURL, 60000, href);
  });
}

const JOBS = {
  "[data-example]": ({ dataset }) => start({ example: dataset.example }),
  "#start-new": () => start({ choices: `new=${find("#new").value}` }),
  "[data-download]": ({ dataset }) => download(dataset.download),
  "[data-step]": ({ dataset }) => accept(dataset.step),
  "[data-opens-designer]": (button) => openDesigner(button.closest(".explorer").dataset.design),
  "[data-focus]": ({ dataset }) => document.getElementById(dataset.focus).focus(),
  "[data-column]": ({ dataset }) => [...explorers.values()].some(({ table }) => table.goToColumn(...dataset.column.split(":"))),
  "[data-undo]": undo,
  "#afresh": () => choose(""),
  "#cancel": cancel,
  "#retry": () => run(check),
};

document.addEventListener("click", ({ target }) => {
  const button = target.closest("button");
  for (const [selector, job] of Object.entries(JOBS)) if (button?.matches(selector)) job(button);
});
document.addEventListener("keydown", ({ key, target, ctrlKey, metaKey, defaultPrevented }) => {
  if (defaultPrevented || find("#designer").open) return;
  if (key === "Escape" && !target.closest("select")) cancel();
  if (key === "z" && (ctrlKey || metaKey) && !target.matches("textarea, input:not([type=checkbox])")) undo();
});

if (session.token) run(check);
