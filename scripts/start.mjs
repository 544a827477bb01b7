// `npm start`: builds, and serves the page.
import { buildAll } from "./build.mjs";
import { serve } from "./serve.mjs";
import { main } from "./system.mjs";

main(import.meta.url, async () => {
  await buildAll();
  serve();
});
