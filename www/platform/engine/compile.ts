/** Downloads and compiles the core module, while it streams in if the host names its type properly. */
export async function compileCore(): Promise<WebAssembly.Module> {
  const response = await fetch(new URL("../../../build/core/sehidup_bg.wasm", import.meta.url));
  if (!response.ok) throw new Error(`${response.url}: ${response.status}`);
  const streams = "compileStreaming" in WebAssembly && response.headers.get("content-type") === "application/wasm";
  return streams ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}
