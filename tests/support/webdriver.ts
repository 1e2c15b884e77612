import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type AddressInfo } from "node:net";
import { expect } from "@playwright/test";
import type { Server } from "./server.ts";

export interface Driver {
  program: string;
  capabilities: object;
  env: NodeJS.ProcessEnv;
  needsScreen?: boolean;
}

const keyCodes = {
  Tab: "\uE004",
  Enter: "\uE007",
  Shift: "\uE008",
  Control: "\uE009",
  Alt: "\uE00A",
  Escape: "\uE00C",
  Space: " ",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
};

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Starts a driver program on a free port, and a session in it. */
async function startSession({ program, env, capabilities, needsScreen }: Driver) {
  const screen = needsScreen
    ? spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1400x1100x24"], {
        stdio: ["ignore", "pipe", "ignore"],
      })
    : undefined;
  const display = screen && { DISPLAY: `:${String(await once(screen.stdout, "data")).trim()}` };
  const port = await freePort();
  const driver = spawn(program, [`--port=${port}`, "--host=127.0.0.1"], {
    env: { ...env, ...display },
    stdio: "ignore",
  });
  const stop = () => [driver, screen].forEach((child) => child?.kill());
  // Also when the session never starts.
  process.once("exit", stop);

  async function request(path: string, body?: object, method = body ? "POST" : "GET") {
    const response = await fetch(
      `http://127.0.0.1:${port}${path}`,
      body
        ? { method, body: JSON.stringify(body), headers: { "content-type": "application/json" } }
        : { method },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  await expect(() => request("/status")).toPass({ intervals: [50] });
  const { sessionId } = await request("/session", { capabilities: { alwaysMatch: capabilities } });
  const send = (path: string, body?: object, method?: string) =>
    request(`/session/${sessionId}${path}`, body, method);
  // Each test has a time limit of its own.
  await send("/timeouts", { script: 600_000 });
  await send("/window/rect", { x: 0, y: 0, width: 1400, height: 1100 });

  async function close() {
    await send("", undefined, "DELETE").catch(() => {});
    stop();
  }

  return { send, close };
}

function markCorner(shade: number) {
  document.body.insertAdjacentHTML(
    "beforeend",
    `<div style="position: fixed; right: 0; bottom: 0; padding: 2px; background: rgb(${shade} 0 0)"></div>`,
  );
}

async function readCorner(base64: string) {
  const bitmap = await createImageBitmap(
    new Blob([Uint8Array.from(atob(base64), (byte) => byte.codePointAt(0))]),
  );
  const context = new OffscreenCanvas(1, 1).getContext("2d");
  context.drawImage(bitmap, 2 - bitmap.width, 2 - bitmap.height);
  return context.getImageData(0, 0, 1, 1).data[0];
}

/** A browser that Playwright can't drive, behind the small part of Playwright's Page that the cross-engine tests use. */
export async function launchOverWebDriver(driver: Driver, server: Server) {
  const { send, close } = await startSession(driver);
  const pointer = (...actions: object[]) =>
    send("/actions", { actions: [{ type: "pointer", id: "mouse", actions }] });
  const keys = (...actions: object[]) =>
    send("/actions", { actions: [{ type: "key", id: "keys", actions }] });
  const key = (type: string) => (name: string) => ({ type, value: keyCodes[name] ?? name });
  const find = (value: string) => send("/element", { using: "css selector", value });
  let size = { width: 800, height: 600 };
  let at = { x: 0, y: 0 };
  let shots = 0;

  async function evaluate(script, argument?) {
    const { value, error } = await send("/execute/async", {
      script: `const [argument, done] = arguments;
        (async () => (${script})(argument))().then((value) => done({ value }), (error) => done({ error: String(error) }))`,
      args: [argument ?? null],
    });
    if (error) throw new Error(error);
    return value;
  }

  const mouse = {
    async move(x: number, y: number, { steps = 1 } = {}) {
      const from = at;
      const along = (start: number, end: number, step: number) =>
        Math.round(start + ((end - start) * (step + 1)) / steps);
      at = { x, y };
      await pointer(
        ...Array.from({ length: steps }, (_, step) => ({
          type: "pointerMove",
          x: along(from.x, x, step),
          y: along(from.y, y, step),
        })),
      );
    },
    down: () => pointer({ type: "pointerDown", button: 0 }),
    up: () => pointer({ type: "pointerUp", button: 0 }),
    async click(x: number, y: number) {
      await mouse.move(x, y);
      await pointer({ type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 });
    },
  };

  const keyboard = {
    press: (chord: string) =>
      keys(
        ...chord.split("+").map(key("keyDown")),
        ...chord.split("+").toReversed().map(key("keyUp")),
      ),
    type: (text: string) =>
      keys(...text.split("").flatMap((letter) => [key("keyDown")(letter), key("keyUp")(letter)])),
  };

  const page = {
    evaluate,
    mouse,
    keyboard,
    async setViewportSize(next: typeof size) {
      size = next;
      await evaluate(
        ({ width, height }) => void Object.assign(window.frameElement ?? {}, { width, height }),
        size,
      );
    },
    // The window can't be as narrow as a phone, so each page opens in a frame of the wanted size.
    async goto(url: string) {
      const frame = `<iframe src="${url}" width="${size.width}" height="${size.height}" style="position: fixed; inset: 0; border: 0"></iframe>`;
      await send("/actions", undefined, "DELETE");
      await send("/url", { url: server.file("/frame.html", `<!doctype html>${frame}`) });
      await send("/frame", { id: 0 });
      await evaluate(() => window.focus());
    },
    /** Of the whole window, with the frame at its top left. WebKit may give an old picture, so one must show a mark made now. */
    async screenshot() {
      const shade = (shots++ % 200) + 1;
      let image = "";
      await send("/frame/parent", {});
      await evaluate(markCorner, shade);
      await expect
        .poll(async () => evaluate(readCorner, (image = await send("/screenshot"))), {
          intervals: [20],
          timeout: 15_000,
        })
        .toBe(shade);
      await send("/frame", { id: 0 });
      return Buffer.from(image, "base64");
    },
    computedRole: async (selector: string) =>
      send(`/element/${Object.values(await find(selector)).join()}/computedrole`),
  };

  return { page, close };
}
