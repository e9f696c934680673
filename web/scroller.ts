// <saddle-scroller>: holds a formula, table or listing. While that is too wide for it, a keyboard can reach and scroll it.
export class Scroller extends HTMLElement {
  private static readonly resizes = new ResizeObserver((entries) => {
    for (const { target } of entries) (target as Scroller).measure();
  });

  private readonly measure = () => {
    const scrolls = this.scrollWidth > this.clientWidth;
    for (const [name, value] of Object.entries({ tabindex: "0", role: "group", "aria-label": "Scrolls sideways" })) {
      if (scrolls) this.setAttribute(name, value);
      else this.removeAttribute(name);
    }
  };

  connectedCallback(): void {
    Scroller.resizes.observe(this);
    document.fonts.addEventListener("loadingdone", this.measure);
  }

  disconnectedCallback(): void {
    Scroller.resizes.unobserve(this);
    document.fonts.removeEventListener("loadingdone", this.measure);
  }
}
