// WebAssembly's memories, which Chromium's measureUserAgentSpecificMemory leaves out.

/** @import { Browser, Page } from "playwright-core" */

/**
 * The bytes of all such memories in a page and its workers. They never shrink, so this is their peak.
 *
 * @param {Page} page
 */
export async function wasmMemoryOf(page) {
  const session = await /** @type {Browser} */ (page.context().browser()).newBrowserCDPSession();
  /** @type {(reply: { result?: unknown, error?: unknown }) => void} */
  let answer;
  session.on("Target.receivedMessageFromTarget", ({ message }) => "id" in JSON.parse(message) && answer(JSON.parse(message)));

  const { targetInfos } = await session.send("Target.getTargets");
  const urls = [page, ...page.workers()].map((owner) => owner.url());
  let bytes = 0;
  for (const { targetId } of targetInfos.filter(({ url }) => urls.includes(url))) {
    // Playwright has no session for a worker, so each call goes through the browser's.
    const { sessionId } = await session.send("Target.attachToTarget", { targetId, flatten: false });
    /** @type {(method: string, params: object) => Promise<any>} */
    const call = (method, params) =>
      new Promise((resolve, reject) => {
        answer = ({ result, error }) => (error ? reject(error) : resolve(result));
        session.send("Target.sendMessageToTarget", { sessionId, message: JSON.stringify({ id: 1, method, params }) }).catch(reject);
      });
    const prototype = await call("Runtime.evaluate", { expression: "WebAssembly.Memory.prototype" });
    const { objects } = await call("Runtime.queryObjects", { prototypeObjectId: prototype.result.objectId });
    const functionDeclaration = "function () { return this.reduce((sum, memory) => sum + memory.buffer.byteLength, 0); }";
    bytes += (await call("Runtime.callFunctionOn", { objectId: objects.objectId, functionDeclaration })).result.value;
  }
  await session.detach();
  return bytes;
}
