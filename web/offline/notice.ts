// A message at the foot of the window, which takes no focus and can be put away.

const element = <Tag extends "p" | "button">(tag: Tag, properties: Partial<HTMLElementTagNameMap[Tag]>) =>
  Object.assign(document.createElement(tag), properties);

let lastShown = "";

/** Each message is shown once. */
export function showNotice(message: string, action: string, act: () => void): void {
  const notice = document.querySelector(".site-notice");
  if (!notice || message === lastShown) return;
  lastShown = message;
  notice.replaceChildren(
    element("p", { textContent: message }),
    element("button", { textContent: action, onclick: act }),
    element("button", { textContent: "Later", onclick: () => notice.replaceChildren() }),
  );
}
