// Prints the crossings and the time of the named peer on the pairs that it is fed, in a process that can be stopped.
import { readFileSync } from 'node:fs';
import { timed } from '../report.js';
import { countCrossings } from './crossings.js';
import { PEERS } from './peers.js';

const pairs = JSON.parse(readFileSync(0, 'utf8'));
const { ms, result } = await timed(() => PEERS[process.argv[2]](pairs), 1);
console.log(JSON.stringify({ crossings: countCrossings(pairs, result), ms }));
