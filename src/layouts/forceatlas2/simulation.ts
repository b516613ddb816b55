import { transform } from '../geometry.js';
import type { DEFAULT_SETTINGS } from './defaults.js';
import { Repulsion } from './repulsion.js';
import { sum, type System } from './system.js';

export type Settings = typeof DEFAULT_SETTINGS & { iterations?: number; adjustSizes?: boolean };

/** The constants of the forces on one connected system. They hold for all its levels, which so keep one scale. */
export interface Physics {
  settings: Settings;
  /** The length past which a spring's pull levels off, so that a few long edges do not smear the clusters. */
  springReach: number;
  gravity: number;
  /** The most of the repulsion that gravity may hold in. The springs need the rest to keep a shape taut. */
  gravityShare: number;
  /** How much harder gravity pulls down than a round field would, and less hard sideways. It makes for wide pictures. */
  flattening: number;
}

export function physicsOf({ masses }: System, settings: Settings): Physics {
  const mass = sum(masses);
  const spread = Math.sqrt(Math.max(0, (masses.length * sum(masses.map((each) => each * each))) / mass ** 2 - 1));
  // Rings and meshes, whose degrees hardly vary, fill their space unaided and would only buckle under gravity.
  const irregularity = Math.min(1, (spread / 0.25) ** 2);
  const share = (0.4 + 0.6 * irregularity) / (1 + 0.45 / mass ** 0.29);
  return {
    settings,
    springReach: settings.linLogMode ? 1 : 50 + 0.35 * Math.sqrt(mass),
    // A small graph can afford to be denser, and its nodes are then drawn larger.
    gravity: (0.035 + 3 / Math.sqrt(mass)) * settings.gravity * (settings.linLogMode ? 0.1 : 1),
    gravityShare: (share * settings.gravity) / (share * settings.gravity + 1 - share),
    flattening: 1 + 0.28 * irregularity,
  };
}

/** The share of its speed that a body keeps while the force on it holds its direction, and when it swings. */
const MOMENTUM = 0.85;
const MOMENTUM_IN_A_SWING = 0.4;

/** ForceAtlas2's forces on one level, and the steps that follow them. */
export class Simulation {
  /** The bodies that must not move. */
  held: readonly number[] = [];
  readonly #system: System;
  readonly #positions: Float64Array;
  readonly #physics: Physics;
  readonly #repulsion: Repulsion;
  readonly #forces: Float64Array;
  /** How fast the force on each body changes as it moves. Dividing by it gives a step that does not overshoot. */
  readonly #stiffness: Float64Array;
  readonly #velocities: Float64Array;
  readonly #mass: number;
  /** The sum of repulsion times position over all bodies, which is the same wherever they are. */
  readonly #outward: number;

  constructor(system: System, positions: Float64Array, physics: Physics) {
    const { barnesHutOptimize, barnesHutTheta } = physics.settings;
    this.#system = system;
    this.#positions = positions;
    this.#physics = physics;
    // Past a ratio of 1, cells that overlap would count as far apart.
    this.#repulsion = new Repulsion(system.masses, barnesHutOptimize ? Math.tanh(barnesHutTheta) : 0);
    this.#forces = new Float64Array(positions.length);
    this.#velocities = new Float64Array(positions.length);
    this.#stiffness = new Float64Array(system.nodeCount);
    this.#mass = sum(system.masses);
    this.#outward = (this.#mass ** 2 - sum(system.masses.map((mass) => mass * mass))) / 2;
  }

  /** Scales the positions so that attraction and repulsion balance overall, which steps alone do slowly. */
  balance(): void {
    const [positions, forces] = [this.#positions, this.#forces];
    for (let round = 0, error = 1; round < 20 && error > 0.01; round++) {
      forces.fill(0);
      this.#attract();
      this.#gravitate();
      let inward = 0;
      for (let at = 0; at < forces.length; at++) inward -= forces[at] * positions[at];
      if (inward > 0) transform(positions, (this.#outward / inward) ** 0.6);
      error = Math.abs(inward / this.#outward - 1);
    }
  }

  /** `heat`, from 1 down to 0, is how boldly the bodies move. */
  step(heat: number): void {
    this.#repulsion.apply(this.#positions, this.#forces, this.#stiffness);
    this.#attract();
    this.#gravitate();
    for (const node of this.held) this.#stiffness[node] = Infinity;
    this.#move(Math.min(1.1, (0.9 * heat) / this.#physics.settings.slowDown));
  }

  #attract(): void {
    const { sources, targets, weights } = this.#system;
    const [positions, forces, stiffness] = [this.#positions, this.#forces, this.#stiffness];
    const perReach = 1 / this.#physics.springReach;
    const isLogarithmic = this.#physics.settings.linLogMode;
    for (let edge = 0; edge < sources.length; edge++) {
      const a = sources[edge];
      const b = targets[edge];
      const dx = positions[2 * b] - positions[2 * a];
      const dy = positions[2 * b + 1] - positions[2 * a + 1];
      const length = Math.sqrt(dx * dx + dy * dy) * perReach + 1e-9;
      const rate = isLogarithmic ? (weights[edge] * Math.log1p(length)) / length : weights[edge] / (1 + length);
      forces[2 * a] += rate * dx;
      forces[2 * a + 1] += rate * dy;
      forces[2 * b] -= rate * dx;
      forces[2 * b + 1] -= rate * dy;
      stiffness[a] += rate;
      stiffness[b] += rate;
    }
  }

  /** Pulls towards the centre of mass: in proportion to the distance if gravity is strong, and otherwise evenly. */
  #gravitate(): void {
    const { nodeCount, masses } = this.#system;
    const [positions, forces, stiffness] = [this.#positions, this.#forces, this.#stiffness];
    const { gravity, gravityShare, flattening, settings } = this.#physics;
    let x = 0;
    let y = 0;
    for (let node = 0; node < nodeCount; node++) {
      x += masses[node] * positions[2 * node];
      y += masses[node] * positions[2 * node + 1];
    }
    x /= this.#mass;
    y /= this.#mass;
    const core = settings.strongGravityMode ? 0 : 1 / this.#mass;
    const falloff = (dx: number, dy: number): number => (core ? 2 / Math.sqrt(1 + core * (dx * dx + dy * dy)) : 1);

    let inward = 1e-9;
    for (let node = 0; node < nodeCount; node++) {
      const dx = x - positions[2 * node];
      const dy = y - positions[2 * node + 1];
      inward += masses[node] * falloff(dx, dy) * ((dx * dx) / flattening + dy * dy * flattening);
    }
    const pull = Math.min(gravity, (gravityShare * this.#outward) / inward);
    for (let node = 0; node < nodeCount; node++) {
      const dx = x - positions[2 * node];
      const dy = y - positions[2 * node + 1];
      const rate = pull * masses[node] * falloff(dx, dy);
      forces[2 * node] += (rate * dx) / flattening;
      forces[2 * node + 1] += rate * dy * flattening;
      stiffness[node] += 2 * rate;
    }
  }

  #move(pace: number): void {
    const [positions, forces, stiffness, velocities] = [
      this.#positions,
      this.#forces,
      this.#stiffness,
      this.#velocities,
    ];
    for (let at = 0; at < positions.length; at += 2) {
      const rate = pace / stiffness[at >> 1];
      const stepX = rate * forces[at];
      const stepY = rate * forces[at + 1];
      const kept = stepX * velocities[at] + stepY * velocities[at + 1] > 0 ? MOMENTUM : MOMENTUM_IN_A_SWING;
      positions[at] += velocities[at] = kept * velocities[at] + stepX;
      positions[at + 1] += velocities[at + 1] = kept * velocities[at + 1] + stepY;
    }
  }
}
