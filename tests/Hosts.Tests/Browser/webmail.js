// A page built as webmail is: the message lies in a frame of another origin, and its quotation in a sandboxed one.

import { once } from "node:events";
import { createServer } from "node:http";

const style = "<meta charset=utf-8><style>body { font: 26px sans-serif } iframe { width: 90%; height: 220px }</style>";

/** @param {number} port */
const inbox = (port) => `<!doctype html>${style}<title>Inbox</title>
  <h1>ប្រអប់<b>សំបុត្រ</b></h1>
  <input id="password" type="password" value="лозинка">
  <span style="-webkit-text-security: disc">тајна</span>
  <p hidden>скриено</p>
  <iframe hidden srcdoc="скриено"></iframe>
  <iframe name="message" src="http://localhost:${port}/message"></iframe>
  <p id="last">Денес отидов на училиште со другарите.</p>`;

const message = `<!doctype html>${style}
  <p id="body">ฉันไปโรงเรียนกับเพื่อนทุกวัน</p>
  <iframe name="quotation" sandbox style="height: 90px" srcdoc="${style}<p>අපි පොත් කියෙව්වා</p>"></iframe>`;

export async function serveWebmail() {
  const server = createServer((request, response) => {
    response.setHeader("Content-Type", "text/html");
    response.end(request.url === "/message" ? message : inbox(port));
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return `http://127.0.0.1:${port}/`;
}
