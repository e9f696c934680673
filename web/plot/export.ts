// A scene as a file that stands alone: drawn afresh, light and at one size, with its styles and fonts inside.
import { assetUrl } from "../assets.js";
import { Plot } from "./element.js";
import type { Scene } from "./scene.js";

const SVG = "http://www.w3.org/2000/svg";
const SIZE = { width: 640, tallest: 480, margin: 12 };
const PNG_SCALE = 3;
const SHAPE_STYLES = `opacity fill-rule stroke-width stroke-dasharray stroke-linecap stroke-linejoin paint-order`;
const FONT_STYLES = "font-family font-size font-style font-weight";

type Attributes = Record<string, string | number>;

function create(name: string, attributes: Attributes, ...children: (Node | string)[]): Element {
  const element = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.append(...children);
  return element;
}

const picked = (style: CSSStyleDeclaration, names: string): Attributes =>
  Object.fromEntries(names.split(" ").map((name) => [name, style.getPropertyValue(name)]));

/** Drawing programs know only rgb(), whereas a mixed colour is computed as color(srgb …). */
function paint(name: "fill" | "stroke", colour: string, opacity: string): Attributes {
  const numbers = /^(rgb|color)/.test(colour) ? colour.match(/[\d.]+(e-\d+)?/g)?.map(Number) : undefined;
  if (!numbers) return { [name]: colour };
  const channels = numbers.slice(0, 3).map((value) => Math.round(colour.startsWith("color") ? 255 * value : value));
  return { [name]: `rgb(${channels})`, [`${name}-opacity`]: (numbers[3] ?? 1) * Number(opacity) };
}

/** With its computed styles as attributes, and without the template's comments. */
function copyOf(source: Element): Element {
  const style = getComputedStyle(source);
  const own = [...source.attributes].filter(({ name }) => !/^(class|style|role|tabindex|aria-)/.test(name));
  const isText = source.localName === "text";
  const isShape = source.childElementCount === 0;
  const attributes = {
    ...Object.fromEntries(own.map(({ name, value }) => [name, value])),
    ...(isShape ? picked(style, isText ? FONT_STYLES : SHAPE_STYLES) : picked(style, "opacity")),
    ...(isShape ? paint("fill", style.fill, style.fillOpacity) : {}),
    ...(isShape ? paint("stroke", style.stroke, style.strokeOpacity) : {}),
  };
  return create(source.localName, attributes, ...(isText ? [source.textContent] : [...source.children].map(copyOf)));
}

/** Typeset text becomes SVG text, a run at a time, in the place where the browser set it. */
function lettering(node: Text, origin: DOMRect, ruler: CanvasRenderingContext2D): Element[] {
  const parent = node.parentElement;
  const style = parent && getComputedStyle(parent);
  if (!style) return [];
  ruler.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const ascent = ruler.measureText("x").fontBoundingBoxAscent;
  const lines: { box: DOMRect; words: string[] }[] = [];
  for (const { 0: word, index } of node.data.matchAll(/[^\s\u200b]+/g)) {
    const range = new Range();
    range.setStart(node, index);
    range.setEnd(node, index + word.length);
    const box = range.getBoundingClientRect();
    if (lines.at(-1)?.box.top === box.top) lines.at(-1)?.words.push(word);
    else if (box.width > 0) lines.push({ box, words: [word] });
  }
  const halo: Attributes = parent.closest(".label")
    ? { stroke: "white", "stroke-width": 2, "paint-order": "stroke" }
    : {};
  const look = { ...picked(style, FONT_STYLES), ...paint("fill", style.color, "1"), ...halo };
  return lines.map(({ box, words }) =>
    create("text", { x: box.left - origin.left, y: box.top - origin.top + ascent, ...look }, words.join(" ")),
  );
}

function* partsOf(node: Node, origin: DOMRect, ruler: CanvasRenderingContext2D): Generator<Element> {
  if (node instanceof Text) yield* lettering(node, origin, ruler);
  if (node instanceof Element) {
    if (node.matches("button, style, .katex-mathml, .unseen")) return;
    const box = node.getBoundingClientRect();
    const [x, y] = [box.left - origin.left, box.top - origin.top];
    if (node.matches(".frac-line")) yield create("rect", { x, y, width: box.width, height: 0.7 });
    if (node instanceof SVGSVGElement) {
      yield create("g", { transform: `translate(${x} ${y})` }, ...[...node.children].map(copyOf));
      return;
    }
  }
  for (const child of node.childNodes) yield* partsOf(child, origin, ruler);
}

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = Object.assign(new FileReader(), { onload: () => resolve(String(reader.result)), onerror: reject });
    reader.readAsDataURL(blob);
  });
}

/** The site's declarations of the fonts that the text uses, with the files inside. */
async function fontsOf(svg: Element): Promise<string> {
  const sheet = await (await fetch(assetUrl("fonts.css"))).text();
  const texts = [...svg.querySelectorAll("text")];
  const faces = (sheet.match(/@font-face\{[^}]*\}/g) ?? []).filter((face) => {
    const declared = (name: string) => new RegExp(`font-${name}:"?([^;"}]+)`).exec(face)?.[1] ?? "";
    const uses = (text: Element, name: string) => text.getAttribute(`font-${name}`)?.includes(declared(name));
    return texts.some((text) => ["family", "style", "weight"].every((name) => uses(text, name)));
  });
  const embedded = faces.map(async (face) => {
    const path = /url\(([^)]+)\)/.exec(face)?.[1] ?? "";
    return face.replace(path, await dataUrl(await (await fetch(assetUrl(path))).blob()));
  });
  return (await Promise.all(embedded)).join("\n");
}

async function drawAlone(scene: Scene): Promise<Element> {
  const stage = Object.assign(document.createElement("div"), { inert: true });
  stage.style.cssText = `position: fixed; top: 0; left: -9999px; width: ${SIZE.width}px; color-scheme: only light`;
  const plot = Object.assign(document.createElement("saddle-plot") as Plot, { scene, tallest: SIZE.tallest });
  stage.append(plot);
  document.body.append(stage);
  try {
    await Plot.allDrawn(stage);
    await document.fonts.ready;
    const origin = plot.getBoundingClientRect();
    const ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;
    const { margin } = SIZE;
    const size = { width: SIZE.width + 2 * margin, height: Math.ceil(origin.height) + 2 * margin };
    return create(
      "svg",
      { ...size, viewBox: `0 0 ${size.width} ${size.height}`, role: "img" },
      create("title", {}, scene.description),
      create("rect", { ...size, fill: "white" }),
      create("g", { transform: `translate(${margin} ${margin})` }, ...partsOf(plot.renderRoot, origin, ruler)),
    );
  } finally {
    stage.remove();
  }
}

export async function sceneAsSvg(scene: Scene): Promise<Blob> {
  const svg = await drawAlone(scene);
  svg.append(create("style", {}, await fontsOf(svg)));
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
}

export async function sceneAsPng(scene: Scene): Promise<Blob> {
  const image = Object.assign(new Image(), { src: await dataUrl(await sceneAsSvg(scene)) });
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
