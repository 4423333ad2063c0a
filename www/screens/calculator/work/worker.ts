// Runs the module that the page already has, so that tables need no further download.
import init from "#core";
import { serve } from "../../../platform/worker/serve";
import { tasks } from "./tasks";

serve(async (module: WebAssembly.Module) => {
  await init({ module_or_path: module });
  return tasks;
});
