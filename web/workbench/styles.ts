import { unsafeCSS } from "lit";
import exercise from "../exercise/exercise.css";
import lab from "../lab/lab.css";
import { sharedStyles } from "../styles/shared.js";
import own from "./workbench.css";

/** The workbench shows an exercise's feedback and a lab's controls. */
export const workbenchStyles = [sharedStyles, [exercise, lab, own].map(unsafeCSS)];
