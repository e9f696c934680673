import katex from "katex/dist/katex.min.css";
import { unsafeCSS } from "lit";
import controls from "./controls.css";
import prose from "./prose.css";
import theme from "./theme.css";

/** The sheets that every shadow root adopts. */
export const sharedStyles = [katex, theme, prose, controls].map(unsafeCSS);
