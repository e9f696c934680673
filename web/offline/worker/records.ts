/** Small JSON values by name. A service worker is stopped whenever it is idle, so they are kept in a cache. */
export class Records<Value> {
  constructor(private readonly cacheName: string) {}

  private address(name: string): string {
    return `${location.href}?${new URLSearchParams({ name })}`;
  }

  async get(name: string): Promise<Value | undefined> {
    return (await caches.match(this.address(name), { cacheName: this.cacheName }))?.json();
  }

  async set(name: string, value: Value): Promise<void> {
    await (await caches.open(this.cacheName)).put(this.address(name), new Response(JSON.stringify(value)));
  }

  async delete(name: string): Promise<void> {
    await (await caches.open(this.cacheName)).delete(this.address(name));
  }

  async names(): Promise<string[]> {
    const requests = await (await caches.open(this.cacheName)).keys();
    return requests.flatMap(({ url }) => new URL(url).searchParams.get("name") ?? []);
  }
}
