// Keeps a huge run from taking the machine down.
import { readFileSync } from 'node:fs';

/** A figure of each of the browser's processes, such as `VmRSS`. Only Linux tells them; elsewhere they are NaN. */
export async function megabytesByProcess(browser, figure) {
  const session = await browser.target().createCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  return processInfo.map(({ id, type }) => {
    try {
      const status = readFileSync(`/proc/${id}/status`, 'utf8');
      return { type, megabytes: Number(new RegExp(`${figure}:\\s*(\\d+)`).exec(status)[1]) * 1.024e-3 };
    } catch {
      return { type, megabytes: NaN };
    }
  });
}

/** Kills the browser once it has taken too long or too much. Returns a function that stops the watching. */
export function capBrowser(browser, mostSeconds, mostMegabytes) {
  const end = Date.now() + 1000 * mostSeconds;
  const timer = setInterval(async () => {
    const processes = await megabytesByProcess(browser, 'VmRSS').catch(() => []);
    const megabytes = processes.reduce((sum, one) => sum + (one.megabytes || 0), 0);
    if (Date.now() < end && megabytes < mostMegabytes) return;
    console.error(`Stopped the browser, which may have ${mostSeconds} s and ${mostMegabytes} MB.`);
    clearInterval(timer);
    browser.process().kill('SIGKILL');
  }, 2000);
  return () => clearInterval(timer);
}
