import init from "#second";
import { serve } from "../../../platform/worker/serve";
import { tasks } from "./tasks";

serve(async (module: WebAssembly.Module) => {
  await init({ module_or_path: module });
  return tasks;
});
