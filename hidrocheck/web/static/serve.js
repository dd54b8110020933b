// The server writes every part of the page. This script sends the files and the form, and shows the reply.
const find = (selector) => document.querySelector(selector);
const [work, busy, detail, trouble] = ["#work", "#busy", "#detail", "#trouble"].map(find);
const status = find("#busy [role=status]");

let { token, choices } = sessionStorage; // Both survive a reload, and therefore a change of language.
let job; // This is the AbortController of the request in progress.

// Send a request about uploads and return the response. Throw the server's message if the request fails.
async function send(path, options = {}, query = {}) {
  const address = `/uploads${path}?${new URLSearchParams({ ...query, lang: document.documentElement.lang })}`;
  const response = await fetch(address, { method: "POST", ...options });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

const ask = (route, signal) => send(`/${token}/${route}`, { body: choices, signal });

// Abort the request in progress, and tell the server to stop its check.
async function cancel() {
  if (!job) return;
  job.abort();
  job = null;
  if (token) await send(`/${token}/cancel`).catch(() => {});
}

function showError(error) {
  const message = trouble.firstElementChild;
  const reasons = { TypeError: message.dataset.offline, AbortError: find("#cancel").dataset.said };
  message.textContent = reasons[error.name] ?? error.message;
  detail.close();
  trouble.hidden = false;
  find("#retry").hidden = !token;
  trouble.scrollIntoView({ block: "nearest" });
  if (error.name === "AbortError") find("#retry").focus(); // The Cancel button is about to be hidden.
}

async function showProgress(since) {
  find("#elapsed").textContent = `${Math.round((Date.now() - since) / 1000)} s`;
  const progress = token && (await send(`/${token}/progress`, { method: "GET" }).then((reply) => reply.json(), () => null));
  if (progress?.stage && progress.stage !== status.textContent) status.textContent = progress.stage;
  if (progress?.percent) find("progress").value = progress.percent;
  else find("progress").removeAttribute("value");
}

let latest; // This is the AbortController of the task that was started last.

// Run a task while showing its progress. Only one task runs at a time, so a new task cancels the previous one.
async function run(task) {
  const controller = (latest = new AbortController());
  await cancel();
  if (latest !== controller) return;
  job = controller;
  const timer = setInterval(showProgress, 400, Date.now());
  status.textContent = status.dataset.sending;
  find("#elapsed").textContent = "";
  [busy.hidden, trouble.hidden] = [false, true];
  try {
    await task(controller.signal);
  } catch (error) {
    if (latest === controller) showError(error);
  } finally {
    clearInterval(timer);
    if (latest === controller) [job, busy.hidden] = [null, true];
  }
}

// Ask for the check and show it, keeping the focus, the scroll positions and anything typed in the meantime.
async function check(signal) {
  find("#result")?.remove(); // An old verdict must never be shown beside new choices.
  const html = await (await ask("check", signal)).text();
  const [focused, scrolls] = [document.activeElement, [...work.querySelectorAll(".grid")].map((grid) => grid.scrollLeft)];
  const typedSince = [...work.querySelectorAll(".fields :is(input, select)")].filter((control) => control.dataset.touched);
  const hadFocus = work.contains(focused) || !work.firstChild || focused.matches("body, #retry");
  const step = focused.closest(".card")?.querySelector("h2")?.id; // This heading gets the focus if the control disappears.
  work.innerHTML = html;
  work.style.minHeight = "";
  Object.assign(sessionStorage, { token, choices });
  for (const { id, value } of typedSince) Object.assign(document.getElementById(id) ?? {}, { value });
  work.querySelectorAll(".grid").forEach((grid, index) => (grid.scrollLeft = scrolls[index] ?? 0));
  if (hadFocus) [focused.id, step, "first"].map((id) => document.getElementById(id)).find(Boolean).focus({ preventScroll: true });
  find("#spoken").textContent = find("[data-announce]").textContent;
}

// Read the choices from the form, including the button that was pressed, and check again.
function submit(button) {
  choices = new URLSearchParams(new FormData(find("#choices"), button)).toString();
  for (const control of work.querySelectorAll("[data-touched]")) delete control.dataset.touched;
  work.style.minHeight = `${work.offsetHeight}px`; // Without this, the page would jump.
  run(check);
}

// Start a new upload and check it. `files` holds pairs of a name and a file.
function uploadAndCheck(files, example = "") {
  run(async (signal) => {
    work.replaceChildren();
    sessionStorage.clear();
    [token, choices] = [null, ""];
    const { limit, tooLarge } = find("#files").dataset;
    if (files.reduce((sum, [, file]) => sum + file.size, 0) > limit) throw new Error(tooLarge);
    const newToken = await (await send("", { signal }, { example })).text();
    for (const [name, body] of files) await send(`/${newToken}/files`, { method: "PUT", body, signal }, { name });
    token = newToken; // The token is set last, so that a partial upload is never checked.
    await check(signal);
  });
}

// Return a pair of a name and a file for everything in a dropped file or folder, except hidden files.
async function filesIn(entry) {
  if (entry.name.startsWith(".")) return [];
  if (entry.isFile) return [[entry.fullPath.slice(1), await new Promise((...ends) => entry.file(...ends))]];
  const [reader, children] = [entry.createReader(), []];
  for (let batch; (batch = await new Promise((...ends) => reader.readEntries(...ends))).length; ) children.push(...batch);
  return (await Promise.all(children.map(filesIn))).flat();
}

// Open the dialog with one element's calculation, and then load its suggested changes.
function showElement(anchor) {
  run(async (signal) => {
    detail.lastElementChild.innerHTML = await (await ask(`element/${anchor}`, signal)).text();
    detail.showModal();
    detail.scrollTop = 0;
    const advice = find("#advice div");
    if (advice) advice.innerHTML = await (await ask(`advice/${anchor}`, signal)).text();
  });
}

function download(kind) {
  run(async (signal) => {
    const response = await ask(`download/${kind}`, signal);
    const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
    const href = URL.createObjectURL(await response.blob());
    Object.assign(document.createElement("a"), { href, download: name }).click();
    setTimeout(URL.revokeObjectURL, 60000, href);
  });
}

const withNames = (files) => [...files].map((file) => [file.name, file]);

find("#files").addEventListener("change", ({ target }) => {
  if (target.files.length) uploadAndCheck(withNames(target.files));
  target.value = ""; // The same file can then be chosen again after it is corrected.
});
document.addEventListener("dragover", (event) => event.preventDefault());
document.addEventListener("drop", async (event) => {
  event.preventDefault();
  const entries = [...event.dataTransfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
  const files = entries.length ? (await Promise.all(entries.map(filesIn))).flat() : withNames(event.dataTransfer.files);
  if (files.length) uploadAndCheck(files);
});
document.addEventListener("click", (event) => {
  const target = event.target.closest("button, #work a[href^='#d']");
  if (target?.dataset.example) uploadAndCheck([], target.dataset.example);
  else if (target?.dataset.download) download(target.dataset.download);
  else if (target?.id === "cancel") cancel();
  else if (target?.id === "retry") run(check);
  else if (target?.matches("a")) {
    event.preventDefault();
    showElement(target.getAttribute("href").slice(1));
  }
});
document.addEventListener("keydown", ({ key, target }) => {
  if (key === "Escape" && !detail.open && !target.closest("select")) cancel();
});
work.addEventListener("submit", (event) => {
  event.preventDefault();
  submit(event.submitter);
});
work.addEventListener("input", ({ target }) => (target.dataset.touched = "yes"));

// Arrow keys change a closed list at every step, so a choice made with them waits for Enter, or for the next control.
let isStepping = false;
work.addEventListener("pointerdown", () => (isStepping = false));
work.addEventListener("keydown", ({ target, key }) => {
  if (target.matches("select") && key === "Enter" && target.dataset.touched) submit();
  isStepping = key !== "Enter" && key !== "Tab";
});
work.addEventListener("change", ({ target }) => {
  if (target.form && (target.type === "checkbox" || (target.matches("select") && !isStepping))) submit();
});
work.addEventListener("focusout", ({ target }) => {
  if (target.matches(".grid select") && target.dataset.touched) setTimeout(submit);
});

if (token) run(check);
