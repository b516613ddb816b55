import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ForceKernel } from '../../../src/layouts/forceatlas2/forces/force-kernel.ts';
import { ForceTeam } from '../../../src/layouts/forceatlas2/forces/force-team.ts';
import { help } from '../../../src/layouts/forceatlas2/forces/helper.ts';
import { startSimd } from '../../../src/layouts/forceatlas2/forces/simd.ts';
import { HilbertOrder } from '../../../src/layouts/forceatlas2/hilbert-order.ts';
import { Mailbox } from '../../../src/worker/mailbox.ts';
import { seeded } from '../../support/graphs.js';
import { mean, range } from './support.js';

const LAW = { theta: 0.83, springReach: 100, springFade: 0.5, isLogarithmic: false };

/** Unevenly spread bodies, two of them at one point, and an odd number of springs. */
function sample(nodeCount) {
  const random = seeded(5);
  const ends = () => new Uint32Array(2 * nodeCount + 1).map(() => nodeCount * random());
  const positions = new Float64Array(2 * nodeCount).map(() => 1000 * random() ** 2).copyWithin(0, 2, 4);
  const masses = new Float64Array(nodeCount).map(() => 1 + 9 * random());
  const weights = new Float64Array(2 * nodeCount + 1).map(random);
  return { system: { nodeCount, masses, sources: ends(), targets: ends(), weights }, positions };
}

async function forcesOf(team, { system, positions }, law = LAW) {
  await team.compute(system, law, positions, 0.7);
  const { pulls, field, order } = team.kernel;
  return { pulls: pulls.slice(), field: field.slice(0, pulls.length), order: order.slice() };
}

test('the Hilbert order steps from each point of a grid to one beside it', () => {
  const positions = Float64Array.from(range(4096, (at) => [at % 64, at >> 6]).flat());
  const curve = new HilbertOrder(4096);
  curve.sort(positions, 0);
  assert.equal(new Set(curve.order).size, 4096);
  assert.ok(curve.order.subarray(1).every((point, at) => [1, 64].includes(Math.abs(point - curve.order[at]))));
});

test('repulsion is the exact sum over all pairs, as nearly as theta asks', async () => {
  for (const count of [3, 17, 1501]) {
    const { system, positions } = sample(count);
    const exact = positions.map((_, at) =>
      system.masses.reduce((sum, mass, other) => {
        const [dx, dy] = [positions[at & ~1] - positions[2 * other], positions[at | 1] - positions[2 * other + 1]];
        return dx || dy ? sum + (mass * (at & 1 ? dy : dx)) / (dx * dx + dy * dy) : sum;
      }, 0),
    );
    for (const [theta, tolerance] of [
      [1e-30, 1e-3],
      [0.4, 0.02],
      [0.83, 0.1],
    ]) {
      const { field, order } = await forcesOf(new ForceTeam(), { system, positions }, { ...LAW, theta });
      const errors = [...order].flatMap((body, at) =>
        [0, 1].map((axis) => Math.abs(field[3 * at + axis] - exact[2 * body + axis])),
      );
      assert.ok(mean(errors) / mean(exact.map(Math.abs)) < tolerance, `${count} bodies, theta ${theta}`);
    }
  }
});

test('WebAssembly gives the same bits as JavaScript', async () => {
  assert.ok(startSimd(1));
  for (const count of [512, 1025, 4099]) {
    const given = sample(count);
    for (const law of [LAW, { ...LAW, theta: count < 1000 ? 1e-30 : 0.3, springFade: 0 }]) {
      assert.deepEqual(
        await forcesOf(new ForceTeam(), given, law),
        await forcesOf(new ForceTeam([], new ForceKernel(false)), given, law),
      );
    }
  }
});

test('any number of helpers gives the same bits as none, from one system to the next', async () => {
  const systems = [sample(36_001), sample(17_000)];
  const expected = [await forcesOf(new ForceTeam(), systems[0]), await forcesOf(new ForceTeam(), systems[1])];
  for (const count of [1, 3]) {
    const members = range(count, () => ({ channel: new MessageChannel(), messages: new Mailbox(), heard: 0 }));
    const team = new ForceTeam(members.map(({ channel }) => channel.port1));
    for (const member of members) {
      member.channel.port2.addEventListener('message', () => member.heard++);
      void help(member.channel.port2, member);
    }
    try {
      for (const index of [0, 0, 0, 1, 0]) assert.deepEqual(await forcesOf(team, systems[index]), expected[index]);
      assert.ok(members.every(({ heard }) => heard > 1));
    } finally {
      for (const { messages } of members) messages.put('end');
    }
  }
});
