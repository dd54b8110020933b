// This file talks to the server, and shows the progress or the failure of a request.
import { find } from "./dom.js";

const [busy, trouble, status] = ["#busy", "#trouble", "#busy [role=status]"].map((selector) => find(selector));

// `choices` is the form as it was last sent, and `earlier` holds the forms before it, for undoing.
// The session survives a reload, and therefore a change of language.
export const session = { token: null, choices: "", earlier: [], ...JSON.parse(sessionStorage.session ?? "{}") };

export function saveSession() {
  for (const version of [session, { ...session, earlier: [] }, {}]) {
    try {
      return (sessionStorage.session = JSON.stringify(version));
    } catch {
      // The changes to a large network may not fit in the browser's storage, so a smaller version is tried.
    }
  }
}

// Send a request about uploads and return the response. Throw the server's message if the request fails.
export async function send(path, options = {}, query = {}) {
  const address = `/uploads${path}?${new URLSearchParams({ ...query, lang: document.documentElement.lang })}`;
  const response = await fetch(address, { method: "POST", ...options });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

// Ask about the check of the current choices. `fields` say what is wanted.
export const ask = (route, fields = {}, signal = null) =>
  send(`/${session.token}/${route}`, { body: `${session.choices}&${new URLSearchParams(fields)}`, signal });

export const askForText = async (...request) => (await ask(...request)).text();

export function describe(error) {
  const reasons = { TypeError: trouble.firstElementChild.dataset.offline, AbortError: find("#cancel").dataset.said };
  return reasons[error.name] ?? error.message;
}

export function showError(error) {
  trouble.firstElementChild.textContent = describe(error);
  trouble.hidden = false;
  find("#retry").hidden = !session.token;
  find("[data-undo]", trouble).hidden = !session.earlier.length;
  trouble.scrollIntoView({ block: "nearest" });
  if (error.name === "AbortError") find("#retry").focus(); // The Cancel button is about to be hidden.
}

async function showProgress(since) {
  find("#elapsed").textContent = `${Math.round((Date.now() - since) / 1000)} s`;
  const reply = session.token && send(`/${session.token}/progress`, { method: "GET" });
  const progress = await reply?.then((response) => response.json(), () => null);
  if (progress?.stage && progress.stage !== status.textContent) status.textContent = progress.stage;
  if (progress?.percent) find("progress").value = progress.percent;
  else find("progress").removeAttribute("value");
}

let job; // This is the task in progress, with its AbortController.

// Abort the task in progress, and tell the server to stop working on it.
export async function cancel() {
  if (!job) return;
  job.controller.abort();
  if (session.token) await send(`/${session.token}/cancel`).catch(() => {});
}

// Run a task while showing its progress. A new task replaces the previous one.
// The server is stopped only if the previous task was a search: a check may be running an engine that the new task needs.
export async function run(task, { isSearch = false, onError = showError } = {}) {
  const stopping = job?.isSearch ? cancel() : job?.controller.abort();
  const own = (job = { controller: new AbortController(), isSearch });
  const timer = setInterval(showProgress, 400, Date.now());
  status.textContent = status.dataset.sending;
  find("#elapsed").textContent = "";
  [busy.hidden, trouble.hidden] = [false, true];
  try {
    await stopping;
    await task(own.controller.signal);
  } catch (error) {
    if (job === own) onError(error);
  } finally {
    clearInterval(timer);
    if (job === own) [job, busy.hidden] = [null, true];
  }
}
