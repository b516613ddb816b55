// The default layout's two inner loops in AssemblyScript, two lanes at a time. `npm run generate` compiles them.
// They do the arithmetic of repulsion.ts and springs.ts in src/layouts/forceatlas2/forces, in the same order, so that
// both give the same bits. Those files explain the method. Every `usize` is an address in the memory.

const SOFTENING: f64 = 1e-6;
const CELL_BYTES: usize = 32;

let cells: usize = 0;
let levels: usize = 0;
let lists: usize = 0;
let field: usize = 0;
let thetaSquared: f64 = 0;
let from: u32 = 0;
let to: u32 = 0;

function levelStart(level: u32): u32 {
  return load<u32>(levels + 4 * level);
}

function both(address: usize): v128 {
  return v128.load64_splat(address);
}

function lanes(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

/** The field at the four bodies of a leaf: its own expansion, and each body of the near leaves. */
function finishLeaf(
  leaf: u32,
  list: usize,
  listEnd: usize,
  x: f64,
  y: f64,
  fieldX: f64,
  fieldY: f64,
  stretch: f64,
  shear: f64,
): void {
  const softening = f64x2.splat(SOFTENING);
  for (let body: u32 = 4 * leaf; body < 4 * leaf + 4; body += 2) {
    const own = cells + CELL_BYTES * body;
    const ownX = lanes(own, own + CELL_BYTES);
    const ownY = lanes(own + 8, own + 8 + CELL_BYTES);
    const offsetX = f64x2.sub(ownX, f64x2.splat(x));
    const offsetY = f64x2.sub(ownY, f64x2.splat(y));
    let sumX = f64x2.add(
      f64x2.add(f64x2.splat(fieldX), f64x2.mul(f64x2.splat(stretch), offsetX)),
      f64x2.mul(f64x2.splat(shear), offsetY),
    );
    let sumY = f64x2.sub(
      f64x2.add(f64x2.splat(fieldY), f64x2.mul(f64x2.splat(shear), offsetX)),
      f64x2.mul(f64x2.splat(stretch), offsetY),
    );
    let change = f64x2.splat(0);
    for (let entry = list; entry < listEnd; entry += 4) {
      const first = cells + CELL_BYTES * load<u32>(entry);
      for (let other = first; other < first + 4 * CELL_BYTES; other += CELL_BYTES) {
        const dx = f64x2.sub(ownX, both(other));
        const dy = f64x2.sub(ownY, both(other + 8));
        const felt = f64x2.div(both(other + 16), f64x2.add(f64x2.add(f64x2.mul(dx, dx), f64x2.mul(dy, dy)), softening));
        sumX = f64x2.add(sumX, f64x2.mul(dx, felt));
        sumY = f64x2.add(sumY, f64x2.mul(dy, felt));
        change = f64x2.add(change, felt);
      }
    }
    change = f64x2.sub(change, f64x2.div(lanes(own + 16, own + 16 + CELL_BYTES), softening));
    const row = field + 24 * body;
    v128.store(row, v128.shuffle<f64>(sumX, sumY, 0, 2));
    v128.store(row, v128.shuffle<f64>(change, sumX, 0, 3), 16);
    v128.store(row, v128.shuffle<f64>(sumY, change, 1, 3), 32);
  }
}

/** Hands the field of cell `parent`, which lies at x and y, down to its children, two at a time. */
function descend(
  parentLevel: u32,
  parent: u32,
  list: usize,
  listEnd: usize,
  x: f64,
  y: f64,
  parentX: f64,
  parentY: f64,
  parentStretch: f64,
  parentShear: f64,
): void {
  if (parent << (2 * parentLevel) >= to || (parent + 1) << (2 * parentLevel) <= from) return;
  if (parentLevel == 1) {
    finishLeaf(parent, list, listEnd, x, y, parentX, parentY, parentStretch, parentShear);
    return;
  }
  const level = parentLevel - 1;
  const start = levelStart(level);
  const below = levelStart(level - 1);
  const firstList = lists + 8 * (start - levelStart(1));
  const secondList = firstList + 4 * (levelStart(parentLevel) - start);
  const limit = f64x2.splat(thetaSquared);
  for (let child: u32 = 4 * parent; child < 4 * parent + 4 && child << (2 * level) < to; child += 2) {
    const own = cells + CELL_BYTES * (start + child);
    const ownX = lanes(own, own + CELL_BYTES);
    const ownY = lanes(own + 8, own + 8 + CELL_BYTES);
    const ownRadius = lanes(own + 24, own + 24 + CELL_BYTES);
    const offsetX = f64x2.sub(ownX, f64x2.splat(x));
    const offsetY = f64x2.sub(ownY, f64x2.splat(y));
    let stretch = f64x2.splat(parentStretch);
    let shear = f64x2.splat(parentShear);
    let fieldX = f64x2.add(f64x2.add(f64x2.splat(parentX), f64x2.mul(stretch, offsetX)), f64x2.mul(shear, offsetY));
    let fieldY = f64x2.sub(f64x2.add(f64x2.splat(parentY), f64x2.mul(shear, offsetX)), f64x2.mul(stretch, offsetY));
    let firstEnd = firstList;
    let secondEnd = secondList;
    for (let entry = list; entry < listEnd; entry += 4) {
      const first = load<u32>(entry);
      for (let cell = first; cell < first + 4; cell++) {
        const other = cells + CELL_BYTES * cell;
        const dx = f64x2.sub(ownX, both(other));
        const dy = f64x2.sub(ownY, both(other + 8));
        const squared = f64x2.add(f64x2.mul(dx, dx), f64x2.mul(dy, dy));
        const reach = f64x2.add(ownRadius, both(other + 24));
        const isFar = f64x2.lt(f64x2.mul(reach, reach), f64x2.mul(limit, squared));
        // A near cell adds zero, and stays in the list by the end moving past it: there is no branch to mispredict.
        const inverse = v128.and(f64x2.div(f64x2.splat(1), squared), isFar);
        const unitX = f64x2.mul(dx, inverse);
        const unitY = f64x2.mul(dy, inverse);
        const pushX = f64x2.mul(both(other + 16), unitX);
        const pushY = f64x2.mul(both(other + 16), unitY);
        fieldX = f64x2.add(fieldX, pushX);
        fieldY = f64x2.add(fieldY, pushY);
        stretch = f64x2.add(stretch, f64x2.sub(f64x2.mul(pushY, unitY), f64x2.mul(pushX, unitX)));
        shear = f64x2.sub(shear, f64x2.mul(f64x2.add(pushX, pushX), unitY));
        const areNear = ~i64x2.bitmask(isFar);
        const children = below + 4 * (cell - start);
        store<u32>(firstEnd, children);
        store<u32>(secondEnd, children);
        firstEnd += (areNear & 1) << 2;
        secondEnd += (areNear & 2) << 1;
      }
    }
    descend(
      level,
      child,
      firstList,
      firstEnd,
      f64x2.extract_lane(ownX, 0),
      f64x2.extract_lane(ownY, 0),
      f64x2.extract_lane(fieldX, 0),
      f64x2.extract_lane(fieldY, 0),
      f64x2.extract_lane(stretch, 0),
      f64x2.extract_lane(shear, 0),
    );
    descend(
      level,
      child + 1,
      secondList,
      secondEnd,
      f64x2.extract_lane(ownX, 1),
      f64x2.extract_lane(ownY, 1),
      f64x2.extract_lane(fieldX, 1),
      f64x2.extract_lane(fieldY, 1),
      f64x2.extract_lane(stretch, 1),
      f64x2.extract_lane(shear, 1),
    );
  }
}

export function repel(
  cellsAt: usize,
  levelsAt: usize,
  rootLevel: u32,
  listsAt: usize,
  fieldAt: usize,
  theta: f64,
  first: u32,
  end: u32,
): void {
  cells = cellsAt;
  levels = levelsAt;
  lists = listsAt;
  field = fieldAt;
  thetaSquared = theta * theta;
  from = first;
  to = end;
  const list = lists + 8 * (levelStart(rootLevel) - levelStart(1));
  store<u32>(list, levelStart(rootLevel - 1));
  descend(rootLevel, 0, list, list + 4, 0, 0, 0, 0, 0, 0);
}

function addPull(row: usize, pull: v128, rate: f64): void {
  v128.store(row, f64x2.add(v128.load(row), pull));
  store<f64>(row, load<f64>(row, 16) + rate, 16);
}

/** `count` must be even. */
export function pull(
  sources: usize,
  targets: usize,
  weights: usize,
  count: u32,
  positions: usize,
  pulls: usize,
  perReach: f64,
  fade: f64,
): void {
  for (let spring: u32 = 0; spring < count; spring += 2) {
    const a = load<u32>(sources + 4 * spring);
    const b = load<u32>(targets + 4 * spring);
    const c = load<u32>(sources + 4 * spring, 4);
    const d = load<u32>(targets + 4 * spring, 4);
    const first = f64x2.sub(v128.load(positions + 16 * b), v128.load(positions + 16 * a));
    const second = f64x2.sub(v128.load(positions + 16 * d), v128.load(positions + 16 * c));
    const dx = v128.shuffle<f64>(first, second, 0, 2);
    const dy = v128.shuffle<f64>(first, second, 1, 3);
    const length = f64x2.mul(f64x2.sqrt(f64x2.add(f64x2.mul(dx, dx), f64x2.mul(dy, dy))), f64x2.splat(perReach));
    const faded = f64x2.mul(f64x2.mul(f64x2.splat(fade), length), length);
    const rates = f64x2.div(v128.load(weights + 8 * spring), f64x2.add(f64x2.add(f64x2.splat(1), length), faded));
    const firstPull = f64x2.mul(v128.shuffle<f64>(rates, rates, 0, 0), first);
    const secondPull = f64x2.mul(v128.shuffle<f64>(rates, rates, 1, 1), second);
    addPull(pulls + 24 * a, firstPull, f64x2.extract_lane(rates, 0));
    addPull(pulls + 24 * b, f64x2.neg(firstPull), f64x2.extract_lane(rates, 0));
    addPull(pulls + 24 * c, secondPull, f64x2.extract_lane(rates, 1));
    addPull(pulls + 24 * d, f64x2.neg(secondPull), f64x2.extract_lane(rates, 1));
  }
}
