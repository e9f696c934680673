/** For someone who asks for less motion, an animation is still pictures this many milliseconds apart, ten at most. */
export const CALM = { pace: 1200, pictures: 10 };

export const wantsCalm = () => matchMedia("(prefers-reduced-motion: reduce)").matches;
