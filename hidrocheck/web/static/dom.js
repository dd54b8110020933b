// Short forms of the browser's functions. Text always enters the page as text, never as markup.
export const find = (selector, root = document) => root.querySelector(selector);

export function create(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) if (value != null) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

// Return a sentence of the server with its `{name}` placeholders filled in.
export const fill = (sentence, values) => sentence.replace(/\{(\w+)\}/g, (_, name) => values[name]);
