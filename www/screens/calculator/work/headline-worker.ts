// Runs the module that the page already has, so that a heavy premium needs no further download.
import init from "#core";
import { serve } from "../../../platform/worker/serve";
import { headline } from "./headline";

serve(async (module: WebAssembly.Module) => {
  await init({ module_or_path: module });
  return { headline };
});
