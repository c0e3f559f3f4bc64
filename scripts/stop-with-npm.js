const PARENT_CHECK_MS = 250;

/**
 * npm passes SIGTERM to the shell that it ran us in, and some shells then end without passing it on.
 * @param {string} script Its name in package.json.
 */
export function stopWithNpm(script) {
  if (process.env.npm_lifecycle_event !== script) return;
  const shell = process.ppid;
  const watching = setInterval(() => {
    if (process.ppid === shell) return;
    clearInterval(watching);
    process.kill(process.pid, 'SIGTERM');
  }, PARENT_CHECK_MS).unref();
}
