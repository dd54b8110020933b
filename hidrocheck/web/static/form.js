// This file sends the form of choices, shows the verdict that comes back, and undoes the last change.
import { create, find } from "./dom.js";
import { explorers, showExplorers } from "./explorer.js";
import { askForText, run, saveSession, session } from "./server.js";

const MAX_UNDO = 50;
const work = find("#work");

// Ask for the check and show it.
export async function check(signal) {
  const [result, focused] = [find("#result"), document.activeElement];
  // An old verdict must never be shown beside new choices. The rest of the result fades, so that the page keeps still.
  result?.querySelector(".headline")?.replaceWith(create("p", { class: "waiting" }, "…"));
  result?.setAttribute("inert", "");
  const html = await askForText("check", {}, signal);
  const restore = remember(document.activeElement === document.body ? focused : document.activeElement);
  work.innerHTML = html;
  showExplorers(work);
  restore();
  saveSession();
  find("#undo").hidden = !session.earlier.length;
  find("#spoken").textContent = find("[data-announce]").textContent;
}

// Return a function that brings back the focus, the scroll positions, the open folds and anything typed meanwhile.
function remember(focused) {
  const all = (selector) => [...work.querySelectorAll(selector)];
  const [scrolls, folds] = [all(".grid").map((grid) => grid.scrollLeft), all("details[open][id]")];
  const typed = all("#choices .fields [data-touched]");
  const hadFocus = work.contains(focused) || !work.firstChild || focused.matches("body, #retry, [data-undo]");
  const heading = focused.closest(".card")?.querySelector("h2")?.id; // It gets the focus if the control disappears.
  const [top, design] = [focused.closest("#result")?.getBoundingClientRect().top, focused.closest(".listing")?.parentNode.dataset.design];
  return () => {
    for (const { id, value } of typed) {
      const control = document.getElementById(id);
      if (control) Object.assign(control, { value }).dataset.touched = "yes";
    }
    for (const { id } of folds) document.getElementById(id)?.setAttribute("open", "");
    all(".grid").forEach((grid, index) => (grid.scrollLeft = scrolls[index] ?? 0));
    if (top !== undefined) scrollBy(0, find("#result").getBoundingClientRect().top - top);
    const controls = [focused.id, heading, "first"].map((id) => document.getElementById(id));
    if (hadFocus) (explorers.get(design)?.table.element ?? controls.find(Boolean)).focus({ preventScroll: true });
  };
}

// Check under new choices, and remember the present ones for undoing.
export function choose(choices) {
  if (choices !== session.choices) session.earlier = [...session.earlier, session.choices].slice(-MAX_UNDO);
  session.choices = choices;
  return checkSession();
}

// Check under the session's choices, which replace whatever has been typed so far.
function checkSession() {
  for (const control of work.querySelectorAll("[data-touched]")) delete control.dataset.touched;
  return run(check);
}

export const readForm = (button) => new URLSearchParams(new FormData(find("#choices"), button));

const submit = (button) => choose(readForm(button).toString());

// Add a step, which is an edit or a waiver as the server encoded it, and check again.
export const addStep = (step) => choose(`${readForm()}&${new URLSearchParams({ step })}`);

export function undo() {
  if (!session.earlier.length) return;
  session.choices = session.earlier.pop();
  checkSession();
}

work.addEventListener("submit", (event) => {
  event.preventDefault();
  if (event.target.id === "choices") submit(event.submitter);
});
work.addEventListener("input", ({ target }) => target.closest("#choices") && (target.dataset.touched = "yes"));

// Arrow keys change a closed list at every step, so a choice made with them waits for Enter, or for the next control.
let isStepping = false;
work.addEventListener("pointerdown", () => (isStepping = false));
work.addEventListener("keydown", ({ target, key }) => {
  if (target.matches("select") && key === "Enter" && target.dataset.touched) submit();
  isStepping = key !== "Enter" && key !== "Tab";
});
work.addEventListener("change", ({ target }) => {
  if (target.matches("#choices [type=checkbox]") || (target.matches("#choices select") && !isStepping)) submit();
});
work.addEventListener("focusout", ({ target }) => {
  if (target.matches(".grid select") && target.dataset.touched) setTimeout(submit);
});
