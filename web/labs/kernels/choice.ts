import type { Kernel } from "../../../wasm/src/types/index.js";
import { type SetState, segmented, slider } from "../../lab/kit.js";

/** Both settings are kept, whichever type is in use. */
export type KernelChoice = Kernel & { degree: number; gamma: number };

export function kernelControls(now: KernelChoice, set: SetState<{ kernel: KernelChoice }>) {
  const change = (part: Partial<KernelChoice>) => set({ kernel: { ...now, ...part } });
  const options = { linear: "Linear", polynomial: "Polynomial", gaussian: "Gaussian" };
  return [
    segmented({ label: "Kernel", value: now.type, options, onChange: (type) => change({ type }) }),
    slider({
      label: "Degree $p$",
      value: now.degree,
      range: [1, 6],
      step: 1,
      onChange: (degree) => change({ degree, type: "polynomial" }),
    }),
    slider({
      label: "Gaussian $\\gamma$",
      value: now.gamma,
      range: [0.01, 30],
      log: true,
      onChange: (gamma) => change({ gamma, type: "gaussian" }),
    }),
  ];
}
