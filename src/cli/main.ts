#!/usr/bin/env node
import { run } from "./run";

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // The reader has gone, as after `| head`.
  if (error.code === "EPIPE") return;
  const cause = error.code === "ENOSPC" ? "the disk is full" : error.message;
  console.error(`fixity: The output could not be written: ${cause}.`);
  process.exit(2);
});
// There is nowhere left to say so.
process.stderr.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.exit(2);
});

process.exitCode = await run(process.argv.slice(2));
