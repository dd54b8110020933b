// This file starts a piece of work: from dropped files, from an example, or from an empty form.
import { find } from "./dom.js";
import { forgetExplorers } from "./explorer.js";
import { check, readForm } from "./form.js";
import { cancel, run, saveSession, send, session } from "./server.js";

// Start a new upload and check it. `files` holds pairs of a name and a file.
export async function start({ files = [], example = "", choices = "" }) {
  await cancel();
  await run(async (signal) => {
    find("#work").replaceChildren();
    forgetExplorers();
    Object.assign(session, { token: null, choices, earlier: [] });
    saveSession();
    const { limit, tooLarge } = find("#files").dataset;
    if (files.reduce((sum, [, file]) => sum + file.size, 0) > limit) throw new Error(tooLarge);
    const token = await (await send("", { signal }, { example })).text();
    for (const [name, body] of files) await send(`/${token}/files`, { method: "PUT", body, signal }, { name });
    session.token = token; // The token is set last, so that a partial upload is never checked.
    await check(signal);
  });
}

// Check dropped files under the choices made so far. The server leaves out any choice that does not fit the new files.
function drop(files) {
  if (!files.length) return;
  const form = find("#choices") ? readForm() : new URLSearchParams(session.choices);
  start({ files, choices: form.has("new") || !form.size ? "" : `${form}&carried=yes` });
}

// Return a pair of a name and a file for everything in a dropped file or folder, except hidden files.
async function filesIn(entry) {
  if (entry.name.startsWith(".")) return [];
  if (entry.isFile) return [[entry.fullPath.slice(1), await new Promise((...ends) => entry.file(...ends))]];
  const [reader, children] = [entry.createReader(), []];
  for (let batch; (batch = await new Promise((...ends) => reader.readEntries(...ends))).length; ) children.push(...batch);
  return (await Promise.all(children.map(filesIn))).flat();
}

const withNames = (files) => [...files].map((file) => [file.name, file]);

find("#files").addEventListener("change", ({ target }) => {
  drop(withNames(target.files));
  target.value = ""; // The same file can then be chosen again after it is corrected.
});
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", async (event) => {
  event.preventDefault();
  const entries = [...event.dataTransfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
  drop(entries.length ? (await Promise.all(entries.map(filesIn))).flat() : withNames(event.dataTransfer.files));
});
