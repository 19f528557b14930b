// @ts-check
// Sets `flowshop solve` against the WebAssembly build of OR-Tools CP-SAT, on one instance from each
// cell of the thesis's study. Start it with `./run bench cpsat`.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { CpModel, CpSolver } from 'or-tools-wasm/cp-sat';

/** @typedef {{ family: string, jobs: number, machines: number, seed: number }} Cell */
/** @typedef {{ r: number, a: number, b: number, q: number, type: string }} Job */
/** @typedef {{ makespan: number, bound: number, proved: boolean, ms: number }} Outcome */
/** @typedef {{ cell: Cell, ours: Outcome, processMs: number, theirs: Outcome }} Row */

const WORKERS = 2;
const USAGE = `Usage: ./run bench cpsat [--seconds=LIMIT] [--every=K]
  --seconds=LIMIT  the time limit of both solvers on each instance (default: 10)
  --every=K        take only every K-th of the 40 instances (default: 1)`;

/** @returns {Cell[]} */
function listCells() {
  return ['F1', 'F2', 'F3', 'F4', 'F5']
    .flatMap((family) => [20, 50, 100, 150].map((jobs) => ({ family, jobs })))
    .flatMap((cell) => [5, 10].map((machines) => ({ ...cell, machines })))
    .map((cell, index) => ({ ...cell, seed: index + 1 }));
}

/**
 * @param {string} path A file from `flowshop generate`, which quotes nothing.
 * @returns {Job[]}
 */
function readJobs(path) {
  const rows = readFileSync(path, 'utf8').matchAll(/^[^,\n]+,(\d+),(\d+),(\d+),(\d+),(\w+)/gm);

  return Array.from(rows, ([, r, a, b, q, type]) => ({
    r: Number(r),
    a: Number(a),
    b: Number(b),
    q: Number(q),
    type,
  }));
}

/**
 * An interval for each operation, no overlap on a machine, and for each two jobs of one type a
 * literal that puts them in the same order on both of their machines.
 *
 * @param {Job[]} jobs
 * @returns {CpModel}
 */
function buildModel(jobs) {
  const model = new CpModel();
  let latest = 0;

  for (const job of jobs) latest += job.r + job.a + job.b + job.q;

  const makespan = model.newIntVar(0, latest);
  const starts1 = jobs.map((job) => model.newIntVar(job.r, latest));
  const starts2 = jobs.map((job) => model.newIntVar(job.r + job.a, latest));
  /** @type {Map<string, number[]>} */
  const queues = new Map();

  /** @type {(earlier: typeof makespan, delay: number, later: typeof makespan) => any} */
  const separate = (earlier, delay, later) => model.add(earlier.plus(delay).le(later));

  for (const [j, job] of jobs.entries()) {
    separate(starts1[j], job.a, starts2[j]);
    separate(starts2[j], job.b + job.q, makespan);

    const queue = queues.get(job.type) ?? [];
    for (const i of queue) {
      const inFileOrder = model.newBoolVar();

      separate(starts1[i], jobs[i].a, starts1[j]).onlyEnforceIf(inFileOrder);
      separate(starts2[i], jobs[i].b, starts2[j]).onlyEnforceIf(inFileOrder);
      separate(starts1[j], job.a, starts1[i]).onlyEnforceIf(inFileOrder.not());
      separate(starts2[j], job.b, starts2[i]).onlyEnforceIf(inFileOrder.not());
    }
    queues.set(job.type, [...queue, j]);
  }

  model.addNoOverlap(jobs.map((job, j) => model.newFixedSizeIntervalVar(starts1[j], job.a)));
  for (const queue of queues.values()) {
    model.addNoOverlap(queue.map((j) => model.newFixedSizeIntervalVar(starts2[j], jobs[j].b)));
  }
  model.minimize(makespan);
  return model;
}

/**
 * Building the model is not timed.
 *
 * @param {Job[]} jobs
 * @param {number} seconds
 * @returns {Promise<Outcome>}
 */
async function runCpSat(jobs, seconds) {
  const model = buildModel(jobs);
  const solver = new CpSolver();
  const began = performance.now();
  const code = await solver.solve(model, { maxTimeInSeconds: seconds, numSearchWorkers: WORKERS });
  const ms = performance.now() - began;
  const verdict = solver.statusName(code);

  if (verdict === 'UNKNOWN') return { makespan: Infinity, bound: 0, proved: false, ms };
  if (!['OPTIMAL', 'FEASIBLE'].includes(verdict)) throw new Error(`CP-SAT answered ${verdict}`);
  return {
    makespan: solver.objectiveValue(),
    bound: solver.bestObjectiveBound(),
    proved: verdict === 'OPTIMAL',
    ms,
  };
}

/**
 * @param {string} program
 * @param {string[]} files
 * @param {number} seconds
 * @returns {{ outcomes: Outcome[], processMs: number }}
 */
function runFlowshop(program, files, seconds) {
  const options = ['--json', `--threads=${WORKERS}`, `--time-limit=${seconds}`];
  const began = performance.now();
  const output = execFileSync(program, ['solve', ...options, ...files], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const processMs = performance.now() - began;
  const outcomes = output
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line))
    .map((result) => ({
      makespan: result.makespan,
      bound: result.lower_bound,
      proved: result.optimal,
      ms: 1000 * result.seconds,
    }));

  return { outcomes, processMs };
}

/**
 * @param {string} program
 * @param {Cell} cell
 * @param {string} folder
 * @returns {string} The path of the new file.
 */
function generate(program, cell, folder) {
  const path = join(folder, `${cell.seed}.csv`);
  const options = Object.entries(cell).map(([name, value]) => `--${name}=${value}`);

  execFileSync(program, ['generate', ...options, `--output=${path}`]);
  return path;
}

/** @param {(string | number)[]} fields */
function printLine(fields) {
  console.log(fields.map((field) => String(field).padStart(10)).join(' '));
}

/** @param {Outcome} outcome */
function describe({ makespan, proved }) {
  return `${Number.isFinite(makespan) ? makespan : 'none'}${proved ? '*' : ' '}`;
}

/**
 * @param {Row[]} rows
 * @param {number} batchMs The time of one process that solves every file.
 */
function printTotals(rows, batchMs) {
  /** @type {(value: (row: Row) => number) => number} */
  const sum = (value) => rows.reduce((total, row) => total + value(row), 0);
  const theirMs = sum((row) => row.theirs.ms);
  /** @type {(label: string, ms: number) => void} */
  const compare = (label, ms) =>
    console.log(`  ${label}: ${ms.toFixed(1)} ms, ${Math.round(theirMs / ms)}x less`);

  console.log(`\nCP-SAT proved ${sum((row) => Number(row.theirs.proved))} of ${rows.length}`);
  console.log(`  solver time: ${theirMs.toFixed(0)} ms`);
  console.log(`flowshop proved ${sum((row) => Number(row.ours.proved))} of ${rows.length}`);
  compare('solver time', sum((row) => row.ours.ms));
  compare('process time, one process for all files', batchMs);
  compare('process time, one process a file', sum((row) => row.processMs));
  console.log("These figures are for CP-SAT's WebAssembly build, not its native one.");
}

/**
 * @param {string} program
 * @param {Cell[]} cells
 * @param {number} seconds
 * @param {string} folder
 * @returns {Promise<boolean>} Whether each solver's makespans respect the other's bounds.
 */
async function compareSolvers(program, cells, seconds, folder) {
  const files = cells.map((cell) => generate(program, cell, folder));
  // Ours go first, while no thread of CP-SAT is about.
  const batch = runFlowshop(program, files, seconds);
  const singles = files.map((file) => runFlowshop(program, [file], seconds));
  /** @type {Row[]} */
  const rows = [];

  // The first call compiles the WebAssembly, which is no part of solving.
  await runCpSat([{ r: 1, a: 1, b: 1, q: 1, type: '1' }], seconds);

  console.log(`${WORKERS} threads and ${seconds} s for each solver; * marks a proved optimum`);
  printLine(['family', 'jobs', 'machines', 'flowshop', 'ms', 'CP-SAT', 'ms']);
  for (const [i, cell] of cells.entries()) {
    const ours = singles[i].outcomes[0];
    const theirs = await runCpSat(readJobs(files[i]), seconds);

    rows.push({ cell, ours, processMs: singles[i].processMs, theirs });
    printLine([
      cell.family,
      cell.jobs,
      cell.machines,
      describe(ours),
      ours.ms.toFixed(2),
      describe(theirs),
      theirs.ms.toFixed(0),
    ]);
  }
  printTotals(rows, batch.processMs);
  return rows.every(
    ({ ours, theirs }) => ours.bound <= theirs.makespan && theirs.bound <= ours.makespan,
  );
}

/** @returns {{ program: string, seconds: number, every: number } | null} */
function readOptions() {
  try {
    const { values, positionals } = parseArgs({
      options: { seconds: { type: 'string' }, every: { type: 'string' } },
      allowPositionals: true,
    });
    const seconds = Number(values.seconds ?? 10);
    const every = Number(values.every ?? 1);
    const isValid = positionals.length === 1 && seconds > 0 && Number.isInteger(every) && every > 0;

    return isValid ? { program: positionals[0], seconds, every } : null;
  } catch {
    return null;
  }
}

/** @returns {Promise<number>} The exit status. */
async function main() {
  const options = readOptions();

  if (options === null) {
    console.error(USAGE);
    return 2;
  }

  const cells = listCells().filter((_, index) => index % options.every === 0);
  const folder = mkdtempSync(join(tmpdir(), 'flowshop-cpsat-'));

  try {
    if (await compareSolvers(options.program, cells, options.seconds, folder)) return 0;
    console.error("The solvers disagree: a makespan lies under the other's bound.");
    return 1;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

// CP-SAT's idle threads would keep the process alive.
process.exit(await main());
