// `npm start` serves the demo or, given arguments, runs the command line with them.

const USUAL_PORT = 8000;

if (process.argv.length > 2) {
  // npm has moved to the project's root, and the arguments name files from where it was called.
  process.chdir(process.env.INIT_CWD ?? '.');
  await import('../dist/lib/cli.js');
} else {
  const { startDemo } = await import('./demo/server.js');
  const { url } = await startDemo({ port: Number(process.env.PORT ?? USUAL_PORT) }).catch((error) => {
    if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
    return startDemo();
  });
  console.log(`The demo is at ${url.replace('127.0.0.1', 'localhost')}/demo/`);
}
