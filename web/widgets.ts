// Small pieces that labs and exercises share.
import { html } from "lit";

const LAMPS = {
  holds: { name: "Holds", path: "M5.3 9.3l2.6 2.6 4.8-5.4" },
  fails: { name: "Fails", path: "M6 6l6 6M12 6l-6 6" },
  idle: { name: "Not required", path: "M6 9h6" },
};

/** A tick, a cross, or a dash for a condition that does not apply. */
export function lamp(holds: boolean | undefined) {
  const state = holds === undefined ? "idle" : holds ? "holds" : "fails";
  return html`<svg class="lamp ${state}" viewBox="0 0 18 18" role="img" aria-label=${LAMPS[state].name}>
    <circle cx="9" cy="9" r="8" /><path d=${LAMPS[state].path} />
  </svg>`;
}

export function loadFailure(message: string, retry: () => void) {
  return html`<p class="failure" role="alert">${message} <button class="link" @click=${retry}>Try again</button></p>`;
}

/** The text of the control that fired an event. */
export function typedIn(event: Event): string {
  return (event.target as HTMLInputElement).value;
}
