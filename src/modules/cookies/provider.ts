import type { CookieOptions, CookieWriter } from './writer.ts';

type CookieReader = () => Record<string, string>;

interface Cookies {
  get(name: string): string | undefined;
  getObject(name: string): unknown;
  getAll(): Record<string, string>;
  put(name: string, value: string | undefined, options?: CookieOptions): void;
  putObject(name: string, value: unknown, options?: CookieOptions): void;
  remove(name: string, options?: CookieOptions): void;
}

function createCookies(read: CookieReader, write: CookieWriter, defaults: CookieOptions): Cookies {
  // The object methods go through `get` and `put`, which apps decorate to prefix names or encrypt values.
  const cookies: Cookies = {
    get(name) {
      const all = read();
      return Object.hasOwn(all, name) ? all[name] : undefined;
    },
    getObject(name) {
      const text = receiver(this).get(name);
      return text && angular.fromJson(text);
    },
    getAll: () => read(),
    put: (name, value, options) => write(name, value, { ...defaults, ...options }),
    putObject(name, value, options) {
      receiver(this).put(name, angular.toJson(value), options);
    },
    remove: (name, options) => write(name, undefined, { ...defaults, ...options }),
  };
  const receiver = (caller?: Partial<Cookies>): Cookies => (caller?.get && caller.put ? (caller as Cookies) : cookies);
  return cookies;
}

export function cookiesProvider(): { defaults: CookieOptions; $get: unknown } {
  const defaults: CookieOptions = {};
  return {
    defaults,
    $get: [
      '$$cookieReader',
      '$$cookieWriter',
      (read: CookieReader, write: CookieWriter): Cookies => createCookies(read, write, defaults),
    ],
  };
}
