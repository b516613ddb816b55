// Moves the bodies of one level along ForceAtlas2's forces (Jacomy, Venturini, Heymann and Bastian, 2014). In place of
// its adaptive speed, each body's force is divided by its stiffness and given momentum, which takes far fewer steps.
import { transform } from '../geometry.js';
import type { Step } from '../problem.js';
import { GOLDEN_ANGLE } from '../units.js';
import type { ForceTeam } from './forces/force-team.js';
import type { Physics } from './physics.js';
import { sum, sumOfSquares, type System } from './system.js';

/** The share of its speed that a body keeps while the force on it holds its direction, and when it swings. */
const MOMENTUM = 0.85;
const MOMENTUM_IN_A_SWING = 0.4;

/** Gravity as it is in one step. */
interface Gravity {
  x: number;
  y: number;
  /** The pull on a unit of mass at a unit of distance. */
  rate: number;
  /** The sum of its pull times distance over all bodies. */
  inward: number;
}

export class Simulation {
  /** The bodies that must not move. */
  held: readonly number[] = [];
  readonly #system: System;
  readonly #positions: Float64Array;
  readonly #physics: Physics;
  readonly #team: ForceTeam;
  readonly #velocities: Float64Array;
  readonly #mass: number;
  /** The sum of repulsion times position over all bodies, which is the same wherever they are. */
  readonly #outward: number;
  /** Zero if gravity is strong, and so grows with the distance. Otherwise it is even outside a core of this tightness. */
  readonly #core: number;
  #steps = 0;

  constructor(system: System, positions: Float64Array, physics: Physics, team: ForceTeam) {
    this.#system = system;
    this.#positions = positions;
    this.#physics = physics;
    this.#team = team;
    this.#velocities = new Float64Array(positions.length);
    this.#mass = sum(system.masses);
    this.#outward = (this.#mass ** 2 - sumOfSquares(system.masses)) / 2;
    this.#core = physics.settings.strongGravityMode ? 0 : 1 / this.#mass;
  }

  /** Scales the positions so that attraction and repulsion balance overall, which steps alone do slowly. */
  balance(): void {
    const positions = this.#positions;
    for (let round = 0, error = 1; round < 20 && error > 0.01; round++) {
      this.#team.pull(this.#system, this.#physics, positions);
      const { pulls } = this.#team.kernel;
      let { inward } = this.#gravity();
      for (let body = 0; body < this.#system.nodeCount; body++) {
        inward -= pulls[3 * body] * positions[2 * body] + pulls[3 * body + 1] * positions[2 * body + 1];
      }
      // The inward pull grows with a power of the scale between 1 and 2.
      if (inward > 0) transform(positions, (this.#outward / inward) ** 0.6);
      error = Math.abs(inward / this.#outward - 1);
    }
  }

  /** `heat`, from 1 down to 0, is how boldly the bodies move. It yields only to wait for helpers. */
  *step(heat: number, fraction: number): Generator<Step, void, void> {
    // The tree is turned at each step, so that its errors average out and leave no squares in the picture.
    const wait = this.#team.compute(this.#system, this.#physics, this.#positions, this.#steps++ * GOLDEN_ANGLE);
    if (wait) yield { fraction, wait };
    for (const body of this.held) this.#team.kernel.pulls[3 * body + 2] = Infinity;
    this.#addRepulsion();
    this.#move(Math.min(1.1, (0.9 * heat) / this.#physics.settings.slowDown), this.#gravity());
  }

  #addRepulsion(): void {
    const { masses } = this.#system;
    const { pulls, field, order } = this.#team.kernel;
    for (let at = 0; at < order.length; at++) {
      const body = order[at];
      pulls[3 * body] += masses[body] * field[3 * at];
      pulls[3 * body + 1] += masses[body] * field[3 * at + 1];
      pulls[3 * body + 2] += (masses[body] * field[3 * at + 2]) / 2;
    }
  }

  #gravity(): Gravity {
    const { nodeCount, masses } = this.#system;
    const positions = this.#positions;
    const core = this.#core;
    const { gravity, gravityShare, flattening } = this.#physics;
    let x = 0;
    let y = 0;
    for (let body = 0; body < nodeCount; body++) {
      x += masses[body] * positions[2 * body];
      y += masses[body] * positions[2 * body + 1];
    }
    x /= this.#mass;
    y /= this.#mass;
    const widening = 1 / flattening;
    let inward = 1e-9;
    for (let body = 0; body < nodeCount; body++) {
      const dx = x - positions[2 * body];
      const dy = y - positions[2 * body + 1];
      inward += masses[body] * falloff(core, dx, dy) * (dx * dx * widening + dy * dy * flattening);
    }
    const rate = Math.min(gravity, (gravityShare * this.#outward) / inward);
    return { x, y, rate, inward: rate * inward };
  }

  #move(pace: number, { x, y, rate }: Gravity): void {
    const { nodeCount, masses } = this.#system;
    const { pulls } = this.#team.kernel;
    const { flattening } = this.#physics;
    const widening = 1 / flattening;
    const positions = this.#positions;
    const velocities = this.#velocities;
    const core = this.#core;
    for (let body = 0; body < nodeCount; body++) {
      const dx = x - positions[2 * body];
      const dy = y - positions[2 * body + 1];
      const weight = rate * masses[body] * falloff(core, dx, dy);
      // Dividing by how fast the force changes as the body moves gives a step that does not overshoot.
      const yielding = pace / (pulls[3 * body + 2] + 2 * weight);
      const stepX = yielding * (pulls[3 * body] + weight * dx * widening);
      const stepY = yielding * (pulls[3 * body + 1] + weight * dy * flattening);
      const holdsOn = Number(stepX * velocities[2 * body] + stepY * velocities[2 * body + 1] > 0);
      const kept = MOMENTUM_IN_A_SWING + holdsOn * (MOMENTUM - MOMENTUM_IN_A_SWING);
      positions[2 * body] += velocities[2 * body] = kept * velocities[2 * body] + stepX;
      positions[2 * body + 1] += velocities[2 * body + 1] = kept * velocities[2 * body + 1] + stepY;
    }
  }
}

const falloff = (core: number, dx: number, dy: number): number =>
  core ? 2 / Math.sqrt(1 + core * (dx * dx + dy * dy)) : 1;
